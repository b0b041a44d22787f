import type { Proof } from "../../drill/railway.js";
import type { Phrase } from "../../phrase.js";
import { type Apparatus, commandFor, frameOf, lyingWrong, type Move } from "../apparatus/apparatus.js";
import { IMPIEGAT, KINDS, type Layout } from "../layout/layout.js";
import { says } from "../layout/rules.js";
import {
  cabinOf,
  directionOf,
  idOf,
  leversOf,
  makeStation,
  postAt,
  type Route,
  type Station,
} from "../layout/station.js";
import { explore, type Slice, type Violation } from "./explore.js";
import { PROPERTIES } from "./properties.js";

/** An uploaded file may not keep the machine busy for long. */
const MAX_STATES = 250_000;

/** A direction and a line, with its entry and its exit. */
interface Track {
  readonly direction: string;
  readonly routes: readonly Route[];
}

/** Every handle of a track that could move, locked or not. `before` gives the moves that go with turning a crank. */
function handles(apparatus: Apparatus, { direction, routes }: Track, before: (route: Route) => Move[]): Move[][] {
  const { command, crank, signal } = frameOf(apparatus, direction);
  const single: Move[] = [
    ...routes.map((route): Move => ({ type: "route-commanded", route: idOf(route) })),
    ...(command ? [{ type: "route-released", route: command } as const] : []),
    ...(crank ? [{ type: "crank-restored", route: crank } as const] : []),
    ...KINDS.map((kind): Move => ({ type: signal === kind ? "signal-replaced" : "signal-cleared", direction, kind })),
  ];
  return [
    ...single.map((move) => [move]),
    ...routes.map((route): Move[] => [...before(route), { type: "crank-turned", route: idOf(route) }]),
  ];
}

function alone(station: Station, track: Track): Slice {
  const onPath = track.routes[0]?.path.settings.map(({ points }) => points) ?? [];
  const names = [...onPath, ...station.handPoints].map(({ name }) => name);
  return {
    keepsPoints: true,
    attempts: (apparatus) => [
      ...handles(apparatus, track, () => []),
      ...names.map((points): Move[] => [
        { type: "points-moved", points, reversed: !apparatus.reversed.includes(points) },
      ]),
    ],
  };
}

/** Free levers can be put anywhere at any time, so here they move only as a crank needs them. */
const together = (tracks: readonly Track[]): Slice => ({
  keepsPoints: false,
  attempts: (apparatus) =>
    tracks.flatMap((track) =>
      handles(apparatus, track, (route) =>
        lyingWrong(apparatus, route.path.settings).map(({ points, reversed }) => ({
          type: "points-moved",
          points: points.name,
          reversed,
        })),
      ),
    ),
});

export interface Exploration {
  readonly routeStates: number;
  readonly pairStates: number;
  readonly pairs: number;
  readonly complete: boolean;
  readonly violation?: Violation;
}

export function exploreStation(station: Station, limit = MAX_STATES): Exploration {
  const tracks = station.routes
    .filter(({ kind }) => kind === "entry")
    .map(({ direction, line }) => ({
      direction,
      routes: station.routes.filter((route) => route.direction === direction && route.line === line),
    }));
  const pairs = tracks.flatMap((a, index) =>
    tracks.slice(index + 1).flatMap((b) => (a.direction === b.direction ? [] : [together([a, b])])),
  );
  const violations: Violation[] = [];
  let left = limit;
  const statesIn = (slices: readonly Slice[]) =>
    slices.reduce((sum, slice) => {
      const moves = Math.min(...violations.map((found) => found.moves.length));
      const { states, violation } = explore(station, slice, { states: left, moves });
      if (violation) violations.push(violation);
      left -= states;
      return sum + states;
    }, 0);
  const routeStates = statesIn(tracks.map((track) => alone(station, track)));
  const pairStates = statesIn(pairs);
  const [violation] = violations.sort((a, b) => a.moves.length - b.moves.length);
  return { routeStates, pairStates, pairs: pairs.length, complete: left >= 0, violation };
}

function postMaking(station: Station, move: Move): string {
  if (move.type === "crank-turned" || move.type === "crank-restored") {
    return postAt(station, directionOf(station, move.route.direction));
  }
  if ("direction" in move) return postAt(station, directionOf(station, move.direction));
  const lever = "points" in move && leversOf(station).find(({ points }) => points.name === move.points);
  return lever ? cabinOf(station, lever.cabin).post : IMPIEGAT;
}

function counterExample(station: Station, { property, moves }: Violation): Phrase[] {
  return [
    says("proof-fails", { property: says(`property-${property}`) }),
    ...moves.map((move, index) =>
      says("proof-step", {
        number: index + 1,
        post: { post: postMaking(station, move) },
        command: commandFor(station, move),
      }),
    ),
  ];
}

/** Tries every handle in every reachable state, against the same locks that a drill uses. */
export function verifyStation(layout: Layout): Proof {
  const station = makeStation(layout);
  const { violation, complete, ...counts } = exploreStation(station);
  const opening = [
    says("proof-count", { station: station.name, routes: station.routes.length, ...counts }),
    says("proof-reduction"),
  ];
  if (violation) return { safe: false, report: [...opening, ...counterExample(station, violation)] };
  if (!complete) return { safe: false, report: [says("proof-too-large", { limit: MAX_STATES })] };
  const held = PROPERTIES.map((property) => says("proof-holds", { property: says(`property-${property}`) }));
  return { safe: true, report: [...opening, ...held] };
}
