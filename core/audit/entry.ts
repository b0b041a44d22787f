import type { Time } from "../time.js";
import { isBlank, parseCount, parseTimes, parseTokens, parseTrains, type Tokens } from "./cells.js";

/** The special cases that a note in column 7, or a line across the page, can speak of. */
export const CUES = ["suspended", "resumed", "written", "cancelled", "following", "handed-on", "returns"] as const;
export type Cue = (typeof CUES)[number];

/** One row of a register as it was written. */
export interface Row {
  /** Its number in the file. */
  readonly row: number;
  /** Columns 1–12. */
  readonly cells: readonly string[];
  readonly cues?: readonly Cue[];
  /** As written, where the row has one. */
  readonly date?: string;
}

/** +1 for odd trains, whose numbers rise; −1 for even ones. */
export type Direction = 1 | -1;

/** A row with its cells read. An empty or unreadable cell is undefined. */
export interface Entry extends Row {
  readonly cues: readonly Cue[];
  /** A telegram or a handover written across the page, and no train. */
  readonly isLine: boolean;
  readonly trains: readonly string[];
  /** Both, where the row does not tell: a work train under two numbers, or a number in the wrong column. */
  readonly directions: readonly Direction[];
  readonly asked: Time | undefined;
  readonly askerControl: number | undefined;
  readonly granted: Time | undefined;
  readonly granterControl: number | undefined;
  readonly issued: Tokens | undefined;
  readonly left: Time | undefined;
  readonly received: Tokens | undefined;
  readonly arrived: Time | undefined;
  /** The lower half of column 11: when a banker came back. */
  readonly bankerBack: Time | undefined;
  readonly unreadable: readonly number[];
}

export const COLUMNS = 12;
export const TIME_COLUMNS = [3, 5, 9, 11];
export const TOKEN_COLUMNS = [8, 10];
export const FIGURE_COLUMNS = [3, 4, 5, 6, 8, 9, 10, 11];

export function cellAt({ cells }: Pick<Row, "cells">, column: number): string {
  const text = cells[column - 1] ?? "";
  return isBlank(text) ? "" : text;
}

/** The meaning of a cell, such that two spellings of one value are equal. Undefined where it cannot be read. */
export function parseCell(column: number, text: string): readonly number[] | undefined {
  if (TIME_COLUMNS.includes(column)) return parseTimes(text);
  if (TOKEN_COLUMNS.includes(column)) return parseTokens(text)?.numbers.toSorted((a, b) => a - b);
  const count = parseCount(text);
  return count === undefined ? undefined : [count];
}

export const directionOf = (train: string): Direction | undefined =>
  /^\d+$/.test(train) ? (Number(train.at(-1)) % 2 === 1 ? 1 : -1) : undefined;

/** §3: where line clear is refused, the reason is written across columns 5–11. */
function isRefusal(row: Row): boolean {
  const across = [5, 6, 8, 9, 10, 11].filter((column) => cellAt(row, column));
  const isWords = (column: number) => /\p{L}{2}/u.test(cellAt(row, column)) && !parseCell(column, cellAt(row, column));
  return across.some(isWords) && across.every((column) => column <= 6 || isWords(column));
}

export function isLine(row: Pick<Row, "cells">): boolean {
  if (FIGURE_COLUMNS.some((column) => parseCell(column, cellAt(row, column))?.length)) return false;
  return ![1, 2].some((column) => parseTrains(cellAt(row, column)).some(directionOf));
}

function directionsOf(row: Row): Direction[] {
  const sides = ([1, -1] as const).flatMap((side, index) =>
    parseTrains(cellAt(row, index + 1)).flatMap((train) => [side, directionOf(train) ?? side]),
  );
  return sides.length > 0 ? [...new Set(sides)] : [1, -1];
}

export function readEntry(row: Row): Entry {
  const line = isLine(row);
  const refused = isRefusal(row);
  const text = (column: number) => (line || (refused && column >= 5) ? "" : cellAt(row, column));
  const tokens = (column: number) => (text(column) ? parseTokens(text(column)) : undefined);
  const [arrived, bankerBack] = parseTimes(text(11)) ?? [];
  return {
    ...row,
    cues: row.cues ?? [],
    isLine: line,
    trains: [...parseTrains(text(1)), ...parseTrains(text(2))],
    directions: directionsOf(row),
    asked: parseTimes(text(3))?.[0],
    askerControl: parseCount(text(4)),
    granted: parseTimes(text(5))?.[0],
    granterControl: parseCount(text(6)),
    issued: tokens(8),
    left: parseTimes(text(9))?.[0],
    received: tokens(10),
    arrived,
    bankerBack,
    unreadable: FIGURE_COLUMNS.filter((column) => text(column) && !parseCell(column, text(column))),
  };
}

export const tokensOf = (entry: Entry): Tokens | undefined => entry.issued ?? entry.received;

export const controlsOf = (entry: Entry): number[] => [entry.askerControl ?? [], entry.granterControl ?? []].flat();

export const hasPlate = (entry: Entry): boolean => tokensOf(entry)?.numbers.length === 0;

export const hasRun = (entry: Entry): boolean => entry.left !== undefined || entry.arrived !== undefined;

/** The column that holds the row's train. */
export const trainColumn = (entry: Entry): number => (cellAt(entry, 1) || !cellAt(entry, 2) ? 1 : 2);

export const trainName = (entry: Entry): string => entry.trains.join("/") || "?";
