// Questions about where the trains are, and which of them goes first.
import { followingInterval } from "../../calculators/interval.js";
import { fold } from "../../text.js";
import { MINUTE, type Time, wholeMinute } from "../../time.js";
import {
  blockSignal,
  isStation,
  type Line,
  opposite,
  RANKS,
  type Rank,
  sectionTime,
  stretchAround,
  stretchFrom,
  type Way,
} from "../layout/layout.js";
import type { BlockState, Call, Claim, Obstacle, Train } from "../state/state.js";

/** The line at one moment. */
export interface Scene {
  readonly line: Line;
  readonly state: BlockState;
  readonly now: Time;
}

/** For a standing train, line clear is asked this long before it leaves. */
export const ASK_AHEAD = MINUTE;
/** From a station's entry signal to its platform. */
export const ENTRY_TIME = MINUTE;
/** Teodoru finds one minute at a crossing too short. */
export const STATION_STOP = 2 * MINUTE;

export const findTrain = (state: BlockState, id: string): Train | undefined =>
  state.trains.find((train) => fold(train.id) === fold(id));

export function callOf(train: Train, ahead = 0): Call {
  const call = train.calls[train.at + ahead];
  if (!call) throw new RangeError(`Train ${train.id} has no call ${train.at + ahead}.`);
  return call;
}

export const isOnLine = (train: Train): boolean => train.phase !== "standing" && train.phase !== "arrived";

/** The post that the train needs next: the station where it stands, or the end of its section. */
export const postFor = (train: Train): string => callOf(train, isOnLine(train) ? 1 : 0).place;

export const isDueOut = (train: Train, now: Time): boolean => now >= train.due - ASK_AHEAD;

export const outranks = (a: Train, b: Train): boolean => RANKS.indexOf(a.rank) < RANKS.indexOf(b.rank);

export const trainsBetween = (state: BlockState, places: readonly string[]): Train[] =>
  state.trains.filter(
    (train) => isOnLine(train) && places.includes(callOf(train).place) && places.includes(postFor(train)),
  );

/** The first train that is still short of the signal at the end of its section. */
export const approaching = (state: BlockState, place: string, way: Way): Train | undefined =>
  state.trains.find(
    (train) => train.way === way && (train.phase === "running" || train.phase === "halted") && postFor(train) === place,
  );

export const standingAt = (state: BlockState, place: string, way: Way): Train[] =>
  state.trains
    .filter((train) => train.way === way && train.phase === "standing" && postFor(train) === place)
    .sort((a, b) => a.due - b.due || callOf(a).turn - callOf(b).turn);

export const isPending = (claim: Claim): boolean => claim.stage === "asked" || claim.stage === "refused";

export const claimOf = (state: BlockState, train: string, from: string): Claim | undefined =>
  state.claims.find((claim) => claim.train === train && claim.from === from);

/** What the instruments hold against a line clear from `from`. */
export function obstacleAt({ line, state }: Scene, from: string, way: Way): [Obstacle, Claim] | undefined {
  const stretch = stretchAround(line, from, way);
  const held = state.claims.filter((claim) => !isPending(claim));
  const against = held.find((claim) => claim.way !== way && stretch.includes(claim.from) && stretch.includes(claim.to));
  const ahead = held.find((claim) => claim.way === way && claim.from === from);
  return against ? ["opposed", against] : ahead && ["occupied", ahead];
}

export const nextStation = (line: Line, train: Train): string =>
  stretchFrom(line, callOf(train).place, train.way).at(-1) ?? callOf(train).place;

/** An opposing train that is in the stretch beyond a station, or has its exit signal for it. */
export function oncoming({ line, state }: Scene, station: string, way: Way): string | undefined {
  const stretch = stretchFrom(line, station, way);
  const farSignal = state.clear[blockSignal(stretch.at(-1) ?? station, opposite(way))];
  const inside = trainsBetween(state, stretch).find((train) => train.way !== way);
  return inside?.id ?? (farSignal?.passed ? undefined : farSignal?.train);
}

/** The opposing trains that a standing train is to cross where it stands, and that have not come yet. */
export function awaited({ line, state }: Scene, train: Train): Train[] {
  const { place, turn } = callOf(train);
  const far = nextStation(line, train);
  return state.trains.filter((other) => {
    const theirs = other.calls.find((call) => call.place === far);
    const here = other.calls.find((call) => call.place === place);
    if (other.way === train.way || !theirs || !here || here.arrived !== undefined) return false;
    if (theirs.turn !== turn) return theirs.turn < turn;
    return other.rank === train.rank ? other.way === 1 : outranks(other, train);
  });
}

/** When a train should be ready to leave a station that lies ahead of it, or where it stands. */
export function expectedOut(train: Train, place: string, now: Time): Time {
  const next = callOf(train, isOnLine(train) ? 1 : 0);
  const atEntry = isOnLine(train) && train.phase !== "entering" && next.departs > next.arrives;
  const booked = isOnLine(train) ? next.arrives - (atEntry ? ENTRY_TIME : 0) : next.departs;
  const late = Math.max(0, Math.max(train.due, now) - booked);
  return (train.calls.find((call) => call.place === place)?.departs ?? now) + late;
}

export function stretchTime(line: Line, rank: Rank, station: string, way: Way): number {
  const places = stretchFrom(line, station, way);
  return places.reduce((sum, to, index) => sum + sectionTime(line, rank, places[index - 1] ?? to, to), ENTRY_TIME);
}

export interface Spacing {
  readonly behind: string;
  readonly passed: Time;
  /** Missing while the train must wait for the one in front to reach the next station. */
  readonly until?: Time;
  readonly minutes?: number;
  readonly rules: readonly string[];
}

/** What working by time interval asks of a train at a block signal, unless it is the first one there. */
export function spacingAt({ line, state }: Scene, place: string, train: Train): Spacing | undefined {
  const last = state.passages[blockSignal(place, train.way)];
  if (!last) return undefined;
  const runner = (rank: Rank) => ({ kind: rank === "goods" ? rank : "passenger", speed: line.speeds[rank] }) as const;
  // Only a station can hold a train until the one in front has arrived.
  const weather = state.weather === "blizzard" && !isStation(line, place) ? "snow" : state.weather;
  const { minutes, rules } = followingInterval({ first: runner(last.rank), second: runner(train.rank), weather });
  const known = { behind: last.train, passed: last.at, rules };
  const after = (wait: number) => ({ ...known, minutes: wait, until: wholeMinute(last.at) + Math.ceil(wait) * MINUTE });
  if (minutes !== undefined) return after(minutes);
  if (state.telegraphDown) return after(stretchTime(line, last.rank, place, train.way) / MINUTE);
  return trainsBetween(state, stretchFrom(line, place, train.way)).some(({ id }) => id === last.train)
    ? known
    : undefined;
}
