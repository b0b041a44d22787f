// What the prescriptions forbid the impiegat, though the block would allow it.
import type { Finding } from "../../phrase.js";
import { commandFor, frameOf } from "../apparatus/apparatus.js";
import { inConflict } from "../apparatus/conflicts.js";
import type { Kind } from "../layout/layout.js";
import { cite, finding, lineList, routeName, stepRules } from "../layout/rules.js";
import type { Route, RouteId, Station } from "../layout/station.js";
import type { Scene, Shunt, Train } from "../state/state.js";
import { drawnOutAt, shuntRoute, trainMovingAt, zoneOf } from "../traffic/movements.js";
import { opposes } from "../traffic/single-line.js";
import {
  canProceed,
  findTrain,
  headsFor,
  isEmpty,
  isSettingBack,
  isVacant,
  needsFreeing,
  nextFrom,
  permittedLines,
  stopsBriefly,
  throughLine,
  timeOf,
  trainAwaited,
  trainOffLine,
  windowOpens,
} from "../traffic/trains.js";
import { sidingsOpen } from "./siding.js";

/** Before the first train is added, a guided drill is for trying the handles. */
export const isTryingOut = ({ state }: Scene) =>
  state.mode === "guided" && state.trains.length === 0 && state.past.trains.length === 0;

export const shuntingRules = (station: Station, { line }: Shunt): string[] =>
  cite(station, zoneOf(station, line).stoppedBy.length < station.lines ? "side-shunting" : "shunting");

function tooEarly({ station, now }: Scene, train: Train, route: Route, kind: Kind): Finding[] {
  const opens = windowOpens(train, kind);
  if (now >= opens) return [];
  const printed = station.system === "henning" ? stepRules(station, route) : [];
  const rules = [...new Set([...cite(station, `${kind}-window`), ...printed])];
  return [
    finding(rules, `${kind}-early`, { train: train.id, time: { time: timeOf(train, kind) }, opens: { time: opens } }),
  ];
}

function intoShunting({ station, state }: Scene, route: Route): Finding[] {
  const { shunt } = state;
  if (!shunt) return [];
  const values = { line: { line: shunt.line } };
  if (!shunt.train) {
    const stopped = zoneOf(station, shunt.line).stoppedBy.includes(route.line);
    return stopped ? [finding(shuntingRules(station, shunt), "shunting-under-way", values)] : [];
  }
  const begun = findTrain(state, shunt.train)?.phase !== "standing";
  const crosses = begun && inConflict(station, route, shuntRoute(station, shunt));
  return crosses ? [finding(cite(station, "setting-back"), "shunting-under-way", values)] : [];
}

function wrongLine({ station, state }: Scene, train: Train, line: number): Finding[] {
  const permitted = permittedLines(station, train);
  if (!permitted.includes(line)) {
    const rules = cite(station, throughLine(station, train) ? "through-line" : "routes");
    return [finding(rules, "line-forbidden", { train: train.id, lines: lineList(permitted) })];
  }
  const booked = train.bookedLine;
  if (!booked || booked === line || !isVacant(state, booked) || state.apparatus.barred.includes(booked)) return [];
  return [finding(cite(station, "timetable"), "line-not-booked", { train: train.id, line: { line: booked } })];
}

function entryBreaches(scene: Scene, route: Route): Finding[] {
  const { station, state } = scene;
  const train = nextFrom(state, route.direction);
  const found = train ? [...tooEarly(scene, train, route, "entry"), ...wrongLine(scene, train, route.line)] : [];
  if (!train && !isTryingOut(scene)) {
    found.push(finding(cite(station, "entry-window"), "entry-no-train", { place: { place: route.direction } }));
  }
  if (isEmpty(state, route.line)) return found;
  return [finding(cite(station, "line-clear"), "line-not-clear", { line: { line: route.line } }), ...found];
}

/** Why a train waits for another to come in, or to get away, before it leaves. */
export function waitsFor(scene: Scene, train: Train, other: Train): "on-line" | "crossing" | "overtaking" | undefined {
  const overtaking =
    other !== train &&
    other.from !== undefined &&
    other.to === train.to &&
    other.from !== other.to &&
    other.left === undefined &&
    other.arrival >= train.arrival &&
    other.departure < train.departure;
  return (
    opposes(scene, other, train) ?? (overtaking && !other.lost && canProceed(scene, other) ? "overtaking" : undefined)
  );
}

function mustWait(scene: Scene, train: Train): Finding[] {
  return scene.state.trains.flatMap((other) => {
    const reason = waitsFor(scene, train, other);
    if (!reason) return [];
    const values = { train: train.id, other: other.id, place: { place: train.to ?? "" } };
    return [finding(cite(scene.station, reason === "overtaking" ? reason : "crossing"), `wait-${reason}`, values)];
  });
}

function exitBreaches(scene: Scene, route: Route): Finding[] {
  const { station, state } = scene;
  const train = trainOffLine(state, route.line);
  if (!train) {
    if (needsFreeing(state, route.line) || isTryingOut(scene)) return [];
    const expected = state.trains.some((other) => other.to === route.direction && stopsBriefly(station, other));
    const rules = expected ? cite(station, "exit-window", "short-stop") : cite(station, "exit-window");
    return [finding(rules, "exit-no-train", { line: { line: route.line } })];
  }
  if (headsFor(state, train) !== route.direction) {
    const values = { train: train.id, line: { line: route.line }, place: { place: route.direction } };
    return [finding(cite(station, "timetable", "exit-window"), "exit-wrong-way", values)];
  }
  if (isSettingBack(state, train)) return [];

  const found = tooEarly(scene, train, route, "exit");
  if (train.phase === "coming" && stopsBriefly(station, train)) {
    found.unshift(finding(cite(station, "short-stop", "exit-window"), "not-past-distant", { train: train.id }));
  }
  const { crank } = frameOf(state.apparatus, route.direction);
  if (station.system === "henning" && crank?.kind === "entry" && train.from !== route.direction) {
    const restore = commandFor(station, { type: "crank-restored", route: crank });
    found.push(finding(cite(station, "crossing"), "entry-unfinished", { route: routeName(crank), restore }));
  }
  return [...mustWait(scene, train), ...found];
}

export const commandBreaches = (scene: Scene, route: Route): Finding[] => [
  ...(route.kind === "entry" ? entryBreaches(scene, route) : exitBreaches(scene, route)),
  ...intoShunting(scene, route),
  // At its own end the route's crank will not turn until the siding is shut.
  ...sidingsOpen(scene, route).filter(() => !route.locked.some(({ points }) => points.shoe)),
];

/** A command that its train can no longer use, so that taking it back is the only way on. */
export function isUseless(scene: Scene, route: RouteId, train: Train): boolean {
  const { state } = scene;
  const { spent, signal } = frameOf(state.apparatus, route.direction);
  const shutOut = Boolean(spent) && !signal && (Boolean(train.held) || isSettingBack(state, train));
  const obstructed = route.kind === "entry" && !isEmpty(state, route.line);
  return shutOut || obstructed || drawnOutAt(scene, route.direction) !== undefined;
}

export function releaseBreaches(scene: Scene, route: RouteId): Finding[] {
  const { station, state } = scene;
  const matter = `${route.kind}-release` as const;
  const moving = frameOf(state.apparatus, route.direction).served && trainMovingAt(scene, route.direction);
  if (moving) return [finding(cite(station, matter), `${route.kind}-release-early`, { train: moving.id })];
  const train = trainAwaited(state, route.direction);
  if (!train || isUseless(scene, route, train)) return [];
  const key = station.system === "judel" ? "no-cancelling" : `${route.kind}-release-early`;
  return [finding(cite(station, "cancelling", matter), key, { train: train.id })];
}
