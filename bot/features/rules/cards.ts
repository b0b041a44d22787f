import { z } from "zod";
import { type Phrase, phrase, type Value } from "../../../core/phrase.js";
import type { Language } from "../../formats/languages.js";
import { BOOKS, type Book, bookOf, citation } from "../../language/citation.js";
import { readDataLists, ruleId, translated } from "./data-file.js";

const cardSchema = z.strictObject({
  id: ruleId,
  related: z.array(ruleId).min(1).max(8),
  title: translated(80),
  text: translated(1200),
  /** What people may ask for that the card does not say in so many words. */
  words: translated(600).optional(),
  /** What in it is ours, because the source is lost or damaged there. */
  reconstructed: translated(240).optional(),
});

export type Card = z.infer<typeof cardSchema>;

const shelves = new Map<Book, readonly Card[]>();

/** Each book is read apart, so that showing one card does not wait for all the others. */
export function cardsOf(book: Book): readonly Card[] {
  const cards = shelves.get(book) ?? readDataLists(cardSchema, "rules", `${book}-`);
  shelves.set(book, cards);
  return cards;
}

export const allCards = (): Card[] => BOOKS.flatMap(cardsOf);

export function findCard(id: string): Card | undefined {
  const book = bookOf(id);
  return book && cardsOf(book).find((card) => card.id === id);
}

export const cardsWithIds = (ids: readonly string[]): Card[] => ids.flatMap((id) => findCard(id) ?? []);

export const cardHeading = (card: Card, language: Language): Phrase =>
  phrase("rule-heading", { citation: citation(card.id), title: card.title[language] });

export const cardLines = (card: Card, language: Language): Value[] => [
  cardHeading(card, language),
  card.text[language],
  ...(card.reconstructed ? [phrase("rule-reconstructed", { note: card.reconstructed[language] })] : []),
];
