// What the trains do by themselves.
import { MINUTE, type Time, wholeMinute } from "../../time.js";
import { blockSignal, homeSignal, isStation, metresAt, runningTime, sectionTime } from "../layout/layout.js";
import type { Authority, BlockEvent, Train } from "../state/state.js";
import {
  ASK_AHEAD,
  callOf,
  ENTRY_TIME,
  isDueOut,
  isOnLine,
  postFor,
  type Scene,
  STATION_STOP,
  spacingAt,
  trainsBetween,
} from "./traffic.js";

/** A train that runs at sight takes this many times as long. */
const AT_SIGHT = 2;

/** After a refusal, the computer waits this long before it proposes to move a crossing again. */
export const PROPOSE_AGAIN = 5 * MINUTE;

const pedalWorks = ({ state }: Scene, place: string): boolean => !state.failedPedals.includes(place);

function enterSection(scene: Scene, train: Train, authority: Authority): BlockEvent {
  const { line, state } = scene;
  const now = wholeMinute(scene.now);
  const from = postFor(train);
  const to = callOf(train, isOnLine(train) ? 2 : 1).place;
  const atSight = authority === "permissive" || authority === "order";
  const intervalKept = authority === "signal" && state.clear[blockSignal(from, train.way)]?.intervalKept === true;
  const slowing = atSight ? AT_SIGHT : 1;
  const overlap = Math.abs(metresAt(line, to) - metresAt(line, from)) > line.overlap ? line.overlap : 0;
  const releaseFrom = now + runningTime(line, train.rank, overlap * slowing);
  return {
    type: "section-entered",
    train: train.id,
    from,
    to,
    authority,
    wary: atSight || intervalKept,
    due: now + sectionTime(line, train.rank, from, to) * slowing,
    ...(isOnLine(train) && { leaving: { pedalPressed: pedalWorks(scene, from), releaseFrom } }),
  };
}

function leaveStation(scene: Scene, train: Train): BlockEvent | undefined {
  const { state, now } = scene;
  const place = postFor(train);
  if (!train.announced && isDueOut(train, now)) {
    return { type: "train-ready", train: train.id, place, departs: Math.max(train.due, wholeMinute(now)) };
  }
  const signal = state.clear[blockSignal(place, train.way)];
  const mayGo = signal?.train === train.id && !signal.passed && now >= train.due;
  return mayGo ? enterSection(scene, train, "signal") : undefined;
}

function reachPost(scene: Scene, train: Train): BlockEvent | undefined {
  const { line, state } = scene;
  const now = wholeMinute(scene.now);
  const place = postFor(train);
  if (train.phase === "entering") {
    const due = Math.max(callOf(train, 1).departs, now + STATION_STOP);
    const leaving = { pedalPressed: pedalWorks(scene, place), releaseFrom: now };
    return { type: "train-berthed", train: train.id, place, due, leaving };
  }
  const signal = homeSignal(line, place, train.way);
  const clear = state.clear[signal];
  const authority = clear?.passed ? (clear.overdue ? "overdue" : "uncovered") : "signal";
  if (isStation(line, place)) {
    if (clear) return { type: "station-entered", train: train.id, place, authority, due: now + ENTRY_TIME };
  } else if (clear) return enterSection(scene, train, authority);
  else if (train.ordered) return enterSection(scene, train, "order");
  else if (state.regime === "permissive") return enterSection(scene, train, "permissive");
  return train.phase === "running" ? { type: "train-halted", train: train.id, signal } : undefined;
}

function runOn(scene: Scene, train: Train): BlockEvent | undefined {
  if (scene.now < train.due) return undefined;
  const [from, to] = [callOf(train).place, postFor(train)];
  const inSection = trainsBetween(scene.state, [from, to]);
  const facing = inSection.find((other) => other.way !== train.way);
  const inFront = inSection[inSection.indexOf(train) - 1];
  const struck = facing ?? (train.wary ? undefined : inFront);
  if (struck) return { type: "trains-collided", trains: [train.id, struck.id], from, to, headOn: struck === facing };
  return inFront ? undefined : reachPost(scene, train);
}

/** One event at a time, since each may change what the next train finds. */
export function happen(scene: Scene): BlockEvent[] {
  if (scene.state.wreck) return [];
  for (const train of scene.state.trains) {
    if (train.phase === "arrived") continue;
    const event = (isOnLine(train) ? runOn : leaveStation)(scene, train);
    if (event) return [event];
  }
  return [];
}

function timesFor(scene: Scene, train: Train): (Time | undefined)[] {
  const { line, state } = scene;
  if (train.phase === "arrived") return [];
  return [
    train.due,
    train.phase === "standing" ? train.due - ASK_AHEAD : undefined,
    train.phase === "halted" && state.regime === "conditional" ? train.due + line.conditionalWait * MINUTE : undefined,
    train.moveRefused === undefined ? undefined : train.moveRefused + PROPOSE_AGAIN,
    state.regime === "interval" ? spacingAt(scene, postFor(train), train)?.until : undefined,
  ];
}

export function nextDue(scene: Scene): Time | undefined {
  const { state, now } = scene;
  if (state.wreck) return undefined;
  const times = [
    ...state.trains.flatMap((train) => timesFor(scene, train)),
    ...state.claims.map((claim) => claim.notBefore),
  ].filter((time): time is Time => time !== undefined && time > now);
  return times.length > 0 ? Math.min(...times) : undefined;
}
