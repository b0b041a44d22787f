import type { Railway } from "../../../core/drill/railway.js";
import { parseRoman } from "../../../core/text.js";
import { DAY, parseTime } from "../../../core/time.js";
import { readNumber } from "../numbers.js";
import type { Param } from "./params.js";
import { type Tokens, wordsOf } from "./tokens.js";
import { namesOf, phrasesOf, squash, termsOf } from "./vocabulary.js";

export interface Scope {
  readonly railway?: Railway | undefined;
  /** Names that may be several words long: the people mentioned or taking part. */
  readonly people?: readonly string[];
}

export interface Read {
  readonly value: string | number | boolean;
  readonly next: number;
}

const MAX_LINE = 99;
const MAX_TRAIN = 99_999;
const MAX_WORD = 64;
const MAX_NAME_WORDS = 5;
const OPPOSITE: Readonly<Record<string, string>> = { from: "to", to: "from" };
const TRAIN_WORD = /^[a-z0-9]{1,8}$/;

/** Reads one argument at token `at`. `introduced` tells that its own word came before it. */
export function readValue(
  id: string,
  param: Param,
  tokens: Tokens,
  at: number,
  scope: Scope,
  introduced = false,
): Read | undefined {
  if (at >= tokens.list.length) return undefined;
  const read = readShape(id, param, tokens, at, scope, introduced);
  return read && fits(param, read.value, scope.railway) ? read : undefined;
}

function readShape(id: string, param: Param, tokens: Tokens, at: number, scope: Scope, introduced: boolean) {
  switch (param.kind) {
    case "number":
      return /^\d+$/.test(tokens.words[at] ?? "")
        ? { value: Number(tokens.words[at]), next: at + 1 }
        : readNumber(tokens.words, at);
    case "line":
      return readLine(tokens, at);
    case "time":
      return readTime(tokens, at, introduced);
    case "train": {
      const number = readNumber(tokens.words, at);
      return number && number.value <= MAX_TRAIN ? { value: String(number.value), next: number.next } : undefined;
    }
    case "name":
      return readName(id, param.domain, tokens, at, scope.railway);
    case "choice":
      return readChoice(param.set, param.values, tokens, at);
    case "word":
      return tokens.chunk(at);
    case "person":
      return readPerson(tokens, at, scope.people ?? []);
    case "text":
      return { value: tokens.rest(at), next: tokens.list.length };
    case "flag":
      return undefined;
  }
}

/** A train with a name rather than a number, such as a trolley. */
export function readTrainWord(tokens: Tokens, at: number): Read | undefined {
  const word = tokens.words[at] ?? "";
  return TRAIN_WORD.test(word) && /[a-z]/.test(word) ? { value: word, next: at + 1 } : undefined;
}

/** Takes the Romanian ordinal forms too: `a II-a`, `a 2-a`, `I-a`. */
function readLine(tokens: Tokens, at: number): Read | undefined {
  const start = tokens.words[at] === "a" ? at + 1 : at;
  const roman = parseRoman(tokens.words[start] ?? "");
  const read = roman
    ? { value: roman, next: start + 1 }
    : (readNumber(tokens.words, at) ?? readNumber(tokens.words, start));
  if (!read) return undefined;
  return tokens.words[read.next] === "a" && tokens.list[read.next - 1]?.tied ? { ...read, next: read.next + 1 } : read;
}

/** Two bare numbers are a time only after the argument's word, or `/wait 5 10` would mean ten past five. */
function readTime(tokens: Tokens, at: number, introduced: boolean): Read | undefined {
  const written = parseTime((tokens.words[at] ?? "").replace(/^(\d+:\d\d):00$/, "$1"));
  if (written !== undefined) return { value: written, next: at + 1 };
  const hours = introduced ? readNumber(tokens.words, at) : undefined;
  const minutes = hours && readNumber(tokens.words, hours.next);
  const value = minutes && parseTime(`${hours.value}:${String(minutes.value).padStart(2, "0")}`);
  return minutes && value !== undefined ? { value, next: minutes.next } : undefined;
}

function readName(id: string, domain: string, tokens: Tokens, at: number, railway?: Railway): Read | undefined {
  const names = namesOf(railway, domain);
  const endingsOf = (argument: string | undefined) => (argument ? phrasesOf(`endings-${argument}`, true).flat() : []);
  const [endings, opposite] = [["", ...endingsOf(id)], endingsOf(OPPOSITE[id])];
  const without = (written: string, ending: string) =>
    written.endsWith(ending) ? names.get(written.slice(0, written.length - ending.length)) : undefined;
  let found: Read | undefined;
  const extend = (written: string, next: number): void => {
    // "Sakusse" is where a train goes, wherever it stands in the command.
    if (opposite.some((ending) => without(written, ending))) return;
    for (const ending of endings) {
      const value = without(written, ending);
      if (value !== undefined && next > (found?.next ?? at)) found = { value, next };
    }
    const word = tokens.words[next];
    if (word === undefined || next - at === MAX_NAME_WORDS || !squash(word)) return;
    extend(written + squash(word), next + 1);
    const number = /^\d/.test(word) ? undefined : readNumber(tokens.words, next);
    if (number && number.next - at <= MAX_NAME_WORDS) extend(written + number.value, number.next);
  };
  extend("", at);
  return found;
}

function readChoice(set: string, values: readonly string[], tokens: Tokens, at: number): Read | undefined {
  let found: Read | undefined;
  for (const value of values) {
    for (const words of [...phrasesOf(`${set}-${value}`), wordsOf(value)]) {
      const next = tokens.match(at, words);
      if (next !== undefined && next > (found?.next ?? at)) found = { value, next };
    }
  }
  return found;
}

function readPerson(tokens: Tokens, at: number, people: readonly string[]): Read | undefined {
  const start = tokens.words[at] === "@" ? at + 1 : at;
  const typed = tokens.text.slice(tokens.list[at]?.start).replace(/^@/, "");
  const offset = tokens.text.length - typed.length;
  for (const name of people.toSorted((a, b) => b.length - a.length)) {
    const whole = typed.slice(0, name.length).toLowerCase() === name.toLowerCase();
    if (!whole || /^[\p{L}\p{N}_]/u.test(typed.slice(name.length))) continue;
    const next = tokens.list.findIndex((token) => token.start >= offset + name.length);
    // "Ion Popescu" must still look like a full name where someone here is called "ion".
    const runsOn = /^\s+\p{Lu}/u.test(typed.slice(name.length));
    return { value: runsOn ? typed.slice(0, name.length) : name, next: next < 0 ? tokens.list.length : next };
  }
  return start < tokens.list.length ? tokens.chunk(start) : undefined;
}

/** Whether a value is one that the argument can have. Buttons' values are checked by this too. */
export function fits(param: Param, value: unknown, railway?: Railway): boolean {
  const within = (min: number, max: number) => Number.isInteger(value) && Number(value) >= min && Number(value) <= max;
  const upTo = (max: number) => typeof value === "string" && value.length > 0 && value.length <= max;
  switch (param.kind) {
    case "number":
      return within(param.min, param.max);
    case "line":
      return within(1, MAX_LINE);
    case "time":
      return within(0, 7 * DAY);
    case "train":
      return upTo(12);
    case "name":
      return termsOf(railway, param.domain).some((term) => term.id === value);
    case "choice":
      return param.values.some((known) => known === value);
    case "flag":
      return typeof value === "boolean";
    case "word":
    case "person":
      return upTo(MAX_WORD);
    case "text":
      return upTo(param.max);
  }
}
