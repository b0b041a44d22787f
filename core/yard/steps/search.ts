import {
  DEPARTURE,
  firstTrack,
  type Gridirons,
  isSorted,
  type Position,
  type Roll,
  roll,
  secondTrack,
} from "../layout/gridirons.js";
import { blockOf, placeInBlock } from "./plan.js";

const lastOf = (wagons: readonly number[]): number => wagons.at(-1) ?? 0;

/** The second gridiron feeds the train directly, so ranks must rise along each of its tracks. */
const isRising = (wagons: readonly number[]): boolean =>
  wagons.every((wagon, index) => wagon > (wagons[index - 1] ?? 0));

/**
 * Whether `wagons`, in this order, can each go behind a lower rank, where `lasts` are the ranks that end the tracks. The
 * closest fit is always the best, and the tracks' length is left out of account.
 */
function fitBehind(lasts: readonly number[], wagons: readonly number[]): boolean {
  const ends = [...lasts];
  return wagons.every((wagon) => {
    const closest = Math.max(-1, ...ends.filter((end) => end < wagon));
    if (closest >= 0) ends[ends.indexOf(closest)] = wagon;
    return closest >= 0;
  });
}

/** A quick test that only a lost position fails: no wagon may be stuck even if it is the last to join its track. */
function looksOpen({ top, first, second }: Position): boolean {
  const lasts = second.map(lastOf);
  return (
    second.every(isRising) &&
    first.every((wagons) => fitBehind(lasts, wagons)) &&
    top.every((wagon) => lasts.some((last) => last < wagon))
  );
}

/** The moves worth trying, those of the Edge Hill method first. Empty tracks are all alike, so one stands for all. */
function candidates({ top, first, second, formed }: Position, { capacity }: Gridirons, size: number): Roll[] {
  const choices = (tracks: Position["first"], wagon: number, preferred: number) => {
    const spare = tracks[preferred]?.length === 0 ? preferred : tracks.findIndex((wagons) => wagons.length === 0);
    const gap = (index: number) => {
      const last = lastOf(tracks[index] ?? []);
      return index === preferred ? 0 : last < wagon ? wagon - last : 1000 + last;
    };
    return tracks
      .flatMap((wagons, index) => (wagons.length < capacity && (wagons.length > 0 || index === spare) ? [index] : []))
      .sort((a, b) => gap(a) - gap(b));
  };
  const intoFirst = top
    .slice(0, 1)
    .flatMap((wagon) =>
      choices(first, wagon, blockOf(wagon, size)).map((index) => ({ wagon, track: firstTrack(index) })),
    );
  const intoSecond = first
    .filter((wagons) => wagons.length > 0)
    .sort((a, b) => Math.min(...a) - Math.min(...b))
    .flatMap(([wagon = 0]) =>
      choices(second, wagon, placeInBlock(wagon, size)).map((index) => ({ wagon, track: secondTrack(index) })),
    );
  const leaving = second.some(([wagon]) => wagon === formed + 1) ? [{ wagon: formed + 1, track: DEPARTURE }] : [];
  return [...intoFirst, ...intoSecond, ...leaving];
}

const keyOf = ({ top, first, second, formed }: Position): string =>
  [top.length, formed, ...[first, second].map((tracks) => tracks.map(String).sort().join("|"))].join("/");

/** Lets every wagon go that can: it never does harm, since it only frees room. */
function drained(position: Position): Position {
  const wagon = position.formed + 1;
  const ready = position.second.some(([front]) => front === wagon);
  return ready ? drained(roll(position, { wagon, track: DEPARTURE })) : position;
}

/** Tells exactly whether a position can still end in the wanted order. `size` only guides the search. */
function solver(yard: Gridirons, size: number): (position: Position) => boolean {
  const lost = new Set<string>();
  return function solvable(reached): boolean {
    const position = drained(reached);
    if (isSorted(position)) return true;
    const key = keyOf(position);
    if (lost.has(key) || !looksOpen(position)) return false;
    if (candidates(position, yard, size).some((move) => solvable(roll(position, move)))) return true;
    lost.add(key);
    return false;
  };
}

export const canStillSort = (position: Position, yard: Gridirons, size: number): boolean =>
  solver(yard, size)(position);

/** A move that keeps the wanted order within reach: the Edge Hill one, wherever that still does. */
export function nextRoll(position: Position, yard: Gridirons, size: number): Roll | undefined {
  const solvable = solver(yard, size);
  return candidates(position, yard, size).find((move) => solvable(roll(position, move)));
}
