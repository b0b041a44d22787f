import { setImmediate as nextTurn } from "node:timers/promises";
import MiniSearch from "minisearch";
import { inEachLanguage, LANGUAGES, type Language } from "../../../formats/languages.js";
import { BOOKS, bookOf, RULE_IDS } from "../../../language/citation.js";
import { message } from "../../../language/messages.js";
import { allCards, type Card, cardsOf } from "../cards.js";
import { splitList } from "../data-file.js";
import { allTerms, companions, fragments, meanings, turnsOfPhrase, withKin } from "./index-terms.js";
import { Likeness } from "./likeness.js";
import { questionsFor } from "./questions.js";
import { sensesOf } from "./senses.js";
import { wordsOf } from "./stem.js";
import { Themes } from "./themes.js";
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
  company: new Likeness(RULE_IDS.length),
};
export const themes = new Themes();

/** It holds only terms of the index, so it cannot outgrow it. */
const searched = new Map<string, ReadonlyMap<string, number>>();

function entriesOf(card: Card, language: Language) {
  return Object.entries(FIELDS).flatMap(([field, read]) =>
    read(card, language).map((entry) => ({ field, words: wordsOf(entry) })),
  );
}

type Entries = Record<Language, ReturnType<typeof entriesOf>>;

/** Gives the terms of its listed words. */
function addCard(id: string, entries: Entries): string[] {
  const fields: Record<string, string[]> = {};
  const listed: string[] = [];
  const company: string[] = [];
  for (const language of LANGUAGES) {
    const thesaurus = thesauri()[language];
    const turns: string[] = [];
    const letters: string[] = [];
    for (const { field, words } of entries[language]) {
      const senses = sensesOf(words, thesaurus);
      fields[field] ??= [];
      fields[field].push(...allTerms(senses));
      for (const { concepts, stems } of senses) if (concepts.length > 0) listed.push(...concepts, ...stems);
      letters.push(...fragments(words, thesaurus));
      if (!ASKED_AS.includes(field)) continue;
      const meant = meanings(senses);
      likeness.meaning.add(id, withKin(meant));
      if (field !== "words") themes.add(id, meant);
      company.push(...companions(meant));
      turns.push(...turnsOfPhrase(words, thesaurus));
    }
    likeness.spelling.add(id, letters);
    likeness.phrasing.add(id, turns);
  }
  likeness.company.add(id, company);
  index.add({ ...Object.fromEntries(Object.entries(fields).map(([field, terms]) => [field, terms.join(" ")])), id });
  return listed;
}

function* fillIndex(): Generator<void> {
  for (const book of BOOKS) yield void cardsOf(book);
  const cards = new Map<string, Entries>();
  for (const card of allCards()) {
    const entries = inEachLanguage((language) => entriesOf(card, language));
    cards.set(card.id, entries);
    for (const language of LANGUAGES) {
      for (const { words } of entries[language]) for (const word of words) thesauri()[language].remember(word);
    }
    yield;
  }
  const common = new Set<string>();
  for (const [id, entries] of cards) {
    for (const term of addCard(id, entries)) common.add(term);
    yield;
  }
  for (const each of [...Object.values(likeness), themes]) yield each.finish();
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
