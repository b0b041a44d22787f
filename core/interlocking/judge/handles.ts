// Finds the handle that a command names, and the post that works it.
import type { Turn } from "../../drill/railway.js";
import { frameOf, type Move, standingIn } from "../apparatus/apparatus.js";
import { type CabinNumber, IMPIEGAT } from "../layout/layout.js";
import { cite, finding, lineList } from "../layout/rules.js";
import {
  CABINS,
  cabinOf,
  findDirection,
  findRoute,
  idOf,
  leverNumbers,
  leversOf,
  linesTo,
  postAt,
  sameRoute,
  signalsOf,
} from "../layout/station.js";
import type { ActionOf } from "../state/actions.js";
import type { Scene } from "../state/state.js";
import { cabinMoves } from "../steps/cabin.js";
import { judgeMove } from "./moves.js";
import { asPost, carriedOut, invalid, notHere, notYours, type Verdict } from "./verdict.js";

export const noSuchDirection = ({ station }: Scene, direction: string): Verdict =>
  notHere(
    direction,
    station.directions.map(({ name }) => name),
  );

/** Refuses a direction and a line that no route joins. */
export function checkRoute(scene: Scene, direction: string, line: number): Verdict | undefined {
  const { station } = scene;
  if (!findDirection(station, direction)) return noSuchDirection(scene, direction);
  if (findRoute(station, { kind: "entry", direction, line })) return undefined;
  const values = { place: { place: direction }, line: { line }, lines: lineList(linesTo(station, direction)) };
  if (line > station.lines || line < 1) return invalid("no-route", values);
  return { outcome: "locked", finding: finding(cite(station, "routes"), "no-route", values) };
}

const unchanged = (post: string, part: string) => carriedOut(post, [{ type: "left-unchanged", part }]);

export const commandRoute = (scene: Scene, { verb, direction, line }: ActionOf<"entry" | "exit">): Verdict =>
  checkRoute(scene, direction, line) ??
  judgeMove(scene, IMPIEGAT, { type: "route-commanded", route: { kind: verb, direction, line } });

export function release(scene: Scene, { direction }: ActionOf<"release">): Verdict {
  if (!findDirection(scene.station, direction)) return noSuchDirection(scene, direction);
  const route = frameOf(scene.state.apparatus, direction).command;
  if (!route) return invalid("nothing-to-release", { place: { place: direction } });
  return judgeMove(scene, IMPIEGAT, { type: "route-released", route });
}

export function workBarrier(scene: Scene, { barrier, position }: ActionOf<"barrier">, turn: Turn): Verdict {
  const { station, state } = scene;
  const end = station.directions.find((direction) => direction.barrier === barrier);
  const barriers = station.directions.flatMap((direction) => direction.barrier ?? []);
  if (!end) return notHere(barrier, barriers);
  const post = postAt(station, end);
  const closed = position === "close";
  return asPost(scene, turn, post, () =>
    state.apparatus.closedBarriers.includes(barrier) === closed
      ? unchanged(post, barrier)
      : judgeMove(scene, post, { type: "barrier-moved", barrier, closed }),
  );
}

export function workSignal(scene: Scene, { signal, aspect }: ActionOf<"signal">, turn: Turn): Verdict {
  const signals = signalsOf(scene.station);
  const found = signals.find(({ name }) => name === signal);
  if (!found) return notHere(signal, signals.map(({ name }) => name).sort());
  const { end, kind } = found;
  const post = postAt(scene.station, end);
  const frame = frameOf(scene.state.apparatus, end.id);
  const already = aspect === "clear" ? frame.signal === kind && !frame.dropped : frame.signal !== kind;
  const type = aspect === "clear" ? "signal-cleared" : "signal-replaced";
  return asPost(scene, turn, post, () =>
    already ? unchanged(post, signal) : judgeMove(scene, post, { type, direction: end.id, kind }),
  );
}

/** Hand points belong to no cabin: whoever is on duty may go and throw them. */
export function workHandPoints(scene: Scene, { points, position }: ActionOf<"points">, turn: Turn): Verdict {
  const names = scene.station.handPoints.map(({ name }) => name);
  if (!names.includes(points)) return notHere(points, names);
  const [post] = turn.posts;
  if (!post) return notYours(scene, IMPIEGAT);
  const reversed = position === "reverse";
  if (scene.state.apparatus.reversed.includes(points) === reversed) return unchanged(post, points);
  return judgeMove(scene, post, { type: "points-moved", points, reversed });
}

/** A handle of the wanted name in one cabin. It has no move where it already stands as asked. */
interface Candidate {
  readonly cabin: CabinNumber;
  readonly move: Move | undefined;
  /** The route commanded in its cabin needs this move, now or soon. */
  readonly commanded?: boolean;
}

/** Both cabins have a lever 3 and a crank P1. For someone who holds both, the work in hand tells which is meant. */
function workLikeliest(scene: Scene, turn: Turn, part: string, candidates: readonly Candidate[]): Verdict | undefined {
  const { station, state } = scene;
  const postOf = ({ cabin }: Candidate) => cabinOf(station, cabin).post;
  const isBusy = (cabin: CabinNumber) =>
    station.directions.some((end) => {
      const frame = frameOf(state.apparatus, end.id);
      return end.cabin === cabin && (standingIn(frame) ?? frame.crank);
    });
  const isRight = ({ cabin, move }: Candidate) =>
    cabinMoves(scene, cabin).some((due) => JSON.stringify(due.move) === JSON.stringify(move));
  const score = (candidate: Candidate) =>
    [isRight(candidate), candidate.commanded, isBusy(candidate.cabin), candidate.move].reduce(
      (sum: number, holds) => 2 * sum + (holds ? 1 : 0),
      0,
    );
  const held = candidates.filter((candidate) => turn.posts.includes(postOf(candidate)));
  const [best] = held.sort(
    (a, b) => score(b) - score(a) || turn.posts.indexOf(postOf(a)) - turn.posts.indexOf(postOf(b)),
  );
  if (best) return best.move ? judgeMove(scene, postOf(best), best.move) : unchanged(postOf(best), part);
  const [foreign] = candidates.toSorted((a, b) => score(b) - score(a));
  return foreign && notYours(scene, postOf(foreign));
}

const cabinsMeant = (cabin: number | undefined) => CABINS.filter((number) => number === (cabin ?? number));

export function workLever(scene: Scene, { lever, position, cabin }: ActionOf<"lever">, turn: Turn): Verdict {
  const reversed = position === "reverse";
  const levers = leversOf(scene.station).filter((entry) => cabinsMeant(cabin).includes(entry.cabin));
  const candidates = levers
    .filter(({ points }) => points.lever === lever)
    .map((entry): Candidate => {
      const points = entry.points.name;
      const there = scene.state.apparatus.reversed.includes(points) === reversed;
      return { cabin: entry.cabin, move: there ? undefined : { type: "points-moved", points, reversed } };
    });
  const numbers = [...new Set(leverNumbers(levers.map(({ points }) => points)))];
  return workLikeliest(scene, turn, String(lever), candidates) ?? notHere(lever, numbers);
}

export function workCrank(scene: Scene, { crank, position, cabin }: ActionOf<"crank">, turn: Turn): Verdict {
  const routes = scene.station.routes.filter(({ end }) => cabinsMeant(cabin).includes(end.cabin));
  const candidates = routes
    .filter((route) => route.crank === crank && (position === "normal" || route.throw === position))
    .map((route): Candidate => {
      const frame = frameOf(scene.state.apparatus, route.direction);
      const turned = sameRoute(frame.crank, route);
      const type = position === "normal" ? "crank-restored" : "crank-turned";
      const move = turned === (position === "normal") ? ({ type, route: idOf(route) } as const) : undefined;
      return { cabin: route.end.cabin, move, commanded: move && sameRoute(frame.command, route) };
    });
  const names = [...new Set(routes.map((route) => route.crank))];
  return workLikeliest(scene, turn, crank, candidates) ?? notHere(crank, names);
}
