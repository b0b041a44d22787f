import type { Points } from "./layout.js";

/** One set of points, and how it must lie. */
export interface Setting {
  readonly points: Points;
  readonly reversed: boolean;
}

export interface Path {
  readonly settings: readonly Setting[];
  /** The track that it is on outside each set of points, and last the line that it reaches. */
  readonly tracks: readonly number[];
}

export const legOf = (points: Points, reversed: boolean): number =>
  reversed ? points.reverse : (points.normal ?? points.from);

export const reversedIn = (settings: readonly Setting[]): Points[] =>
  settings.filter((setting) => setting.reversed).map((setting) => setting.points);

function waysPast(points: Points, track: number): { track: number; setting?: Setting }[] {
  if (track === points.from) {
    return [false, true].map((reversed) => ({ track: legOf(points, reversed), setting: { points, reversed } }));
  }
  // Points that could turn a vehicle onto this track must lie away from it.
  if (track === legOf(points, true)) return [{ track, setting: { points, reversed: false } }];
  if (track === legOf(points, false)) return [{ track, setting: { points, reversed: true } }];
  return [{ track }];
}

/** For each track that can be reached from an approach, the path that reverses the fewest levers. */
export function pathsFrom(approach: number, throat: readonly Points[]): Map<number, Path> {
  let paths = new Map<number, Path>([[approach, { settings: [], tracks: [approach] }]]);
  for (const points of throat) {
    const further = new Map<number, Path>();
    for (const [from, path] of paths) {
      for (const { track, setting } of waysPast(points, from)) {
        const settings = setting ? [...path.settings, setting] : path.settings;
        const rival = further.get(track);
        if (rival && reversedIn(rival.settings).length <= reversedIn(settings).length) continue;
        further.set(track, { settings, tracks: [...path.tracks, track] });
      }
    }
    paths = further;
  }
  return paths;
}
