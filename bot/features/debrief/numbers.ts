// The trains' numbers on the graph, each on its own line and clear of the others.
import { COLOURS, label, type Markup, svg } from "../../formats/pictures/svg.js";

interface Point {
  readonly x: number;
  readonly y: number;
}

/** A train's line from one stop to the next. */
export interface Leg {
  readonly from: Point;
  readonly to: Point;
  readonly train: string;
  readonly ink: string;
}

interface Plate extends Point {
  readonly width: number;
  readonly leg: Leg;
}

export const LETTER_WIDTH = 13;
const HEIGHT = 28;
const GAP = 3;
/** How far along its leg a number may stand, the best place first. */
const PLACES = [0.5, 0.25, 0.75, 0.2, 0.8, 0.35, 0.65, 0.12, 0.88];

const overlap = (a: Plate, b: Plate): boolean =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 + GAP && Math.abs(a.y - b.y) < HEIGHT + GAP;

/** Every train is named once before any is named again. A number that has no free place is left out. */
function plates(legs: readonly Leg[]): Plate[] {
  const placed: Plate[] = [];
  const place = (leg: Leg) => {
    const { from, to, train } = leg;
    const width = train.length * LETTER_WIDTH + 16;
    const free = PLACES.map((along) => ({
      x: from.x + (to.x - from.x) * along,
      y: from.y + (to.y - from.y) * along,
      width,
      leg,
    })).find((plate) => !placed.some((other) => overlap(plate, other)));
    if (free) placed.push(free);
  };
  for (const leg of legs) if (!placed.some((plate) => plate.leg.train === leg.train)) place(leg);
  for (const leg of legs) if (!placed.some((plate) => plate.leg === leg)) place(leg);
  return placed;
}

export const trainNumbers = (legs: readonly Leg[]): Markup[] =>
  plates(legs).map(
    ({ x, y, width, leg: { train, ink } }) =>
      svg`<rect x="${x - width / 2}" y="${y - HEIGHT / 2}" width="${width}" height="${HEIGHT}" rx="6" fill="${COLOURS.paper}" stroke="${ink}"/>
      ${label(x, y + 7, train, { size: 20, anchor: "middle", bold: true, fill: ink })}`,
  );
