import { stemmer } from "stemmer";
import { fold, parseRoman } from "../../../../core/text.js";
import type { Language } from "../../../formats/languages.js";

/** No real word is longer, and the bound keeps the suffix patterns quick. */
const MAX_WORD = 40;

/** Folding would make Estonian "õli", oil, into "oli", was. Another of its cases stands in. */
const keepOil = (text: string) => text.replace(/(?<!\p{L})õli(?!\p{L})/giu, "õliga");

/** Folded words. "4a/b" and "2nd" give their number, "P1" stays whole, and line IV is line 4. */
export const wordsOf = (text: string): string[] =>
  (fold(keepOil(text)).match(/\d+[a-z]{0,2}\b(?:\/b)?|[a-z]+\d*|\d+/g) ?? []).map((word) => {
    const number = /^\d+/.exec(word)?.[0] ?? (/^(ii|iii|iv|vi)$/.test(word) ? parseRoman(word) : undefined);
    return number === undefined ? word.slice(0, MAX_WORD) : `${number}`;
  });

/** Matches the shortest start of a word, of four letters or more, that only such endings follow. */
const beforeEndings = (endings: string) => new RegExp(`^(.{4,}?)(?:${endings.replaceAll(" ", "|")}){0,5}$`);

// Snowball's stemmers need the diacritics, which people leave out, so these two work on folded words.
const ROMANIAN = beforeEndings(
  "a e i u ul al lui lor le el ur ar ir er at it ut ez az esc asc est ind and iun am im em",
);
const ESTONIAN = beforeEndings(
  "a e i u d t s l al aal de te le ide st ss lt ks ga ni na ma mi mis mine nud tud dud b vad tav va takse dakse n me sin",
);

const stemOf = (pattern: RegExp, word: string) => pattern.exec(word)?.[1] ?? word;

const STEMMERS: Readonly<Record<Language, (word: string) => string>> = {
  en: (word) => stemmer(word.replace(/is(e|ed|es|ing|ation)$/, "iz$1")),
  // "Poartă" and "porți", "seară" and "seri".
  ro: (word) =>
    stemOf(ROMANIAN, word.replaceAll("oa", "o"))
      .replace(/(?<=...)[aeiu]$/, "")
      .replaceAll("ea", "e"),
  // Consonants weaken as a word inflects: "vänt" and "vända", "ketas" and "ketta".
  et: (word) =>
    stemOf(ESTONIAN, word)
      .replace(/(?<=...)[aeiu]$/, "")
      .replace(/(?<=.)[bdg]/g, (weak) => "ptk".charAt("bdg".indexOf(weak)))
      .replace(/([^aeiou])\1$/, "$1"),
};

export const stem = (word: string, language: Language): string => (/\d/.test(word) ? word : STEMMERS[language](word));
