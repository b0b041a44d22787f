import { opposite, type Section, type Side, tokenNumbers } from "../layout/section.js";

/** The exchange plate of a type B box, as the register writes it. */
export const PLATE = "V";
export type Token = number | typeof PLATE;

/** A box with this few tokens is topped up by the next train towards it (§4.1). */
export const RUNNING_LOW = 3;

export interface Box {
  /** From the bottom up. */
  readonly stack: readonly number[];
  readonly hasPlate: boolean;
}

/** A box as it stands when every token is home and both boxes show `control`. */
export function boxAt(section: Section, side: Side, control: number): Box {
  const atEven = control - section.even.emptyShows;
  const all = tokenNumbers(section);
  return {
    stack: side === "even" ? all.slice(0, atEven) : all.slice(atEven).reverse(),
    hasPlate: section.type === "B",
  };
}

/** The lowest painted number that the stack leaves uncovered. A type B box shows none without its plate. */
export function controlOf(section: Section, side: Side, { stack, hasPlate }: Box): number | undefined {
  if (section.type === "B" && !hasPlate) return undefined;
  return section[side].emptyShows + (side === "odd" ? -stack.length : stack.length);
}

/** How the control number moves with each token that leaves `side`. */
export const controlStep = (side: Side): number => (side === "odd" ? 1 : -1);

/** The order in which tokens go into a box so that its stack stays in sequence. */
export const stackingOrder = (side: Side, tokens: readonly Token[]): Token[] => [
  ...tokens.filter((token) => token === PLATE),
  ...tokens.filter((token) => token !== PLATE).sort((a, b) => (a - b) * controlStep(opposite(side))),
];

/** The token that a train from `side` takes at a control number, and the number that it leaves. None from an empty box. */
export function tokenAt(section: Section, side: Side, control: number): { token: number; leaves: number } | undefined {
  const token = boxAt(section, side, control).stack.at(-1);
  return token === undefined ? undefined : { token, leaves: control + controlStep(side) };
}
