import { frameOf, standingIn } from "../../../../core/interlocking/apparatus/apparatus.js";
import { CABINS, cabinOf, routeOf, sameRoute } from "../../../../core/interlocking/layout/station.js";
import { legOf } from "../../../../core/interlocking/layout/track.js";
import type { Scene } from "../../../../core/interlocking/state/state.js";
import { COLOURS, label, type Markup, svg } from "../../../formats/pictures/svg.js";
import type { Plan } from "./plan.js";

const RAIL = "#77746b";

export const STROKES = {
  rail: svg`stroke="${RAIL}" stroke-width="3"`,
  locked: svg`stroke="${COLOURS.green}" stroke-width="10"`,
  commanded: svg`stroke="${COLOURS.blue}" stroke-width="8" stroke-dasharray="10 8"`,
};

export const stroke = (points: string, style: Markup): Markup =>
  svg`<polyline points="${points}" fill="none" stroke-linejoin="round" ${style}/>`;

/** A lever's number, in white on black while it is reversed. */
export function leverBadge(x: number, y: number, lever: number | string, reversed: boolean): Markup {
  const [fill, ink] = reversed ? [COLOURS.ink, COLOURS.paper] : [COLOURS.paper, COLOURS.ink];
  return svg`<circle cx="${x}" cy="${y}" r="16" fill="${fill}" stroke="${COLOURS.ink}" stroke-width="2"/>
    ${label(x, y + 7, lever, { size: 19, anchor: "middle", bold: true, fill: ink })}`;
}

/** The legs of points that no route uses end in a buffer stop. */
function sidings({ station }: Scene, { x, y }: Plan): Markup[] {
  return CABINS.flatMap((cabin) =>
    cabinOf(station, cabin).points.flatMap((points, row) =>
      [false, true].flatMap((reversed) => {
        const track = legOf(points, reversed);
        const leg = stroke(`${x(points.from)},${y(cabin, row)} ${x(track)},${y(cabin, row + 1)}`, STROKES.rail);
        if (station.routes.some(({ end, path }) => end.cabin === cabin && path.tracks[row + 1] === track)) return [leg];
        const [from, to] = [y(cabin, row + 1), y(cabin, row + 1.6)];
        const stub = svg`<path d="M${x(track)} ${from}V${to}m-9 0h18" fill="none" ${STROKES.rail}/>`;
        const shoe = svg`<path d="M${x(track) + 4} ${from - 9}l16 9l-16 9z" fill="${COLOURS.amber}"/>`;
        return points.shoe ? [leg, stub, shoe] : [leg, stub];
      }),
    ),
  );
}

export function drawTracks(scene: Scene, plan: Plan): Markup[] {
  const { station, state } = scene;
  const routes = station.directions.flatMap((end) => {
    const frame = frameOf(state.apparatus, end.id);
    const route = standingIn(frame) ?? frame.crank;
    const style = sameRoute(frame.crank, route) ? STROKES.locked : STROKES.commanded;
    return route ? [stroke(plan.course(routeOf(station, route)), style)] : [];
  });
  const badges = CABINS.flatMap((cabin) =>
    cabinOf(station, cabin).points.map((points, row) => {
      // The number sits on the reversed leg. Where that runs straight on, it must stand clear of the other.
      const y = plan.y(cabin, row + (points.reverse === points.from ? 0.9 : 0.5));
      const x = (plan.x(points.from) + plan.x(points.reverse)) / 2;
      return leverBadge(x, y, points.lever, state.apparatus.reversed.includes(points.name));
    }),
  );
  const rails = station.routes
    .filter(({ kind }) => kind === "entry")
    .map((route) => stroke(plan.course(route), STROKES.rail));
  return [...rails, ...sidings(scene, plan), ...routes, ...badges];
}
