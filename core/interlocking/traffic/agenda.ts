import type { Situation } from "../../drill/railway.js";
import type { Time } from "../../time.js";
import { frameOf, lyingWrong, standingRoutes } from "../apparatus/apparatus.js";
import { inConflict } from "../apparatus/conflicts.js";
import { locksOn } from "../apparatus/locks.js";
import { IMPIEGAT, KINDS, type Kind } from "../layout/layout.js";
import { idOf, postAt, signalOf, signalsOf } from "../layout/station.js";
import type { Defect, Due, Fault, Scene, StationEvent, Train } from "../state/state.js";
import { faultOf, isBroken, postWorking, sameFault } from "./defects.js";
import { movementOver, movements, shuntRoute, shuntSettings } from "./movements.js";
import { runningOf, signalFor } from "./running.js";
import { bringingOut, bringingOutTimes } from "./sidings.js";
import { approachOf, isOnLine } from "./single-line.js";
import { MENDING, SHUNTING, WARNING } from "./times.js";
import { findTrain, neededAt } from "./trains.js";

function warningOf(scene: Scene, train: Train, kind: Kind): Due[] {
  const at = neededAt(train, kind) - WARNING;
  const needsSignal =
    kind === "entry" ? isOnLine(train) : train.to !== undefined && ["entering", "standing"].includes(train.phase);
  if (!needsSignal || at < scene.now || train.alerts.includes(`${kind}-warning`)) return [];
  return signalFor(scene, train, kind) ? [] : [{ at, event: { type: "hold-foreseen", train: train.id, kind } }];
}

function shuntOf(scene: Scene): Due[] {
  const { station, state, now } = scene;
  const { shunt, apparatus } = state;
  if (!shunt) return [];
  if (shunt.until !== undefined) return [{ at: shunt.until, event: { type: "shunt-finished" } }];
  const settings = shuntSettings(station, shunt);
  const unfit = settings.some(
    ({ points }) => isBroken(state, "trailed", points.name) || movementOver(scene, points.name),
  );
  if (unfit || lyingWrong(apparatus, settings).length > 0) return [];
  if (!shunt.train) return [{ at: now, event: { type: "shunt-started", until: now + SHUNTING } }];

  const route = shuntRoute(station, shunt);
  const others = [
    ...standingRoutes(station, apparatus).filter((other) => other.end !== route.end),
    ...movements(scene).map((movement) => movement.route),
  ];
  const { crank } = frameOf(apparatus, shunt.direction);
  const ready = findTrain(state, shunt.train)?.phase === "drawn-out" && !crank;
  if (!ready || others.some((other) => inConflict(station, route, other))) return [];
  return [{ at: now, event: { type: "push-started", train: shunt.train, route: idOf(route) } }];
}

function canStrike(scene: Scene, fault: Fault, operators: Situation["operators"]): boolean {
  const { station, state } = scene;
  if (state.defects.some((defect) => sameFault(defect, fault))) return false;
  switch (fault.kind) {
    case "trailed":
    case "stiff": {
      const locks = locksOn(station, state.apparatus, { type: "points-moved", points: fault.part, reversed: true });
      return locks.length === 0 && !movementOver(scene, fault.part);
    }
    case "forced":
      return state.apparatus.closedBarriers.includes(fault.part);
    case "forgotten": {
      const signal = signalsOf(station).find(({ name }) => name === fault.part);
      const frame = signal && frameOf(state.apparatus, signal.end.id);
      return Boolean(frame?.dropped) && frame?.signal === signal?.kind && !(postWorking(station, fault) in operators);
    }
    case "wire":
    case "overrun":
      return true;
  }
}

function mendingOf(defect: Defect): Due[] {
  if (defect.kind !== "wire" || !defect.done.report || defect.done.repair) return [];
  return [
    { at: defect.done.report.at + MENDING, event: { type: "duty-done", fault: faultOf(defect), duty: "repair" } },
  ];
}

/** Titu's block shows the impiegat a signal lever that a pointsman has left reversed. */
function leversNoticed({ station, state }: Scene, operators: Situation["operators"]): Due[] {
  return station.directions.flatMap((end): Due[] => {
    const at = state.leversDue[end.id];
    const kind = frameOf(state.apparatus, end.id).signal;
    if (typeof at !== "number" || !kind || isBroken(state, "forgotten", signalOf(end, kind))) return [];
    if (station.system !== "henning" || operators[postAt(station, end)] === operators[IMPIEGAT]) return [];
    return [{ at, event: { type: "lever-noticed", direction: end.id, kind } }];
  });
}

/** Everything that will happen by itself if nobody acts. Of two things due together, the earlier listed is first. */
function agenda(scene: Scene, operators: Situation["operators"]): Due[] {
  const { state, now } = scene;
  const onPoints = (train: Train) => train.over !== undefined;
  const movingFirst = [...state.trains.filter(onPoints), ...state.trains.filter((train) => !onPoints(train))];
  return [
    ...state.looming
      .filter((fault) => canStrike(scene, fault, operators))
      .map((fault): Due => ({ at: now, event: { type: "fault-struck", fault } })),
    ...movingFirst.flatMap((train) => runningOf(scene, train)),
    ...state.trains.flatMap((train) => bringingOut(scene, train)),
    ...state.trains.flatMap((train) => approachOf(scene, train)),
    ...state.trains.flatMap((train) => KINDS.flatMap((kind) => warningOf(scene, train, kind))),
    ...shuntOf(scene),
    ...state.defects.flatMap(mendingOf),
    ...leversNoticed(scene, operators),
  ];
}

/** One event at a time, since each may change what comes next. */
export function happen(scene: Scene, operators: Situation["operators"]): StationEvent[] {
  const due = agenda(scene, operators).find(({ at }) => at <= scene.now);
  return due ? [due.event] : [];
}

export const comingTimes = (scene: Scene, operators: Situation["operators"]): Time[] => [
  ...agenda(scene, operators).map(({ at }) => at),
  ...bringingOutTimes(scene.state),
];
