// §2: what belongs in each cell of a train's row, and since when a station has known it.
import { makeTime, type Time } from "../../time.js";
import { opposite, parityOf, SIDES, type Side } from "../layout/section.js";
import type { Column, Grant, Report, Request, State, Train } from "../state/state.js";
import { endOf, movementsOf, reportedAt, tokensDue, writeTokens } from "../traffic/trains.js";
import { type Entry, isAsTold, isSameEntry } from "./entries.js";

export type { Entry };

export const COLUMNS: readonly Column[] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

const entry = (column: Column, value: string | number | undefined, more: Partial<Entry> = {}): Entry[] =>
  value === undefined || value === "" ? [] : [{ column, value: String(value), ...more }];

/** Columns 1 and 2, which are filled when the row is opened. */
export function numberCells({ number, from, kind, returnsAs }: Train): Entry[] {
  const numbers = kind === "work" && returnsAs ? [number, returnsAs] : [number];
  return numbers.flatMap((each) => entry((parityOf(each) ?? from) === "odd" ? 1 : 2, each));
}

/** When a station saw a movement, or was told of it. */
function learnt(train: Train, side: Side, report: Report): Time | undefined {
  const movement = movementsOf(train).find((each) => each.report === report);
  return movement?.side === side ? movement.at : movement && reportedAt(train, report);
}

const beginnings = <T>(all: readonly T[]): T[][] => all.slice(1).map((_, index) => all.slice(0, index + 1));

function departureCells(train: Train, side: Side, leftAt: Time | undefined): Entry[] {
  const { authority, drawn, drawnAt, left, reports } = train;
  const tokens = authority?.tokens ?? (drawn.length >= tokensDue(train) ? drawn : []);
  const sends = side === train.from;
  const { flaw, said } = (sends ? undefined : reports.departure) ?? {};
  // A wrong telegram is to be queried, so nothing is due on the strength of it.
  const since = flaw ? undefined : leftAt;
  const issued = entry(8, writeTokens(train, tokens), {
    since: sends ? (drawnAt ?? authority?.at) : since,
    also: [tokens.join(" ")],
    told: said?.token,
    parts: beginnings(tokens).map((some) => writeTokens(train, some)),
  });
  if (leftAt === undefined) return sends ? issued : [];
  return [...issued, ...entry(9, makeTime(left ?? leftAt), { since, told: said?.time })];
}

/** A train and its returning banker share columns 10 and 11, as a fraction (§4.2). */
function arrivalCells(train: Train, side: Side): Entry[] {
  const { kind, arrived, bankerHome, reports } = train;
  const ends = [kind === "to-branch" ? arrived : learnt(train, side, "arrival")];
  if (kind === "banker") ends.push(learnt(train, side, "banker"));
  if (!ends.every((time) => time !== undefined)) return [];
  const tokens = train.authority?.tokens ?? [];
  const times = [arrived, bankerHome].flatMap((time) => (time === undefined ? [] : makeTime(time)));
  const heard = [side === endOf(train) ? undefined : reports.arrival, side === train.from ? undefined : reports.banker];
  const since = heard.some((sent) => sent?.flaw) ? undefined : Math.max(...ends);
  const told = times.map((time, index) => heard[index]?.said?.time ?? time).join("/");
  const halves = (parts: readonly string[]) => (kind === "banker" ? parts : []);
  return [
    ...entry(10, writeTokens(train, tokens), { since, also: [tokens.join(" ")], parts: halves(tokens.map(String)) }),
    ...entry(11, times.join("/"), { since, told, parts: halves(times) }),
  ];
}

/** The cells that a station can fill so far. */
export function knownCells(train: Train, side: Side): Entry[] {
  const { request, grant } = train;
  const exchange = (time: Column, number: Column, { at, control }: Request | Grant) => [
    ...entry(time, makeTime(at), { since: at }),
    ...entry(number, control, { since: at }),
  ];
  const arrival = arrivalCells(train, side);
  const answered = grant !== undefined || request?.stands === false || side !== train.from;
  const names = train.operators[opposite(side)];
  // Another operator may yet take part, so the names are due only with the row's last cells.
  const since = train.cancelledAt ?? arrival[0]?.since;
  const parts = beginnings(names).map((some) => some.join(", "));
  return [
    ...(request ? exchange(3, 4, request) : []),
    ...(grant ? exchange(5, 6, grant) : []),
    ...departureCells(train, side, learnt(train, side, "departure")),
    ...arrival,
    ...(answered ? entry(12, names.join(", "), { since, names, parts }) : []),
  ];
}

/** What is true so far and may be written, though the cell is not yet due. */
export function earlyCells(train: Train, side: Side): Entry[] {
  const halves = movementsOf(train)
    .filter(({ report }) => train.kind === "banker" && report !== "departure")
    .filter(({ report }) => learnt(train, side, report) !== undefined)
    .flatMap(({ at, tokens }) => [...entry(10, tokens.join("/")), ...entry(11, makeTime(at))]);
  return [
    ...halves,
    ...(side === train.from ? entry(8, writeTokens(train, train.drawn)) : []),
    ...departureCells(train, side, train.reports.departure?.at),
    ...entry(12, train.operators[opposite(side)].join(", "), { names: train.operators[opposite(side)] }),
  ].map((cell) => ({ ...cell, since: undefined }));
}

export const standingValue = (train: Train, side: Side, column: Column): string =>
  train.writing[side][column]?.at(-1) ?? "";

/** The cells that the operator has yet to write or to correct. */
export function owedCells(state: State, train: Train, side: Side): Entry[] {
  if (state.book === "auto" || !train.row) return [];
  return knownCells(train, side).filter((known) => {
    const standing = standingValue(train, side, known.column);
    return !isSameEntry(known, standing) && !isAsTold(known, standing);
  });
}

/** The cell is empty, or holds only a part of its value. A wrong value is another matter. */
export function isUnwritten(train: Train, side: Side, { column, parts = [] }: Entry): boolean {
  const standing = standingValue(train, side, column);
  return standing === "" || parts.includes(standing);
}

export const isBookKept = (state: State, train: Train): boolean =>
  SIDES.every((side) => owedCells(state, train, side).length === 0);
