import { COLOURS, label, type Markup, PAGE_WIDTH, page, svg } from "../../formats/pictures/svg.js";

/** A group of parallel tracks. Each lists its wagons from the lower end. */
export interface Group {
  readonly title: string;
  readonly tracks: readonly { readonly name: string; readonly wagons: readonly number[] }[];
  /** Its front wagons are free to roll, and are drawn filled. */
  readonly live?: boolean;
}

const [CELL, ROW, LEFT, MARGIN] = [56, 46, 130, 24];
const FITTING = Math.floor((PAGE_WIDTH - LEFT - MARGIN) / CELL);

function wagon(x: number, y: number, rank: number, filled: boolean): Markup {
  const fill = filled ? COLOURS.blue : COLOURS.paper;
  const text = label(x + CELL / 2 - 3, y + 8, rank, {
    size: 21,
    anchor: "middle",
    bold: filled,
    fill: filled ? COLOURS.paper : COLOURS.ink,
  });
  return svg`<rect x="${x}" y="${y - 17}" width="${CELL - 6}" height="34" rx="5" fill="${fill}" stroke="${COLOURS.ink}" stroke-width="2"/>${text}`;
}

/** Draws the groups one below the other, with the lower end of each track on the left. A long track wraps. */
export function drawGroups(
  title: string,
  groups: readonly Group[],
  legend: readonly string[],
  capacity: number,
): Markup {
  const across = Math.max(FITTING, capacity);
  const width = Math.max(PAGE_WIDTH, LEFT + across * CELL + MARGIN);
  const parts = [label(MARGIN, 42, title, { size: 26, bold: true })];
  let y = 56;
  for (const { title, tracks, live } of groups) {
    y += 40;
    parts.push(label(MARGIN, y, title, { size: 21, bold: true, fill: COLOURS.blue }));
    y -= 12;
    const ladder = y + ROW;
    let foot = ladder;
    for (const { name, wagons } of tracks) {
      foot = y + ROW;
      parts.push(label(MARGIN + 26, foot + 8, name, { size: 21, bold: true }));
      const length = tracks.length > 1 ? capacity : across;
      for (let start = 0; start === 0 || start < wagons.length; start += across) {
        y += ROW;
        const stub = start === 0 ? 20 : 0;
        parts.push(
          svg`<path d="M${LEFT - stub} ${y}H${LEFT + length * CELL}" stroke="${COLOURS.ink}" stroke-width="3"/>`,
          ...wagons
            .slice(start, start + across)
            .map((rank, index) => wagon(LEFT + index * CELL, y, rank, live === true && start + index === 0)),
        );
      }
    }
    parts.push(
      svg`<path d="M${LEFT - 20} ${ladder}V${foot + 20}m-7 -10l7 12l7 -12" fill="none" stroke="${COLOURS.ink}" stroke-width="3"/>`,
    );
    y += 22;
  }
  const notes = legend.map((text, index) => label(MARGIN, y + 42 + index * 30, text, { size: 20 }));
  return page(y + 32 + legend.length * 30, [parts, notes], width);
}
