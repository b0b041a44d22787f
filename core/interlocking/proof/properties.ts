// What must never happen. It is stated from the track and the history of moves, never from the locks under test.
import { type Apparatus, frameOf, lyingWrong, type Move, standingRoutes } from "../apparatus/apparatus.js";
import { routeOf, routesMeet, type Station, sameRoute } from "../layout/station.js";

/** A state of the apparatus, with what has truly happened beside it. */
export interface World {
  readonly apparatus: Apparatus;
  /** The lines onto which a signal has let a train, and from which none has let it out. */
  readonly occupied: readonly number[];
}

export const PROPERTIES = ["conflict", "points", "occupied", "once", "held"] as const;
export type Property = (typeof PROPERTIES)[number];

function routesConflict(station: Station, apparatus: Apparatus): boolean {
  const routes = standingRoutes(station, apparatus);
  return routes.some((a, index) => routes.slice(index + 1).some((b) => routesMeet(a, b)));
}

/** Points that are not locked show up here one move later, when they are moved. */
function clearOverWrongPoints(station: Station, apparatus: Apparatus): boolean {
  return Object.values(apparatus.frames).some(({ signal, crank }) => {
    if (!signal) return false;
    if (crank?.kind !== signal) return true;
    const handPoints = station.handPoints.filter(({ line }) => line === crank.line);
    return (
      lyingWrong(apparatus, routeOf(station, crank).path.settings).length > 0 ||
      handPoints.some(({ name }) => apparatus.reversed.includes(name))
    );
  });
}

export function violated(station: Station, before: World, move: Move, after: World): Property | undefined {
  if (routesConflict(station, after.apparatus)) return "conflict";
  if (clearOverWrongPoints(station, after.apparatus)) return "points";
  if (move.type === "signal-cleared") {
    const { command, crank, spent } = frameOf(before.apparatus, move.direction);
    if (spent || !sameRoute(command, crank)) return "once";
    if (crank?.kind === "entry" && before.occupied.includes(crank.line)) return "occupied";
  }
  if (
    move.type === "crank-restored" &&
    sameRoute(frameOf(before.apparatus, move.route.direction).command, move.route)
  ) {
    return "held";
  }
  return undefined;
}
