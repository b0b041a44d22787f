import type { Phrase, Value } from "../../phrase.js";
import { dayOf } from "../../time.js";
import type { Side } from "../layout/section.js";
import type { Column, State, Train } from "../state/state.js";
import { says } from "../telling/wording.js";
import { COLUMNS, knownCells, numberCells, standingValue } from "./cells.js";

export interface Cell {
  readonly column: Column;
  readonly value: string;
  /** What it held before it was corrected. */
  readonly struck: readonly string[];
}

/** A train's row has its remarks apart from its cells, whose column 7 is empty. */
export type PageRow =
  { readonly cells: readonly Cell[]; readonly remarks: readonly Value[] } | { readonly across: Value };

/** One station's register from the start of the drill. */
export function registerOf(state: State, side: Side): PageRow[] {
  const entries = [
    ...[...state.closed, ...state.trains].flatMap((train) =>
      // A train belongs to the day on which it left, whenever it arrived (§2.2).
      train.row
        ? [{ order: train.row.order, day: dayOf(train.left ?? train.row.at), row: rowOf(state, train, side) }]
        : [],
    ),
    ...state.lines
      .filter((line) => (line.side ?? side) === side)
      .map(({ order, at, text }) => ({ order, day: dayOf(at), row: { across: text } })),
  ].sort((a, b) => a.day - b.day || a.order - b.order);
  return entries.flatMap(({ day, row }, index) => {
    const isNewDay = day > (entries[index - 1]?.day ?? day);
    return isNewDay ? [{ across: says("line-new-day", { day: day + 1 }) }, row] : [row];
  });
}

function rowOf(state: State, train: Train, side: Side): PageRow {
  const filled = [...numberCells(train), ...(state.book === "auto" ? knownCells(train, side) : [])];
  const cells = COLUMNS.map((column): Cell => {
    if (column === 7) return { column, value: "", struck: [] };
    const value = filled.find((each) => each.column === column)?.value ?? standingValue(train, side, column);
    return { column, value, struck: (train.writing[side][column] ?? []).slice(0, -1).filter(Boolean) };
  });
  const notes = train.notes.filter(({ values }) => (values?.side ?? side) === side);
  return {
    cells,
    remarks: [...standingRemarks(train), ...notes, ...handOnAnswer(train), ...(train.writing[side][7] ?? [])],
  };
}

function standingRemarks({ kind, km = 0, request, warning, cancelled }: Train): Phrase[] {
  return [
    kind !== "plain" && says(`kind-note-${kind}`, { km }),
    request?.leader !== undefined && says("note-following", { train: request.leader }),
    warning !== undefined && says("note-warning", { number: warning }),
    cancelled === true && says("note-cancelled"),
  ].filter((remark) => remark !== false);
}

/** §4.5 wants the answer in column 7 as well as the request. */
const handOnAnswer = ({ request, grant }: Train): Phrase[] =>
  request?.handOn && grant ? [says("note-hand-on-granted", { time: { time: grant.at } })] : [];
