// Reads an everyday sentence as rows of the command table.

import { LANGUAGES, type Language } from "../../formats/languages.js";
import { missingParams } from "../commands/arguments.js";
import type { CommandTable } from "../commands/table.js";
import { complete, fitting, type Meant, meaningOf, type Reader, type Supply } from "./clause.js";
import { type Division, divide } from "./divide.js";
import { hasValue, IDLE, type Item, isOf, isUnknown } from "./item.js";
import { matches } from "./match.js";
import { phrasebookOf, type Wording } from "./phrasebook.js";
import { scan } from "./scan.js";
import type { Scene } from "./slots.js";

export interface Reading {
  readonly commands: readonly Meant[];
  /** Only an `order` may change anything. A `question` asks whether it may be done. */
  readonly mood: "order" | "question" | "denial" | "musing";
  /** Every word is accounted for. */
  readonly sure: boolean;
  /** It wins over the command whose word the message happens to be. */
  readonly first: boolean;
  readonly cost: number;
}

export interface Sentence {
  readonly language: Language;
  /** The likeliest first. */
  readonly readings: readonly Reading[];
  readonly items: readonly Item[];
  /** Most of its words are ones that the trade uses. */
  readonly onTopic: boolean;
  /** No other language knows as many of its words. */
  readonly isLanguageClear: boolean;
}

export interface Listener extends Scene {
  readonly table: CommandTable;
  readonly supply: Supply;
  /** Tried first. */
  readonly language: Language;
}

/** Only this much of a message is read for orders. A note's own text may run on past it. */
const MOST_WORDS = 40;
const MOST_CHARACTERS = 400;
const MOST_COMMANDS = 12;
const MOST_TERM_WORDS = 4;
/** What it costs to pass a whole question on, such as to the rule search: more than one stray word, less than two. */
const PASSED_ON = 1.45;

function moodOf({ parts }: Division): Reading["mood"] {
  const unused = parts.map(({ items, clause }) => items.filter((item) => !clause?.used.has(item)));
  // "Is" may serve a wording as a verb and still make the clause a question.
  const isShown = (mood: string) =>
    parts.some(
      ({ items, clause }) => clause && !clause.wording.classes.has(mood) && items.some((item) => isOf(item, mood)),
    );
  const has = (lists: readonly (readonly Item[])[], ...classes: string[]) =>
    lists.some((items) => items.some((item) => isOf(item, ...classes)));
  const firstOrder = parts.findIndex(({ clause }) => clause);
  // "Hello, cabin one?" before an order does not make a question of it.
  if (isShown("may") || isShown("question") || has(unused, "may") || has(unused.slice(firstOrder), "question", "wh"))
    return "question";
  if (isShown("musing") || has(unused, "musing")) return "musing";
  return parts.some(({ clause }, at) => clause && has(unused.slice(at, at + 1), "not")) ? "denial" : "order";
}

/** A question or a look changes nothing, so its remarks and its mood hardly matter. */
export const onlyLooks = ({ row }: Pick<Meant, "row">): boolean => row.harmless === true || row.asks === true;

const isUnfinished = ({ row, args, wants }: Meant) => wants !== undefined || missingParams(row.params, args).length > 0;

function readingOf(division: Division): Reading | undefined {
  const { parts, cost } = division;
  const all = parts.flatMap(({ clause }) => clause ?? []);
  // Beside a whole order, a lone verb with nothing to act on is talk: "barrier up, people are waiting".
  const whole = all.filter(({ weight, commands }) => weight >= 2 || !commands.some(isUnfinished));
  const clauses = whole.length > 0 ? whole : all;
  // "21 may come, line clear given" says one thing twice. Only a command with no arguments can be meant twice.
  const commands = clauses.flatMap((clause, at) => {
    const isEcho =
      at > 0 && clause.commands.every(({ row }) => Object.keys(row.params).length > 0 && row.name !== "wait");
    return isEcho && meaningOf(clause) === meaningOf(clauses[at - 1] ?? clause) ? [] : clause.commands;
  });
  const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);
  const weight = sum(clauses.map((clause) => clause.weight));
  const [doubt, own] = [
    sum(parts.map((part) => part.doubt)) + all.length - clauses.length,
    sum(clauses.map((clause) => clause.doubt)),
  ];
  const first = clauses.every(({ wording }) => wording.flags.includes("first"));
  const mood = moodOf(division);
  if (commands.length > MOST_COMMANDS) return undefined;
  if (commands.every(onlyLooks)) {
    const isSupposed = parts.some(({ items }) => items.some((item) => isOf(item, "if")));
    const asked = commands.filter(({ row }, at) => commands.findLastIndex((one) => one.row === row) === at);
    const looks = { commands: asked, mood: mood === "denial" ? mood : "order", sure: doubt === 0, first } as const;
    const price = cost - (doubt - own) * 0.8 + (isSupposed ? PASSED_ON : 0) + (own > 0 ? 0.3 : 0);
    return own <= weight ? { ...looks, cost: price } : undefined;
  }
  // Two values, such as a train and a line, tell more than any verb.
  const values = sum(clauses.map(({ used }) => [...used].filter((item) => hasValue(item) && !item.shy).length));
  if (own >= weight + (values > 1 ? 2.5 : 0.5) || doubt > weight + 3) return undefined;
  const isGeneral = mood === "question" && doubt >= 1;
  return { commands, mood, sure: doubt === 0, first, cost: cost + (isGeneral ? 0.5 : 0) };
}

/** Wordings that hand words on unread: a term to the glossary, or a whole question to the rule search. */
function passedOn(wording: Wording, items: readonly Item[], text: string, reader: Reader): Reading[] {
  const slot = wording.slots.find(({ takes }) => takes === "words" || takes === "whole");
  const match = slot && matches(wording, items, [], reader)[0];
  if (!slot || !match) return [];
  const term = items.filter((item) => !match.used.has(item) && !isOf(item, "skip", "question", "is", "request"));
  if (slot.takes === "words" && (term.length === 0 || term.length > MOST_TERM_WORDS)) return [];
  const value = slot.takes === "whole" ? text.trim() : text.slice(term[0]?.start, term.at(-1)?.end);
  const clause = complete(match, { [slot.name]: value }, reader);
  const needed = wording.elements.filter(({ optional }) => !optional).length;
  const cost = slot.takes === "words" ? 0.5 : PASSED_ON - needed * 0.1 + 0.2;
  return clause ? [{ commands: clause.commands, mood: "order", sure: false, first: false, cost }] : [];
}

export function readSentence(text: string, listener: Listener): Sentence {
  const { table, railway } = listener;
  const head = text
    .slice(0, MOST_CHARACTERS)
    .split(/(?<=\s)(?=\S)/, MOST_WORDS)
    .join("");
  const isWhole = head.length >= text.trimEnd().length;
  const scanned = [];
  for (const language of new Set([listener.language, ...LANGUAGES])) {
    const book = phrasebookOf(table, language, railway?.working);
    const items = scan(head, book, railway);
    const strange = items.reduce((sum, item) => sum + (isUnknown(item) ? 1 : item.slip ? 0.6 : 0), 0);
    scanned.push({ book, items, strange });
    // No other language will know so many of the words.
    if (strange === 0 || (strange < items.length / 3 && items.length > 4)) break;
  }
  const fewest = Math.min(...scanned.map(({ strange }) => strange));
  const sentences = scanned
    .filter(({ strange }) => strange < fewest + 1)
    .sort((a, b) => a.strange - b.strange)
    .map(({ book, items, strange }, _, all): Sentence => {
      // Of an overlong message, only a note or the like can be read whole.
      const wordings = isWhole
        ? book.wordings
        : book.wordings.filter(({ slots }) => slots.some(({ takes }) => takes === "rest"));
      const reader = { ...listener, book: { ...book, wordings } };
      const division = divide(items, text, reader);
      const readings = [
        (division && readingOf(division)) ?? [],
        fitting(book.wordings, items).flatMap((wording) => passedOn(wording, items, text, reader)),
      ].flat();
      const telling = items.filter((item) => !isUnknown(item) && !item.slip && !isOf(item, ...IDLE, "question"));
      const onTopic = telling.filter((item) => !hasValue(item) || item.names).length > Math.max(1, strange);
      const isLanguageClear =
        all.every((other) => other.book === book || other.strange > strange) &&
        items.some((item) => !hasValue(item) && !isUnknown(item));
      return {
        language: book.language,
        readings: readings.sort((a, b) => a.cost - b.cost),
        items,
        onTopic,
        isLanguageClear,
      };
    });
  const costOf = ({ readings }: Sentence) => readings[0]?.cost ?? Number.POSITIVE_INFINITY;
  return sentences.reduce((best, next) => (costOf(next) < costOf(best) ? next : best));
}
