import { parseTrains } from "./cells.js";
import { dayTurns, runsNextDay } from "./days.js";
import {
  cellAt,
  directionOf,
  type Entry,
  FIGURE_COLUMNS,
  hasRun,
  readEntry,
  TIME_COLUMNS,
  TOKEN_COLUMNS,
  tokensOf,
  trainColumn,
  trainName,
} from "./entry.js";
import { type Violation, violation } from "./violation.js";

function checkCells(entry: Entry): Violation[] {
  const found = entry.unreadable.map((column) => {
    const expected = TIME_COLUMNS.includes(column) ? "time" : TOKEN_COLUMNS.includes(column) ? "token" : "control";
    return violation("unreadable", entry.row, column, { value: cellAt(entry, column).slice(0, 40), expected });
  });
  for (const [column, side] of [[1, 1] as const, [2, -1] as const]) {
    const trains = parseTrains(cellAt(entry, column));
    const [train = ""] = trains;
    // Only a work train has two numbers, one for each way.
    if (new Set(trains.map(directionOf)).size < trains.length) {
      found.push(violation("two-trains", entry.row, column, { trains }));
    } else if (trains.length === 1 && directionOf(train) === -side) {
      found.push(violation("wrong-column", entry.row, column, { train, column: 3 - column }));
    }
  }
  return found;
}

const completes = (first: Entry, second: Entry): boolean =>
  FIGURE_COLUMNS.every((column) => !cellAt(first, column) || !cellAt(second, column));

const joined = (first: Entry, second: Entry): Entry =>
  readEntry({
    row: first.row,
    cells: first.cells.map((_, index) => cellAt(first, index + 1) || cellAt(second, index + 1)),
    cues: [...first.cues, ...second.cues],
  });

/** A request that came to nothing may be made again, and §7 fetches the rest of a train without a token. */
const bothRan = (first: Entry, second: Entry): boolean =>
  hasRun(first) && hasRun(second) && Boolean(tokensOf(first)) === Boolean(tokensOf(second));

/**
 * §2.4 b: one row for each train. It also gives the entries with split rows joined and copies dropped, so that one slip
 * is not reported again by every later check.
 */
export function checkRows(written: readonly Entry[]): { entries: Entry[]; violations: Violation[] } {
  const entries: Entry[] = [];
  const violations: Violation[] = [];
  const today = new Map<string, number>();
  const turns = dayTurns(written);
  for (const entry of written) {
    if (turns.has(entry) || runsNextDay(entry, entries, today.get(trainName(entry)))) today.clear();
    if (entry.isLine) {
      entries.push(entry);
      continue;
    }
    violations.push(...checkCells(entry));
    const train = trainName(entry);
    const nameless = entry.trains.length === 0;
    const index = nameless ? entries.length - 1 : (today.get(train) ?? -1);
    const earlier = entries[index];
    const split = earlier && !earlier.isLine && !earlier.cues.includes("cancelled") && completes(earlier, entry);
    const again = earlier && !nameless && bothRan(earlier, entry);
    const copy = again && earlier.left === entry.left;
    // A trolley has no number, and may run any number of times.
    if (earlier && (split || copy || (again && directionOf(train)))) {
      const values = { train: trainName(earlier), other: earlier.row };
      violations.push(violation("second-row", entry.row, trainColumn(entry), values));
    } else if (nameless) violations.push(violation("no-train", entry.row, 1));
    if (split) entries[index] = joined(earlier, entry);
    else if (!copy) today.set(train, entries.push(entry) - 1);
  }
  return { entries, violations };
}
