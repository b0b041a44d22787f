/** Two alike gridirons, one below the other. */
export interface Gridirons {
  /** In each gridiron. */
  readonly tracks: number;
  /** The wagons that one track holds. */
  readonly capacity: number;
}

/**
 * Where a train's wagons stand. A wagon is known by its rank in the finished train, from 1. Wagons only roll downhill,
 * so every track is a queue, and is listed from its lower end.
 */
export interface Position {
  readonly top: readonly number[];
  readonly first: readonly (readonly number[])[];
  readonly second: readonly (readonly number[])[];
  /** Wagons 1 to this one stand on the departure line. */
  readonly formed: number;
}

/** `t` is the siding at the top, `g1`… the first gridiron, `h1`… the second, and `d` the departure line. */
export type Track = string;

export interface Roll {
  readonly wagon: number;
  readonly track: Track;
}

export const TOP = "t";
export const DEPARTURE = "d";

export const firstTrack = (index: number): Track => `g${index + 1}`;
export const secondTrack = (index: number): Track => `h${index + 1}`;
export const trackName = (track: Track): string => track.toUpperCase();

/** 0 at the top, 3 at the departure line. A wagon rolls one level at a time. */
export const levelOf = (track: Track): number => "tghd".indexOf(track.charAt(0));

export const tracksAt = ({ tracks }: Gridirons, level: number): Track[] =>
  level === 3
    ? [DEPARTURE]
    : Array.from({ length: tracks }, (_, index) => (level === 1 ? firstTrack : secondTrack)(index));

export function startingPosition(wagons: readonly number[], { tracks }: Gridirons, formed = 0): Position {
  const empty = Array.from({ length: tracks }, () => []);
  return { top: wagons, first: empty, second: empty, formed };
}

/** Every track above the departure line with its wagons, from the top down. */
export const queuesOf = ({ top, first, second }: Position): (readonly [Track, readonly number[]])[] => [
  [TOP, top],
  ...first.map((wagons, index) => [firstTrack(index), wagons] as const),
  ...second.map((wagons, index) => [secondTrack(index), wagons] as const),
];

export const wagonsOn = (position: Position, track: Track): readonly number[] =>
  queuesOf(position).find(([id]) => id === track)?.[1] ?? [];

/** The wagons that have none in front of them. */
export const frontWagons = (position: Position): number[] =>
  queuesOf(position).flatMap(([, wagons]) => wagons.slice(0, 1));

export const isSorted = (position: Position): boolean => frontWagons(position).length === 0;

/** Moves a front wagon to the back of a track. It judges nothing. */
export function roll(position: Position, { wagon, track }: Roll): Position {
  const after = (wagons: readonly number[], id: Track) =>
    id === track ? [...wagons, wagon] : wagons[0] === wagon ? wagons.slice(1) : wagons;
  return {
    top: after(position.top, TOP),
    first: position.first.map((wagons, index) => after(wagons, firstTrack(index))),
    second: position.second.map((wagons, index) => after(wagons, secondTrack(index))),
    formed: position.formed + Number(track === DEPARTURE),
  };
}
