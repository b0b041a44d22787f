import { frameOf } from "../apparatus/apparatus.js";
import type { Direction, Kind } from "../layout/layout.js";
import { allLines, directionOf, type Route, routeOf, type Station, signalOf } from "../layout/station.js";
import type { Setting } from "../layout/track.js";
import type { Scene, Shunt, Train } from "../state/state.js";
import { isBroken } from "./defects.js";
import { findTrain } from "./trains.js";

/** A train, or else the shunting engine, that is on the points now. */
export interface Movement {
  readonly route: Route;
  readonly settings: readonly Setting[];
  readonly train?: Train;
}

export const shuntRoute = (station: Station, { direction, line }: Shunt): Route =>
  routeOf(station, { kind: "entry", direction, line });

export const zoneOf = (station: Station, line: number): Station["shunting"][number] =>
  station.shunting.find((zone) => zone.lines.includes(line)) ?? {
    lines: allLines(station),
    stoppedBy: allLines(station),
  };

/** A train that is set back runs over the whole path; the shunting engine keeps to its group of lines. */
export function shuntSettings(station: Station, shunt: Shunt): readonly Setting[] {
  const { settings } = shuntRoute(station, shunt).path;
  const { lines } = zoneOf(station, shunt.line);
  return shunt.train ? settings : settings.filter(({ points }) => lines.includes(points.from));
}

export function movements({ station, state }: Scene): Movement[] {
  const moving = state.trains.flatMap((train): Movement[] => {
    const route = train.over && routeOf(station, train.over);
    return route ? [{ route, settings: route.path.settings, train }] : [];
  });
  const { shunt } = state;
  if (shunt?.until === undefined) return moving;
  return [...moving, { route: shuntRoute(station, shunt), settings: shuntSettings(station, shunt) }];
}

export const movementOver = (scene: Scene, name: string): Movement | undefined =>
  movements(scene).find(({ settings }) => settings.some(({ points }) => points.name === name));

export const trainMovingAt = (scene: Scene, direction: string): Train | undefined =>
  scene.state.trains.find((train) => train.over?.direction === direction);

/** The train that stands beyond the points of a direction, waiting to be pushed back. */
export function drawnOutAt({ state }: Scene, direction: string): Train | undefined {
  const train = state.shunt?.train && state.shunt.direction === direction && findTrain(state, state.shunt.train);
  return train && train.phase === "drawn-out" ? train : undefined;
}

/** What the driver sees: the lever is reversed, no train has passed, and the wire is whole. */
export function showsClear({ station, state }: Scene, direction: string, kind: Kind): boolean {
  const { signal, dropped } = frameOf(state.apparatus, direction);
  return signal === kind && !dropped && !isBroken(state, "wire", signalOf(directionOf(station, direction), kind));
}

/** A train is on the crossing, or has a signal to run over it. */
export function crossingInUse(scene: Scene, end: Direction): boolean {
  const { signal, dropped } = frameOf(scene.state.apparatus, end.id);
  return Boolean((signal && !dropped) || trainMovingAt(scene, end.id) || drawnOutAt(scene, end.id));
}
