import { svg as html, Markup } from "../../formats/pictures/svg.js";
import type { Speaker } from "../../language/speaker.js";

export interface Certificate {
  readonly name: string;
  readonly account: string;
  readonly issued: string;
  readonly exams: readonly { title: string; remarks: string; date: string; score: number }[];
}

const STYLE = new Markup(`
@page { size: A4; margin: 20mm }
body { font: 11pt/1.4 Georgia, "DejaVu Serif", serif; max-width: 170mm; margin: 0 auto; padding: 8pt; overflow-wrap: anywhere }
header { text-align: center; margin: 24pt 0 }
h1 { font-size: 22pt; font-weight: normal; margin: 4pt 0 18pt }
h2 { font-size: 20pt; margin: 0 }
small { color: #555 }
table { border-collapse: collapse; width: 100%; margin: 18pt 0 }
th, td { border-bottom: 1px solid #999; padding: 5pt; text-align: left; vertical-align: top }
th:not(:first-child), td:not(:first-child) { text-align: right; white-space: nowrap }
tr, aside { break-inside: avoid }
aside { border: 1.5pt solid; padding: 8pt 12pt }
`);

/** One page that needs no other file. What it is not stands above the exams, so that no printout can lose it. */
export function printCertificate({ name, account, issued, exams }: Certificate, { language, text }: Speaker): string {
  const heads = ["exam", "date", "score"].map((column) => html`<th>${text(`certificate-column-${column}`)}</th>`);
  const rows = exams.map(
    ({ title, remarks, date, score }) =>
      html`<tr><td>${title}<br><small>${remarks}</small></td><td>${date}</td><td>${score}/100</td></tr>\n`,
  );
  return html`<!doctype html>
<html lang="${language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${text("certificate-title")} · ${name}</title>
<style>${STYLE}</style>
<header>
<p>Semafor</p>
<h1>${text("certificate-title")}</h1>
<h2>${name}</h2>
<small>${text("certificate-account", { account })}</small>
<p>${text("certificate-has-passed")}</p>
</header>
<aside>${text("certificate-simulator")}</aside>
<table>
<thead><tr>${heads}</tr></thead>
<tbody>
${rows}</tbody>
</table>
<p>${text("certificate-issued", { date: issued })}</p>
</html>
`.source;
}
