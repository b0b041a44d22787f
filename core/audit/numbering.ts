import type { Tokens } from "./cells.js";
import { controlsOf, type Direction, type Entry, tokensOf } from "./entry.js";

/** A section's 15 tokens and 16 control numbers. */
export interface Numbering {
  readonly name: string;
  readonly firstToken: number;
  readonly firstControl: number;
  /** Its boxes are of type B. */
  readonly hasPlates: boolean;
}

export const TOKENS = 15;

export const showsControl = (section: Numbering, control: number): boolean =>
  control >= section.firstControl && control <= section.firstControl + TOKENS;

export const ownsToken = (section: Numbering, token: number): boolean =>
  token >= section.firstToken && token < section.firstToken + TOKENS;

/** The section that most of the book's control numbers belong to. */
export function findSection(entries: readonly Entry[], sections: readonly Numbering[]): Numbering | undefined {
  const controls = entries.flatMap(controlsOf);
  return sections.find((section) => 2 * controls.filter((one) => showsControl(section, one)).length > controls.length);
}

/** The token that lay on top of the stack. A range may be written from either end. */
export function topToken({ numbers, fraction }: Tokens, direction: Direction): number | undefined {
  return fraction ? numbers[0] : numbers.toSorted((a, b) => (a - b) * direction)[0];
}

/** How far the control number is above the token that a train of this direction takes. */
export const gapFor = (gap: number, direction: Direction): number => (direction === 1 ? gap : gap + 1);

/** That gap for odd trains. For a section that we do not know, it is the one that most rows agree on. */
export function findGap(entries: readonly Entry[], section: Numbering | undefined): number {
  if (section) return section.firstControl - section.firstToken;
  const votes = new Map<number, number>();
  for (const entry of entries) {
    const [tokens, [control], [direction = 1]] = [tokensOf(entry), controlsOf(entry), entry.directions];
    const top = tokens && topToken(tokens, direction);
    if (top === undefined || control === undefined) continue;
    const gap = control - top - gapFor(0, direction);
    votes.set(gap, (votes.get(gap) ?? 0) + 1);
  }
  return [...votes].sort((a, b) => b[1] - a[1])[0]?.[0] ?? TOKENS;
}
