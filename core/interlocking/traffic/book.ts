import { makeRoman } from "../../text.js";
import { makeTime, type Time } from "../../time.js";
import { BOOK_COLUMNS, type BookColumn, type StationState, type Train } from "../state/state.js";

/** What belongs in a cell of the movement book, and since when. */
export function factFor(train: Train, column: BookColumn): { value: string; since: Time } | undefined {
  const since = column === 5 ? train.left : train.arrived;
  if (since === undefined) return undefined;
  return { since, value: column === 3 ? makeRoman(train.receivedOn ?? 0) : makeTime(since) };
}

/** The cells that the impiegat has yet to write, or to correct. */
export function cellsDue(state: StationState, train: Train): { column: BookColumn; value: string; since: Time }[] {
  if (state.book === "auto") return [];
  return BOOK_COLUMNS.flatMap((column) => {
    const fact = factFor(train, column);
    return fact && train.cells[column]?.at(-1) !== fact.value ? [{ column, ...fact }] : [];
  });
}

/** All that a cell shows. Every value but the last is struck out. */
export function cellOf(state: StationState, train: Train, column: BookColumn): readonly string[] {
  const written = train.cells[column];
  if (written) return written;
  if (column === 3 && !train.from && train.bookedLine) return [makeRoman(train.bookedLine)];
  const fact = state.book === "auto" && factFor(train, column);
  return fact ? [fact.value] : [];
}

export const everyTrain = (state: StationState): Train[] =>
  [...state.past.trains, ...state.trains].sort((a, b) => (a.arrived ?? a.arrival) - (b.arrived ?? b.arrival));
