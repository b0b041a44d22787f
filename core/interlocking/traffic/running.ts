import { frameOf, lyingWrong } from "../apparatus/apparatus.js";
import type { Kind } from "../layout/layout.js";
import { type RouteId, routeOf, routesMeet } from "../layout/station.js";
import type { Due, Scene, StationEvent, Train } from "../state/state.js";
import { isBroken } from "./defects.js";
import { drawnOutAt, movementOver, showsClear } from "./movements.js";
import { isOnLine, onLineFrom } from "./single-line.js";
import { BRAKING, OVER_POINTS, RERAILING, STABLING } from "./times.js";
import { headsFor, isSettingBack, neededAt, nextFrom } from "./trains.js";

/** The route on which a signal shows clear to this train. */
export function signalFor(scene: Scene, train: Train, kind: Kind): RouteId | undefined {
  const { state } = scene;
  const direction = kind === "entry" ? train.from : headsFor(state, train);
  if (!direction || !showsClear(scene, direction, kind)) return undefined;
  const route = frameOf(state.apparatus, direction).crank;
  return (kind === "entry" ? nextFrom(state, direction) === train : route?.line === train.line) ? route : undefined;
}

function atSignal(scene: Scene, train: Train, kind: Kind): Due[] {
  const settingBack = isSettingBack(scene.state, train);
  const at = settingBack ? scene.now : Math.max(neededAt(train, kind), train.since);
  const route = signalFor(scene, train, kind);
  if (route) return [{ at, event: { type: "signal-passed", train: train.id, route } }];
  if (train.held || settingBack) return [];
  return [{ at: at + BRAKING, event: { type: "train-held", train: train.id, kind } }];
}

/** What a train on the points runs into. Only a breach, carried out in an exam, leaves anything there. */
function accidentOf(scene: Scene, train: Train, over: RouteId): StationEvent | undefined {
  const { station, state, now } = scene;
  const route = routeOf(station, over);
  const { settings } = route.path;
  const unsafe =
    lyingWrong(state.apparatus, settings)[0] ?? settings.find(({ points }) => isBroken(state, "trailed", points.name));
  if (unsafe) return { type: "train-derailed", train: train.id, points: unsafe.points.name };

  const berthing = over.kind === "entry" && now >= train.since + OVER_POINTS;
  const inTheWay = (other: Train) =>
    other.over
      ? other.over.line !== over.line && routesMeet(route, routeOf(station, other.over))
      : other === drawnOutAt(scene, over.direction) ||
        (berthing && other.line === over.line && ["standing", "wrecked"].includes(other.phase));
  const struck = state.trains.find((other) => other !== train && inTheWay(other));
  if (struck) return { type: "trains-collided", trains: [train.id, struck.id] };

  const others = { ...scene, state: { ...state, trains: [] } };
  const meetsEngine = settings.some(({ points }) => movementOver(others, points.name));
  return meetsEngine ? { type: "trains-collided", trains: [train.id] } : undefined;
}

/** The next thing that a train does by itself. */
export function runningOf(scene: Scene, train: Train): Due[] {
  const { id, phase, since, over } = train;
  if (phase === "wrecked") return [{ at: since + RERAILING, event: { type: "wreck-cleared", train: id } }];
  if (over) {
    const accident = accidentOf(scene, train, over);
    if (accident) return [{ at: scene.now, event: accident }];
    const at = since + OVER_POINTS;
    if (over.kind === "entry") return [{ at, event: { type: "train-berthed", train: id, line: over.line } }];
    if (isSettingBack(scene.state, train)) return [{ at, event: { type: "train-drawn-out", train: id } }];
    const met = onLineFrom(scene.state, over.direction);
    return [
      { at, event: met ? { type: "trains-collided", trains: [id, met.id] } : { type: "train-cleared", train: id } },
    ];
  }
  if (isOnLine(train) && nextFrom(scene.state, train.from) === train) return atSignal(scene, train, "entry");
  if (phase !== "standing") return [];
  if (headsFor(scene.state, train)) return atSignal(scene, train, "exit");
  return [{ at: since + STABLING, event: { type: "train-stabled", train: id } }];
}
