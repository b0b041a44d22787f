// What happens by itself, and when.
import { MINUTE, type Time, wholeMinute } from "../../time.js";
import { PLATE } from "../apparatus/box.js";
import { opposite, type Section, SIDES, type Side } from "../layout/section.js";
import { isBookKept } from "../register/cells.js";
import type { Event } from "../state/events.js";
import type { Booking, Scene, State, Train } from "../state/state.js";
import {
  comesBack,
  expectedArrival,
  FOLLOWING_MINUTES,
  findTrain,
  isOnLine,
  isOut,
  isSettled,
  isWritten,
  partnersOf,
  runsThrough,
  toldOfOtherToken,
} from "./trains.js";

export interface Move {
  readonly at: Time;
  readonly events: readonly Event[];
}

const RESCUE_READY = 5 * MINUTE;
const FIRST_RESCUE_NUMBER = { odd: 901, even: 902 };

const move = (at: Time, ...events: Event[]): Move[] => [{ at, events }];

/** Every move that is bound to come if nobody acts, the earliest first. */
export function comingMoves(scene: Scene): Move[] {
  const { state } = scene;
  return [
    ...trainMoves(scene),
    ...state.losses.flatMap(({ side, until }) => move(until, { type: "token-recovered", side })),
    ...SIDES.flatMap((side) => stationMoves(state, side)),
    ...state.trains.flatMap((train) => closing(scene, train)),
  ].sort((a, b) => a.at - b.at);
}

export function trainMoves(scene: Scene): Move[] {
  const { state } = scene;
  const onLine = state.trains.filter((train) => isOnLine(train) && !train.wrecked);
  for (const train of onLine) {
    const other = onLine.find((candidate) => areOpposed(state, train, candidate));
    if (!other) continue;
    const since = Math.max(train.left ?? 0, other.left ?? 0);
    const halfway = wholeMinute((since + Math.min(expectedArrival(train), expectedArrival(other))) / 2);
    return move(Math.max(since, halfway), { type: "trains-met", train: train.number, other: other.number });
  }
  return state.trains.flatMap((train) => (train.wrecked ? [] : [...bankerMove(train), ...nextMove(scene, train)]));
}

/** Both are in the section, and nothing keeps them apart. */
export function areOpposed(state: State, a: Train, b: Train): boolean {
  if (a === b || a.rescues === b.number || b.rescues === a.number || partnersOf(state, a).includes(b)) return false;
  const meetsBanker = isPushedAhead(a, b) || isPushedAhead(b, a);
  return a.from !== b.from || meetsBanker || [a, b].some((train) => comesBack(train) || train.stranded);
}

/** Its banker has yet to come back, towards the train behind. */
const isPushedAhead = ({ kind, left, bankerHome }: Train, behind: Train): boolean =>
  kind === "banker" && bankerHome === undefined && left !== undefined && left <= (behind.left ?? left);

/** On a single line it cannot pass the train that left before it, with leave to follow or without. */
function isBehind(state: State, train: Train, ahead: Train): boolean {
  if (ahead.from !== train.from || ahead.left === undefined || train.left === undefined) return false;
  if (ahead.left === train.left)
    return train.request?.leader === ahead.number && ahead.request?.leader !== train.number;
  return (
    ahead.left < train.left && (ahead.arrived ?? Number.POSITIVE_INFINITY) > train.left && runsThrough(state, ahead)
  );
}

function bankerMove({ kind, number, left, departs, arrives, bankerBack = arrives, bankerHome }: Train): Move[] {
  if (kind !== "banker" || left === undefined || bankerHome !== undefined) return [];
  return move(left + bankerBack - departs, { type: "banker-returned", train: number });
}

function nextMove(scene: Scene, train: Train): Move[] {
  const { state } = scene;
  const { number, authority, left, stranded } = train;
  if (!authority || train.arrived !== undefined) return [];
  if (left === undefined) return move(Math.max(train.readyAt, authority.at), { type: "train-departed", train: number });
  if (stranded) {
    const fetched = state.trains.find(({ rescues }) => rescues === number)?.arrived;
    return fetched === undefined ? [] : move(fetched, arrival(train));
  }
  if (partnersOf(state, train).length > 0) return haltMove(scene, train, left);
  const ahead = state.trains.filter((other) => other !== train && isBehind(state, train, other));
  if (ahead.some(isOnLine)) return [];
  const clear = ahead.map(({ arrived = 0 }) => arrived + FOLLOWING_MINUTES * MINUTE);
  const due = Math.max(expectedArrival(train), ...clear);
  return mishapMove(scene, train, left, due) ?? move(due, arrival(train));
}

const arrival = (train: Train): Event => ({ type: "train-arrived", train: train.number });

/** The running time between a station and the halt. */
function legTime({ halt, km, runningMinutes }: Section, train: Train, side: Side): number {
  const share = (halt?.km ?? km / 2) / km;
  const whole = Math.min(runningMinutes * MINUTE, train.arrives - train.departs);
  return Math.max(MINUTE, wholeMinute(whole * (side === "odd" ? share : 1 - share)));
}

function haltMove({ section, state, now }: Scene, train: Train, left: Time): Move[] {
  const { number, from, atHalt, leftHalt } = train;
  if (atHalt === undefined) return move(left + legTime(section, train, from), { type: "halt-reached", train: number });
  if (leftHalt !== undefined) {
    const rest = legTime(section, train, comesBack(train) ? from : opposite(from));
    return move(Math.max(expectedArrival(train), leftHalt + rest), arrival(train));
  }
  const partners = partnersOf(state, train);
  const mustWaitFor = (other: Train) => {
    // A train that is overtaken, or that turns back, needs the line that the other is about to use.
    const yields =
      other.overtakes === number || (comesBack(train) && !comesBack(other) && train.overtakes !== other.number);
    return yields ? other.arrived === undefined : other.from !== from && other.atHalt === undefined;
  };
  if (partners.some(mustWaitFor)) return [];
  const other = partners.find((partner) => partner.leftHalt === undefined);
  const exchanges = other && partners.length === 1 && [train, other].some(({ carrying }) => carrying.includes(PLATE));
  const exchange: Event[] = exchanges ? [{ type: "plates-exchanged", train: number, other: other.number }] : [];
  return move(now, ...exchange, { type: "halt-left", train: number });
}

/** A mishap waits for a token train that has the section to itself. */
function mishapMove(scene: Scene, train: Train, left: Time, due: Time): Move[] | undefined {
  const { section, state } = scene;
  const { mishap, number } = train;
  const alone = state.trains.every((other) => other === train || !isOut(other));
  if (!mishap || !alone || isWritten(train) || !runsThrough(state, train)) return undefined;
  if (mishap.kind === "lost-token" || mishap.kind === "damaged-token") {
    const damaged = mishap.kind === "damaged-token";
    return move(
      due,
      { type: "token-lost", train: number, damaged, until: due + mishap.minutes * MINUTE },
      arrival(train),
    );
  }
  const [how, at] =
    mishap.kind === "stall" ? (["stalled", wholeMinute((left + due) / 2)] as const) : (["divided", due] as const);
  return move(
    at,
    { type: "train-stranded", train: number, how, km: Math.ceil(section.km / 2) },
    { type: "train-booked", booking: rescueFor(scene, train, Math.max(at, wholeMinute(scene.now))) },
  );
}

function rescueFor({ section, state }: Scene, train: Train, at: Time): Booking {
  const from = opposite(train.from);
  let number = FIRST_RESCUE_NUMBER[from];
  while (findTrain(state, String(number))) number += 2;
  const departs = at + RESCUE_READY;
  const arrives = departs + section.runningMinutes * MINUTE;
  return { number: String(number), from, kind: "rescue", rescues: train.number, departs, arrives };
}

function stationMoves(state: State, side: Side): Move[] {
  const { brokenUntil, calledOutAt, locked } = state.stations[side];
  return [
    ...(brokenUntil === undefined ? [] : move(brokenUntil, { type: "box-repaired", side })),
    ...(calledOutAt === undefined ? [] : move(calledOutAt, { type: "office-left", side, locked })),
  ];
}

/** The last row stays open, so that it can still be corrected. */
function closing({ state, now }: Scene, train: Train): Move[] {
  if (!isSettled(train) || !isBookKept(state, train) || !partnersOf(state, train).every(isSettled)) return [];
  if (toldOfOtherToken(train)) return [];
  const isTiedTo = (other: Train) => isBehind(state, other, train) || train.request?.handOn === other.number;
  if (state.trains.some((other) => other !== train && !isSettled(other) && isTiedTo(other))) return [];
  const { row } = train;
  const isLast = row && state.trains.every((other) => (other.row?.order ?? -1) <= row.order);
  return isLast ? [] : move(now, { type: "train-closed", train: train.number });
}
