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

const costOf = (settings: readonly Setting[]): number =>
  reversedIn(settings).reduce((sum, { inside }) => sum + (inside ? 100 : 1), 0);

/** For each track within reach, the path that cuts across the fewest running lines, then reverses the fewest levers. */
export function pathsFrom(approach: number, throat: readonly Points[]): Map<number, Path> {
  let paths = new Map<number, Path>([[approach, { settings: [], tracks: [approach] }]]);
  for (const points of throat) {
    const further = new Map<number, Path>();
    for (const [from, path] of paths) {
      for (const { track, setting } of waysPast(points, from)) {
        const settings = setting ? [...path.settings, setting] : path.settings;
        const rival = further.get(track);
        if (rival && costOf(rival.settings) <= costOf(settings)) continue;
        further.set(track, { settings, tracks: [...path.tracks, track] });
      }
    }
    paths = further;
  }
  return paths;
}
