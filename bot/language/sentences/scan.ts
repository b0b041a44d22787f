// Cuts a sentence into items, and says what each may mean.

import type { Railway } from "../../../core/drill/railway.js";
import { fold } from "../../../core/text.js";
import { Tokens } from "../commands/tokens.js";
import { squash } from "../commands/vocabulary.js";
import { hasValue, type Item, isOf } from "./item.js";
import { label } from "./labels.js";
import type { Phrasebook } from "./phrasebook.js";
import { figureAt, mistypedPlace, nameAt, stemsOf } from "./values.js";

/** Other signs, such as a smiley, say nothing. */
const SIGNS = new Map([
  ["@", ["person", "skip"]],
  ["❌", ["not"]],
  ["🚫", ["not"]],
]);

const NAMED = ["crank", "barrier", "signal"];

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
