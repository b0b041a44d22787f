import { MINUTE, type Time, wholeMinute } from "../../time.js";
import { type Station, soonestFirst } from "../judge/decide.js";
import {
  comingOnto,
  holderOfPlace,
  isSignalled,
  type Movement,
  NOTICE,
  nextLeg,
  standingOn,
  type TerminusEvent,
  type TerminusState,
} from "../state/state.js";

function announce(state: TerminusState, { id, from, engine, legs, due }: Movement, now: Time) {
  const signal = legs[0]?.semaphore ?? "";
  const lineTaken = !engine && typeof from === "number" && (standingOn(state, from) ?? comingOnto(state, from));
  if (now < due - NOTICE || lineTaken || holderOfPlace(state, signal)) return undefined;
  return { type: "train-announced", train: id, signal, due: Math.max(due, wholeMinute(now)) } as const;
}

function moveOn(station: Station, state: TerminusState, movement: Movement, now: Time): TerminusEvent | undefined {
  const { id: train, to, phase, engine } = movement;
  if (phase === "expected") return announce(state, movement, now);
  if (now < movement.due) return undefined;
  const leg = nextLeg(movement);
  if (leg && isSignalled(state, movement)) {
    const due = wholeMinute(now) + leg.seconds;
    return { type: "region-entered", train, signal: leg.semaphore, region: leg.region, due };
  }
  if (leg) return phase === "crossing" ? { type: "train-halted", train, signal: leg.semaphore } : undefined;
  if (typeof to !== "number" || engine) return { type: "train-left", train, to };
  if (phase === "berthed") return { type: "platform-cleared", train, platform: to };
  const other = standingOn(state, to);
  if (other) return { type: "trains-collided", trains: [train, other.id], platform: to };
  return { type: "train-berthed", train, platform: to, until: wholeMinute(now) + station.platformMinutes * MINUTE };
}

/** One event at a time, since each may change what the next movement finds. */
export function happen(station: Station, state: TerminusState, now: Time): TerminusEvent[] {
  if (state.wrecked) return [];
  for (const movement of soonestFirst(state)) {
    const event = moveOn(station, state, movement, now);
    if (event) return [event];
  }
  return [];
}

export function nextDue(state: TerminusState, now: Time): Time | undefined {
  const times = state.movements.flatMap(({ due }) => [due - NOTICE, due]).filter((time) => time > now);
  return state.wrecked || times.length === 0 ? undefined : Math.min(...times);
}
