import type { Phrase } from "../../phrase.js";
import type { Time } from "../../time.js";
import { frameOf, type Move } from "../apparatus/apparatus.js";
import { crossingInUse, isAllowed } from "../judge/moves.js";
import type { CabinNumber, Direction, Points } from "../layout/layout.js";
import { cite, isReconstructed, routeName, says, stepRules } from "../layout/rules.js";
import { cabinOf, directionOf, idOf, type Route, routeOf, sameRoute, signalOf } from "../layout/station.js";
import type { Setting } from "../layout/track.js";
import type { Scene } from "../state/state.js";
import { isBroken } from "../traffic/defects.js";
import { drawnOutAt, shuntSettings, trainMovingAt } from "../traffic/movements.js";
import { isSettingBack, neededAt, needsFreeing, trainAwaited } from "../traffic/trains.js";

interface Reason {
  readonly why: Phrase;
  readonly rules: readonly string[];
  readonly deadline?: Time;
}

export interface DueMove extends Reason {
  readonly move: Move;
}

/** A command that the cabin has yet to carry out. */
interface Job {
  readonly route: Route;
  readonly deadline?: Time;
  /** There is a reason to clear its signal: a train, or a line to free. */
  readonly signalled: boolean;
}

function jobAt(scene: Scene, end: Direction): Job | undefined {
  const { station, state } = scene;
  const { command, spent } = frameOf(state.apparatus, end.id);
  if (!command || spent || drawnOutAt(scene, end.id)) return undefined;
  const train = trainAwaited(state, end.id);
  const signalled = train !== undefined || (command.kind === "exit" && needsFreeing(state, command.line));
  const deadline = train && !isSettingBack(state, train) ? neededAt(train, command.kind) : undefined;
  return { route: routeOf(station, command), signalled, deadline };
}

function windingUp(scene: Scene, end: Direction): DueMove[] {
  const { station, state } = scene;
  const { command, crank, signal: kind, dropped } = frameOf(state.apparatus, end.id);
  if (kind) {
    const signal = signalOf(end, kind);
    const wanted = !dropped && trainAwaited(state, end.id);
    if (wanted || isBroken(state, "forgotten", signal)) return [];
    const why = says(dropped ? "why-signal-back" : "why-signal-unused", { signal });
    return [{ move: { type: "signal-replaced", direction: end.id, kind }, why, rules: cite(station, "signal-back") }];
  }
  if (!crank || sameRoute(command, crank) || trainMovingAt(scene, end.id)) return [];
  const rules = stepRules(station, routeOf(station, crank));
  return [{ move: { type: "crank-restored", route: crank }, why: says("why-crank-back"), rules }];
}

function barrierMoves(scene: Scene, end: Direction, job: Job | undefined): DueMove[] {
  const { station, state } = scene;
  const { barrier } = end;
  const closed = Boolean(job?.signalled) || crossingInUse(scene, end);
  if (!barrier || state.apparatus.closedBarriers.includes(barrier) === closed) return [];
  const rules = [...cite(station, "barrier"), ...(job ? stepRules(station, job.route) : cite(station, "entry-steps"))];
  const why = says(closed ? "why-barrier-close" : "why-barrier-open", { barrier });
  return [{ move: { type: "barrier-moved", barrier, closed }, why, rules, deadline: job?.deadline }];
}

/** Where each lever is wanted. A shunting move gives way to the routes. */
function leversWanted(scene: Scene, cabin: CabinNumber, jobs: readonly Job[]) {
  const { station, state } = scene;
  const wanted = new Map<Points, Reason & Setting>();
  for (const { route, deadline } of jobs) {
    const key = isReconstructed(station, route) ? "why-lever-derived" : "why-lever";
    for (const setting of route.path.settings) {
      const why = says(key, { points: setting.points.name, route: routeName(route) });
      wanted.set(setting.points, { ...setting, why, rules: stepRules(station, route), deadline });
    }
  }
  const { shunt } = state;
  if (!shunt || directionOf(station, shunt.direction).cabin !== cabin) return wanted;
  if (shunt.train && !drawnOutAt(scene, shunt.direction)) return wanted;
  for (const setting of shuntSettings(station, shunt).filter(({ points }) => !wanted.has(points))) {
    const why = says("why-lever-shunt", { points: setting.points.name, line: { line: shunt.line } });
    wanted.set(setting.points, { ...setting, why, rules: cite(station, "shunt-points") });
  }
  return wanted;
}

function leverMoves(scene: Scene, cabin: CabinNumber, jobs: readonly Job[]): DueMove[] {
  const { station, state } = scene;
  const wanted = leversWanted(scene, cabin, jobs);
  return cabinOf(station, cabin)
    .points.filter((points) => state.apparatus.reversed.includes(points.name) !== Boolean(wanted.get(points)?.reversed))
    .sort((a, b) => a.lever - b.lever)
    .map((points) => {
      const { reversed, why, rules, deadline } = wanted.get(points) ?? {
        reversed: false,
        why: says("why-lever-back", { points: points.name }),
        rules: cite(station, points.shoe ? "shoe" : "entry-steps"),
        deadline: undefined,
      };
      return { move: { type: "points-moved", points: points.name, reversed }, why, rules, deadline };
    });
}

function lockAndClear({ station, state }: Scene, { route, deadline, signalled }: Job): DueMove[] {
  const reason = { rules: stepRules(station, route), deadline };
  const values = { route: routeName(route) };
  if (!sameRoute(frameOf(state.apparatus, route.direction).crank, route)) {
    return [{ move: { type: "crank-turned", route: idOf(route) }, why: says("why-crank", values), ...reason }];
  }
  const move = { type: "signal-cleared", direction: route.direction, kind: route.kind } as const;
  return signalled ? [{ move, why: says("why-signal", values), ...reason }] : [];
}

/** What is right to do in a cabin now, in the order of the instruction. */
export function cabinMoves(scene: Scene, cabin: CabinNumber): DueMove[] {
  const ends = scene.station.directions.filter((end) => end.cabin === cabin);
  const jobs = ends.flatMap((end) => jobAt(scene, end) ?? []);
  const jobOf = (end: Direction) => jobs.find(({ route }) => route.end === end);
  const back = ends.flatMap((end) => windingUp(scene, end));
  return [
    ...back.filter(({ move }) => move.type === "signal-replaced"),
    ...ends.flatMap((end) => barrierMoves(scene, end, jobOf(end))),
    ...back.filter(({ move }) => move.type === "crank-restored"),
    ...leverMoves(scene, cabin, jobs),
    ...jobs.flatMap((job) => lockAndClear(scene, job)),
  ].filter(({ move }) => isAllowed(scene, move));
}
