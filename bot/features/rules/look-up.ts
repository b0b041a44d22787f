import type { Language } from "../../formats/languages.js";
import { BOOKS, type Book } from "../../language/citation.js";
import { speakerFor } from "../../language/speaker.js";
import { type Card, cardHeading, cardLines, cardsOf, cardsWithIds } from "./cards.js";
import { bookNamed, readReference } from "./reference.js";
import { search } from "./search/search.js";

const MAX_LISTED = 20;

/** The cards to offer while a query is being typed, the best first. */
export function cardsFor(typed: string, preferred?: Book): Card[] {
  const query = typed.trim();
  const reference = readReference(query, preferred);
  if (reference?.kind === "rules") return cardsWithIds(reference.ids);
  if (reference?.kind === "missing") return cardsWithIds(reference.near);
  const book = reference?.book ?? (query ? bookNamed(query) : preferred);
  if (book) return cardsOf(book).slice(0, MAX_LISTED);
  if (!query) return BOOKS.flatMap((each) => cardsOf(each).slice(0, 1));
  return cardsWithIds(search(query, { preferred, unfinished: true }));
}

/** Whole cards for an inline query, the best first. */
export async function lookUp(
  query: string,
  language: Language,
): Promise<{ id: string; title: string; text: string }[]> {
  const { say } = speakerFor(language);
  return cardsFor(query).map((card) => ({
    id: card.id,
    title: say(cardHeading(card, language)),
    text: cardLines(card, language).map(say).join("\n"),
  }));
}
