import type { Phrase } from "../../phrase.js";
import type { Time } from "../../time.js";
import { frameOf, type Move } from "../apparatus/apparatus.js";
import { isAllowed } from "../judge/moves.js";
import type { CabinNumber, Direction, Points } from "../layout/layout.js";
import { cite, isReconstructed, routeName, says, stepRules } from "../layout/rules.js";
import { cabinOf, directionOf, idOf, type Route, routeOf, sameRoute, signalOf } from "../layout/station.js";
import type { Setting } from "../layout/track.js";
import type { Scene } from "../state/state.js";
import { isBroken } from "../traffic/defects.js";
import { crossingInUse, drawnOutAt, shuntSettings, trainMovingAt } from "../traffic/movements.js";
import { isSettingBack, needsFreeing, trainAwaited, waitingFrom } from "../traffic/trains.js";

interface Reason {
  readonly why: Phrase;
  readonly rules: readonly string[];
  readonly deadline?: Time;
  /** No train waits for the step, but it is owed all the same. */
  readonly owed?: Owing;
}

export const DUTY_KINDS = ["signal", "barrier", "handles", "release", "book", "defect", "shunt"] as const;

export interface Owing {
  readonly kind: (typeof DUTY_KINDS)[number];
  readonly what: Phrase;
}

export const owing = (kind: Owing["kind"], key: string, values?: Phrase["values"]): Owing => ({
  kind,
  what: says(`owed-${key}`, values),
});

export interface DueMove extends Reason {
  readonly move: Move;
}

/** A command that the cabin has yet to carry out. */
interface Job {
  readonly route: Route;
  readonly deadline?: Time;
  readonly owed?: Owing;
  /** There is a reason to clear its signal: a train, or a line to free. */
  readonly signalled: boolean;
}

function jobAt(scene: Scene, end: Direction): Job | undefined {
  const { station, state } = scene;
  const { command, spent } = frameOf(state.apparatus, end.id);
  if (!command || spent || drawnOutAt(scene, end.id)) return undefined;
  const train = trainAwaited(state, end.id);
  const signalled = train !== undefined || (command.kind === "exit" && needsFreeing(state, command.line));
  const job = { route: routeOf(station, command), signalled };
  if (train && !isSettingBack(state, train)) return { ...job, deadline: waitingFrom(train, command.kind) };
  return signalled ? { ...job, owed: owing("shunt", "route", { route: routeName(command) }) } : job;
}

function windingUp(scene: Scene, end: Direction): DueMove[] {
  const { station, state } = scene;
  const { command, crank, signal: kind, dropped } = frameOf(state.apparatus, end.id);
  if (kind) {
    const signal = signalOf(end, kind);
    const wanted = !dropped && trainAwaited(state, end.id);
    if (wanted || isBroken(state, "forgotten", signal)) return [];
    const why = says(dropped ? "why-signal-back" : "why-signal-unused", { signal });
    const owed = owing("signal", "signal", { signal });
    return [
      { move: { type: "signal-replaced", direction: end.id, kind }, why, rules: cite(station, "signal-back"), owed },
    ];
  }
  if (!crank || sameRoute(command, crank) || trainMovingAt(scene, end.id)) return [];
  const route = routeOf(station, crank);
  const owed = owing("handles", "crank", { crank: route.crank });
  return [
    {
      move: { type: "crank-restored", route: crank },
      why: says("why-crank-back"),
      rules: stepRules(station, route),
      owed,
    },
  ];
}

function barrierMoves(scene: Scene, end: Direction, job: Job | undefined): DueMove[] {
  const { station, state } = scene;
  const { barrier } = end;
  const closed = Boolean(job?.signalled) || crossingInUse(scene, end);
  if (!barrier || state.apparatus.closedBarriers.includes(barrier) === closed) return [];
  const rules = [...cite(station, "barrier"), ...(job ? stepRules(station, job.route) : cite(station, "entry-steps"))];
  const why = says(closed ? "why-barrier-close" : "why-barrier-open", { barrier });
  const timing = closed
    ? { deadline: job?.deadline, owed: job?.owed }
    : { owed: owing("barrier", "barrier", { barrier }) };
  // A barrier forced open in front of a signalled train has no job left to set its time.
  const reclosing = closed && !job ? { owed: owing("barrier", "closing", { barrier }) } : {};
  return [{ move: { type: "barrier-moved", barrier, closed }, why, rules, ...timing, ...reclosing }];
}

/** Where each lever is wanted. A shunting move gives way to the routes. */
function leversWanted(scene: Scene, cabin: CabinNumber, jobs: readonly Job[]) {
  const { station, state } = scene;
  const wanted = new Map<Points, Reason & Setting>();
  for (const { route, deadline, owed } of jobs) {
    const key = isReconstructed(station, route) ? "why-lever-derived" : "why-lever";
    for (const setting of route.path.settings) {
      const why = says(key, { points: setting.points.name, route: routeName(route) });
      wanted.set(setting.points, { ...setting, why, rules: stepRules(station, route), deadline, owed });
    }
  }
  const { shunt } = state;
  if (!shunt || directionOf(station, shunt.direction).cabin !== cabin) return wanted;
  if (shunt.train && !drawnOutAt(scene, shunt.direction)) return wanted;
  for (const setting of shuntSettings(station, shunt).filter(({ points }) => !wanted.has(points))) {
    const why = says("why-lever-shunt", { points: setting.points.name, line: { line: shunt.line } });
    wanted.set(setting.points, {
      ...setting,
      why,
      rules: cite(station, "shunt-points"),
      owed: owing("shunt", "shunt-points"),
    });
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
      const { reversed, why, rules, deadline, owed } = wanted.get(points) ?? {
        reversed: false,
        why: says("why-lever-back", { points: points.name }),
        rules: cite(station, points.shoe ? "shoe" : "entry-steps"),
        deadline: undefined,
        owed: owing("handles", "lever", { lever: points.lever }),
      };
      return { move: { type: "points-moved", points: points.name, reversed }, why, rules, deadline, owed };
    });
}

function lockAndClear({ station, state }: Scene, { route, deadline, owed, signalled }: Job): DueMove[] {
  const reason = { rules: stepRules(station, route), deadline, owed };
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
