import type { Situation } from "../../drill/railway.js";
import { command } from "../../phrase.js";
import type { Time } from "../../time.js";
import { commandFor, frameOf, lyingWrong, standingRoutes } from "../apparatus/apparatus.js";
import { inConflict } from "../apparatus/conflicts.js";
import { locksOn } from "../apparatus/locks.js";
import { IMPIEGAT, type Kind } from "../layout/layout.js";
import { cite, finding } from "../layout/rules.js";
import { idOf, postAt, signalOf, signalsOf } from "../layout/station.js";
import type { Defect, Fault, Scene, StationEvent, Train } from "../state/state.js";
import { cellsDue } from "./book.js";
import { dutiesLeft, dutyRules, faultName, faultOf, isBroken, postFor, postWorking, sameFault } from "./defects.js";
import { movementOver, movements, shuntRoute, shuntSettings } from "./movements.js";
import { type Due, runningOf, signalFor } from "./running.js";
import { DUTY_GRACE, MENDING, SHUNTING, WARNING } from "./times.js";
import { findTrain, neededAt, stopsBriefly, windowOpens } from "./trains.js";

function alertOf(scene: Scene, train: Train, kind: Kind): Due[] {
  const toCome = train.phase === "coming";
  if (kind === "entry" && !toCome) return [];
  if (kind === "exit") {
    const toLeave = train.to !== undefined && train.left === undefined && !train.lost;
    if (!toLeave || (toCome && stopsBriefly(scene.station, train))) return [];
  }
  const about = { train: train.id, kind };
  if (!train.alerts.includes(`${kind}-window`)) {
    return [{ at: windowOpens(train, kind), event: { type: "window-opened", ...about } }];
  }
  const at = neededAt(train, kind) - WARNING;
  const needless = train.alerts.includes(`${kind}-warning`) || at < scene.now || (kind === "exit" && toCome);
  return needless || signalFor(scene, train, kind) ? [] : [{ at, event: { type: "hold-foreseen", ...about } }];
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

function defectOf({ station }: Scene, defect: Defect): Due[] {
  const fault = faultOf(defect);
  const due: Due[] = [];
  if (defect.kind === "wire" && defect.done.report && !defect.done.repair) {
    due.push({ at: defect.done.report.at + MENDING, event: { type: "duty-done", fault, duty: "repair" } });
  }
  const [duty] = dutiesLeft(defect);
  if (duty && !defect.overdue) {
    const values = { defect: faultName(fault), duty: command({ verb: "defect", duty, part: fault.part }) };
    const found = finding(dutyRules(station, fault, duty), "duty-overdue", values);
    const event: StationEvent = { type: "duty-overdue", fault, post: postFor(station, fault, duty), finding: found };
    due.push({ at: defect.at + DUTY_GRACE, event });
  }
  return due;
}

function leversOverdue({ station, state }: Scene): Due[] {
  return station.directions.flatMap((end): Due[] => {
    const at = state.leversDue[end.id];
    const kind = frameOf(state.apparatus, end.id).signal;
    if (typeof at !== "number" || !kind || isBroken(state, "forgotten", signalOf(end, kind))) return [];
    const stop = commandFor(station, { type: "signal-replaced", direction: end.id, kind });
    const found = finding(cite(station, "signal-back"), "lever-overdue", { signal: signalOf(end, kind), stop });
    return [
      { at, event: { type: "lever-left-reversed", direction: end.id, post: postAt(station, end), finding: found } },
    ];
  });
}

function cellsOverdue({ state }: Scene, train: Train): Due[] {
  const cells = cellsDue(state, train).filter(({ column }) => !train.lateCells.includes(column));
  const [first] = cells;
  if (!first) return [];
  const late = cells.filter(({ since }) => since === first.since);
  const text = late.map(({ column, value }) => `${column}=${value}`).join(" ");
  const write = command({ verb: "write", train: train.id, cells: text });
  const found = { ...finding([], "cells-overdue", { train: train.id, write }), reconstructed: true };
  const columns = late.map(({ column }) => column);
  const event: StationEvent = { type: "cells-overdue", train: train.id, columns, post: IMPIEGAT, finding: found };
  return [{ at: first.since + DUTY_GRACE, event }];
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
    ...state.trains.flatMap((train) => [...alertOf(scene, train, "entry"), ...alertOf(scene, train, "exit")]),
    ...movingFirst.flatMap((train) => runningOf(scene, train)),
    ...shuntOf(scene),
    ...state.defects.flatMap((defect) => defectOf(scene, defect)),
    ...leversOverdue(scene),
    ...state.trains.flatMap((train) => cellsOverdue(scene, train)),
  ];
}

/** One event at a time, since each may change what comes next. */
export function happen(scene: Scene, operators: Situation["operators"]): StationEvent[] {
  const due = agenda(scene, operators).find(({ at }) => at <= scene.now);
  return due ? [due.event] : [];
}

export function nextDue(scene: Scene, operators: Situation["operators"]): Time | undefined {
  const times = agenda(scene, operators).flatMap(({ at }) => (at > scene.now ? [at] : []));
  return times.length > 0 ? Math.min(...times) : undefined;
}
