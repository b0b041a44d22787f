import { phrase, type Value } from "../../../core/phrase.js";
import type { Suggestion } from "../../conversation/command.js";
import type { Language } from "../../formats/languages.js";
import { type Card, cardHeading } from "./cards.js";

export const button = <A extends { verb: string }>(label: Value, action: A): Suggestion => ({ label, action });

export const cardButton = (card: Card, language: Language): Suggestion =>
  button(cardHeading(card, language), { verb: "rule", query: card.id });

/** One page of a list, with buttons to its neighbours. A page past either end is the nearest one. */
export function paged<T>(
  items: readonly T[],
  size: number,
  wanted: number,
  turnTo: (page: number) => { verb: string },
) {
  const pages = Math.ceil(items.length / size);
  const page = Math.min(Math.max(wanted, 1), pages);
  const turns = [
    ...(page > 1 ? [button(phrase("rule-page-previous"), turnTo(page - 1))] : []),
    ...(page < pages ? [button(phrase("rule-page-next"), turnTo(page + 1))] : []),
  ];
  return { items: items.slice((page - 1) * size, page * size), page, pages, turns };
}
