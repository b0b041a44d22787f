import {
  NAMED_VALUES,
  type NumberReader,
  type Numerals,
  numberReader,
  type Reading,
} from "../../core/speech/numerals.js";
import { LANGUAGES, type Language } from "../formats/languages.js";
import { message, spellings, wordList } from "./messages.js";

export type { Reading };

export const numeralsOf = (language: Language): Numerals => ({
  named: NAMED_VALUES.map((value) => ({
    value,
    cardinals: spellings(language, `numeral-${value}`),
    ordinals: wordList(language, `numeral-${value}.ordinal`),
  })),
  tensLink: message(language, "numeral-tens-link"),
  hundredsLink: message(language, "numeral-hundreds-link"),
  endings: wordList(language, "numeral-endings"),
});

let readers: readonly NumberReader[] | undefined;

/**
 * Reads the number that starts at `words[at]`, in digits or in any language's words. The words are folded.
 * "forty one twenty one" is 41 and then 21; digits are never joined.
 */
export function readNumber(words: readonly string[], at: number): Reading | undefined {
  const word = words[at] ?? "";
  if (/^\d{1,9}$/.test(word)) return { value: Number(word), next: at + 1 };
  readers ??= LANGUAGES.map((language) => numberReader(numeralsOf(language)));
  return readers.flatMap((read) => read(words, at) ?? []).sort((a, b) => b.next - a.next)[0];
}
