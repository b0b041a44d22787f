import MiniSearch from "minisearch";
import { LANGUAGES, type Language } from "../../language/languages.js";
import { message } from "../../language/messages.js";
import { allCards, type Card } from "../cards.js";
import { bookOf } from "../citation.js";
import { onFirstUse } from "../data-file.js";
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
const index = onFirstUse(() => {
  const cards = allCards();
  const fields = Object.entries(FIELDS);
  for (const language of LANGUAGES) {
    const text = cards.flatMap((card) => fields.map(([, read]) => read(card, language))).join(" ");
    for (const word of wordsOf(text)) thesauri()[language].remember(word);
  }
  const built = new MiniSearch({
    fields: Object.keys(FIELDS),
    tokenize: (terms) => terms.split(" "),
    processTerm: (term) => term,
    searchOptions: { boost: BOOST, bm25: BM25 },
  });
  for (const card of cards) {
    const terms = (read: typeof FIELDS.text) =>
      LANGUAGES.flatMap((language) => termsOf(read(card, language), language));
    built.add({ id: card.id, ...Object.fromEntries(fields.map(([name, read]) => [name, terms(read).join(" ")])) });
  }
  return built;
});

export const buildIndex = (): void => void index();

/** It holds only terms of the index, so it cannot outgrow it. */
const searched = new Map<string, ReadonlyMap<string, number>>();

/** The score of every card that has the term. */
export function scoresOf(term: string): ReadonlyMap<string, number> {
  const known = searched.get(term);
  if (known) return known;
  const hits = index().search(term);
  const scores = new Map(hits.map(({ id, score }) => [id, score]));
  if (scores.size > 0) searched.set(term, scores);
  return scores;
}
