import { strToU8, zipSync } from "fflate";

/** A number under a time format, or a cell's XML from its attributes on. */
type Cell = string | number | { readonly days: number } | { readonly xml: string };

/** A time as Excel stores it. `date` is in days since 1899. */
export function timeCell(time: string, date = 0): { days: number } {
  const [hours = 0, minutes = 0, seconds = 0] = time.split(":").map(Number);
  return { days: date + (hours * 3600 + minutes * 60 + seconds) / 86_400 };
}

function cellXml(cell: Cell, address: string): string {
  if (cell === "") return "";
  if (typeof cell === "string") return `<c r="${address}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  if (typeof cell === "number") return `<c r="${address}"><v>${cell}</v></c>`;
  return "xml" in cell ? `<c r="${address}" ${cell.xml}` : `<c r="${address}" s="1"><v>${cell.days}</v></c>`;
}

const rowXml = (cells: readonly Cell[], index: number): string =>
  `<row r="${index + 1}">${cells.map((cell, at) => cellXml(cell, String.fromCharCode(65 + at) + (index + 1))).join("")}</row>`;

/** A small .xlsx file. A sheet is its rows, or the XML of its rows. */
export function workbook(sheets: Record<string, string | readonly (readonly Cell[])[]>, from1904 = false): Uint8Array {
  const entries = Object.entries(sheets);
  const schemas = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const listed = entries.map(([name], at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="s${at}"/>`);
  const linked = entries.map(
    (_, at) => `<Relationship Id="s${at}" Type="${schemas}/worksheet" Target="worksheets/${at}.xml"/>`,
  );
  const parts: [string, string][] = [
    [
      "workbook.xml",
      `<workbook xmlns:r="${schemas}"><workbookPr date1904="${Number(from1904)}"/><sheets>${listed.join("")}</sheets></workbook>`,
    ],
    ["_rels/workbook.xml.rels", `<Relationships>${linked.join("")}</Relationships>`],
    ["styles.xml", '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="20"/></cellXfs></styleSheet>'],
    ...entries.map(([, rows], at): [string, string] => [
      `worksheets/${at}.xml`,
      `<worksheet xmlns:r="${schemas}"><sheetData>${typeof rows === "string" ? rows : rows.map(rowXml).join("")}</sheetData></worksheet>`,
    ]),
  ];
  return zipSync(Object.fromEntries(parts.map(([name, xml]) => [`xl/${name}`, strToU8(xml)])));
}
