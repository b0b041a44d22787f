import { COLOURS, label, type Markup, PAGE_WIDTH, page, svg } from "../../formats/pictures/svg.js";
import { clip } from "../../formats/text.js";
import type { Speaker } from "../../language/speaker.js";
import { type Cell, GRADES, type Grade, SIGNS, type Table } from "./table.js";

const ROWS_A_SHEET = 25;
const COLUMNS_A_SHEET = 10;
const MARGIN = 20;
const NAMES_WIDTH = 290;
const CELL_WIDTH = 68;
const ROW_HEIGHT = 36;
const LONGEST_HEADING = 22;

const INKS: Record<Grade, string> = {
  unfinished: COLOURS.amber,
  failed: COLOURS.red,
  passed: COLOURS.green,
  exam: COLOURS.blue,
};

const chunksOf = (length: number, size: number) =>
  Array.from({ length: Math.max(1, Math.ceil(length / size)) }, (_, index) => [index * size, (index + 1) * size]);

/** The table in parts that a phone can show: every trainee for the first drills, then for the next. */
export const sheetsOf = ({ columns, rows }: Table): Table[] =>
  chunksOf(columns.length, COLUMNS_A_SHEET).flatMap(([left, right]) =>
    chunksOf(rows.length, ROWS_A_SHEET).map(([top, bottom]) => ({
      columns: columns.slice(left, right),
      rows: rows.slice(top, bottom).map((row) => ({ ...row, cells: row.cells.slice(left, right) })),
    })),
  );

/** The font has no emoji, and chat names are full of them. */
const drawable = (text: string) => text.replace(/[\p{Extended_Pictographic}\p{Emoji_Presentation}\p{Cf}]|\uFE0F/gu, "");

function cellAt(x: number, y: number, cell: Cell | undefined): Markup {
  if (!cell) return label(x + CELL_WIDTH / 2, y + 25, "·", { anchor: "middle", fill: COLOURS.faint });
  const fill = INKS[cell.grade];
  const text = label(x + CELL_WIDTH / 2, y + 25, cell.score + SIGNS[cell.grade], { size: 19, anchor: "middle", fill });
  return svg`<rect x="${x + 2}" y="${y + 3}" width="${CELL_WIDTH - 4}" height="${ROW_HEIGHT - 6}" rx="4" fill="${fill}" fill-opacity="0.12"/>${text}`;
}

export function drawSheet({ columns, rows }: Table, title: string, speaker: Speaker): Markup {
  const headings = columns.map((column) => clip(column, LONGEST_HEADING));
  const slant = Math.max(4, ...headings.map(({ length }) => length)) * 9;
  const left = MARGIN + NAMES_WIDTH;
  const right = left + columns.length * CELL_WIDTH;
  const width = Math.max(PAGE_WIDTH, right + slant * 0.6);
  const top = 76 + slant;
  const bottom = top + rows.length * ROW_HEIGHT;
  const heads = headings.map((heading, index) => {
    const x = left + (index + 0.5) * CELL_WIDTH;
    return svg`<g transform="translate(${x} ${top - 10}) rotate(-55)">${label(0, 0, heading, { size: 19 })}</g>`;
  });
  const body = rows.map(({ cells }, index) => {
    const y = top + index * ROW_HEIGHT;
    const rule = svg`<path d="M${MARGIN} ${y + ROW_HEIGHT}H${right}" stroke="${COLOURS.faint}"/>`;
    return [rule, cells.map((cell, at) => cellAt(left + at * CELL_WIDTH, y, cell))];
  });
  const names = rows.map((row, index) =>
    label(MARGIN, top + index * ROW_HEIGHT + 25, clip(drawable(row.label), 26), { size: 20 }),
  );
  const legend = GRADES.toReversed().map((grade, index) => {
    const text = `${SIGNS[grade]} ${speaker.text(`class-grade-${grade}`)}`;
    return label(MARGIN + (index % 2) * 340, bottom + 36 + (index >> 1) * 30, text, { size: 20, fill: INKS[grade] });
  });
  return page(
    bottom + 88,
    [
      label(MARGIN, 40, drawable(title), {
        size: Math.min(26, (width - 2 * MARGIN) / (0.68 * title.length)),
        bold: true,
      }),
      heads,
      // However wide its letters, a name must not cover a mark.
      svg`<clipPath id="names"><rect width="${left - 4}" height="${bottom}"/></clipPath><g clip-path="url(#names)">${names}</g>`,
      body,
      legend,
    ],
    width,
  );
}
