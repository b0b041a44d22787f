import { stripVTControlCharacters } from "node:util";
import { CsvError, parse } from "csv-parse/sync";
import { type Phrase, phrase } from "../../../core/phrase.js";
import { decodeText } from "../encodings.js";
import { unguard } from "./write.js";

export const TABLE_LIMITS = { megabytes: 2, rows: 10_000, columns: 100 } as const;

export interface TableRow {
  /** The row's number in a spreadsheet: its line in the file, where a quoted line break does not count. */
  line: number;
  cells: string[];
}

/** A CSV file is one sheet with no name. */
export interface Sheet {
  readonly name: string;
  readonly rows: readonly TableRow[];
}

export type TableFault =
  "empty" | "too-big" | "too-big-unpacked" | "too-long" | "too-wide" | "workbook" | "binary" | "open-quote";

export class TableError extends Error {
  override readonly name = "TableError";

  constructor(
    readonly fault: TableFault,
    readonly line = 1,
  ) {
    super(`The table cannot be read: ${fault}, line ${line}.`);
  }

  /** The cause and the remedy, for the user. */
  get says(): Phrase {
    return phrase(`table-${this.fault}`, { row: this.line, ...TABLE_LIMITS });
  }
}

const DELIMITERS = [",", ";", "\t", "|"];
const SAMPLE_LINES = 200;

/** The first bytes of .xlsx and .ods (a zip archive) and of .xls. */
const WORKBOOKS = [
  [0x50, 0x4b, 0x03, 0x04],
  [0xd0, 0xcf, 0x11, 0xe0],
];

/** The delimiter that cuts the most lines into the same number of cells; prose and decimal commas cut unevenly. */
function findDelimiter(text: string): string {
  const lines = text.replace(/"[^"]*"/g, "").split("\n", SAMPLE_LINES);
  const score = (delimiter: string) => {
    const linesWith = new Map<number, number>();
    for (const line of lines) {
      const cuts = line.split(delimiter).length - 1;
      linesWith.set(cuts, (linesWith.get(cuts) ?? 0) + 1);
    }
    return Math.max(...[...linesWith].map(([cuts, count]) => cuts * count * count));
  };
  return DELIMITERS.reduce((best, delimiter) => (score(delimiter) > score(best) ? delimiter : best));
}

function textOf(bytes: Uint8Array): string {
  if (bytes.length > TABLE_LIMITS.megabytes * 2 ** 20) throw new TableError("too-big");
  if (WORKBOOKS.some((magic) => magic.every((byte, index) => bytes[index] === byte))) throw new TableError("workbook");
  // Old DOS programs end a text file with Ctrl-Z.
  const text = stripVTControlCharacters(decodeText(bytes))
    .replace(/\r*\n|\r/g, "\n")
    .replace(/\cZ$/, "");
  if (text.startsWith("%PDF-") || /[^\P{Cc}\t\n\v\f\u0080-\u009f]/u.test(text)) throw new TableError("binary");
  return text;
}

/** Excel keeps a cell as text when it is written `="4/3"`. */
const clean = (cell: string): string =>
  unguard(cell.trim())
    .replace(/^="([^"]*)"$/, "$1")
    .replace(/\p{Cf}/gu, "")
    .trim();

/** Collects a table's rows within the limits, and drops the empty ones. */
export function rowKeeper() {
  const rows: TableRow[] = [];
  let line = 0;
  const keep = (record: string[]) => {
    line += 1;
    const cells = record.map(clean);
    if (cells.findLastIndex(Boolean) >= TABLE_LIMITS.columns) throw new TableError("too-wide", line);
    if (cells.some(Boolean)) rows.push({ line, cells: cells.slice(0, TABLE_LIMITS.columns) });
    if (rows.length > TABLE_LIMITS.rows || line > 10 * TABLE_LIMITS.rows) throw new TableError("too-long", line);
    return null;
  };
  return { rows, keep, linesRead: () => line };
}

/** Reads CSV as people and spreadsheets save it. Throws a `TableError`. */
export function readTable(bytes: Uint8Array): TableRow[] {
  const text = textOf(bytes);
  const declared = /^"?sep=(.)"?.*\n/i.exec(text);
  const body = text.slice(declared?.[0].length ?? 0);
  const { rows, keep, linesRead } = rowKeeper();
  try {
    parse(body, {
      delimiter: declared?.[1] ?? findDelimiter(body),
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      on_record: keep,
    });
  } catch (error) {
    throw error instanceof CsvError ? new TableError("open-quote", linesRead() + 1) : error;
  }
  if (rows.length === 0) throw new TableError("empty");
  return rows;
}
