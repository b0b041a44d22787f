// One row of a timetable as the arguments of `/train`.
import { phrase, type Value } from "../../../../core/phrase.js";
import { MINUTE, type Time, timeOfDay } from "../../../../core/time.js";
import { firstOf } from "../../../conversation/catalogue/booking-times.js";
import type { TableRow } from "../../../formats/tables/read.js";
import { clip } from "../../../formats/text.js";
import type { Args } from "../../../language/commands/signature.js";
import { wordsOf } from "../../../language/commands/tokens.js";
import { termsOf } from "../../../language/commands/vocabulary.js";
import { atLine, UploadError } from "../fault.js";
import { clockIn, dayIn, isHere, isListed, isNothing, placeWithin, valueIn, withoutRank } from "./cells.js";
import type { Column, Form } from "./columns.js";

export interface Booked {
  readonly line: number;
  readonly args: Args;
  /** Its first time, as written. */
  readonly first: { readonly time: Time; readonly day?: number | undefined } | undefined;
  /** The longer names that were taken for places. */
  readonly readAs: readonly (readonly [string, Value])[];
}

/** A route's two ends, as in `București Nord – Pitești`. A hyphen without spaces may be part of a name. */
function endsOf(route: string): string[] | undefined {
  const cuts = [/\s*(?:[–—→]|-?>)\s*|\s+-\s+/, /-/].map((mark) => route.split(mark));
  return cuts.find((ends) => ends.length === 2);
}

/** Throws an `UploadError`. */
export function trainIn({ train, railway }: Form, columns: readonly Column[], { line, cells }: TableRow): Booked {
  const args: Record<string, Args[string]> = {};
  const clocks: Record<string, NonNullable<Booked["first"]>> = {};
  const readAs: [string, Value][] = [];
  const here = new Set<string>();
  let day: number | undefined;
  let stop: number | undefined;
  const isHeaded = (id: string) => columns.some(({ holds }) => holds === id);

  function read(id: string, cell: string, column: string): void {
    const fault = (key: string, more = {}) =>
      new UploadError(atLine(line, phrase(key, { column, typed: clip(cell, 40), ...more })));
    const param = train.params[id];
    if (isNothing(cell)) return;
    if (id === "date") {
      day = dayIn(cell);
      if (day === undefined) throw fault("timetable-bad-date");
    } else if (id === "stop") {
      const minutes = /^(\d{1,3})(?:[.,]\d+)?\s*(?:min\.?|')?$/i.exec(cell)?.[1];
      stop = minutes === undefined ? clockIn(cell)?.time : Number(minutes) * MINUTE;
      if (stop === undefined) throw fault("timetable-bad-stop");
    } else if (!param) {
      const [from, to] = endsOf(cell) ?? [];
      if (from === undefined || to === undefined) throw fault("timetable-bad-route");
      if (!isHeaded("from")) read("from", from, column);
      if (!isHeaded("to")) read("to", to, column);
    } else if (param.kind === "time") {
      const clock = clockIn(cell);
      if (!clock && isListed("timetable-no-stop", wordsOf(cell))) return;
      if (!clock) throw fault("upload-bad-cell");
      clocks[id] = clock;
      args[id] = timeOfDay(clock.time);
    } else if (param.kind === "name") {
      const exact = valueIn(id, param, cell, railway);
      const place = exact ?? placeWithin(id, param, cell, railway);
      if (place !== undefined) args[id] = place;
      else if (param.optional && isHere(cell, railway)) here.add(id);
      else throw fault("timetable-bad-place", { places: termsOf(railway, param.domain).map(({ name }) => name) });
      if (place !== exact) readAs.push([clip(cell, 40), { place: String(place) }]);
    } else {
      args[id] = valueIn(id, param, param.kind === "train" ? withoutRank(cell) : cell, railway);
      if (args[id] === undefined) throw fault("upload-bad-cell");
    }
  }

  for (const { index, name, holds } of columns) if (holds) read(holds, cells[index] ?? "", name);

  const given = clocks.arrives ?? clocks.departs;
  if (stop !== undefined && given && args.from && args.to) {
    const [id, time] = clocks.arrives ? ["departs", given.time + stop] : ["arrives", given.time - stop];
    clocks[id] = { ...given, time };
    args[id] = timeOfDay(time);
  }

  // Exports fill in both times where a train starts or ends.
  const ends = { arrives: "from", departs: "to" };
  for (const [time, end] of "on" in train.params ? Object.entries(ends) : []) {
    const isSpare = here.has(end) || (args[end] === undefined && args.arrives === args.departs);
    if (isSpare && (here.has(end) || isHeaded(end)) && clocks.arrives && clocks.departs) {
      delete args[time];
      delete clocks[time];
    }
  }
  const written = Object.values(clocks);
  const reading = firstOf(written.map(({ time }) => timeOfDay(time)));
  const first = written.find(({ time }) => timeOfDay(time) === reading);
  return { line, args, readAs, first: first && { time: first.time, day: first.day ?? day } };
}

/** A row with no time and no train: a subheading, a total, a signature, or the columns' numbers. */
export function isAside({ train, railway }: Form, headings: readonly string[], { cells }: TableRow): boolean {
  const filled = cells.filter((cell) => !isNothing(cell));
  const numbered = filled.length > 3 && filled.every((cell, at) => cell === String(Number(filled[0]) + at));
  if (numbered && Number(filled[0]) <= 1) return true;
  if (filled.some((cell) => /\d[:.,h ]\d\d/.test(cell) && clockIn(cell) && dayIn(cell) === undefined)) return false;
  const [first = ""] = filled;
  if (isListed("timetable-total", wordsOf(first).slice(0, 1))) return true;
  const param = train.params.train;
  const isTrain = (cell: string) => param && /\d/.test(cell) && valueIn("train", param, withoutRank(cell), railway);
  return filled.length < Math.min(3, headings.length) && !filled.some(isTrain);
}
