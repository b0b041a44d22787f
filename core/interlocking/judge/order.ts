// Titu's instruction numbers the pointsman's steps. The locks enforce most of that order; the rest concerns the barrier.
import { frameOf, type Move } from "../apparatus/apparatus.js";
import type { Direction } from "../layout/layout.js";
import { cite, finding, stepRules } from "../layout/rules.js";
import { postAt, routeOf, signalOf } from "../layout/station.js";
import type { Half, Scene, StationEvent } from "../state/state.js";
import { isBroken } from "../traffic/defects.js";
import { crossingInUse } from "../traffic/movements.js";
import { trainAwaited } from "../traffic/trains.js";

/** The key of the message that says which step should have come first. */
function slipAt(scene: Scene, end: Direction, barrier: string, move: Move): [Half, string] | undefined {
  const { station, state } = scene;
  const { command, crank, signal, dropped, spent } = frameOf(state.apparatus, end.id);
  const closed = state.apparatus.closedBarriers.includes(barrier);
  const isHere = "route" in move && move.route.direction === end.id;
  if (move.type === "barrier-moved")
    return move.barrier === barrier && !move.closed && signal && dropped ? ["restoring", "signal-first"] : undefined;
  if (move.type === "crank-restored")
    return isHere && closed && !command && !crossingInUse(scene, end) ? ["restoring", "opening-first"] : undefined;
  if (closed || !command || crank || spent || !trainAwaited(state, end.id) || isBroken(state, "forced", barrier))
    return undefined;
  // Points that the cabin's other route needs too may be moved for that one.
  const setsOnly = (name: string) =>
    station.directions.every((other) => {
      const route = frameOf(state.apparatus, other.id).command;
      const needs =
        route && routeOf(station, route).path.settings.some(({ points, reversed }) => reversed && points.name === name);
      return Boolean(needs) === (other === end);
    });
  const sets =
    move.type === "crank-turned" ? isHere : move.type === "points-moved" && move.reversed && setsOnly(move.points);
  return sets ? ["setting", "closing-first"] : undefined;
}

/** Nothing is endangered, so the move is made. A guided drill remarks on it, and an exam charges it. */
export function slipsOfOrder(scene: Scene, move: Move): StationEvent[] {
  const { station, state } = scene;
  if (station.system !== "henning") return [];
  return station.directions.flatMap((end): StationEvent[] => {
    const { barrier, id: direction } = end;
    const [half, key] = (barrier && slipAt(scene, end, barrier, move)) || [];
    if (!half || state.misordered.includes(`${direction} ${half}`)) return [];
    const { command, crank = command } = frameOf(state.apparatus, direction);
    const rules = crank ? stepRules(station, routeOf(station, crank)) : cite(station, "entry-steps");
    const found = finding(rules, `order-${key}`, {
      barrier: barrier ?? "",
      signal: signalOf(end, crank?.kind ?? "entry"),
    });
    return [
      {
        type: "order-broken",
        direction,
        half,
        post: postAt(station, end),
        finding: found,
        charged: state.mode === "exam",
      },
    ];
  });
}
