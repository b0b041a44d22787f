import { fold } from "../text.js";

/** A value that has a name of its own: 0 to 19, and the round tens, hundreds and thousands. */
export interface Numeral {
  readonly value: number;
  /** The usual form first. A space inside a form may be left out. */
  readonly cardinals: readonly string[];
  readonly ordinals: readonly string[];
}

/** One language's number words, in natural spelling. */
export interface Numerals {
  readonly named: readonly Numeral[];
  /** Must stand between tens and units, where the language has such a word. */
  readonly tensLink: string;
  /** May follow hundreds and thousands. */
  readonly hundredsLink: string;
  readonly endings: readonly string[];
}

export interface Reading {
  readonly value: number;
  /** The index of the first word after it. */
  readonly next: number;
}

export type NumberReader = (words: readonly string[], at: number) => Reading | undefined;

const multiples = (step: number, from: number) => Array.from({ length: 10 - from }, (_, n) => (n + from) * step);

export const NAMED_VALUES = [...Array(20).keys(), ...multiples(10, 2), ...multiples(100, 1), ...multiples(1000, 1)];
export const LARGEST_NUMBER = 9999;

/** No number takes more words: "nine thousand and nine hundred and ninety nine". */
const MOST_WORDS = 10;

/** What follows a numeral within one number must be less than this. */
const roomAfter = (value: number): number => (value >= 1000 ? 1000 : value >= 100 ? 100 : value >= 20 ? 10 : 0);

const anyOf = (forms: readonly string[]) =>
  forms
    .map((form) => fold(form).replaceAll(" ", " ?"))
    .sort((a, b) => b.length - a.length)
    .join("|");

/**
 * Reads one whole number from folded words, as far as it goes. It works on letters, so that a compound is read however
 * it was split, but a number always ends where a word does.
 */
export function numberReader({ named, tensLink, hundredsLink, endings }: Numerals): NumberReader {
  const forms = named.flatMap(({ value, cardinals, ordinals }) => [
    ...cardinals.map((form) => ({ value, room: roomAfter(value), pattern: new RegExp(anyOf([form]), "y") })),
    ...ordinals.map((form) => ({ value, room: 0, pattern: new RegExp(anyOf([form]), "y") })),
  ]);
  const wordEnd = new RegExp(`(?:${anyOf(endings)})?(?= |$)`, "y");
  const afterTens = new RegExp(` ?${fold(tensLink)} ?`, "y");
  const afterHundreds = new RegExp(` ?(?:${fold(hundredsLink)} )?`, "y");

  function read(text: string, from: number, below: number): { value: number; end: number } | undefined {
    let best: { value: number; end: number; first: number } | undefined;
    for (const { value, room, pattern } of forms) {
      const end = endOf(pattern, text, from);
      if (end === undefined) continue;
      const linked = room ? endOf(room === 10 ? afterTens : afterHundreds, text, end) : undefined;
      const rest = linked === undefined ? undefined : read(text, linked, room);
      const last = rest?.value ? rest.end : endOf(wordEnd, text, end);
      if (last === undefined || (best && best.end >= last)) continue;
      best = { value: value + (rest?.value ?? 0), end: last, first: value };
    }
    // Judged last, so that "two hundred three hundred" does not become 203 and a stray word.
    return best && best.first < below ? best : undefined;
  }

  // Most words are no number, and one look settles that.
  const opening = new RegExp(`^(?:${anyOf(named.flatMap(({ cardinals, ordinals }) => [...cardinals, ...ordinals]))})`);

  return (words, at) => {
    const text = words.slice(at, at + MOST_WORDS).join(" ");
    const found = opening.test(text) ? read(text, 0, Number.POSITIVE_INFINITY) : undefined;
    return found && { value: found.value, next: at + text.slice(0, found.end).split(" ").length };
  };
}

function endOf(sticky: RegExp, text: string, from: number): number | undefined {
  sticky.lastIndex = from;
  return sticky.test(text) ? sticky.lastIndex : undefined;
}

/** The usual words for a whole number up to `LARGEST_NUMBER`. */
export function spellNumber(value: number, numerals: Numerals): string {
  const first = numerals.named.findLast((numeral) => numeral.value <= value);
  const word = first?.cardinals[0] ?? "";
  const rest = value - (first?.value ?? value);
  if (!rest) return word;
  return [word, value < 100 ? numerals.tensLink : "", spellNumber(rest, numerals)].filter(Boolean).join(" ");
}
