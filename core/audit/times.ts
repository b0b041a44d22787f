import { type Phrase, phrase } from "../phrase.js";
import { since } from "./cells.js";
import { cellAt, type Entry, hasRun, TIME_COLUMNS, trainName } from "./entry.js";
import { isPaired, type Move, opposes, underWay } from "./moves.js";

const ROWS_LISTED = 12;

function outOfOrder(entry: Entry): Phrase[] {
  const times = [entry.asked, entry.granted, entry.left, entry.arrived].flatMap((time, index) =>
    time === undefined ? [] : [{ time, column: TIME_COLUMNS[index] ?? 0 }],
  );
  return times.flatMap(({ time, column }, index) => {
    const before = times[index - 1];
    if (!before || since(before.time, time) >= 0) return [];
    const values = { row: entry.row, column, time: { time }, other: before.column, earlier: { time: before.time } };
    return [phrase("audit-time-order", values)];
  });
}

function meetings(moves: readonly Move[]): Phrase[] {
  return moves.flatMap(({ entry, crosses, takesOver }, index) => {
    const before = moves[index - 1]?.entry;
    if (!before || crosses || takesOver || !opposes(before, entry)) return [];
    const { left, arrived } = before;
    if (left === undefined || arrived === undefined || entry.left === undefined) return [];
    if (since(left, entry.left) < 0 || since(entry.left, arrived) <= 0) return [];
    return [phrase("audit-opposing", { row: entry.row, train: trainName(entry), other: trainName(before) })];
  });
}

/** Times that deserve a second look. §2.4 says nothing of them, so they are no violations. */
export function remarksOnTimes(entries: readonly Entry[], moves: ReadonlyMap<Entry, Move>): Phrase[] {
  const running = underWay(moves);
  const whole = [...moves.values()].filter((move) => !isPaired(move) && hasRun(move.entry)).map((move) => move.entry);
  const missing = TIME_COLUMNS.flatMap((column) => {
    const rows = whole
      .filter((entry) => !cellAt(entry, column) && !(column === 11 && running.has(entry)))
      .map((entry) => entry.row);
    const listed = rows.length > ROWS_LISTED ? [...rows.slice(0, ROWS_LISTED), "…"] : rows;
    return rows.length > 0 ? [phrase("audit-no-time", { column, count: rows.length, rows: listed })] : [];
  });
  return [...entries.flatMap(outOfOrder), ...meetings([...moves.values()]), ...missing];
}
