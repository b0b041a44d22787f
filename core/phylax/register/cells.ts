// §2: what belongs in each cell of a train's row, and since when a station has known it.
import { makeTime, type Time } from "../../time.js";
import { COMPUTER } from "../judge/verdicts.js";
import { opposite, parityOf, SIDES, type Side } from "../layout/section.js";
import type { Column, Report, State, Train } from "../state/state.js";
import { gist } from "../telegrams/words.js";
import { movementsOf, reportedAt, tokensNeeded, writeTokens } from "../traffic/trains.js";

export const COLUMNS: readonly Column[] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

export interface Entry {
  readonly column: Column;
  readonly value: string;
  /** Missing where the cell may be filled at leisure. */
  readonly since?: Time;
}

const entry = (column: Column, value: string | number | undefined, since?: Time): Entry[] =>
  value === undefined || value === "" ? [] : [{ column, value: String(value), since }];

/** Columns 1 and 2, which are filled when the row is opened. */
export function numberCells({ number, from, kind, returnsAs }: Train): Entry[] {
  const numbers = kind === "work" && returnsAs ? [number, returnsAs] : [number];
  return numbers.flatMap((each) => entry((parityOf(each) ?? from) === "odd" ? 1 : 2, each));
}

/** The cells that a station can fill so far. */
export function knownCells(train: Train, side: Side): Entry[] {
  const { request, grant, authority, drawn } = train;
  const movements = movementsOf(train);
  const learnt = (report: Report) => {
    const movement = movements.find((each) => each.report === report);
    return movement?.side === side ? movement.at : movement && reportedAt(train, report);
  };
  const issued = writeTokens(train, authority?.tokens ?? (drawn.length >= tokensNeeded(train) ? drawn : []));
  const issuedAt = side === train.from ? (train.drawnAt ?? authority?.at) : learnt("departure");
  const leftAt = learnt("departure");
  const ends = train.kind === "to-branch" ? [train.arrived] : [learnt("arrival")];
  if (train.kind === "banker") ends.push(learnt("banker"));
  const endedAt = ends.every((time) => time !== undefined) ? Math.max(...ends) : undefined;
  const arrivals = [train.arrived, train.bankerHome].flatMap((time) => (time === undefined ? [] : makeTime(time)));
  const answered = grant !== undefined || request?.stands === false || side !== train.from;
  return [
    ...(request ? [...entry(3, makeTime(request.at), request.at), ...entry(4, request.control, request.at)] : []),
    ...(grant ? [...entry(5, makeTime(grant.at), grant.at), ...entry(6, grant.control, grant.at)] : []),
    ...(issuedAt === undefined ? [] : entry(8, issued, issuedAt)),
    ...(leftAt === undefined ? [] : entry(9, makeTime(train.left ?? leftAt), leftAt)),
    ...(endedAt === undefined ? [] : [...entry(10, issued, endedAt), ...entry(11, arrivals.join("/"), endedAt)]),
    ...(answered ? entry(12, train.operators[opposite(side)].join(", ")) : []),
  ];
}

/** `10.21` is `10:21` and `4-8` is `4–8`. The computer answers to any name. */
export function isSameEntry({ column, value }: Entry, written: string): boolean {
  if (written === "") return false;
  if (column !== 12) return gist(written) === gist(value);
  const names = (text: string) => gist(text).split(" ").sort().join(" ");
  return value === COMPUTER || names(written) === names(value);
}

export const standingValue = (train: Train, side: Side, column: Column): string =>
  train.writing[side][column]?.at(-1) ?? "";

/** The cells that the operator has yet to write or to correct. */
export function owedCells(state: State, train: Train, side: Side): Entry[] {
  if (state.book === "auto" || !train.row) return [];
  return knownCells(train, side).filter((known) => !isSameEntry(known, standingValue(train, side, known.column)));
}

export const isBookKept = (state: State, train: Train): boolean =>
  SIDES.every((side) => owedCells(state, train, side).length === 0);
