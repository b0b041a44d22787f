import { command, type Finding } from "../../phrase.js";
import { frameOf, type Move, withBar } from "../apparatus/apparatus.js";
import { locksOn } from "../apparatus/locks.js";
import { cite, finding, foremost, stepRules } from "../layout/rules.js";
import { type Route, routeOf, routesMeet, signalOf } from "../layout/station.js";
import type { Scene, StationEvent } from "../state/state.js";
import { faultName, isBroken } from "../traffic/defects.js";
import { crossingInUse, drawnOutAt, movementOver, movements } from "../traffic/movements.js";
import { RERAILING } from "../traffic/times.js";
import { trainOn } from "../traffic/trains.js";
import { commandBreaches, releaseBreaches } from "./block-rules.js";
import { hazardsOf } from "./hazards.js";
import { slipsOfOrder } from "./order.js";
import { sidingOpened, sidingsOpen } from "./siding.js";
import { carriedOut, type Verdict } from "./verdict.js";

function defectsOf({ station, state }: Scene, part: string, kinds: readonly ("trailed" | "stiff")[]): Finding[] {
  const repair = command({ verb: "defect", duty: "repair", part });
  return kinds
    .filter((kind) => isBroken(state, kind, part))
    .map((kind) => finding(cite(station, kind), "points-unfit", { defect: faultName({ kind, part }), repair }));
}

function locksIn(scene: Scene, move: Move): Finding[] {
  const { station, state } = scene;
  // A standing train counts as entered, even after an exit signal was wasted on it.
  const entered = move.type === "route-commanded" && move.route.kind === "exit" && trainOn(state, move.route.line);
  const locks = locksOn(station, entered ? withBar(state.apparatus, move.route.line, true) : state.apparatus, move);
  return move.type === "points-moved" ? [...locks, ...defectsOf(scene, move.points, ["trailed", "stiff"])] : locks;
}

const barrierRules = ({ station }: Scene, route: Route) => [...cite(station, "barrier"), ...stepRules(station, route)];

function signalBreaches(scene: Scene, route: Route): Finding[] {
  const { station, state } = scene;
  const { barrier } = route.end;
  const { settings } = route.path;
  const found = settings.flatMap(({ points }) => defectsOf(scene, points.name, ["trailed"]));
  if (barrier && !state.apparatus.closedBarriers.includes(barrier)) {
    const close = command({ verb: "barrier", barrier, position: "close" });
    found.push(finding(barrierRules(scene, route), "barrier-still-open", { barrier, close }));
  }
  found.push(...sidingsOpen(scene, route));
  const fouled = movements(scene).some((movement) =>
    movement.train
      ? routesMeet(route, movement.route)
      : movement.settings.some((setting) => settings.some(({ points }) => points === setting.points)),
  );
  if (fouled || drawnOutAt(scene, route.direction)) {
    found.push(
      finding(cite(station, "signal-needs-crank"), "route-fouled", { signal: signalOf(route.end, route.kind) }),
    );
  }
  return found;
}

function breachesIn(scene: Scene, move: Move): Finding[] {
  const { station, state } = scene;
  switch (move.type) {
    case "route-commanded":
      return commandBreaches(scene, routeOf(station, move.route));
    case "route-released":
      return releaseBreaches(scene, move.route);
    case "signal-cleared": {
      const { crank } = frameOf(state.apparatus, move.direction);
      return crank ? signalBreaches(scene, routeOf(station, crank)) : [];
    }
    case "points-moved": {
      const movement = movementOver(scene, move.points);
      if (!movement) return move.reversed ? sidingOpened(scene, move.points) : [];
      const matter = movement.train && movement.train.phase !== "pushing" ? "under-train" : "under-shunt";
      return [finding(cite(station, matter), "points-occupied", { points: move.points })];
    }
    case "barrier-moved": {
      const end = station.directions.find(({ barrier }) => barrier === move.barrier);
      if (move.closed || !end || !crossingInUse(scene, end)) return [];
      const { crank } = frameOf(state.apparatus, end.id);
      const rules = crank ? barrierRules(scene, routeOf(station, crank)) : cite(station, "barrier", "entry-steps");
      return [finding(rules, "barrier-needed", { barrier: move.barrier })];
    }
    case "crank-turned":
    case "crank-restored":
    case "signal-replaced":
      return [];
  }
}

function consequencesOf(scene: Scene, move: Move): StationEvent[] {
  const movement = move.type === "points-moved" && movementOver(scene, move.points);
  if (!movement || movement.train?.lost) return [];
  const { points } = move;
  return movement.train
    ? [{ type: "train-derailed", train: movement.train.id, points }]
    : [{ type: "shunt-derailed", points, until: scene.now + RERAILING }];
}

export function judgeMove(scene: Scene, post: string, move: Move): Verdict {
  const lock = foremost(locksIn(scene, move));
  if (lock) return { outcome: "locked", finding: lock };
  const breaches = breachesIn(scene, move);
  const sequel = breaches.length > 0 ? consequencesOf(scene, move) : slipsOfOrder(scene, move);
  return carriedOut(post, [move, ...sequel], breaches, hazardsOf(scene, move, breaches));
}

export const isAllowed = (scene: Scene, move: Move): boolean =>
  locksIn(scene, move).length === 0 && breachesIn(scene, move).length === 0;
