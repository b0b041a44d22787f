import { setImmediate as nextTurn } from "node:timers/promises";
import MiniSearch from "minisearch";
import { LANGUAGES, type Language } from "../../../formats/languages.js";
import { BOOKS, bookOf } from "../../../language/citation.js";
import { message } from "../../../language/messages.js";
import { allCards, type Card, cardsOf } from "../cards.js";
import { pairsOf, sensesOf } from "./senses.js";
import { wordsOf } from "./stem.js";
import { thesauri } from "./thesaurus.js";

const FIELDS = {
  title: (card: Card, language: Language) => card.title[language],
  words: (card: Card, language: Language) => card.words?.[language] ?? "",
  text: (card: Card, language: Language) => card.text[language],
  book: (card: Card, language: Language) => message(language, `book-${bookOf(card.id)}.search`),
};

const BOOST = { title: 1.2, words: 0.9, text: 1, book: 0.8 };
const BM25 = { k: 1, b: 0.5, d: 0.5 };

function termsOf(text: string, language: Language): string[] {
  const senses = sensesOf(wordsOf(text), thesauri()[language]);
  return [...senses.flatMap(({ stems, concepts }) => [...stems, ...concepts]), ...pairsOf(senses)];
}

/** One document for each card, with all three languages in every field, so that each lends the others its concepts. */
const index = new MiniSearch({
  fields: Object.keys(FIELDS),
  tokenize: (terms) => terms.split(" "),
  processTerm: (term) => term,
  searchOptions: { boost: BOOST, bm25: BM25 },
});

function* fillIndex(): Generator<void> {
  const fields = Object.entries(FIELDS);
  for (const book of BOOKS) yield void cardsOf(book);
  for (const language of LANGUAGES) {
    for (const card of allCards()) {
      for (const word of wordsOf(fields.map(([, read]) => read(card, language)).join(" ")))
        thesauri()[language].remember(word);
      yield;
    }
  }
  for (const card of allCards()) {
    const terms = (read: typeof FIELDS.text) =>
      LANGUAGES.flatMap((language) => termsOf(read(card, language), language));
    index.add({ id: card.id, ...Object.fromEntries(fields.map(([name, read]) => [name, terms(read).join(" ")])) });
    yield;
  }
}

const stepsLeft = fillIndex();

export function buildIndex(): void {
  while (!stepsLeft.next().done);
}

/** Builds it between other work, so that the first question holds up nobody. */
export async function buildIndexInBackground(): Promise<void> {
  while (!stepsLeft.next().done) await nextTurn();
}

/** It holds only terms of the index, so it cannot outgrow it. */
const searched = new Map<string, ReadonlyMap<string, number>>();

/** The score of every card that has the term. */
export function scoresOf(term: string): ReadonlyMap<string, number> {
  const known = searched.get(term);
  if (known) return known;
  buildIndex();
  const hits = index.search(term);
  const scores = new Map(hits.map(({ id, score }) => [id, score]));
  if (scores.size > 0) searched.set(term, scores);
  return scores;
}
