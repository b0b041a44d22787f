import type { Section, Side } from "../../../core/phylax/layout/section.js";
import { COLUMNS } from "../../../core/phylax/register/cells.js";
import { type PageRow, registerOf } from "../../../core/phylax/register/page.js";
import type { State } from "../../../core/phylax/state/state.js";
import { says } from "../../../core/phylax/telling/wording.js";
import type { Answer } from "../../conversation/command.js";
import { picture } from "../../formats/pictures/picture.js";
import { makeCsv } from "../../formats/tables/write.js";
import type { Speaker } from "../../language/speaker.js";
import { drawRegister } from "./register-picture.js";
import { printRegister } from "./register-print.js";
import type { RegisterArgs, Row } from "./register-rows.js";

export interface Book {
  readonly section: Section;
  readonly state: State;
  readonly side: Side;
  readonly speaker: Speaker;
}

const ROWS_A_PAGE = 6;

const worded = (row: PageRow, { say }: Speaker): Row =>
  "across" in row ? { across: say(row.across) } : { cells: row.cells, remarks: row.remarks.map(say).join("; ") };

/** Where nothing can be crossed through, the old values go among the remarks. */
function plainRemarks(row: Extract<Row, { cells: unknown }>, { text }: Speaker): string {
  const struck = row.cells
    .filter(({ struck }) => struck.length > 0)
    .map(({ column, struck }) => text("phylax-note-struck", { column, values: struck }));
  return [row.remarks, ...struck].filter(Boolean).join("; ");
}

export function registerCsv({ state, side, speaker }: Omit<Book, "section">): Uint8Array {
  const header = COLUMNS.map((column) => `${column} ${speaker.text(`phylax-column-${column}`)}`);
  const rows = registerOf(state, side).map((each) => {
    const row = worded(each, speaker);
    if ("across" in row) return COLUMNS.map((column) => (column === 7 ? row.across : ""));
    return row.cells.map(({ column, value }) => (column === 7 ? plainRemarks(row, speaker) : value));
  });
  return makeCsv([header, ...rows]);
}

/** A row as a few short lines, for a phone. Each names its columns, as `/write` does. */
function rowLines(row: Row, speaker: Speaker): string[] {
  if ("across" in row) return [`— ${row.across}`];
  const value = (column: number) => row.cells[column - 1]?.value ?? "";
  const pair = (key: string, first: number, second: number) =>
    value(first) || value(second)
      ? [speaker.text(`phylax-row-${key}`, { first: value(first) || "–", second: value(second) || "–" })]
      : [];
  const remarks = plainRemarks(row, speaker);
  return [
    speaker.text("phylax-row-train", { train: [value(1), value(2)].filter(Boolean).join("/") }),
    ...pair("asked", 3, 4),
    ...pair("granted", 5, 6),
    ...(remarks ? [`7 · ${remarks}`] : []),
    ...pair("out", 8, 9),
    ...pair("in", 10, 11),
    ...(value(12) ? [`12 · ${value(12)}`] : []),
  ];
}

export async function showRegister(book: Book, { format, page }: RegisterArgs): Promise<Answer> {
  const { section, state, side, speaker } = book;
  const station = section[side].id;
  const name = `register-${section.id}-${station}`;
  const title = speaker.text("phylax-register-title", { station: section[side].name, section: section.name });
  if (format === "csv")
    return { lines: [title], files: [{ name: `${name}.csv`, kind: "document", data: registerCsv(book) }] };
  const all = registerOf(state, side);
  if (format === "print") {
    const html = printRegister(
      title,
      all.map((row) => worded(row, speaker)),
      speaker,
    );
    return {
      lines: [title],
      files: [{ name: `${name}.html`, kind: "document", data: new TextEncoder().encode(html) }],
    };
  }
  if (all.length === 0) return { lines: [title, says("register-empty")] };
  const pages = Math.ceil(all.length / ROWS_A_PAGE);
  const shown = Math.min(page ?? pages, pages);
  const rows = all.slice((shown - 1) * ROWS_A_PAGE, shown * ROWS_A_PAGE).map((row) => worded(row, speaker));
  const heading = pages > 1 ? speaker.text("phylax-register-page", { title, page: shown, pages }) : title;
  const lines = [heading, ...rows.flatMap((row) => ["", ...rowLines(row, speaker)])];
  const turns = [shown - 1, shown + 1].filter((other) => other >= 1 && other <= pages);
  return {
    lines,
    files: [await picture(name, drawRegister(heading, rows, speaker), heading)],
    suggestions: [
      ...turns.map((other) => ({
        label: says("register-turn", { page: other }),
        action: { verb: "register", station, page: other },
      })),
      ...["csv", "print"].map((file) => ({
        label: says(`format-${file}`),
        action: { verb: "register", station, format: file },
      })),
    ],
  };
}
