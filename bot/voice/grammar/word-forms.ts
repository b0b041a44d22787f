// The sentence reader takes a stem with any ending, but a recogniser must be told whole words.
import { readdirSync, readFileSync } from "node:fs";
import type { Language } from "../../formats/languages.js";
import { wordList } from "../../language/messages.js";
import { shipped } from "../../paths.js";

const MOST_FORMS = 3;
const SAYABLE = /[aeiouyăâîõäöü]/;

function countWords(language: Language): Map<string, number> {
  const counts = new Map<string, number>();
  for (const file of readdirSync(shipped("locales", language)).filter((name) => name.endsWith(".ftl"))) {
    const text = readFileSync(shipped("locales", language, file), "utf8").toLowerCase();
    for (const [word] of text.matchAll(/\p{L}+/gu)) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return counts;
}

/** Spells out an entry such as `cale~ liber~`: each stem in the forms that the bot's own messages use most. */
export function speller(language: Language, endings: readonly string[]): (entry: string) => string[][] {
  const counts = countWords(language);
  const usualEndings = ["", ...wordList(language, "speech-endings")];
  const countOf = (word: string) => counts.get(word) ?? 0;
  function formsOf(word: string): string[] {
    if (!word.endsWith("~")) return [word];
    const stem = word.slice(0, -1);
    const used = endings.map((ending) => stem + ending).filter(countOf);
    const commonest = used.sort((a, b) => countOf(b) - countOf(a)).slice(0, MOST_FORMS);
    return [...new Set([...usualEndings.map((ending) => stem + ending), ...commonest])];
  }
  // "M-am" is said as one word, and an abbreviation is not said at all.
  return (entry) =>
    entry
      .toLowerCase()
      .split(/\s+/)
      .map((word) => formsOf(word).filter((form) => SAYABLE.test(form)));
}
