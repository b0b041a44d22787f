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
  findTrain,
  isOnLine,
  isOut,
  isSettled,
  isWaiting,
  isWritten,
  partnersOf,
  runsThrough,
} from "./trains.js";

export interface Move {
  readonly at: Time;
  readonly events: readonly Event[];
}

const DUE_ALERT = 10 * MINUTE;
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
    ...state.trains.flatMap((train) => [...alerts(scene, train), ...closing(scene, train)]),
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
  return a.from !== b.from || [a, b].some((train) => comesBack(train) || train.stranded);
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
  const leader = findTrain(state, train.request?.leader);
  if (leader && isOnLine(leader) && (leader.left ?? 0) <= left && leader.request?.leader !== number) return [];
  return mishapMove(scene, train, left) ?? move(expectedArrival(train), arrival(train));
}

const arrival = (train: Train): Event => ({
  type: "train-arrived",
  train: train.number,
  ...(!train.reports.departure && { unreported: train.from }),
});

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
function mishapMove(scene: Scene, train: Train, left: Time): Move[] | undefined {
  const { section, state } = scene;
  const { mishap, number } = train;
  const alone = state.trains.every((other) => other === train || !isOut(other));
  if (!mishap || !alone || isWritten(train) || !runsThrough(state, train)) return undefined;
  const due = expectedArrival(train);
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

function alerts({ section, operators }: Scene, train: Train): Move[] {
  const { number, alerted, readyAt } = train;
  if (!isWaiting(train) || alerted === "held" || Object.keys(operators).length === 0) return [];
  const unasked = !alerted && !train.request && section[train.from].id in operators;
  const [at, alert] = unasked ? ([readyAt - DUE_ALERT, "due"] as const) : ([readyAt + MINUTE, "held"] as const);
  return move(at, { type: "train-alerted", train: number, alert });
}

/** The last row stays open, so that it can still be corrected. */
function closing({ state, now }: Scene, train: Train): Move[] {
  if (!isSettled(train) || !isBookKept(state, train) || !partnersOf(state, train).every(isSettled)) return [];
  const { row } = train;
  const isLast = row && state.trains.every((other) => (other.row?.order ?? -1) <= row.order);
  return isLast ? [] : move(now, { type: "train-closed", train: train.number });
}
