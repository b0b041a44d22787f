import { fold } from "../../../core/text.js";
import { parseTime, type Time } from "../../../core/time.js";
import { type Unit, unitsByWord, wordsOf } from "./units.js";

export interface Figure {
  readonly type: "figure";
  readonly text: string;
  readonly value: number;
  readonly unit?: Unit | undefined;
  /** The value if its point or comma groups thousands: `5.900`. */
  readonly grouped?: number | undefined;
  /** The time of day that it could also be: `7.10`. */
  readonly clock?: Time | undefined;
}

export type Token =
  | Figure
  /** A departure, with its arrival where a dash joins the two. */
  | { readonly type: "run"; readonly text: string; readonly times: readonly (Time | undefined)[] }
  | { readonly type: "word"; readonly text: string };

const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const CLOCK = String.raw`\d{1,2}[:.]\d{2}`;
const RUN = new RegExp(String.raw`^(${CLOCK}) ?\p{Pd} ?(${CLOCK})(?!\d)|^(\d{1,2}:\d{2})(?!\d)`, "u");
const FIGURE = new RegExp(String.raw`^([\p{Pd}−]?)(\d{1,3} \d{3}(?= ?(?:m|kg)\b)|${NUMBER}) ?(?:de )?`, "u");

const decimal = (text: string): number => Number(text.replace(",", ".").replace(" ", ""));

/** The longest of `words` that `text` opens with, as a whole word. */
function opening(text: string, words: Iterable<string>): string | undefined {
  return [...words]
    .filter((word) => text.startsWith(word) && !/^[\p{L}'/]/u.test(text.slice(word.length)))
    .filter((word) => !(/\d$/.test(word) && /^\d/.test(text.slice(word.length))))
    .sort((a, b) => b.length - a.length)[0];
}

function figureAt(text: string): Figure | undefined {
  const match = FIGURE.exec(text);
  if (!match) return undefined;
  const [whole, minus, digits = ""] = match;
  const word = opening(text.slice(whole.length), unitsByWord().keys());
  const unit = word ? unitsByWord().get(word) : undefined;
  const factor = (unit?.factor ?? 1) * (minus ? -1 : 1);
  const groups = /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits) && Math.abs(factor) <= 1;
  return {
    type: "figure",
    text: word ? whole + word : minus + digits,
    value: Number((decimal(digits) * factor).toPrecision(12)),
    unit,
    grouped: groups ? Number(digits.replace(/\D/, "")) * factor : undefined,
    clock: word || minus ? undefined : parseTime(digits),
  };
}

/** `1/125`, `1:125` or `1 in 125`, in mm/m. */
function ratioAt(text: string, hasClocks: boolean): Figure | undefined {
  const marks = ["/", ...(hasClocks ? [] : [":"]), ...wordsOf("calc-ratio")].join("|");
  const match = new RegExp(`^1 ?(?:${marks}) ?(${NUMBER})`).exec(text);
  const unit = { dimension: "gradient", factor: 1 } as const;
  return match ? { type: "figure", text: match[0], value: 1000 / decimal(match[1] ?? ""), unit } : undefined;
}

function runAt(text: string): Token | undefined {
  const match = RUN.exec(text);
  return match ? { type: "run", text: match[0], times: match.slice(1).filter(Boolean).map(parseTime) } : undefined;
}

/** Cuts typed text into figures with their units, clock times and words. `phrases` are kept whole. */
export function tokenise(typed: string, phrases: readonly string[], hasClocks: boolean): Token[] {
  const tokens: Token[] = [];
  let rest = fold(typed).replace(/\s+/g, " ").replace(/⁄/g, "/");
  for (;;) {
    rest = rest.replace(/^(?:[ ,;:=.?!()"]|\p{Pd}(?!\d))+/u, "");
    if (rest === "") return tokens;
    const word = opening(rest, phrases);
    const token: Token = (word ? { type: "word", text: word } : undefined) ??
      ratioAt(rest, hasClocks) ??
      (hasClocks ? runAt(rest) : undefined) ??
      figureAt(rest) ?? { type: "word", text: /^.[^ ,;:=?!()]*/u.exec(rest)?.[0] ?? rest };
    tokens.push(token);
    rest = rest.slice(token.text.length);
  }
}
