// The principle of danger regions: a semaphore is cleared only when its region can be crossed in safety.
import { carriedOut, finding, invalid, unknownTrain, unlessHeld } from "../../block/judge/verdicts.js";
import type { Decision, Turn } from "../../drill/railway.js";
import { command, type Finding } from "../../phrase.js";
import { MINUTE, type Time, wholeMinute } from "../../time.js";
import type { Semaphore, Terminus } from "../layout/layout.js";
import {
  boundFor,
  findMovement,
  holderOfPlace,
  type Movement,
  NOTICE,
  regionOf,
  standingOn,
  type TerminusAction,
  type TerminusEvent,
  type TerminusState,
} from "../state/state.js";
import { addTrain } from "../traffic/timetable.js";

type Verdict = Decision<TerminusEvent>;

/** A station, with its semaphores listed once. */
export interface Station extends Terminus {
  readonly semaphores: readonly Semaphore[];
}

export const nameOf = (station: Station, id: string): string =>
  station.semaphores.find((one) => one.id === id)?.name ?? id;

export const topicOf = ({ departure }: Semaphore): string => (departure ? "nord-departures" : "nord-arrivals");

export function lockOn(
  station: Station,
  state: TerminusState,
  semaphore: Semaphore,
  train?: Movement,
): Finding | undefined {
  const { region } = semaphore;
  const lock = (key: string, values: object) =>
    finding(key, { region, ...values }, ["nord-regions", topicOf(semaphore)], true);
  const inside = state.movements.find((other) => other !== train && regionOf(other) === region);
  if (inside) return lock("nord-region-occupied", { other: inside.id, time: { time: inside.due } });
  const open = station.semaphores.find((other) => other.region === region && state.clear[other.id]);
  if (open) return lock("nord-region-given", { signal: open.name, post: { post: open.post } });
  const beyond = train?.legs[train.next + 1]?.semaphore;
  const ahead = beyond === undefined ? undefined : holderOfPlace(state, beyond);
  return ahead && lock("nord-no-room", { other: ahead.id, signal: nameOf(station, beyond ?? "") });
}

export function objectionTo(state: TerminusState, semaphore: Semaphore, train: Movement | undefined, now: Time) {
  const topics = [topicOf(semaphore), "nord-regions"];
  const values = { signal: semaphore.name, region: semaphore.region, command: command({ verb: "status" }) };
  if (!train) return finding("nord-wrong-semaphore", values, topics);
  const toPlatform = !train.engine && typeof train.to === "number" && train.next === train.legs.length - 1;
  const other = toPlatform ? standingOn(state, train.to) : undefined;
  if (other) return finding("nord-platform-occupied", { train: train.id, other: other.id, line: train.to }, topics);
  if (now >= train.due - NOTICE) return undefined;
  return finding("nord-too-early", { ...values, train: train.id, time: { time: train.due - NOTICE } }, topics, true);
}

function workSemaphore(station: Station, state: TerminusState, id: string, aspect: string, turn: Turn): Verdict {
  const semaphore = station.semaphores.find((one) => one.id === id);
  if (!semaphore) return invalid("block-unknown-signal", { signal: id, command: command({ verb: "panel" }) });
  const notYours = unlessHeld(turn, semaphore.post);
  if (notYours) return notYours;
  const values = { signal: semaphore.name, command: command({ verb: "hint" }) };
  if (aspect === "stop") {
    if (!state.clear[id]) return invalid("block-already-stop", values);
    return carriedOut(semaphore.post, [{ type: "signal-restored", signal: id }]);
  }
  if (state.clear[id]) return invalid("block-already-clear", values);
  const train = boundFor(state, id);
  const lock = lockOn(station, state, semaphore, train);
  if (lock) return { outcome: "locked", finding: lock };
  const event = { type: "signal-cleared", signal: id, ...(train && { train: train.id }) } as const;
  const verdict = carriedOut(semaphore.post, [event], objectionTo(state, semaphore, train, turn.now));
  // Only the last semaphore lets a train onto a platform, where alone it can run into another.
  const isLast = train && train.next === train.legs.length - 1;
  return verdict.outcome === "breach" && isLast ? { ...verdict, hazards: [train.id] } : verdict;
}

export function decide(station: Station, state: TerminusState, action: TerminusAction, turn: Turn): Verdict {
  if (state.wrecked) return invalid("block-line-closed", { command: command({ verb: "end" }) }, "collisions");
  if (action.verb === "train") return addTrain(station, state, action, turn.now);
  if (action.verb === "signal") return workSemaphore(station, state, action.signal, action.aspect, turn);
  const movement = findMovement(state, action.train);
  if (!movement) return unknownTrain(action.train);
  const due = Math.max(movement.due, wholeMinute(turn.now)) + action.minutes * MINUTE;
  return { outcome: "done", events: [{ type: "train-delayed", train: movement.id, minutes: action.minutes, due }] };
}

export const soonestFirst = (state: TerminusState): Movement[] => state.movements.toSorted((a, b) => a.due - b.due);
