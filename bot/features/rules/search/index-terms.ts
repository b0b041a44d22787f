// The ways in which a text is cut into index terms. A card and a question are cut alike.
import { pairsOf, type Sense } from "./senses.js";
import type { Thesaurus } from "./thesaurus.js";

const FRAGMENT = 4;

export const allTerms = (senses: readonly Sense[]): string[] => [
  ...senses.flatMap(({ stems, concepts }) => [...stems, ...concepts]),
  ...pairsOf(senses),
];

/** What is meant, whichever synonym or language says it. */
export const meanings = (senses: readonly Sense[]): string[] =>
  senses.flatMap(({ stems, concepts }) => (concepts.length > 0 ? concepts : stems));

/** Runs of letters, which still meet where the stemmer fails: in compounds, irregular forms and typos. */
export function fragments(words: readonly string[], { language, stopWords }: Thesaurus): string[] {
  const found: string[] = [];
  for (const word of words) {
    if (stopWords.has(word)) continue;
    const padded = ` ${word} `;
    for (let at = 0; at === 0 || at + FRAGMENT <= padded.length; at++) {
      found.push(language + padded.slice(at, at + FRAGMENT));
    }
  }
  return found;
}

/** The small words and each two neighbours, which tell "when may I" from "why can't I". */
export const turnsOfPhrase = (words: readonly string[], thesaurus: Thesaurus): string[] =>
  [
    ...words.filter((word) => thesaurus.stopWords.has(word)),
    ...words.slice(1).map((word, at) => `${thesaurus.stem(words[at] ?? "")} ${thesaurus.stem(word)}`),
  ].map((term) => thesaurus.language + term);
