// The ways in which a text is cut into index terms. A card and a question are cut alike.
import { byWord } from "./by-word.js";
import { pairsOf, type Sense } from "./senses.js";
import type { Thesaurus } from "./thesaurus.js";
import { familyOf } from "./vocabulary.js";

const FRAGMENT = 4;

/** As `flatMap`, which takes several times as long and would be much of the time that the index takes to build. */
function gather<T>(items: readonly T[], termsOf: (item: T, at: number) => readonly string[]): string[] {
  const terms: string[] = [];
  items.forEach((item, at) => {
    for (const term of termsOf(item, at)) terms.push(term);
  });
  return terms;
}

export const allTerms = (senses: readonly Sense[]): string[] =>
  gather(senses, ({ stems }) => stems).concat(
    gather(senses, ({ concepts }) => concepts),
    pairsOf(senses),
  );

/** What is meant, whichever synonym or language says it. */
export const meanings = (senses: readonly Sense[]): string[] =>
  gather(senses, ({ stems, concepts }) => (concepts.length > 0 ? concepts : stems));

/** With a term for each concept's family too, so that "arrives" is somewhat like "enters". */
export const withKin = (terms: readonly string[]): string[] =>
  gather(terms, (term) => {
    const family = familyOf(term);
    return family.length > 1 ? [term, `~${family[0]}`] : family;
  });

/** A term for each two families of concepts that one sentence speaks of, however far apart. */
export function companions(terms: readonly string[]): string[] {
  const heads = [...new Set(terms.filter((term) => term.startsWith("#")).map((term) => familyOf(term)[0]))].sort();
  return gather(heads, (first, at) => heads.slice(at + 1).map((second) => `${first}${second}`));
}

const fragmentsOfWord = byWord((word, { language, stopWords }) => {
  if (stopWords.has(word)) return [];
  const padded = ` ${word} `;
  const length = Math.max(1, padded.length - FRAGMENT + 1);
  return Array.from({ length }, (_, at) => language + padded.slice(at, at + FRAGMENT));
});

/** Runs of letters, which still meet where the stemmer fails: in compounds, irregular forms and typos. */
export const fragments = (words: readonly string[], thesaurus: Thesaurus): string[] =>
  gather(words, (word) => fragmentsOfWord(word, thesaurus));

/** The small words and each two neighbours, which tell "when may I" from "why can't I". */
export const turnsOfPhrase = (words: readonly string[], thesaurus: Thesaurus): string[] =>
  [
    ...words.filter((word) => thesaurus.stopWords.has(word)),
    ...words.slice(1).map((word, at) => `${thesaurus.stem(words[at] ?? "")} ${thesaurus.stem(word)}`),
  ].map((term) => thesaurus.language + term);
