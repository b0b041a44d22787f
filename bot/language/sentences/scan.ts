// Cuts a sentence into items, and says what each may mean.
import type { Railway } from "../../../core/drill/railway.js";
import { fold, parseRoman } from "../../../core/text.js";
import { parseTime } from "../../../core/time.js";
import { Tokens } from "../commands/tokens.js";
import { namesOf, nearest, squash } from "../commands/vocabulary.js";
import { hasValue, type Item, isOf } from "./item.js";
import { label } from "./labels.js";
import type { Phrasebook } from "./phrasebook.js";

const MOST_NAME_WORDS = 4;

/** Other signs, such as a smiley, say nothing. */
const SIGNS = new Map([
  ["@", ["person", "skip"]],
  ["❌", ["not"]],
  ["🚫", ["not"]],
]);

const NAMED = ["crank", "barrier", "signal"];

type Meaning = Pick<Item, "number" | "ordinal" | "time" | "names" | "slip"> & { readonly length: number };

/** A word without each of the case endings that it may have, the whole word first. */
function stemsOf(word: string, { grammar: { cases } }: Phrasebook): string[] {
  const bare = word.replace(/'$/, "");
  const endings = [...cases.plain, ...cases.from, ...cases.to].filter((ending) => bare.endsWith(ending));
  return [word, bare, ...endings.map((ending) => bare.slice(0, -ending.length))];
}

function figureAt(words: readonly string[], at: number, book: Phrasebook): Meaning | undefined {
  const word = words[at] ?? "";
  const time = parseTime(word.replace(/^(\d+),(\d\d)$/, "$1:$2"));
  if (time !== undefined) return { time, length: 1 };
  const digits = stemsOf(word, book).find((stem) => /^\d{1,6}$/.test(stem));
  if (digits) return { number: Number(digits), length: 1 };
  const roman = parseRoman(word);
  if (roman) return { number: roman, ordinal: true, length: 1 };
  const read = book.readNumber(words, at);
  if (!read) return undefined;
  const said = words.slice(at, read.next).join(" ");
  return { number: read.value, ordinal: book.ordinals.some((form) => said.startsWith(form)), length: read.next - at };
}

function nameAt(words: readonly string[], at: number, book: Phrasebook, railway: Railway): Meaning | undefined {
  const domains = [...new Set([...Object.keys(railway.terms), "post"])];
  let [found, written]: [Meaning | undefined, string] = [undefined, ""];
  for (let next = at; next < words.length && next - at < MOST_NAME_WORDS; next++) {
    const word = squash(words[next] ?? "");
    if (!word) break;
    const number = next > at && !/^\d/.test(word) && book.readNumber(words, next);
    const isNumber = number && number.next === next + 1;
    // A short name takes no ending, or "ale" would be signal A.
    const takesEnding = (stem: string) => stem.length > written.length && /\d$|^\D{4,}$/.test(stem);
    const stems = stemsOf(written + word, book).filter((stem, index) => index < 2 || takesEnding(stem));
    for (const stem of [...stems, ...(isNumber ? [written + number.value] : [])]) {
      const ids = domains.flatMap((domain) => {
        const id = namesOf(railway, domain).get(stem);
        return id === undefined ? [] : [[domain, id]];
      });
      if (ids.length === 0) continue;
      found = { names: Object.fromEntries(ids), length: next + 1 - at };
      break;
    }
    const spelt = isNumber && domains.some((domain) => namesOf(railway, domain).has(written + number.value));
    written += spelt ? number.value : word;
  }
  return found;
}

function mistypedPlace(word: string, book: Phrasebook, railway: Railway | undefined): Meaning | undefined {
  const places = namesOf(railway, "place");
  const near = stemsOf(word, book).map((stem) => (stem.length > 4 ? nearest(stem, places.keys(), 1) : undefined));
  const place = places.get(near.find(Boolean) ?? "");
  return place === undefined ? undefined : { names: { place }, slip: true, length: 1 };
}

function meaningsAt(words: string[], at: number, book: Phrasebook, railway: Railway | undefined) {
  // "Pe unu" is P1 only after the word for a crank; elsewhere it is "on one".
  const letter = Object.hasOwn(book.grammar.letters, words[at] ?? "")
    ? book.grammar.letters[words[at] ?? ""]
    : undefined;
  const before = letter && book.lexicon.find(words, at - 1)?.classes;
  const isLetter = letter && (!book.lexicon.find(words, at) || (before && NAMED.some((name) => before.has(name))));
  const spelt = isLetter ? words.with(at, letter) : words;
  const values = [figureAt(words, at, book), railway && nameAt(spelt, at, book, railway)].flatMap((one) => one ?? []);
  const found = book.lexicon.find(words, at);
  if (found || values.length > 0) return { found, values };
  if (railway && stemsOf(words[at] ?? "", book).includes(squash(railway.name)))
    return { found: { classes: new Set(["scenery"]), length: 1 }, values };
  const place = mistypedPlace(words[at] ?? "", book, railway);
  if (place) return { found, values: [place] };
  const mended = book.lexicon
    .mend(words[at] ?? "")
    .flatMap((word) => book.lexicon.find(words.with(at, word), at) ?? []);
  const length = Math.max(0, ...mended.map((one) => one.length));
  const classes = new Set(mended.flatMap((one) => (one.length === length ? [...one.classes] : [])));
  return length > 0 ? { found: { classes, length }, values: [{ slip: true, length }] } : { found, values };
}

export function scan(text: string, book: Phrasebook, railway: Railway | undefined): Item[] {
  const items: Item[] = [];
  // No phrase or number runs across punctuation. A full stop may be an ordinal's or an abbreviation's.
  for (const { 0: clause, index: offset } of text.matchAll(/(?:[^,;:!?\n–—]|(?<=\d)[:,](?=\d\d\b))+|\?/g)) {
    if (clause === "?") {
      items.push({ text: "?", start: offset, end: offset + 1, opensClause: false, classes: new Set(["question"]) });
      continue;
    }
    const tokens = new Tokens(clause).list.filter(({ word }) => /[\p{L}\p{N}]/u.test(word) || SIGNS.has(word));
    const words = tokens.map(({ word }) => word);
    for (let at = 0; at < words.length; ) {
      const { found, values } = meaningsAt(words, at, book, railway);
      const length = Math.max(1, found?.length ?? 0, ...values.map((value) => value.length));
      const [start = 0, end = 0] = [tokens[at]?.start, tokens[at + length - 1]?.end];
      const classes = found?.length === length ? found.classes : new Set(SIGNS.get(words[at] ?? ""));
      const gap = clause.slice(tokens[at - 1]?.end, start);
      const item: Item = {
        text: clause.slice(start, end),
        start: offset + start,
        end: offset + end,
        opensClause: at === 0 || classes.has("and") || / - |\./.test(gap),
        classes,
      };
      for (const { length: covered, ...value } of values) if (covered === length) Object.assign(item, value);
      const before = items.at(-1);
      // "21-le" is one word.
      const isEnding =
        before &&
        (/\d'?$/.test(before.text) || (gap === "-" && hasValue(before))) &&
        /^-?$/.test(gap) &&
        at > 0 &&
        isCase(item.text, book);
      if (isEnding) items[items.length - 1] = { ...before, text: text.slice(before.start, item.end), end: item.end };
      else items.push(item);
      at += length;
    }
  }
  return label(withMoods(items), book, text);
}

const isCase = (word: string, { grammar: { cases } }: Phrasebook) =>
  [cases.plain, cases.from, cases.to].some((endings) => endings.includes(fold(word)));

/** Verbs after which a word that elsewhere forbids is only a particle. */
const COMPLETED = ["departs", "send", "release", "give", "take", "finish", "cancel", "repair"];

/** "Is the line free" asks without its mark, and "could you close it?" does not ask in spite of it. */
function withMoods(items: Item[]): Item[] {
  const isRequest = items.some((item) => isOf(item, "request"));
  for (const [at, item] of items.entries()) {
    const next = items.slice(at + 1).find((other) => other.opensClause || !isOf(other, "please", "question"));
    if (
      isOf(item, "forbids") &&
      (item.opensClause || (next && !next.opensClause && !isOf(items[at - 1], ...COMPLETED)))
    )
      item.classes.add("not");
    if (item.opensClause && isOf(item, "deliberates") && items.at(-1)?.text === "?") item.classes.add("may");
    if (at > 0 && isOf(item, "correction") && item.opensClause && items[at + 1]?.opensClause)
      item.classes.add("musing");
    if (item.opensClause && isOf(item, "opener")) item.classes.add("question");
    if (isRequest && item.classes.delete("question")) item.classes.add("skip");
  }
  return items;
}
