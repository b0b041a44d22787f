import { COLUMNS } from "../../../core/phylax/register/cells.js";
import { svg as html, Markup } from "../../formats/pictures/svg.js";
import type { Speaker } from "../../language/speaker.js";
import type { Row } from "./register-rows.js";

const STYLE = new Markup(`
@page { size: A4 landscape; margin: 12mm }
body { font: 10pt sans-serif }
h1 { font-size: 14pt }
table { border-collapse: collapse; width: 100% }
th, td { border: 1px solid; padding: 3pt; text-align: center; overflow-wrap: anywhere }
th { font-weight: normal; overflow-wrap: normal }
tr { break-inside: avoid }
td:nth-child(7), td[colspan] { text-align: left; width: 28% }
td[colspan] { font-style: italic }
`);

function tableRow(row: Row): Markup {
  if ("across" in row) return html`<tr><td colspan="${COLUMNS.length}">${row.across}</td></tr>\n`;
  const cells = row.cells.map(
    ({ column, value, struck }) =>
      html`<td>${struck.map((old) => html`<s>${old}</s> `)}${column === 7 ? row.remarks : value}</td>`,
  );
  return html`<tr>${cells}</tr>\n`;
}

/** The whole register as one page that needs no other file. */
export function printRegister(title: string, rows: readonly Row[], speaker: Speaker): string {
  const heads = COLUMNS.map((column) => html`<th><b>${column}</b><br>${speaker.text(`phylax-column-${column}`)}</th>`);
  return html`<!doctype html>
<html lang="${speaker.language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${title}</title>
<style>${STYLE}</style>
<h1>${title}</h1>
<table>
<thead><tr>${heads}</tr></thead>
<tbody>
${rows.map(tableRow)}</tbody>
</table>
</html>
`.source;
}
