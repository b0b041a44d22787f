import { type Phrase, phrase, type Value } from "../../core/phrase.js";

export const BOOKS = ["cfr", "titu", "judel", "phylax", "block", "shunting"] as const;
export type Book = (typeof BOOKS)[number];

const numbered = (prefix: string, last: number) => Array.from({ length: last }, (_, index) => `${prefix}${index + 1}`);
const withPoints = (section: number, points: number) => [`${section}`, ...numbered(`${section}.`, points)];
const topics = (list: string) => list.trim().split(/\s+/);

/** In the order of each book. They are listed here so that citing a rule never has to read the cards. */
const ARTICLES: Readonly<Record<Book, readonly string[]>> = {
  cfr: [...numbered("A", 11), ...numbered("B", 10), ...numbered("C", 7)],
  titu: [...numbered("", 80), "table"],
  judel: topics(`
    installation cranks line-indicator route-cranks barrier pedals trailed-points derail-shoe berheci tutova
    entry-window exit-window through-trains crossing line-clear timetable no-cancelling platform-cabin release reports
    simultaneous-entries overtaking shunting setting-back lever-travel maintenance`),
  phylax: [...[0, 4, 0, 8, 7, 0, 0, 0, 0].flatMap((points, index) => withPoints(index + 1, points)), "annex"],
  block: topics(`
    nord-lines nord-regions nord-departures nord-arrivals german-system level-crossings flat-crossings nicolina
    swing-bridges tunnels collisions absolute-working permissive-working interval interval-5 interval-3 interval-2
    held-train weather climb descent catch-sidings interval-signals interval-drawbacks system section-length
    post-siting normal-stop line-clear signal-meaning absolute conditional permissive pedal sealed-key pedal-types
    crossing-order moving-crossing`),
  shunting: numbered("", 37),
};

export const idsOf = (book: Book): string[] => ARTICLES[book].map((article) => `${book}:${article}`);

export const RULE_IDS: readonly string[] = BOOKS.flatMap(idsOf);

const known = new Set(RULE_IDS);

export const isRuleId = (id: string): boolean => known.has(id);

export const bookOf = (id: string): Book | undefined => BOOKS.find((book) => id.startsWith(`${book}:`));

/** A rule's name within its book: "33", "4.2", "A3" or its topic. */
export function articleOf(id: string): Value {
  const [book, article = id] = id.split(":");
  if (book === "judel" || book === "block") return phrase(`cite-${book}-${article}`);
  return /\d/.test(article) ? article : citation(id);
}

/** A rule's book and article in a few words: "Titu art. 33", "Phylax §4 p. 2", "CFR A3", "Teodoru: pedal". */
export function citation(id: string): Phrase {
  const book = bookOf(id);
  if (!book || !isRuleId(id)) return phrase("cite-unknown", { id });
  const article = id.slice(book.length + 1);
  if (book === "judel" || book === "block") return phrase(`cite-${book}`, { topic: articleOf(id) });
  if (article === "table" || article === "annex") return phrase(`cite-${book}-${article}`);
  const [section = article, point] = article.split(".");
  return point ? phrase("cite-phylax-point", { section, point }) : phrase(`cite-${book}`, { article });
}
