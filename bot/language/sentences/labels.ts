// Ties each value to the words around it: "from line number 2" is a line, and a starting point.
import { fold } from "../../../core/text.js";
import { parseTime } from "../../../core/time.js";
import { HIGHEST_LINE, hasValue, type Item, isOf } from "./item.js";
import type { Phrasebook } from "./phrasebook.js";

const LABELS = ["control", "column", "train", "line", "lever", "token", "wagon", "points", "post"];
/** These follow their number. */
const UNITS = ["minutes", "times", "other-unit"];
const MOMENTS = ["arrives", "departs"];

const isLink = (item: Item | undefined) => isOf(item, "number", "is", "link");

/** "At ten twenty-one" is one time. */
function withSpokenTimes(items: Item[]): Item[] {
  for (const [at, hours] of items.entries()) {
    if (!isOf(items[at - 1], "clock") || hours.number === undefined || hours.ordinal) continue;
    let last = at + (isOf(items[at + 1], "and") ? 2 : 1);
    const padded = items[last]?.number === 0 && items[last + 1]?.number !== undefined;
    if (padded) last++;
    const minutes = items[last];
    const isMinutes = minutes?.number !== undefined && !minutes.opensClause && !minutes.ordinal;
    if (!isMinutes || (Number(minutes.number) < 10 && !padded && last === at + 1 && !/^0/.test(minutes.text))) continue;
    const time = parseTime(`${hours.number}:${String(minutes.number).padStart(2, "0")}`);
    const { text, start, opensClause } = hours;
    if (time !== undefined)
      items.splice(at, last + 1 - at, { text, start, end: minutes.end, opensClause, classes: new Set(), time });
  }
  return items;
}

/** Takes the nearest label on one side that no other value has, with the linking words on the way to it. */
function attach(items: readonly Item[], at: number, step: 1 | -1, labels: readonly string[], text: string): void {
  const value = items[at];
  if (!value || value.label) return;
  let next = at + step;
  const labelAt = () => labels.find((name) => isOf(items[next], name));
  while (!labelAt() && isLink(items[next]) && !items[next]?.serves) next += step;
  const [label, found] = [labelAt(), items[next]];
  if (!label || !found || found.serves || found.label) return;
  // "Saada 21 teele" sends a train on its way: no station has so many lines.
  if (label === "line" && Number(value.number) > HIGHEST_LINE) return;
  const span = items.slice(Math.min(at, next), Math.max(at, next) + 1);
  if (/[,;?!]/.test(text.slice(span[0]?.start, span.at(-1)?.end))) return;
  value.label = step === 1 && label === "token" && !value.ordinal ? "times" : label;
  for (const item of span) if (item !== value) item.serves = value;
}

function sideOf(items: readonly Item[], at: number, { grammar: { cases } }: Phrasebook): Item["side"] {
  const value = items[at];
  const own = items.filter((item) => item === value || item.serves === value);
  const [first = at, last = at] = [own[0], own.at(-1)].map((item) => item && items.indexOf(item));
  let before = first - 1;
  while (isLink(items[before]) && !isOf(items[before], "from", "to")) before--;
  const sides = ["from", "to"] as const;
  return (
    sides.find((side) => isOf(items[last + 1], `${side}-after`)) ??
    sides.find((side) => isOf(items[before], side) && !items[first]?.opensClause) ??
    sides.find((side) => own.some(({ text }) => cases[side].some((ending) => fold(text).endsWith(ending))))
  );
}

/** A time belongs to the nearest word of arriving or leaving before it, or else to the next. */
function labelTimes(items: readonly Item[]): void {
  const moments = new Set(items.filter((item) => isOf(item, ...MOMENTS)));
  for (const item of items.filter(({ time }) => time !== undefined)) {
    const moment = [...moments].findLast(({ start }) => start < item.start) ?? [...moments][0];
    if (!moment) return;
    moments.delete(moment);
    item.label = MOMENTS.find((name) => isOf(moment, name));
  }
}

export function label(scanned: Item[], book: Phrasebook, text: string): Item[] {
  const items = withSpokenTimes(scanned);
  const isShy = (item: Item) =>
    item.classes.size > 0 && !/^[IVX]{2,}$/.test(item.text) && (item.number !== undefined || item.text.length <= 3);
  const values = [...items.entries()].filter(([, item]) => hasValue(item) && item.time === undefined);
  // A word that may be no value at all gets only the labels that the others leave.
  for (const group of [values.filter(([, item]) => !isShy(item)), values.filter(([, item]) => isShy(item))]) {
    const numbers = group.filter(([, item]) => item.number !== undefined && !item.serves);
    const forOrdinals = LABELS.filter((name) => !["train", "control", "token"].includes(name));
    for (const [at] of numbers) attach(items, at, 1, UNITS, text);
    for (const isOrdinal of [true, false]) {
      const these = numbers.filter(([, { ordinal = false }]) => ordinal === isOrdinal);
      const labels = isOrdinal ? forOrdinals : LABELS;
      for (const [at] of these) attach(items, at, -1, labels, text);
      for (const [at, item] of these) if (item.text !== "I" || at > 0) attach(items, at, 1, labels, text);
    }
    for (const [at, { names, serves }] of group) if (names?.signal && !serves) attach(items, at, -1, ["signal"], text);
  }
  for (const [at, item] of values) {
    const before = items[at - 1];
    if (
      before &&
      isOf(before, "link") &&
      !before.serves &&
      !hasValue(item.ordinal ? { ...before, names: undefined } : before)
    )
      before.serves = item;
    item.side = sideOf(items, at, book);
    const isCapital = /^\p{Lu}+$/u.test(item.text) && item.text !== "I" && /\p{Ll}/u.test(text);
    const standsOut =
      isOf(items[at - 1], "number") ||
      item.label !== undefined ||
      (isCapital && at > 0) ||
      (item.side && (item.text.length > 2 || (item.text === "I" && !items[at + 1])));
    item.shy = item.serves !== undefined || (isShy(item) && !standsOut);
  }
  labelTimes(items);
  for (const [at, item] of items.entries()) {
    const before = items[at - 1];
    if (!hasValue(item) && (item.classes.size === 0 || item.slip) && isOf(before, "person")) item.label = "person";
  }
  return items;
}
