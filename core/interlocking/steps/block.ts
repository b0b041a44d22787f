import type { Time } from "../../time.js";
import { frameOf, type Move } from "../apparatus/apparatus.js";
import { inConflict } from "../apparatus/conflicts.js";
import { isUseless, waitsFor } from "../judge/block-rules.js";
import { isAllowed } from "../judge/moves.js";
import type { Direction, Kind } from "../layout/layout.js";
import { cite, routeName, says, stepRules } from "../layout/rules.js";
import { directionOf, findRoute, idOf, type Route, routeOf } from "../layout/station.js";
import type { Scene, Train } from "../state/state.js";
import { signalFor } from "../traffic/running.js";
import { OVER_POINTS } from "../traffic/times.js";
import {
  canProceed,
  headsFor,
  isSettingBack,
  isVacant,
  neededAt,
  needsFreeing,
  nextFrom,
  permittedLines,
  timeOf,
  trainAwaited,
  trainOffLine,
  trainOn,
  waitingFrom,
  windowOpens,
} from "../traffic/trains.js";
import { type DueMove, owing } from "./cabin.js";

const isKeptBack = (scene: Scene, train: Train): boolean =>
  scene.state.trains.some((other) => waitsFor(scene, train, other));

/** The lines for an arriving train, the best first. Empty while it waits for its booked line to come free. */
function linesFor(scene: Scene, train: Train): number[] {
  const { station, state } = scene;
  const { bookedLine } = train;
  if (bookedLine) {
    if (isVacant(state, bookedLine)) return [bookedLine];
    const occupant = trainOn(state, bookedLine);
    const leavesInTime = occupant?.to && !occupant.lost && occupant.departure < neededAt(train, "entry");
    if (leavesInTime && canProceed(scene, occupant) && !isKeptBack(scene, occupant)) return [];
  }
  const claimed = state.trains
    .filter((other) => other !== train && ["coming", "in-sidings"].includes(other.phase))
    .filter((other) => (other.from ? windowOpens(other, "entry") : other.arrival) < train.departure + OVER_POINTS)
    .flatMap((other) => {
      const lines = other.bookedLine ? [other.bookedLine] : permittedLines(station, other);
      return lines.length === 1 ? lines : [];
    });
  // Branch trains go high and the others low, so that the block takes their routes together.
  const high = [train.from, train.to].some((end) => end && directionOf(station, end).keepsAbove);
  const cost = (line: number) =>
    (claimed.includes(line) ? 100 : 0) + (needsFreeing(state, line) ? 20 : 0) + (high ? -line : line);
  return permittedLines(station, train)
    .filter((line) => isVacant(state, line))
    .sort((a, b) => cost(a) - cost(b));
}

/** A command that a train will need. Its route is unknown while the train has no line. */
export interface Need {
  readonly train: Train;
  readonly kind: Kind;
  readonly direction: string;
  readonly at: Time;
  readonly routes: readonly Route[];
}

function needsOf(scene: Scene, train: Train): Need[] {
  const { station, state } = scene;
  const need = (kind: Kind, direction: string | undefined, lines: () => number[]): Need[] => {
    if (!direction) return [];
    const { command } = frameOf(state.apparatus, direction);
    if (command?.kind === kind && trainAwaited(state, direction) === train) return [];
    const at = isSettingBack(state, train) ? train.since : neededAt(train, kind);
    const routes = lines().flatMap((line) => findRoute(station, { kind, direction, line }) ?? []);
    return [{ train, kind, direction, at, routes }];
  };
  const isNext = nextFrom(state, train.from) === train;
  const ownLine = () => {
    const line = train.line ?? (train.from && frameOf(state.apparatus, train.from).command?.line);
    return line && trainOffLine(state, line) === train ? [line] : [];
  };
  if (!["coming", "entering", "standing"].includes(train.phase)) return [];
  return [
    ...(train.phase === "coming" ? need("entry", train.from, () => (isNext ? linesFor(scene, train) : [])) : []),
    ...need("exit", headsFor(state, train), ownLine),
  ];
}

/** The earliest first. Nothing that is needed later than the next windows can matter yet. */
export function needsAhead(scene: Scene, until: Time): Need[] {
  return scene.state.trains
    .filter((train) => train.phase !== "coming" || windowOpens(train, "entry") <= until)
    .flatMap((train) => needsOf(scene, train))
    .sort((a, b) => a.at - b.at);
}

export const commanded = (route: Route): Move => ({ type: "route-commanded", route: idOf(route) });

/** What must be done before the block takes a route: hand points put back, or an empty line freed. */
function preparing(scene: Scene, route: Route): Omit<DueMove, "deadline">[] {
  const { station, state } = scene;
  const line = { line: route.line };
  const astray = station.handPoints.find(({ name }) => state.apparatus.reversed.includes(name));
  if (astray && station.handPointsLockedFor.includes(route.line)) {
    const why = says("why-hand-points", { points: astray.name, line });
    return [
      {
        move: { type: "points-moved", points: astray.name, reversed: false },
        why,
        rules: cite(station, "hand-points"),
      },
    ];
  }
  if (route.kind === "exit" || !needsFreeing(state, route.line) || !station.locks.includes("occupied-line")) return [];
  return station.routes
    .filter((exit) => exit.kind === "exit" && exit.line === route.line)
    .map((exit) => ({
      move: commanded(exit),
      why: says("why-free-line", { line }),
      rules: cite(station, "occupied-line"),
    }));
}

/** Its window is open, and the train is there to be served: an exit is not due to one that is held outside. */
export function isOpen(scene: Scene, { train, kind }: Need): boolean {
  if (isSettingBack(scene.state, train)) return true;
  if (scene.now < windowOpens(train, kind)) return false;
  if (train.phase !== "coming") return true;
  return train.approach !== "held-back" && (kind === "entry" || signalFor(scene, train, "entry") !== undefined);
}

/** A need that has to wait for another train's must not stand in that one's way. */
const isPressing = (scene: Scene, { train, kind }: Need): boolean =>
  canProceed(scene, train) &&
  (train.phase !== "coming" || train.approach !== "held-back") &&
  (kind === "entry" || isSettingBack(scene.state, train) || !isKeptBack(scene, train));

function commandFor(scene: Scene, need: Need, earlier: readonly Need[]): DueMove[] {
  const { station, state } = scene;
  const { train, kind } = need;
  const settingBack = isSettingBack(state, train);
  if (need.routes.length === 0 || !isOpen(scene, need)) return [];
  const ahead = settingBack ? [] : earlier.filter((other) => other.train !== train && isPressing(scene, other));
  const obstructs = (route: Route) =>
    ahead.some(
      ({ direction, routes: [best] }) => direction === route.direction || (best && inConflict(station, route, best)),
    );
  const values = { train: train.id, time: { time: timeOf(train, kind) }, place: { place: need.direction } };
  const reason = settingBack
    ? { why: says("why-draw-out", values), rules: cite(station, "setting-back") }
    : { why: says(`why-${kind}`, values), rules: cite(station, `${kind}-window`) };
  const due = need.routes
    .filter((route) => !obstructs(route))
    .flatMap((route) => [{ move: commanded(route), ...reason }, ...preparing(scene, route)])
    .find(({ move }) => isAllowed(scene, move));
  const timing = settingBack ? { owed: owing("shunt", "setback", values) } : { deadline: waitingFrom(train, kind) };
  return due ? [{ ...due, ...timing }] : [];
}

function releaseAt(scene: Scene, end: Direction, needs: readonly Need[]): DueMove[] {
  const { station, state } = scene;
  const { command: route, served, spent, signal } = frameOf(state.apparatus, end.id);
  if (!route || signal) return [];
  const train = trainAwaited(state, end.id);
  if (train && !isUseless(scene, route, train)) return [];
  if (!train && !spent && route.kind === "exit" && needsFreeing(state, route.line)) return [];
  const move = { type: "route-released", route } as const;
  const why = says(served ? `why-release-${route.kind}` : "why-release-unused");
  if (!isAllowed(scene, move)) return [];
  const next = needs.find((need) => need.direction === end.id && isPressing(scene, need));
  const deadline = train ? waitingFrom(train, route.kind) : next && waitingFrom(next.train, next.kind);
  const owed = owing("release", "release", { route: routeName(route) });
  const rules = [...cite(station, `${route.kind}-release`), ...stepRules(station, routeOf(station, route))];
  return [{ move, why, rules, deadline, owed }];
}

/** What is right to do at the block now. A route that is needed later never gets in the way of an earlier one. */
export function blockMoves(scene: Scene): DueMove[] {
  const needs = needsAhead(scene, scene.now);
  return [
    ...scene.station.directions.flatMap((end) => releaseAt(scene, end, needs)),
    ...needs.flatMap((need, index) => commandFor(scene, need, needs.slice(0, index))),
  ];
}
