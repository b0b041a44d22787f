import type { Time } from "../../../core/time.js";
import type { Side, Slot } from "./template.js";

export interface Filling {
  readonly value: string | number;
  /** From 1 up, it is too doubtful to act on. */
  readonly cost: number;
}

/** A word or phrase of a sentence, with all that it may mean. With no class and no value, it is unknown. */
export interface Item {
  /** As it was typed, and where. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** Punctuation or a word such as "then" parts it from the item before. */
  readonly opensClause: boolean;
  readonly classes: Set<string>;
  number?: number;
  ordinal?: boolean;
  time?: Time;
  /** The railway's terms that it names, by domain. */
  names?: Readonly<Record<string, string>>;
  /** It was mistyped. */
  slip?: boolean;
  /** It is an ordinary word too, as "a" and "one" are, and nothing shows that the value is meant. */
  shy?: boolean;
  /** The word class that says what its value is: `line` in "line 2". */
  label?: string;
  /** The item whose value it helps to say, as "line" and "number" do in "line number 2". */
  serves?: Item;
  side?: Side;
  /** What it has been found to give each slot. */
  fillings?: Map<Slot, Filling | undefined>;
}

export const hasValue = ({ number, time, names }: Item): boolean =>
  number !== undefined || time !== undefined || names !== undefined;

export const isUnknown = (item: Item): boolean => item.classes.size === 0 && !hasValue(item);

export const isOf = (item: Item | undefined, ...classes: string[]): boolean =>
  item !== undefined && classes.some((name) => item.classes.has(name));

export function isAmong({ classes }: Item, wanted: ReadonlySet<string>): boolean {
  for (const name of classes) if (wanted.has(name)) return true;
  return false;
}

/** The word classes that may be left over in any order without changing it. */
export const IDLE = ["skip", "scenery", "and", "from", "to", "from-after", "to-after", "number", "request", "clock"];

/** The word classes that keep a clause from being an order. */
export const MOODS = ["not", "musing", "may", "question", "wh"];

/** A sentence takes no higher number for a line. */
export const HIGHEST_LINE = 12;
