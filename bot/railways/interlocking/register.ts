import { says } from "../../../core/interlocking/layout/rules.js";
import type { Answer } from "../../conversation/command.js";
import type { Attachment } from "../../formats/message.js";
import { svg as html } from "../../formats/pictures/svg.js";
import { makeCsv } from "../../formats/tables/write.js";
import type { Speaker } from "../../language/speaker.js";
import { BOOKS, type Book, type BookName, type Cell, type Row } from "./books.js";

const ROWS_IN_CHAT = 12;

function cellText(cell: Cell, speaker: Speaker): string {
  const value = cell.at(-1) ?? "";
  return speaker.say(cell.length > 1 ? says("struck-out", { value, old: cell.slice(0, -1) }) : value);
}

function rowLine(book: Book, row: Row, speaker: Speaker): string {
  if ("across" in row) return speaker.say(row.across);
  return row.cells
    .flatMap((cell, column) =>
      cell.length > 0 ? `${speaker.say(book.headings[column] ?? "")} ${cellText(cell, speaker)}` : [],
    )
    .join(" · ");
}

function csvOf(book: Book, speaker: Speaker): Uint8Array {
  const last = book.headings.length - 1;
  const rows = book.rows.map((row) =>
    "across" in row
      ? book.headings.map((_, column) => (column === last ? speaker.say(row.across) : ""))
      : row.cells.map((cell) => cellText(cell, speaker)),
  );
  return makeCsv([book.headings.map(speaker.say), ...rows]);
}

function pageOf(book: Book, { say, language }: Speaker): Uint8Array {
  const cell = (values: Cell) =>
    html`<td>${values.map((value, index) => (index < values.length - 1 ? html`<s>${say(value)}</s> ` : say(value)))}</td>`;
  const row = (each: Row) =>
    "across" in each ? html`<td colspan="${book.headings.length}">${say(each.across)}</td>` : each.cells.map(cell);
  const { source } = html`<!doctype html>
<html lang="${language}"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>${say(book.title)}</title>
<style>body{font-family:serif}table{border-collapse:collapse;width:100%}td,th{border:1px solid;padding:.3em}tr{break-inside:avoid}</style>
<h1>${say(book.title)}</h1>
<table><thead><tr>${book.headings.map((heading, column) => html`<th>${column + 1}<br>${say(heading)}</th>`)}</tr></thead>
<tbody>${book.rows.map((each) => html`<tr>${row(each)}</tr>\n`)}</tbody></table>
${book.notes.map((note) => html`<p>${say(note)}</p>\n`)}</html>`;
  return new TextEncoder().encode(source);
}

/** The latest rows as lines for a phone; with `asFiles`, the whole book as CSV and as a page to print. */
export function showBook(name: BookName, book: Book, speaker: Speaker, asFiles: boolean): Answer {
  const earlier = book.rows.length - ROWS_IN_CHAT;
  const file = (extension: string, data: Uint8Array): Attachment => ({
    name: `${name}.${extension}`,
    kind: "document",
    data,
  });
  const others = (Object.keys(BOOKS) as BookName[]).filter((other) => other !== name);
  return {
    lines: [
      book.title,
      ...(book.rows.length === 0 ? [says("book-empty")] : []),
      ...(earlier > 0 ? [says("book-earlier", { count: earlier })] : []),
      ...book.rows.slice(-ROWS_IN_CHAT).map((row) => rowLine(book, row, speaker)),
      ...book.notes,
    ],
    rules: book.rules,
    files: asFiles ? [file("csv", csvOf(book, speaker)), file("html", pageOf(book, speaker))] : [],
    suggestions: [...(asFiles ? [] : [{ format: "csv", book: name }]), ...others.map((other) => ({ book: other }))].map(
      (args) => ({ action: { verb: "register", ...args } }),
    ),
  };
}
