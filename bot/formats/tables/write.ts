import { stringify } from "csv-stringify/sync";

/** What a spreadsheet takes for the start of a formula, in ordinary and full-width forms. */
const FORMULA = /^'*(?:[\t\r\n]|[\s\p{Cf}\p{Cc}]*[=+\-@＝＋－＠])/u;

/** Excel turns `4/3` and `4-8` into dates, and saves the dates back. */
const FALSE_DATE = /^'*\d{1,2}[/-]\d{1,2}$/;

/** Romanian and Estonian Excel split a line at semicolons even inside our quotes, so a cell can begin there too. */
const INNER_FORMULA = /[;\t\r\n](?=['" ]*[=+\-@＝＋－＠])/g;
const INNER_GUARD = /([;\t\r\n])'(?=['" ]*[=+\-@＝＋－＠])/g;

const needsGuard = (cell: string): boolean => FORMULA.test(cell) || FALSE_DATE.test(cell);

const guard = (cell: string): string => (needsGuard(cell) ? "'" : "") + cell.replace(INNER_FORMULA, "$&'");

/** Takes off the apostrophes that `makeCsv` put on, and no others. */
export function unguard(cell: string): string {
  const plain = cell.replace(INNER_GUARD, "$1");
  return plain.startsWith("'") && needsGuard(plain) ? plain.slice(1) : plain;
}

/** CSV for spreadsheets: UTF-8 with a byte-order mark, CRLF, and an apostrophe before a cell that would not stay text. */
export function makeCsv(rows: readonly (readonly string[])[]): Uint8Array {
  const text = stringify(
    rows.map((row) => row.map(guard)),
    { bom: true, record_delimiter: "windows", quoted_match: /[;\t\r\n]/ },
  );
  return new TextEncoder().encode(text);
}
