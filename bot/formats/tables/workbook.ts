import { strFromU8, strToU8, Unzip, UnzipInflate, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { clockText } from "./clock-text.js";
import { rowKeeper, type Sheet, TABLE_LIMITS, TableError } from "./read.js";

/** Unpacked a little at a time, a bomb is stopped by what it gives, whatever size it declares. */
const CHUNK_BYTES = 2048;

/** The library pads every sheet to a full rectangle. */
const MAX_CELLS = 2 * TABLE_LIMITS.rows * TABLE_LIMITS.columns;

const NEEDED_PART = /^xl\/(?!theme\/|drawings\/|charts\/|calcChain).*\.xml(\.rels)?$/;

function unpack(bytes: Uint8Array): Map<string, string> {
  const parts = new Map<string, string>();
  let size = 0;
  const archive = new Unzip((file) => {
    if (!NEEDED_PART.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      size += chunk.length;
      if (size > TABLE_LIMITS.megabytes * 2 ** 20) throw new TableError("too-big-unpacked");
      chunks.push(chunk);
      if (isLast) parts.set(file.name, strFromU8(Buffer.concat(chunks)));
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    archive.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
  return parts;
}

/** Drops what is only formatted, and keeps an error such as #REF! as text: the library would make it an empty cell. */
const tidied = (xml: string): string =>
  xml
    .replace(/<(?:\w+:)?c\s[^<>]*\/>/g, "")
    .replace(/<(?:\w+:)?row\s[^<>]*(?:\/>|>\s*<\/(?:\w+:)?row>)/g, "")
    .replace(/(<(?:\w+:)?c\s[^<>]*\bt=)"e"/g, '$1"str"');

const sheetData = (xml: string): string => xml.slice(xml.search(/<(?:\w+:)?sheetData|$/));

/** The cells in a sheet's rectangle. One far cell in a tiny file would otherwise fill the memory. */
function areaOf(xml: string): number {
  let [rows, columns] = [0, 0];
  for (const [, , address = ""] of xml.matchAll(/(?:\s|(?<!xmlns):)r\s*=\s*(["'])([^<>"']*)\1/g)) {
    const [, letters = "", digits] = /^([A-Z]*)(\d+)$/.exec(address) ?? [];
    if (digits === undefined) throw new TableError("workbook");
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    [rows, columns] = [Math.max(rows, Number(digits)), Math.max(columns, column)];
    if (rows > TABLE_LIMITS.rows) throw new TableError("too-long", rows);
    if (columns > TABLE_LIMITS.columns) throw new TableError("too-wide", Number(digits));
  }
  return rows * columns;
}

/** The same workbook, now known to be within the limits. */
function repacked(bytes: Uint8Array): ArrayBuffer {
  const parts = [...unpack(bytes)].map(([name, xml]) => [name, tidied(xml)] as const);
  const areas = parts.map(([, xml]) => areaOf(sheetData(xml)));
  const sheets = parts.find(([name]) => name === "xl/workbook.xml")?.[1].match(/<(?:\w+:)?sheet\s/g) ?? [];
  if (sheets.length * Math.max(0, ...areas) > MAX_CELLS) throw new TableError("too-big-unpacked");
  const archive = zipSync(Object.fromEntries(parts.map(([name, xml]) => [name, strToU8(xml)])), { level: 0 });
  return Uint8Array.from(archive).buffer;
}

/** A time with no date is counted from the workbook's first day, which is in 1899 or in 1904. */
function dateText(date: Date): string {
  const year = date.getUTCFullYear();
  if (year < 1905) {
    const firstDay = year === 1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
    return clockText(Math.round((date.getTime() - firstDay) / 1000));
  }
  const [day = "", time = ""] = new Date(Math.round(date.getTime() / 1000) * 1000).toISOString().split(/[T.]/);
  return `${day} ${time}`;
}

function cellText(value: unknown): string {
  if (value instanceof Date) return dateText(value);
  // 10.1 is stored as 10.099999999999998 by some programs.
  if (typeof value === "number") return String(Number(value.toPrecision(13)));
  return String(value ?? "").normalize("NFC");
}

/** Reads every sheet of an .xlsx file, with its cells as text. Throws a `TableError`. */
export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    return (await readXlsxFile(repacked(bytes))).map(({ sheet, data }) => {
      const { rows, keep } = rowKeeper();
      for (const cells of data) keep(cells.map(cellText));
      return { name: sheet, rows };
    });
  } catch (error) {
    throw error instanceof TableError ? error : new TableError("workbook");
  }
}
