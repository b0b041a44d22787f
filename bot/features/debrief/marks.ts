import type { Time } from "../../../core/time.js";
import { COLOURS, label, type Markup, svg } from "../../formats/pictures/svg.js";
import type { Speaker } from "../../language/speaker.js";

export interface Mark {
  readonly at: Time;
}

const ROW = 30;

const cross = (x: number, y: number): Markup =>
  svg`<path d="M${x - 8} ${y - 8}l16 16m0 -16l-16 16" stroke="${COLOURS.red}" stroke-width="5" stroke-linecap="round"/>`;

/** A red line across the graph at each breach, and a cross in the margin, with a count where several lie too close. */
export function breachMarks(
  marks: readonly Mark[],
  y: (time: Time) => number,
  frame: { left: number; right: number },
): Markup[] {
  const heights = marks.map(({ at }) => y(at)).sort((a, b) => a - b);
  const rows: { top: number; count: number }[] = [];
  for (const top of heights) {
    const row = rows.at(-1);
    if (row && top - row.top < ROW) row.count++;
    else rows.push({ top, count: 1 });
  }
  return [
    ...[...new Set(heights)].map(
      (top) => svg`<path d="M${frame.left} ${top}H${frame.right + 14}" stroke="${COLOURS.red}" stroke-width="2"/>`,
    ),
    ...rows.map(
      ({ top, count }) =>
        svg`${cross(frame.right + 30, top)}${count > 1 ? label(frame.right + 48, top + 7, `(${count})`, { size: 20, bold: true, fill: COLOURS.red }) : []}`,
    ),
  ];
}

export const breachLegend = ({ text }: Speaker): Markup =>
  svg`${cross(52, 112)}${label(92, 119, text("debrief-breach-mark"), { size: 20 })}`;
