import { DAY, MINUTE } from "../../../core/time.js";
import { clockText } from "./clock-text.js";
import { readTable, type Sheet, TABLE_LIMITS, TableError, type TableRow } from "./read.js";

/** A time cell that has lost its format shows days: since midnight, or since the last day of 1899. */
const SERIAL = /^(?:[01]|[3-6]\d{4})[.,]\d*[1-9]\d*$/;
const SERIAL_OF_1970 = 25_569;

/** Four decimals place a time only to within this many seconds. */
const ROUNDING = 5;

function serialText(cell: string): string {
  const exact = Number(cell.replace(",", ".")) * DAY;
  const minute = Math.round(exact / MINUTE) * MINUTE;
  const seconds = Math.abs(exact - minute) < ROUNDING ? minute : Math.round(exact);
  if (seconds < 2 * DAY) return clockText(seconds);
  return new Date((seconds - SERIAL_OF_1970 * DAY) * 1000).toISOString().slice(0, 19).replace("T", " ");
}

/** `0.25` alone is twenty-five past midnight; beside `0.4236` it is six o'clock. */
function withTimes(rows: readonly TableRow[]): readonly TableRow[] {
  const isSerial = (cell: string) => cell.length < 30 && SERIAL.test(cell);
  if (!rows.some(({ cells }) => cells.some((cell) => isSerial(cell) && /\d{4}$/.test(cell)))) return rows;
  return rows.map(({ line, cells }) => ({
    line,
    cells: cells.map((cell) => (isSerial(cell) ? serialText(cell) : cell)),
  }));
}

/** Reads CSV or .xlsx, whatever the file is called. It gives at least one sheet, and no empty one. Throws a `TableError`. */
export async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  if (bytes.length > TABLE_LIMITS.megabytes * 2 ** 20) throw new TableError("too-big");
  const isArchive = [0x50, 0x4b, 0x03, 0x04].every((byte, index) => bytes[index] === byte);
  const sheets = isArchive
    ? await (await import("./workbook.js")).readWorkbook(bytes)
    : [{ name: "", rows: readTable(bytes) }];
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  if (filled.length === 0) throw new TableError("empty");
  return filled.map(({ name, rows }) => ({ name, rows: withTimes(rows) }));
}
