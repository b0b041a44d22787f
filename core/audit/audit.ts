import type { Phrase } from "../phrase.js";
import { compareBooks } from "./compare.js";
import { type Row, readEntry } from "./entry.js";
import { movesIn, underWay } from "./moves.js";
import { findGap, findSection, type Numbering } from "./numbering.js";
import { checkRows } from "./rows.js";
import { checkSequence } from "./sequence.js";
import { remarksOnTimes } from "./times.js";
import type { Violation } from "./violation.js";

/** One station's register of one section. */
export interface Book {
  readonly name: string;
  readonly rows: readonly Row[];
}

export interface BookAudit {
  readonly name: string;
  /** Missing where the book's numbers fit none of the sections given. */
  readonly section: Numbering | undefined;
  readonly trainRows: number;
  /** In the order of the page. */
  readonly violations: readonly Violation[];
  readonly remarks: readonly Phrase[];
}

function auditBook({ name, rows }: Book, sections: readonly Numbering[]) {
  const written = rows.map(readEntry);
  const { entries, violations } = checkRows(written);
  const section = findSection(entries, sections);
  const moves = movesIn(entries);
  const audit: BookAudit = {
    name,
    section,
    trainRows: written.filter((entry) => !entry.isLine).length,
    violations: [...violations, ...checkSequence(entries, moves, { section, gap: findGap(entries, section) })],
    remarks: remarksOnTimes(entries, moves),
  };
  return { audit, side: { name, entries, underWay: underWay(moves) } };
}

/** Holds a Phylax register, or the registers of a section's two stations, against §2.4. */
export function auditBooks(books: readonly Book[], sections: readonly Numbering[]): BookAudit[] {
  const audited = books.map((book) => auditBook(book, sections));
  const [first, second] = audited;
  const differences = first && second ? compareBooks(first.side, second.side) : [];
  return audited.map(({ audit }, index) => ({
    ...audit,
    violations: [...audit.violations, ...(differences[index] ?? [])].sort(
      (a, b) => a.row - b.row || a.column - b.column,
    ),
  }));
}
