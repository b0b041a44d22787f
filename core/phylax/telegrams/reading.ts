// Lays a typed telegram against one form, word by word.
import type { NumberReader } from "../../speech/numerals.js";
import { fold } from "../../text.js";
import { makeTime, parseTime } from "../../time.js";
import { type Form, NONE, type Part, type Slot, TELEGRAM_FORMS } from "./forms.js";
import { wordsOf } from "./words.js";

export const readDigits: NumberReader = (words, at) =>
  /^\d{1,9}$/.test(words[at] ?? "") ? { value: Number(words[at]), next: at + 1 } : undefined;

export interface Vocabulary {
  readonly readNumber: NumberReader;
  /** Names of several words, or mixed of letters and digits, each with the value that it stands for. */
  readonly names: readonly { readonly slot: Slot; readonly spelling: string; readonly value: string }[];
}

export interface Reading {
  readonly form: Form;
  /** What stands in the blanks, as far as the form was followed. */
  readonly values: readonly string[];
  /** How many of the form's words and blanks were found. */
  readonly progress: number;
  /** Where it left the form. With no `wanted`, it ran on past the end; with no `found`, it stopped short. */
  readonly stray?: { readonly after: string; readonly found?: string; readonly wanted?: Part };
}

const squeeze = (text: string): string => fold(wordsOf(text).join(""));

/** The sign № reads as "No" once it is normalised. */
const withSign = (spellings: string[]): string[] => (spellings[0] === "nr" ? [...spellings, "no"] : spellings);

const SPELLINGS = new Map(
  TELEGRAM_FORMS.flatMap(({ parts }) => parts).map((part) => [
    part,
    "word" in part ? withSign([part.word, ...part.also].map(squeeze)) : [],
  ]),
);

const spellingsOf = (part: Part | undefined): string[] => (part && SPELLINGS.get(part)) ?? [];

const isFiller = (part: Part): boolean => spellingsOf(part)[0] === "nr";

/** The index after the words that spell `squeezed`, however they are spaced. */
function spelt(words: readonly string[], at: number, squeezed: string): number | undefined {
  let joined = "";
  for (let next = at; next < words.length && squeezed.startsWith(joined + words[next]); next++) {
    joined += words[next];
    if (joined === squeezed) return next + 1;
  }
  return undefined;
}

const readWord = (words: readonly string[], at: number, part: Part | undefined): number | undefined =>
  spellingsOf(part)
    .flatMap((spelling) => spelt(words, at, spelling) ?? [])
    .sort((a, b) => b - a)[0];

/** How the text reads against each form. */
export function readTelegram(text: string, vocabulary: Vocabulary): Reading[] {
  const typed = wordsOf(text);
  const words = typed.map(fold);
  return TELEGRAM_FORMS.map((form) => readAgainst(form, [...typed], [...words], vocabulary));
}

function readAgainst(form: Form, typed: string[], words: string[], vocabulary: Vocabulary): Reading {
  const values: string[] = [];
  let [at, progress] = [0, 0];
  const strayed = (wanted?: Part): Reading => {
    const after = typed.slice(Math.max(0, at - 3), at).join(" ");
    return { form, values, progress, stray: { after, found: typed[at], wanted } };
  };
  for (const [index, part] of form.parts.entries()) {
    const [following, further] = [form.parts[index + 1], form.parts[index + 2]];
    if ("slot" in part) {
      const isEmpty =
        at === words.length ||
        readWord(words, at, following && isFiller(following) ? further : following) !== undefined;
      const blank = readBlank(part.slot, { typed, words, at, isEmpty }, vocabulary);
      if (!blank) return strayed(part);
      values.push(blank.value);
      at = blank.next;
    } else {
      const word = words[at] ?? "";
      const runsOn = (own: string) =>
        word.startsWith(own) && spellingsOf(following).some((next) => word.startsWith(own + next));
      const first = spellingsOf(part).find(runsOn);
      // Two of the form's words were typed as one.
      if (first) for (const list of [words, typed]) list.splice(at, 1, first, word.slice(first.length));
      const next = readWord(words, at, part);
      if (next === undefined && !isFiller(part)) return strayed(part);
      if (next === undefined) continue;
      at = next;
    }
    progress++;
  }
  return at < words.length ? strayed() : { form, values, progress };
}

interface Cursor {
  readonly typed: readonly string[];
  readonly words: readonly string[];
  readonly at: number;
  /** The form's next word comes at once. */
  readonly isEmpty: boolean;
}

type Blank = { value: string; next: number } | undefined;

function readBlank(slot: Slot, { typed, words, at, isEmpty }: Cursor, { readNumber, names }: Vocabulary): Blank {
  const mayBeNone = slot === "train" || slot === "token";
  if (isEmpty) return mayBeNone || slot === "signature" ? { value: NONE, next: at } : undefined;
  if (slot === "signature") return { value: typed.slice(at).join(" "), next: words.length };
  if (slot === "time") return readTime(words, at, readNumber);
  const [named] = names
    .flatMap((name) => {
      const next = name.slot === slot ? spelt(words, at, squeeze(name.spelling)) : undefined;
      return next === undefined ? [] : [{ value: name.value, next }];
    })
    .sort((a, b) => b.next - a.next);
  if (named) return named;
  const number = readNumber(words, at);
  if (mayBeNone && (number?.value === 0 || words[at] === "puudub"))
    return { value: NONE, next: number?.next ?? at + 1 };
  if (!number || slot === "station") {
    return mayBeNone || slot === "station" ? { value: typed[at] ?? "", next: at + 1 } : undefined;
  }
  return slot === "token" ? readTokens(words, at, readNumber) : { value: String(number.value), next: number.next };
}

function readTokens(words: readonly string[], start: number, readNumber: NumberReader): Blank {
  const numbers: number[] = [];
  let next = start;
  for (let more = readNumber(words, next); more; ) {
    numbers.push(more.value);
    next = more.next;
    more = readNumber(words, words[next] === "kuni" || words[next] === "ja" ? next + 1 : next);
  }
  return { value: numbers.join("/"), next };
}

export const telegramTime = (time: number): string => makeTime(time).replace(":", ".");

function readTime(words: readonly string[], at: number, readNumber: NumberReader): Blank {
  const hours = readNumber(words, at);
  if (!hours) return undefined;
  const joined = /^(\d{1,2})(\d\d)$/.exec(words[at] ?? "");
  const first = joined ? { value: Number(joined[2]), next: hours.next } : readNumber(words, hours.next);
  // "null viis" is five minutes past.
  const minutes = (first?.value === 0 && !joined && readNumber(words, first.next)) || first;
  if (!minutes) return undefined;
  const reading = `${joined?.[1] ?? hours.value}.${String(minutes.value).padStart(2, "0")}`;
  const time = parseTime(reading);
  return { value: time === undefined ? reading : telegramTime(time), next: minutes.next };
}
