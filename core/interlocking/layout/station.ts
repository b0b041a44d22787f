import { type CabinNumber, type Direction, IMPIEGAT, KINDS, type Kind, type Layout, type Points } from "./layout.js";
import { type Path, pathsFrom, reversedIn, type Setting } from "./track.js";

export interface RouteId {
  readonly kind: Kind;
  readonly direction: string;
  readonly line: number;
}

export const THROWS = ["up", "down"] as const;

/** The way of one train into or out of the station, with all that the apparatus needs for it. */
export interface Route extends RouteId {
  readonly end: Direction;
  readonly crank: string;
  readonly throw: (typeof THROWS)[number];
  readonly path: Path;
  /** The part of its path that its crank is connected to. */
  readonly locked: readonly Setting[];
  readonly printed: Direction["printed"][number] | undefined;
}

export interface Station extends Layout {
  readonly routes: readonly Route[];
}

export const CABINS = [1, 2] as const;

export const cabinOf = (layout: Layout, cabin: CabinNumber) => layout.cabins[cabin === 1 ? 0 : 1];

export function parseCrankRoute(text: string): Pick<RouteId, "kind" | "line"> {
  return { kind: text.startsWith("entry") ? "entry" : "exit", line: Number(text.split(" ")[1]) };
}

function routesAt(layout: Layout, end: Direction): Route[] {
  const paths = pathsFrom(end.track, cabinOf(layout, end.cabin).points);
  const routes = end.cranks.flatMap((crank) =>
    THROWS.flatMap((position): Route[] => {
      const text = crank[position];
      const served = text && parseCrankRoute(text);
      const path = served && served.line >= 1 && served.line <= layout.lines && paths.get(served.line);
      if (!path) return [];
      const locked = path.settings.filter(({ points }) => end.levers.includes(points.lever));
      const printed = end.printed.find((entry) => entry.route === text);
      return [{ ...served, direction: end.id, end, crank: crank.name, throw: position, path, locked, printed }];
    }),
  );
  return routes.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || a.line - b.line);
}

/** Derives every route, and the levers that it needs, from the track layout. */
export const makeStation = (layout: Layout): Station => ({
  ...layout,
  routes: layout.directions.flatMap((end) => routesAt(layout, end)),
});

export const sameRoute = (a: RouteId | undefined, b: RouteId | undefined): boolean =>
  a !== undefined && a.line === b?.line && a.kind === b.kind && a.direction === b.direction;

export const idOf = ({ kind, direction, line }: RouteId): RouteId => ({ kind, direction, line });

export const findRoute = (station: Station, id: RouteId): Route | undefined =>
  station.routes.find((route) => sameRoute(route, id));

function known<T>(found: T | undefined, what: unknown): T {
  if (found === undefined) throw new RangeError(`The station has no ${JSON.stringify(what)}.`);
  return found;
}

export const routeOf = (station: Station, id: RouteId): Route => known(findRoute(station, id), id);

export const findDirection = (layout: Layout, id: string): Direction | undefined =>
  layout.directions.find((end) => end.id === id);

export const directionOf = (layout: Layout, id: string): Direction => known(findDirection(layout, id), id);

export const allLines = (layout: Layout): number[] => Array.from({ length: layout.lines }, (_, index) => index + 1);

export const linesTo = (station: Station, direction: string): number[] =>
  station.routes.filter((route) => route.direction === direction && route.kind === "entry").map(({ line }) => line);

export const signalOf = (end: Direction, kind: Kind): string => (kind === "entry" ? end.entrySignal : end.exitSignal);

export const signalsOf = (layout: Layout): { name: string; end: Direction; kind: Kind }[] =>
  layout.directions.flatMap((end) => KINDS.map((kind) => ({ name: signalOf(end, kind), end, kind })));

const leversByLayout = new WeakMap<Layout, readonly { cabin: CabinNumber; points: Points }[]>();

/** Every step that is weighed asks for them. */
export function leversOf(layout: Layout): { cabin: CabinNumber; points: Points }[] {
  const levers =
    leversByLayout.get(layout) ??
    CABINS.flatMap((cabin) => cabinOf(layout, cabin).points.map((points) => ({ cabin, points })));
  leversByLayout.set(layout, levers);
  return [...levers];
}

export const leverNumbers = (points: readonly Points[]): number[] =>
  points.map(({ lever }) => lever).sort((a, b) => a - b);

export const leversReversed = (route: Route): number[] => leverNumbers(reversedIn(route.path.settings));

export const postAt = (layout: Layout, end: Direction): string => cabinOf(layout, end.cabin).post;

export const postsOf = (layout: Layout): string[] => [...new Set([IMPIEGAT, ...layout.cabins.map(({ post }) => post)])];

/** An entry and an exit at opposite ends of one line. */
export const isThroughRun = (a: Route, b: Route): boolean =>
  a.line === b.line && a.kind !== b.kind && a.end.cabin !== b.end.cabin;

/** Whether trains on two routes could meet, judged by the track alone and not by any lock. */
export function routesMeet(a: Route, b: Route): boolean {
  if (isThroughRun(a, b)) return false;
  const cuts = (route: Route, line: number) =>
    reversedIn(route.path.settings).some((points) => points.inside && [points.from, points.reverse].includes(line));
  const shareTrack = a.end.cabin === b.end.cabin && a.path.tracks.some((track, at) => track === b.path.tracks[at]);
  return a.line === b.line || shareTrack || cuts(a, b.line) || cuts(b, a.line);
}
