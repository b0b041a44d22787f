import type { Kind } from "../layout/layout.js";
import { directionOf, leversOf, type Route, type RouteId, routeOf, type Station, signalOf } from "../layout/station.js";
import type { Setting } from "../layout/track.js";
import type { StationAction } from "../state/actions.js";
import { leverPosition } from "../state/actions.js";

/** The block cranks, route cranks and signal levers of one direction. */
export interface Frame {
  /** The route commanded from the block. */
  readonly command?: RouteId;
  /** The route whose crank is turned in the cabin. */
  readonly crank?: RouteId;
  /** The signal whose lever is reversed. */
  readonly signal?: Kind;
  /** The signal has been cleared for this command. */
  readonly spent?: boolean;
  /** A train has used this command. */
  readonly served?: boolean;
  /** A train has put the signal to stop by its pedal, while the lever is still reversed. */
  readonly dropped?: boolean;
}

export interface Apparatus {
  readonly frames: Readonly<Record<string, Frame>>;
  /** The names of the points that lie reversed, hand points included. */
  readonly reversed: readonly string[];
  /** The lines that the block shows as occupied. */
  readonly barred: readonly number[];
  readonly closedBarriers: readonly string[];
}

/** One movement of one handle. */
export type Move =
  | { readonly type: "route-commanded"; readonly route: RouteId }
  | { readonly type: "route-released"; readonly route: RouteId }
  | { readonly type: "crank-turned"; readonly route: RouteId }
  | { readonly type: "crank-restored"; readonly route: RouteId }
  | { readonly type: "signal-cleared"; readonly direction: string; readonly kind: Kind }
  | { readonly type: "signal-replaced"; readonly direction: string; readonly kind: Kind }
  | { readonly type: "points-moved"; readonly points: string; readonly reversed: boolean }
  | { readonly type: "barrier-moved"; readonly barrier: string; readonly closed: boolean };

export const apparatusAtRest = (station: Station): Apparatus => ({
  frames: Object.fromEntries(station.directions.map(({ id }) => [id, {}])),
  reversed: [],
  barred: [],
  closedBarriers: [],
});

export const frameOf = (apparatus: Apparatus, direction: string): Frame => apparatus.frames[direction] ?? {};

/** A route stands from its command to its release, and beyond that for as long as its signal lever is reversed. */
export const standingIn = (frame: Frame): RouteId | undefined => frame.command ?? (frame.signal && frame.crank);

export const standingRoutes = (station: Station, apparatus: Apparatus): Route[] =>
  Object.values(apparatus.frames).flatMap((frame) => {
    const route = standingIn(frame);
    return route ? [routeOf(station, route)] : [];
  });

export const lyingWrong = (apparatus: Apparatus, settings: readonly Setting[]): Setting[] =>
  settings.filter(({ points, reversed }) => apparatus.reversed.includes(points.name) !== reversed);

export function toggled<T>(items: readonly T[], item: T, present: boolean): readonly T[] {
  if (items.includes(item) === present) return items;
  return present ? [...items, item] : items.filter((other) => other !== item);
}

export const withFrame = (apparatus: Apparatus, direction: string, change: Frame): Apparatus => ({
  ...apparatus,
  frames: { ...apparatus.frames, [direction]: { ...frameOf(apparatus, direction), ...change } },
});

export const withBar = (apparatus: Apparatus, line: number, barred: boolean): Apparatus => ({
  ...apparatus,
  barred: toggled(apparatus.barred, line, barred),
});

export function applyMove(apparatus: Apparatus, move: Move): Apparatus {
  switch (move.type) {
    case "route-commanded": {
      const { route } = move;
      const commanded = withFrame(apparatus, route.direction, { command: route, spent: false, served: false });
      return route.kind === "entry" ? withBar(commanded, route.line, true) : commanded;
    }
    case "route-released":
      return withFrame(apparatus, move.route.direction, { command: undefined, spent: false, served: false });
    case "crank-turned":
      return withFrame(apparatus, move.route.direction, { crank: move.route });
    case "crank-restored":
      return withFrame(apparatus, move.route.direction, { crank: undefined });
    case "signal-cleared": {
      const { crank } = frameOf(apparatus, move.direction);
      const cleared = withFrame(apparatus, move.direction, { signal: move.kind, spent: true, dropped: false });
      return crank && move.kind === "entry" ? withBar(cleared, crank.line, true) : cleared;
    }
    case "signal-replaced": {
      const { crank } = frameOf(apparatus, move.direction);
      const replaced = withFrame(apparatus, move.direction, { signal: undefined, dropped: false });
      return crank && move.kind === "exit" ? withBar(replaced, crank.line, false) : replaced;
    }
    case "points-moved":
      return { ...apparatus, reversed: toggled(apparatus.reversed, move.points, move.reversed) };
    case "barrier-moved":
      return { ...apparatus, closedBarriers: toggled(apparatus.closedBarriers, move.barrier, move.closed) };
  }
}

/** The command that makes a move. */
export function actionFor(station: Station, move: Move): StationAction {
  switch (move.type) {
    case "route-commanded":
      return { verb: move.route.kind, direction: move.route.direction, line: move.route.line };
    case "route-released":
      return { verb: "release", direction: move.route.direction };
    case "crank-turned":
    case "crank-restored": {
      const route = routeOf(station, move.route);
      return { verb: "crank", crank: route.crank, position: move.type === "crank-turned" ? route.throw : "normal" };
    }
    case "signal-cleared":
    case "signal-replaced": {
      const signal = signalOf(directionOf(station, move.direction), move.kind);
      return { verb: "signal", signal, aspect: move.type === "signal-cleared" ? "clear" : "stop" };
    }
    case "points-moved": {
      const position = leverPosition(move.reversed);
      const lever = leversOf(station).find(({ points }) => points.name === move.points)?.points.lever;
      return lever ? { verb: "lever", lever, position } : { verb: "points", points: move.points, position };
    }
    case "barrier-moved":
      return { verb: "barrier", barrier: move.barrier, position: move.closed ? "close" : "open" };
  }
}

export const commandFor = (station: Station, move: Move) => ({ action: actionFor(station, move) });
