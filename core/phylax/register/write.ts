import { command, type Finding } from "../../phrase.js";
import { invalid, isComputer, judged, type Verdict } from "../judge/verdicts.js";
import { opposite } from "../layout/section.js";
import type { ActionOf } from "../state/actions.js";
import type { Column, Desk, Train } from "../state/state.js";
import { finding, reconstructed, says } from "../telling/wording.js";
import { AT_ONCE_MINUTES } from "../traffic/trains.js";
import { COLUMNS, earlyCells, isUnwritten, knownCells, numberCells, standingValue } from "./cells.js";
import { type Entry, isAsTold, isSameEntry, isSameValue } from "./entries.js";
import { restrictionEvents } from "./restrictions.js";

const REMARKS = 7;
const LONGEST_VALUE = 80;
const MOST_CORRECTIONS = 20;

/** Reads `3=10:15 4=21`. */
export function parseCells(text: string): Entry[] | undefined {
  const [before, ...rest] = text.normalize("NFKC").split(/(?:^|[\s,;])(\d{1,2})\s?=/);
  const cells: Entry[] = [];
  for (let at = 0; at < rest.length; at += 2) {
    const column = COLUMNS[Number(rest[at]) - 1];
    const value = (rest[at + 1] ?? "").replace(/\s+/g, " ").replace(/^ |[ ,;]+$/g, "");
    if (!column || !value || cells.some((cell) => cell.column === column)) return undefined;
    cells.push({ column, value });
  }
  return before?.trim() || cells.length === 0 ? undefined : cells;
}

export const makeCells = (cells: readonly Entry[]): string =>
  cells.map(({ column, value }) => `${column}=${value}`).join(" ");

/** Its time ran out while it was empty. A correction is never late. */
export const isLate = ({ side }: Desk, train: Train, cell: Entry): boolean =>
  (train.overdue ?? []).some((each) => each.side === side && each.since === cell.since) &&
  isUnwritten(train, side, cell);

/** A cell in words, by its column's title. */
export const describeCell = ({ column, value }: Entry) =>
  says("offer-cell", { title: says(`column-${column}`), value });

const columnName = (column: Column) => says("column", { column, title: says(`column-${column}`) });

export function write(desk: Desk, train: Train, action: ActionOf<"write">): Verdict {
  const { state, side } = desk;
  const { number } = train;
  const given = parseCells(action.cells);
  const example = { command: command({ verb: "write", train: number, cells: "3=10:15 4=21" }) };
  if (!given) return invalid("cells-unreadable", [], example);
  if (!train.row) return invalid("no-row-yet", ["2.2"], { train: number });
  if (state.book === "auto" && given.some(({ column }) => column !== REMARKS)) return invalid("book-is-auto", []);
  const checked = given.map((cell) => check(desk, train, cell));
  const remark = checked.find(({ column }) => column === REMARKS);
  const restricting = remark ? restrictionEvents(desk, remark.value) : [];
  const lifts = restricting.some(({ type }) => type === "restriction-lifted");
  const full = checked.find(({ column, value, isRight }) =>
    column === REMARKS
      ? !lifts && (train.writing[side][column]?.length ?? 0) >= MOST_CORRECTIONS
      : !isRight && value.length > LONGEST_VALUE,
  );
  if (full) return invalid("cell-full", [], { column: columnName(full.column) });

  const cells = checked
    .filter(({ column, value }) => column > 2 && value !== standingValue(train, side, column))
    .map(({ column, value, completes }) => ({ column, value, ...(completes && { completes }) }));
  const wrong = checked.find(({ isRight }) => !isRight);
  const overdue = checked.filter(({ fact }) => fact && isLate(desk, train, fact)).map(({ column }) => column);
  const mistake =
    wrong &&
    finding(wrong.fact ? "cell-wrong" : "cell-unknown", ["2.3", "2.4", "2"], {
      column: columnName(wrong.column),
      value: wrong.value,
      command: command({ verb: "status" }),
    });
  const objection = mistake ?? (overdue.length > 0 && !action.late ? lateEntry(action, overdue) : undefined);
  if (cells.length === 0) return judged(desk, objection, ...restricting);
  const verdict = judged(
    desk,
    objection,
    {
      type: "cells-written",
      side,
      train: number,
      cells,
      ...(overdue.length > 0 && { late: "noted" }),
      ...(isComputer(desk, side) && !isComputer(desk, opposite(side)) && { unseen: true }),
    },
    ...restricting,
  );
  return verdict.outcome === "breach" && !mistake ? { ...verdict, charged: true } : verdict;
}

interface Checked extends Entry {
  /** What belongs in the cell, where anything does yet. */
  readonly fact?: Entry;
  readonly isRight: boolean;
  readonly completes?: boolean;
}

/** A right value takes its usual spelling. */
function check({ side }: Desk, train: Train, cell: Entry): Checked {
  const { column, value } = cell;
  if (column === REMARKS) return { ...cell, isRight: true };
  const all = [...numberCells(train), ...knownCells(train, side), ...earlyCells(train, side)];
  const fact = all.find((each) => each.column === column);
  if (!fact) return { ...cell, isRight: false };
  const standing = standingValue(train, side, column);
  const { parts = [] } = fact;
  const completes = parts.includes(standing);
  const isOtherHalf =
    column >= 10 && column <= 11 && parts.some((part) => part !== standing && isSameValue(part, value));
  if (isSameEntry(fact, value) || (completes && isOtherHalf)) {
    return { column, value: fact.value, fact, isRight: true, completes };
  }
  return { ...cell, fact, isRight: isAsTold(fact, value) };
}

function lateEntry(action: ActionOf<"write">, columns: readonly Column[]): Finding {
  const values = { columns, minutes: AT_ONCE_MINUTES, command: command({ ...action, late: true }) };
  return reconstructed(finding("cell-late", ["2"], values));
}
