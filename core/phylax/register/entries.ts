// When what an operator wrote says the same as the cell's true value.
import type { Time } from "../../time.js";
import type { Column } from "../state/state.js";
import { gist } from "../telegrams/words.js";

export interface Entry {
  readonly column: Column;
  readonly value: string;
  /** When the station learnt it. Missing where the cell may still wait. */
  readonly since?: Time;
  /** Other ways to write it, and what a wrong telegram gave for it. */
  readonly also?: readonly string[];
  readonly told?: string;
  /** What was rightly written while only part of it was known: one half of a fraction, or the first name. */
  readonly parts?: readonly string[];
  /** The people whom column 12 names. */
  readonly names?: readonly string[];
}

const JOINERS = ["ja", "ning", "and", "then", "si", "apoi", "siis"];
const LABELS = ["nr", "no", "number", "kell", "kuni", ...JOINERS];

const wordsIn = (text: string): string[] => gist(text).split(" ").filter(Boolean);

const figuresIn = (text: string): string =>
  wordsIn(text)
    .filter((word) => !LABELS.includes(word))
    .join(" ");

/** `10.21` is `10:21`, and `nr. 4 kuni 8` is `4–8`. */
export const isSameValue = (value: string, written: string): boolean => figuresIn(value) === figuresIn(written);

/** Each person by a word of their name that is not needed for another, in any order and however joined. */
function namesAll(names: readonly string[], written: string): boolean {
  const people = names.map(wordsIn).filter((words) => words.length > 0);
  const given = wordsIn(written).filter((word) => !JOINERS.includes(word) || people.flat().includes(word));
  const named = ([person, ...others]: string[][], words: string[]): boolean =>
    !person || words.some((word, at) => person.includes(word) && named(others, words.toSpliced(at, 1)));
  return given.every((word) => people.flat().includes(word)) && named(people, given);
}

export function isSameEntry({ value, also = [], names }: Entry, written: string): boolean {
  if (written === "" || written === value) return written !== "";
  return names ? namesAll(names, written) : [value, ...also].some((each) => isSameValue(each, written));
}

/** Writing down what the neighbour said is no mistake of the writer's. */
export const isAsTold = ({ told }: Entry, written: string): boolean => told !== undefined && isSameValue(told, written);
