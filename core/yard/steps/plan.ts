import { DEPARTURE, firstTrack, type Gridirons, type Roll, secondTrack } from "../layout/gridirons.js";

export const MAX_WAGONS = 400;

export interface SortPlan extends Gridirons {
  /** The ranks, in the order in which the wagons come down. */
  readonly ranks: readonly number[];
  /** Into the first gridiron, into the second, and on to the departure line. */
  readonly stages: readonly [readonly Roll[], readonly Roll[], readonly Roll[]];
}

/** The tracks that each gridiron needs, which is also the length of a block of ranks. */
export const tracksFor = (wagons: number): number => Math.ceil(Math.sqrt(wagons));

export const blockOf = (wagon: number, size: number): number => Math.floor((wagon - 1) / size);
export const placeInBlock = (wagon: number, size: number): number => (wagon - 1) % size;

/** The Edge Hill sort: the first gridiron parts the blocks of ranks, the second the ranks within a block. */
export function planSort(ranks: readonly number[]): SortPlan {
  const size = tracksFor(ranks.length);
  const byBlock = ranks.toSorted((a, b) => blockOf(a, size) - blockOf(b, size));
  return {
    tracks: size,
    capacity: size,
    ranks,
    stages: [
      ranks.map((wagon) => ({ wagon, track: firstTrack(blockOf(wagon, size)) })),
      byBlock.map((wagon) => ({ wagon, track: secondTrack(placeInBlock(wagon, size)) })),
      ranks.map((_, index) => ({ wagon: index + 1, track: DEPARTURE })),
    ],
  };
}

/**
 * Each wagon's rank in the wanted order. A name that several wagons bear, such as a destination, may be listed once
 * for all of them or once for each. Names that do not tally are returned instead.
 */
export function rankWagons(
  wagons: readonly string[],
  wanted: readonly string[],
): { readonly ranks: number[] } | { readonly mismatched: string[] } {
  const count = (names: readonly string[], name: string) => names.filter((one) => one === name).length;
  const mismatched = [...new Set([...wagons, ...wanted])].filter((name) => {
    const [have, listed] = [count(wagons, name), count(wanted, name)];
    return have === 0 || (listed !== 1 && listed !== have);
  });
  if (mismatched.length > 0) return { mismatched };
  const places: (string | undefined)[] = wanted.flatMap((name) =>
    Array<string>(count(wagons, name) / count(wanted, name)).fill(name),
  );
  const ranks = wagons.map((name) => {
    const place = places.indexOf(name);
    places[place] = undefined;
    return place + 1;
  });
  return { ranks };
}
