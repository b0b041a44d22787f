import { isBlank, parseCount, parseTrains } from "../../../core/audit/cells.js";
import { COLUMNS, cellAt, FIGURE_COLUMNS, isLine, parseCell, TIME_COLUMNS } from "../../../core/audit/entry.js";
import { fold } from "../../../core/text.js";
import { LANGUAGES } from "../../formats/languages.js";
import type { TableRow } from "../../formats/tables/read.js";
import { findMessage, wordList } from "../../language/messages.js";

/** For each of the register's twelve columns, the file's cells that hold it. */
type Layout = readonly (readonly number[])[];

export type Found =
  | { readonly kind: "register"; readonly rows: readonly (TableRow & { readonly date?: string })[] }
  | { readonly kind: "missing-columns"; readonly columns: readonly number[] }
  | { readonly kind: "no-register" };

const NUMBERS = Array.from({ length: COLUMNS }, (_, index) => index + 1);
const NEEDED = [1, 2, ...FIGURE_COLUMNS];
const DATE = /^(?:\d{4}-\d\d-\d\d|\d\d?[./-](?:\d\d?|[IVX]{1,4})[./-]\d{4})/;
const SAMPLE_ROWS = 60;
const FARTHEST_START = 6;

// Saving in a code page turns ș and ț into question marks, so those letters cannot tell titles apart.
const titleKey = (title: string): string => fold(title).replace(/[^a-z]|[st]/g, "");

let titles: Map<string, number> | undefined;

function columnTitled(cell: string): number | undefined {
  titles ??= new Map(
    NUMBERS.flatMap((column) =>
      LANGUAGES.flatMap((language) => [
        findMessage(language, `phylax-column-${column}`) ?? [],
        wordList(language, `audit-titles-${column}`),
      ])
        .flat()
        .map((title) => [titleKey(title), column] as const),
    ),
  );
  const number = parseCount(cell) ?? Number(/^(?:\p{L}+\.?\s*|\()?(\d{1,2})(?![:.,]?\d)/u.exec(cell)?.[1]);
  return NUMBERS.includes(number) ? number : cell ? titles.get(titleKey(cell)) : undefined;
}

/** A header names most columns, each once, by number or by title. */
function headerLayout({ cells }: TableRow): Layout | undefined {
  const named = cells.map(columnTitled);
  const layout = NUMBERS.map((column) => named.flatMap((name, index) => (name === column ? [index] : [])));
  return layout.filter((indexes) => indexes.length === 1).length >= 8 ? layout : undefined;
}

/** The columns in the book's own order. The printed book gives hours and minutes a cell each. */
function plainLayouts(): Layout[] {
  return Array.from({ length: FARTHEST_START + 1 }, (_, start) =>
    [1, 2].map((timeCells) => {
      let next = start;
      return NUMBERS.map((column) =>
        Array.from({ length: TIME_COLUMNS.includes(column) ? timeCells : 1 }, () => next++),
      );
    }),
  ).flat();
}

function arrange({ line, cells }: TableRow, layout: Layout): TableRow {
  const joined = (parts: string[]) =>
    parts.length === 2 && parts.every((part) => parseCount(part) !== undefined)
      ? parts.map((part) => part.padStart(2, "0")).join(":")
      : (parts.find((part) => !isBlank(part)) ?? "");
  return {
    line,
    cells: layout.map((indexes) => joined(indexes.map((index) => (cells[index] ?? "").normalize("NFKC")))),
  };
}

/** How much a row looks like a train's: its well-formed figures less the others. */
function likeness(row: TableRow): number {
  const timed = TIME_COLUMNS.some((column) => /\d[:.,h ]\d/.test(cellAt(row, column)));
  const trains = [1, 2].flatMap((column) => parseTrains(cellAt(row, column)));
  if (!timed || trains.length === 0 || trains.some((train) => train.includes(":"))) return 0;
  const filled = FIGURE_COLUMNS.filter((column) => cellAt(row, column));
  return filled.reduce((sum, column) => sum + (parseCell(column, cellAt(row, column)) ? 1 : -1), 0);
}

const fitOf = (table: readonly TableRow[], layout: Layout): number =>
  table.slice(0, SAMPLE_ROWS).reduce((sum, row) => sum + Math.max(0, likeness(arrange(row, layout)) - 1), 0);

const isTotal = ({ cells }: TableRow): boolean =>
  LANGUAGES.some((language) =>
    wordList(language, "audit-total").includes(fold(cells.find(Boolean) ?? "").replace(":", "")),
  );

/** A date in a column of its own, or before a time. A note may speak of any day. */
const dateOf = ({ cells }: TableRow, layout: Layout): string | undefined =>
  cells.flatMap((cell, index) =>
    [7, 8, 10].some((n) => layout[n - 1]?.includes(index)) ? [] : (DATE.exec(cell) ?? []),
  )[0];

const isWhole = (layout: Layout): boolean => NEEDED.every((column) => layout[column - 1]?.length);

/** Finds a register's twelve columns in a table, under any header or none, and drops its headers. */
export function findRegister(table: readonly TableRow[]): Found {
  const headers = new Map(table.map((row) => [row, headerLayout(row)] as const).filter(([, layout]) => layout));
  const body = table.filter((row) => !headers.has(row) && !isTotal(row));
  const named = [...headers.values()].filter((layout) => layout !== undefined);
  const candidates = [...named.filter(isWhole).slice(0, 2), ...plainLayouts()];
  const [best] = candidates.map((layout) => ({ layout, fit: fitOf(body, layout) })).sort((a, b) => b.fit - a.fit);
  const [partial] = named;
  const width = table.reduce((widest, row) => Math.max(widest, row.cells.length), 0);
  if (partial && !named.some(isWhole) && (width < COLUMNS || !best?.fit)) {
    return { kind: "missing-columns", columns: NEEDED.filter((column) => !partial[column - 1]?.length) };
  }
  if (!best || (!partial && (best.fit === 0 || width < COLUMNS - 3))) return { kind: "no-register" };
  const rows = body.map((row) => {
    const arranged = arrange(row, best.layout);
    // A line across the page may stand in any cell, even left of the table.
    return isLine(arranged)
      ? { line: row.line, cells: NUMBERS.map((n) => (n === 7 ? row.cells.join(" ") : "")) }
      : { ...arranged, date: dateOf(row, best.layout) };
  });
  // Whatever stands above the header is a title, even where it holds figures.
  const top = [...headers.keys()][0]?.line ?? 0;
  const inTitle = (row: TableRow) => row.line < top && likeness(row) < 2;
  return { kind: "register", rows: rows.filter((row) => !inTitle(row)) };
}
