import type { Route, Station } from "../../../../core/interlocking/index.js";
import type { CabinNumber } from "../../../../core/interlocking/layout/layout.js";
import { cabinOf, leversOf } from "../../../../core/interlocking/layout/station.js";
import { legOf } from "../../../../core/interlocking/layout/track.js";
import { PAGE_WIDTH } from "../../../formats/pictures/svg.js";

const ROW = 34;
export const APPROACH = 160;
const BERTH = 130;
const TOP = 60;
const SIDE = 70;

/** Where things lie on the panel. The station runs down the page, since a phone is held upright. */
export interface Plan {
  x(track: number): number;
  /** Row 0 is the outer edge of a cabin's points, and the rows count inwards. */
  y(cabin: CabinNumber, row: number): number;
  /** A height on the approach, so far outside the points. */
  outside(cabin: CabinNumber, distance: number): number;
  /** A route from its approach to the middle of its line, as SVG points. */
  course(route: Route): string;
  readonly middle: number;
  readonly bottom: number;
}

export function planOf(station: Station): Plan {
  const tracks = [
    ...leversOf(station).flatMap(({ points }) => [points.from, points.reverse, legOf(points, false)]),
    ...station.directions.map(({ track }) => track),
  ];
  const [first, last] = [Math.min(...tracks), Math.max(...tracks)];
  const spacing = Math.min(140, (PAGE_WIDTH - 2 * SIDE) / Math.max(1, last - first));
  const depth = (cabin: CabinNumber) => cabinOf(station, cabin).points.length * ROW + BERTH / 2;
  const middle = TOP + APPROACH + depth(1);
  const x = (track: number) => PAGE_WIDTH / 2 + (track - (first + last) / 2) * spacing;
  const y = (cabin: CabinNumber, row: number) => middle + (cabin === 1 ? -1 : 1) * (depth(cabin) - row * ROW);
  const outside = (cabin: CabinNumber, distance: number) => y(cabin, -distance / ROW);
  const course = ({ end, path, line }: Route) =>
    [
      [x(end.track), outside(end.cabin, APPROACH - 34)],
      ...path.tracks.map((track, row) => [x(track), y(end.cabin, row)]),
      [x(line), middle],
    ].join(" ");
  return { x, y, outside, course, middle, bottom: outside(2, APPROACH) };
}
