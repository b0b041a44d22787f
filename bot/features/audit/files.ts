import { auditBooks, type Book, type BookAudit, type Violation } from "../../../core/audit/index.js";
import { type Phrase, phrase } from "../../../core/phrase.js";
import type { Answer } from "../../conversation/command.js";
import { TableError } from "../../formats/tables/read.js";
import { readSheets } from "../../formats/tables/sheets.js";
import { findRegister } from "./columns.js";
import { cuesIn } from "./cues.js";
import { knownSections } from "./sections.js";

export interface NamedFile {
  readonly name: string;
  readonly data: Uint8Array;
}

export const MOST_FILES = 2;

export const refusal = (...lines: Phrase[]): Answer => ({ outcome: "invalid", lines });

export const cannotRead = (name: string, cause: Phrase): Phrase => phrase("audit-cannot-read", { name, cause });

async function readBook({ name, data }: NamedFile): Promise<(Book & { aside: Phrase[] }) | Phrase> {
  try {
    const sheets = (await readSheets(data)).map((sheet) => ({ title: sheet.name, ...findRegister(sheet.rows) }));
    const [sheet, ...others] = sheets.filter((one) => one.kind === "register");
    if (!sheet) {
      const columns = sheets.find((one) => one.kind === "missing-columns")?.columns;
      return cannotRead(name, columns ? phrase("audit-missing-columns", { columns }) : phrase("audit-no-register"));
    }
    const rows = sheet.rows.map(({ line, cells, date }) => ({ row: line, cells, date, cues: cuesIn(cells[6] ?? "") }));
    const unread = { sheet: sheet.title, others: others.map(({ title }) => title) };
    return { name, rows, aside: others.length > 0 ? [phrase("table-other-sheets", unread)] : [] };
  } catch (error) {
    if (error instanceof TableError) return cannotRead(name, error.says);
    throw error;
  }
}

const violationLine = ({ row, column, says, point }: Violation): Phrase =>
  point ? phrase("audit-at-point", { row, column, says, point }) : phrase("audit-at", { row, column, says });

function bookLines({ name, section, trainRows, violations, remarks }: BookAudit): Phrase[] {
  const verdict = violations.length > 0 ? phrase("audit-found", { count: violations.length }) : phrase("audit-clean");
  return [
    section
      ? phrase("audit-book", { name, section: section.name, count: trainRows, verdict })
      : phrase("audit-book-unplaced", { name, count: trainRows, verdict }),
    ...violations.map(violationLine),
    ...(remarks.length > 0 ? [phrase("audit-remarks"), ...remarks] : []),
  ];
}

/** Audits one station's register, or both stations', as CSV or .xlsx: `done` when clean, `breach` when not. */
export async function auditFiles(files: readonly NamedFile[]): Promise<Answer> {
  if (files.length === 0) return refusal(phrase("audit-how"));
  if (files.length > MOST_FILES) return refusal(phrase("audit-too-many"));
  const twins = files.length > 1 && files[0]?.name === files[1]?.name;
  const read = await Promise.all(
    files.map((file, index) => readBook(twins ? { ...file, name: `${file.name} (${index + 1})` } : file)),
  );
  const books = read.filter((book) => "rows" in book);
  if (books.length < read.length) return refusal(...read.filter((book) => "key" in book));

  const audits = auditBooks(books, knownSections());
  const sections = new Set(audits.flatMap((audit) => audit.section?.name ?? []));
  if (sections.size > 1) return refusal(phrase("audit-two-sections", { sections: [...sections] }));
  const violations = audits.flatMap((audit) => audit.violations);
  const agree = !violations.some((found) => found.point === "d");
  return {
    outcome: violations.length > 0 ? "breach" : "done",
    lines: [
      ...audits.flatMap(bookLines),
      ...books.flatMap(({ aside }) => aside),
      ...(books.length === 1 ? [phrase("audit-one-book")] : agree ? [phrase("audit-books-agree")] : []),
    ],
    rules: [...new Set(["phylax:2.4", ...violations.flatMap((found) => found.rules)])],
  };
}
