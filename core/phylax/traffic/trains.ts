// What can be told about a train from its record and those of the trains around it.
import { MINUTE, type Time } from "../../time.js";
import { PLATE, type Token } from "../apparatus/box.js";
import { opposite, type Side } from "../layout/section.js";
import type { Booking, Report, State, Train } from "../state/state.js";

/** Line clear is asked for no earlier than this before departure, unless a person chooses to. */
export const ASK_AHEAD = 30 * MINUTE;

/** How long the instruction's "at once" is taken to be. */
export const AT_ONCE_MINUTES = 5;

/** §4.7 names no interval for a following move. This is ours. */
export const FOLLOWING_MINUTES = 5;

export const findTrain = (state: State, number: string | undefined): Train | undefined =>
  state.trains.find((train) => train.number === number);

export const comesBack = ({ kind }: Booking): boolean => kind === "work" || kind === "rescue" || kind === "from-branch";

/** The station that reports its arrival. */
export const endOf = (train: Booking): Side => (comesBack(train) ? train.from : opposite(train.from));

export const hasBanker = ({ kind }: Booking): boolean => kind === "banker" || kind === "through-banker";

export const isWaiting = (train: Train): boolean => !train.authority && !train.cancelled;

export const isOnLine = (train: Train): boolean => train.left !== undefined && train.arrived === undefined;

export const isWritten = (train: Train): boolean => train.authority?.tokens.length === 0;

export const expectedArrival = (train: Train): Time =>
  (train.left ?? train.readyAt) + train.arrives - train.departs + train.losing;

/** Waiting trains in the order in which they are to go. */
export const queueOf = (state: State): Train[] =>
  state.trains
    .filter(isWaiting)
    .sort((a, b) => Number(b.kind === "rescue") - Number(a.kind === "rescue") || a.readyAt - b.readyAt);

export const namedPartner = (train: Booking): string | undefined => train.crosses ?? train.overtakes;

/** The other trains of its meeting at the halt. */
export function partnersOf(state: State, train: Train): Train[] {
  const meeting = [train];
  for (const member of meeting) {
    const linked = (other: Train) => namedPartner(other) === member.number || namedPartner(member) === other.number;
    meeting.push(...state.trains.filter((other) => linked(other) && !meeting.includes(other)));
  }
  return meeting.slice(1);
}

/** The point of §5 under which it cannot run with a token, if any. */
export function barredFromTokens(state: State, train: Train): string | undefined {
  if (train.kind === "rescue") return "5.6";
  if (train.kind === "to-branch" || train.kind === "from-branch") return "5.5";
  const meeting = [train, ...partnersOf(state, train)];
  if (meeting.length === 1) return undefined;
  if (meeting.some((member) => member.overtakes)) return "5.4";
  if (meeting.some(comesBack)) return "5.2";
  return meeting.length > 2 ? "5.3" : undefined;
}

export const needsPlate = (state: State, train: Train): boolean =>
  partnersOf(state, train).length > 0 && !barredFromTokens(state, train);

export const tokensNeeded = (train: Train): number => (hasBanker(train) ? 2 : 1);

/** How many it is to be given: one for each driver, or as many as were agreed to even out the boxes (§4.1). */
export const tokensDue = (train: Train): number => train.grant?.evenOut ?? tokensNeeded(train);

/** It runs from one station to the other and meets nothing on the way. */
export const runsThrough = (state: State, train: Train): boolean =>
  (train.kind === "plain" || train.kind === "through-banker") && partnersOf(state, train).length === 0;

/** The running train that it may follow. A trolley needs no booking for that. */
export function leaderFor(state: State, train: Train): Train | undefined {
  if (!runsThrough(state, train)) return undefined;
  const ahead = state.trains.filter((other) => isOnLine(other) && other.from === train.from);
  const last = ahead.toSorted((a, b) => (a.left ?? 0) - (b.left ?? 0)).at(-1);
  const allowed = train.follows === undefined ? !/^\d/.test(train.number) : train.follows === last?.number;
  return allowed && ahead.every((other) => runsThrough(state, other) && !other.stranded) ? last : undefined;
}

/** When the train that it follows will be far enough ahead. */
export function followsFrom(
  state: State,
  train: Train,
  leader = findTrain(state, train.request?.leader),
): Time | undefined {
  return leader?.left !== undefined && isOnLine(leader) ? leader.left + FOLLOWING_MINUTES * MINUTE : undefined;
}

/** The train that has line clear to take this one's token straight on, until it has left (§4.5). */
export const awaitsSuccessor = (state: State, train: Train): Train | undefined =>
  state.trains.find(
    ({ request, grant, cancelled, left }) =>
      request?.handOn === train.number && grant?.sound && !cancelled && left === undefined,
  );

/** The point of §4 under which it must be given a written warning, if any. */
export function warningOwed(train: Train): "4.2" | "4.4" | "4.7" | undefined {
  if (train.warning !== undefined) return undefined;
  if (train.kind === "banker") return "4.2";
  if (train.kind === "work" || train.kind === "to-branch") return "4.4";
  return train.request?.leader ? "4.7" : undefined;
}

/** A movement that one station must report to the other. */
export interface Movement {
  readonly report: Report;
  readonly side: Side;
  readonly at: Time;
  readonly tokens: readonly Token[];
}

export function movementsOf(train: Train): Movement[] {
  const tokens = train.authority?.tokens ?? [];
  const own = train.kind === "banker" ? tokens.slice(0, 1) : tokens;
  const all = [
    { report: "departure", side: train.from, at: train.left, tokens },
    // A train that has shut itself in on the branch is reported by its own guard.
    { report: "arrival", side: endOf(train), at: train.kind === "to-branch" ? undefined : train.arrived, tokens: own },
    { report: "banker", side: train.from, at: train.bankerHome, tokens: tokens.slice(1) },
  ] as const;
  return all.flatMap(({ at, ...movement }) => (at === undefined ? [] : [{ ...movement, at }]));
}

/** When the neighbour learnt of a movement. */
export function reportedAt(train: Train, report: Report): Time | undefined {
  const sent = train.reports[report];
  return sent?.flaw === "planted" ? undefined : sent?.at;
}

/** The neighbour's telegram about this train that was wrong. */
export const flawedReport = (train: Train, side: Side): Report | undefined =>
  movementsOf(train).find((movement) => movement.side !== side && train.reports[movement.report]?.flaw)?.report;

/** The telegram that stands names another token than the train's. */
export function misquotesToken({ reports }: Train, report: Report): boolean {
  return reports[report]?.flaw === "planted" || reports[report]?.said?.token !== undefined;
}

/** The station that was told of its arrival with another token than the one issued (§2.4 c). */
export function toldOfOtherToken(train: Train): Side | undefined {
  if (!misquotesToken(train, "arrival") && !misquotesToken(train, "banker")) return undefined;
  return opposite(misquotesToken(train, "arrival") ? endOf(train) : train.from);
}

export const isOut = (train: Train): boolean =>
  train.authority !== undefined &&
  (train.arrived === undefined || (train.kind === "banker" && train.bankerHome === undefined));

export const isReported = (train: Train): boolean =>
  movementsOf(train).every(({ report }) => reportedAt(train, report) !== undefined);

/** It has been cancelled, or is in with every telegram sent. */
export const isSettled = (train: Train): boolean =>
  train.cancelled === true || (train.authority !== undefined && !isOut(train) && isReported(train));

/** Tokens as the register and the telegrams write them: 6, 4/3 with a banker, 4–8, or V. */
export function writeTokens(train: Booking, tokens: readonly Token[]): string {
  if (tokens.includes(PLATE)) return PLATE;
  if (tokens.length < 2 || hasBanker(train)) return tokens.join("/");
  return `${tokens[0]}–${tokens.at(-1)}`;
}
