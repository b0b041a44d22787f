import type { Cell } from "../../../core/phylax/register/page.js";
import { COLOURS, label, type Markup, PAGE_WIDTH, page, svg } from "../../formats/pictures/svg.js";
import type { Speaker } from "../../language/speaker.js";
import type { Row } from "./register-rows.js";
import { textWidth, wrap } from "./wrap.js";

const MARGIN = 12;
const WIDTH = PAGE_WIDTH - 2 * MARGIN;
const SIZE = 20;
const LINE = 27;

/** Columns 7 and 12 hold words, so they go under the figures. */
const WIDTHS = { 1: 68, 2: 68, 3: 78, 4: 50, 5: 78, 6: 50, 8: 74, 9: 78, 10: 74, 11: 78 };
const GROUPS = ["train", "asked", "granted", "out", "in"];

const SLOTS = Object.entries(WIDTHS).map(([column, width], index, all) => ({
  column: Number(column),
  width,
  x: MARGIN + all.slice(0, index).reduce((sum, [, before]) => sum + before, 0),
}));

interface Band {
  readonly height: number;
  draw(y: number): Markup;
}

const frame = (x: number, y: number, width: number, height: number, stroke: string = COLOURS.ink) =>
  svg`<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="none" stroke="${stroke}" stroke-width="1.5"/>`;

function textBand(text: string, style = {}): Band {
  const lines = wrap(text, SIZE, WIDTH - 16);
  return {
    height: lines.length * LINE + (lines.length > 0 ? 8 : 0),
    draw: (y) =>
      svg`${lines.map((line, n) => label(MARGIN + 8, y + (n + 1) * LINE - 4, line, { size: SIZE, ...style }))}`,
  };
}

function stacked(...bands: Band[]): Band {
  const top = (index: number) => bands.slice(0, index).reduce((sum, { height }) => sum + height, 0);
  return { height: top(bands.length), draw: (y) => svg`${bands.map((band, index) => band.draw(y + top(index)))}` };
}

const framed = ({ height, draw }: Band): Band => ({
  height,
  draw: (y) => svg`${draw(y)}${frame(MARGIN, y, WIDTH, height)}`,
});

function figures(cells: readonly Cell[]): Band {
  const columns = SLOTS.map((slot) => {
    const { value = "", struck = [] } = cells[slot.column - 1] ?? {};
    const halves = slot.column === 11 ? value.split(/(?<=\/)/) : [value];
    const lines = [
      ...struck.slice(-2).map((text) => ({ text, old: true })),
      ...halves.map((text) => ({ text, old: false })),
    ];
    return { ...slot, lines };
  });
  const height = Math.max(...columns.map(({ lines }) => lines.length)) * LINE + 10;
  const draw = (y: number) =>
    columns.map(({ column, x, width, lines }) => [
      frame(x, y, width, height, COLOURS.faint),
      lines.map(({ text, old }, n) => {
        const [middle, base] = [x + width / 2, y + (n + 1) * LINE - 1];
        const shown = text.length > 8 ? `${text.slice(0, 7)}…` : text;
        const size = Math.min(SIZE, (SIZE * (width - 8)) / textWidth(shown, SIZE));
        const half = textWidth(shown, size) / 2 + 3;
        return [
          label(middle, base, shown, {
            size,
            anchor: "middle",
            bold: column <= 2,
            fill: old ? COLOURS.red : COLOURS.ink,
          }),
          old && svg`<path d="M${middle - half} ${base - 7}h${2 * half}" stroke="${COLOURS.red}" stroke-width="2"/>`,
        ];
      }),
    ]);
  return { height, draw: (y) => svg`${draw(y)}` };
}

function heads({ text }: Speaker): Band {
  const draw = (y: number) =>
    SLOTS.map(({ column, x, width }, index) => {
      const both = width + (SLOTS[index + 1]?.width ?? 0);
      const group = index % 2 === 0 && text(`phylax-head-${GROUPS[index / 2]}`);
      return [
        label(x + width / 2, y + 54, column, { size: SIZE, anchor: "middle", fill: COLOURS.blue }),
        group && [
          label(x + both / 2, y + 26, group, { size: SIZE, anchor: "middle", bold: true }),
          frame(x, y, both, 64),
        ],
      ];
    });
  return { height: 64, draw: (y) => svg`${draw(y)}` };
}

function rowBand(row: Row): Band {
  if ("across" in row) return textBand(row.across);
  const names = row.cells.at(-1)?.value;
  const words = [row.remarks && `7: ${row.remarks}`, names && `12: ${names}`];
  return stacked(figures(row.cells), ...words.map((text = "") => textBand(text, { fill: COLOURS.blue })));
}

export function drawRegister(heading: string, rows: readonly Row[], speaker: Speaker): Markup {
  const sheet = stacked(textBand(heading), heads(speaker), ...rows.map(rowBand).map(framed));
  return page(sheet.height + 2 * MARGIN, sheet.draw(MARGIN));
}
