import type { Catalogue } from "../../conversation/catalogue/catalogue.js";
import { BOOKS, type Book, bookOf } from "../../language/citation.js";
import type { Card } from "./cards.js";

/** The railways that are worked by each book, the usual one first. */
const RAILWAYS: Readonly<Record<Book, readonly string[]>> = {
  titu: ["titu"],
  judel: ["berheci", "tutova"],
  cfr: ["titu"],
  phylax: ["liiva-saku", "tallinn-liiva"],
  block: ["block", "gara-de-nord"],
  shunting: ["edge-hill", "yard"],
};

const OWN_RAILWAY: readonly (readonly [prefix: string, railway: string])[] = [
  ["judel:tutova", "tutova"],
  ["block:nord-", "gara-de-nord"],
];

/** The book to read first in a drill. An instructor's own railway goes by its system of working. */
export const bookOfRailway = ({ id, working }: { id: string; working: string }): Book | undefined =>
  BOOKS.find((book) => book !== "cfr" && (RAILWAYS[book].includes(id) || RAILWAYS[book].includes(working))) ??
  BOOKS.find((book) => book === working);

/** The first drill of the course that practises a card, else a related card's, else free practice on its railway. */
export function drillFor(card: Card, catalogue: Catalogue): string | undefined {
  const book = bookOf(card.id);
  const ids = [card.id, ...card.related.filter((id) => book === "cfr" || bookOf(id) === book)];
  const [drill] = ids.flatMap((id) => catalogue.course().find(({ rules }) => rules.includes(id))?.id ?? []);
  const railway = OWN_RAILWAY.find(([prefix]) => card.id.startsWith(prefix))?.[1] ?? (book && RAILWAYS[book][0]);
  return drill ?? catalogue.railwayIds().find((id) => id === railway);
}
