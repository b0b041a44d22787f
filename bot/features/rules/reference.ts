import { fold } from "../../../core/text.js";
import { LANGUAGES } from "../../formats/languages.js";
import { BOOKS, type Book, bookOf, citation, isRuleId, RULE_IDS } from "../../language/citation.js";
import { spellings, wordList } from "../../language/messages.js";
import { speakerFor } from "../../language/speaker.js";
import { onFirstUse } from "./data-file.js";

/** What a query names, where it is not a question. */
export type Reference =
  /** Several where the number is in more than one book; the likeliest first. */
  | { readonly kind: "rules"; readonly ids: readonly string[] }
  | { readonly kind: "contents"; readonly book: Book; readonly page: number }
  /** An article that does not exist. `near` holds the section whose point it would have been. */
  | { readonly kind: "missing"; readonly books: readonly Book[]; readonly near: readonly string[] };

const NUMBERED: readonly Book[] = ["titu", "phylax", "shunting"];

/** "§4p.2" gives §, 4, p, 2. */
const tokensOf = (text: string): string[] => fold(text).match(/§|\p{L}+|\d+/gu) ?? [];

const inAnyLanguage = (read: typeof wordList, key: string) =>
  new Set(LANGUAGES.flatMap((language) => read(language, key).flatMap(tokensOf)));

const vocabulary = onFirstUse(() => ({
  books: new Map(
    BOOKS.flatMap((book) => [...inAnyLanguage(wordList, `book-${book}.words`)].map((word) => [word, book])),
  ),
  article: inAnyLanguage(wordList, "rule-article-words"),
  section: inAnyLanguage(wordList, "rule-section-words"),
  filler: inAnyLanguage(wordList, "rule-filler-words"),
  page: inAnyLanguage(spellings, "param-page"),
  /** Every id, and every citation as the bot writes it. */
  written: new Map(
    RULE_IDS.flatMap((id) =>
      [id, ...LANGUAGES.map((language) => speakerFor(language).say(citation(id)))].map((text) => [
        tokensOf(text).join(" "),
        id,
      ]),
    ),
  ),
}));

export const bookNamed = (text: string): Book | undefined => vocabulary().books.get(tokensOf(text).join(" "));

/** Reads a rule's id as people write it. `preferred` is the book of the room's drill. */
export function readReference(query: string, preferred?: Book): Reference | undefined {
  const { books, article, section, filler, page, written } = vocabulary();
  const tokens = tokensOf(query);
  const exact = written.get(tokens.join(" "));
  if (exact) return { kind: "rules", ids: [exact] };

  // "P1" is a route crank, though "p" elsewhere introduces a point.
  if (tokens[0] === "p") return undefined;

  const book = tokens.map((token) => books.get(token)).find(Boolean);
  const rest = tokens.filter((token) => ![books, article, section, filler].some((words) => words.has(token)));
  if (book && rest.length === 2 && page.has(rest[0] ?? "") && /^\d+$/.test(rest[1] ?? "")) {
    return { kind: "contents", book, page: Number(rest[1]) };
  }

  const bare = rest.join(" ").replace(/\b0+(?=\d)/g, "");
  const [, letter, item] = /^([a-z]) (\d+)$/.exec(bare) ?? [];
  // Other letters with a number are cranks and barriers, such as P1 and N2.
  if (letter && (book === "cfr" || (!book && "abc".includes(letter)))) {
    return found([`cfr:${letter.toUpperCase()}${item}`], ["cfr"]);
  }

  const [, number, point] = /^(\d+)(?: (\d+))?(?: [a-m])?$/.exec(bare) ?? [];
  if (number) {
    const says = (words: ReadonlySet<string>) => tokens.some((token) => words.has(token));
    const usual = says(article) ? "titu" : point || says(section) ? "phylax" : undefined;
    return readNumbered(number, point, book ? [book] : likeliestBooks(usual, preferred, number));
  }

  const prefixed = bookOf(fold(query).trim());
  return prefixed && !/\s/.test(query.trim()) ? { kind: "missing", books: [prefixed], near: [] } : undefined;
}

/** Titu has articles and Phylax has sections; the shunting report calls its own by both names. */
function likeliestBooks(usual: Book | undefined, preferred: Book | undefined, number: string): Book[] {
  const marked: Book[] = usual ? [usual, "shunting"] : [];
  const books = marked.some((book) => isRuleId(`${book}:${number}`)) ? marked : NUMBERED;
  return books.toSorted((a, b) => Number(b === preferred) - Number(a === preferred));
}

function readNumbered(number: string, point: string | undefined, books: readonly Book[]): Reference {
  const section = `phylax:${number}`;
  if (point && books.includes("phylax") && isRuleId(section))
    return found([`${section}.${point}`], ["phylax"], [section]);
  // The numbered steps within the other books' articles have no cards of their own.
  const ids = books.map((book) => `${book}:${number}`);
  return found(ids, books);
}

function found(candidates: readonly string[], books: readonly Book[], near: readonly string[] = []): Reference {
  const ids = candidates.filter(isRuleId);
  return ids.length > 0 ? { kind: "rules", ids } : { kind: "missing", books, near: near.filter(isRuleId) };
}
