import { setImmediate as nextTurn } from "node:timers/promises";
import MiniSearch from "minisearch";
import { LANGUAGES, type Language } from "../../../formats/languages.js";
import { BOOKS, bookOf, RULE_IDS } from "../../../language/citation.js";
import { message } from "../../../language/messages.js";
import { allCards, type Card, cardsOf } from "../cards.js";
import { splitList } from "../data-file.js";
import { allTerms, fragments, meanings, turnsOfPhrase } from "./index-terms.js";
import { Likeness } from "./likeness.js";
import { questionsFor } from "./questions.js";
import { sensesOf } from "./senses.js";
import { wordsOf } from "./stem.js";
import { thesauri } from "./thesaurus.js";

const FIELDS: Record<string, (card: Card, language: Language) => string[]> = {
  title: (card, language) => [card.title[language]],
  words: (card, language) => splitList(card.words?.[language] ?? ""),
  questions: (card, language) => questionsFor(card.id, language),
  text: (card, language) => [card.text[language]],
  book: (card, language) => [message(language, `book-${bookOf(card.id)}.search`)],
};

/** The fields whose entries are worded as a question might be. */
const ASKED_AS = ["title", "words", "questions"];

const BOOST = { title: 1.2, words: 0.9, questions: 1, text: 1, book: 0.8 };
const BM25 = { k: 1, b: 0.5, d: 0.5 };

/** One document for each card, with all three languages in every field, so that each lends the others its concepts. */
const index = new MiniSearch({
  fields: Object.keys(FIELDS),
  tokenize: (terms) => terms.split(" "),
  processTerm: (term) => term,
  searchOptions: { boost: BOOST, bm25: BM25 },
});

/** Whole only after `buildIndex`. */
export const likeness = {
  meaning: new Likeness(RULE_IDS.length),
  spelling: new Likeness(RULE_IDS.length),
  phrasing: new Likeness(RULE_IDS.length),
};

/** It holds only terms of the index, so it cannot outgrow it. */
const searched = new Map<string, ReadonlyMap<string, number>>();

function entriesOf(card: Card, language: Language) {
  return Object.entries(FIELDS).flatMap(([field, read]) =>
    read(card, language).map((entry) => ({ field, words: wordsOf(entry) })),
  );
}

/** Gives the terms of its listed words. */
function addCard(card: Card): string[] {
  const document: Record<string, string> = {};
  const listed: string[] = [];
  for (const language of LANGUAGES) {
    const thesaurus = thesauri()[language];
    const entries = entriesOf(card, language);
    const turns: string[] = [];
    for (const { field, words } of entries) {
      const senses = sensesOf(words, thesaurus);
      document[field] = [document[field] ?? [], allTerms(senses)].flat().join(" ");
      listed.push(...senses.flatMap(({ concepts, stems }) => (concepts.length > 0 ? [...concepts, ...stems] : [])));
      if (!ASKED_AS.includes(field)) continue;
      likeness.meaning.add(card.id, meanings(senses));
      turns.push(...turnsOfPhrase(words, thesaurus));
    }
    const everyWord = entries.flatMap(({ words }) => words);
    likeness.spelling.add(card.id, fragments(everyWord, thesaurus));
    likeness.phrasing.add(card.id, turns);
  }
  index.add({ ...document, id: card.id });
  return listed;
}

function* fillIndex(): Generator<void> {
  for (const book of BOOKS) yield void cardsOf(book);
  for (const language of LANGUAGES) {
    for (const card of allCards()) {
      for (const { words } of entriesOf(card, language)) for (const word of words) thesauri()[language].remember(word);
      yield;
    }
  }
  const common = new Set<string>();
  for (const card of allCards()) {
    for (const term of addCard(card)) common.add(term);
    yield;
  }
  for (const each of Object.values(likeness)) yield each.finish();
  // These are in many cards, and so are the slow terms to look up.
  for (const term of common) yield void scoresOf(term);
}

const stepsLeft = fillIndex();

export function buildIndex(): void {
  while (!stepsLeft.next().done);
}

/** Builds it between other work, so that the first question holds up nobody. */
export async function buildIndexInBackground(): Promise<void> {
  while (!stepsLeft.next().done) await nextTurn();
}

/** The score of every card that has the term, once `buildIndex` has run. */
export function scoresOf(term: string): ReadonlyMap<string, number> {
  const known = searched.get(term);
  if (known) return known;
  const scores = new Map(index.search(term).map(({ id, score }) => [id, score]));
  if (scores.size > 0) searched.set(term, scores);
  return scores;
}
