import { phrase } from "../../../core/phrase.js";
import type { Answer } from "../../conversation/command.js";
import { svg as html, Markup } from "../../formats/pictures/svg.js";
import type { Speaker } from "../../language/speaker.js";
import type { Report, Section } from "./report.js";

const STYLE = new Markup(`
@page { size: A4; margin: 15mm }
body { font: 10pt sans-serif; max-width: 180mm; margin: auto }
h1 { font-size: 16pt; margin-bottom: 2pt }
h2 { font-size: 11pt; margin: 14pt 0 4pt; break-after: avoid }
table { border-collapse: collapse; width: calc(100% - 1pt) }
th, td { border: 0.5pt solid; padding: 3pt 4pt; text-align: left; vertical-align: top; white-space: pre-line }
.log td:last-child, .open td:last-child { width: 52%; overflow-wrap: anywhere }
tr, footer { break-inside: avoid }
footer { margin-top: 32pt }
footer td { border: 0; border-top: 0.5pt solid; width: 44% }
footer td:empty { border: 0; width: 12% }
`);

const headsOf = ({ text }: Speaker, { columns }: Section) => columns.map((column) => text(`report-column-${column}`));

function printSection(speaker: Speaker, section: Section): Markup {
  const heading = html`<h2>${speaker.text(`report-${section.name}`)}</h2>\n`;
  if (section.rows.length === 0) return html`${heading}<p>${speaker.text("report-nothing")}</p>\n`;
  const rows = section.rows.map((cells) => html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>\n`);
  const heads = headsOf(speaker, section).map((head) => html`<th>${head}</th>`);
  return html`${heading}<table class="${section.name}">\n<thead><tr>${heads}</tr></thead>\n${rows}</table>\n`;
}

function printReport(speaker: Speaker, { drill, date, subject, sections }: Report): string {
  const { text, language } = speaker;
  const title = text("report-title", { date });
  return html`<!doctype html>
<html lang="${language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${title}</title>
<style>${STYLE}</style>
<h1>${title}</h1>
<p>${subject}${drill !== undefined && html`<br>${text("report-simulated")}`}</p>
${sections.map((section) => printSection(speaker, section))}<footer><table><tr>
<td>${text("handover-column-from")}</td><td></td><td>${text("handover-column-to")}</td>
</tr></table></footer>
</html>
`.source;
}

/** One page that needs no other file, or the same tables one under another as CSV. */
export async function exportReport(speaker: Speaker, report: Report, format?: "csv"): Promise<Answer> {
  const { date, subject, sections } = report;
  const title = speaker.text("report-title", { date });
  const name = `shift-${date}.${format ?? "html"}`;
  if (!format) {
    const data = new TextEncoder().encode(printReport(speaker, report));
    return { lines: [title, subject, phrase("report-print")], files: [{ name, kind: "document", data }] };
  }
  const { makeCsv } = await import("../../formats/tables/write.js");
  const tables = sections.flatMap((section) => [
    [],
    [speaker.text(`report-${section.name}`)],
    headsOf(speaker, section),
    ...section.rows,
  ]);
  return {
    lines: [title, subject],
    files: [{ name, kind: "document", data: makeCsv([[title], [subject], ...tables]) }],
  };
}
