// A train number comes round again each day, and most registers do not say where a day ends.
import { HOUR, MINUTE, type Time } from "../time.js";
import { controlsOf, type Entry, hasRun, tokensOf } from "./entry.js";

const DATE = /\d{1,4}[./-]\s?(?:\d{1,2}|[IVX]{1,4})[./-]\s?\d{2,4}/;

/** A step back of this much is a new day, whatever else the rows say. */
const NEW_DAY = 2 * HOUR;

/** A row may be this much earlier than the one above it, and mean nothing by it. */
const OUT_OF_TURN = 15 * MINUTE;

const timeOf = (entry: Entry): Time | undefined => entry.asked ?? entry.granted ?? entry.left;

/** The rows that open a day, by their date or by the clock. */
export function dayTurns(entries: readonly Entry[]): Set<Entry> {
  const turns = new Set<Entry>();
  let clock: Time = 0;
  let today: string | undefined;
  for (const entry of entries) {
    const [time, date] = [timeOf(entry) ?? clock, entry.date ?? today];
    if (time < clock - NEW_DAY || date !== today || (entry.isLine && DATE.test(entry.cells.join(" "))))
      turns.add(entry);
    [clock, today] = [time, date];
  }
  return turns;
}

/** The row's control number is the one that the row above leaves. */
function countsOn(above: Entry, entry: Entry): boolean {
  const tokens = tokensOf(above);
  const count = tokens?.numbers.length ?? 0;
  const [direction = 0] = above.directions.length === 1 ? above.directions : [];
  const carried = tokens?.fraction ? [count, count - 1] : [count];
  const next = controlsOf(above).flatMap((control) => carried.map((moved) => control + moved * direction));
  return controlsOf(entry).some((control) => next.includes(control));
}

/**
 * After a short day the clock steps back only a little. A train that is already in the book at `earlier` is then the
 * next day's, and no copy, if the control numbers run on through it.
 */
export function runsNextDay(entry: Entry, book: readonly Entry[], earlier: number | undefined): boolean {
  if (earlier === undefined || entry.isLine || !hasRun(entry)) return false;
  const rows = book.slice(earlier).filter((row) => !row.isLine);
  const above = rows.findLast((row) => controlsOf(row).length > 0);
  // Under its own first row, it is a copy unless the boxes have changed.
  if (!above || (above === book[earlier] && controlsOf(above).join() === controlsOf(entry).join())) return false;
  const times = [...rows, entry].flatMap((row) => timeOf(row) ?? []);
  const stepsBack = times.some((time, index) => time < (times[index - 1] ?? 0) - OUT_OF_TURN);
  const [first = 0, last = 0] = [times[0], times.at(-1)];
  return (stepsBack || last <= first) && rows.some(hasRun) && countsOn(above, entry);
}
