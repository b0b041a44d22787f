// Who has the single line to the next station. That station is worked rightly: it sends no train against one of ours.
import { wholeMinute } from "../../time.js";
import { frameOf, standingIn } from "../apparatus/apparatus.js";
import type { Due, Scene, StationState, Train } from "../state/state.js";
import { APPROACH, GIVING_WAY, OVER_POINTS } from "./times.js";
import { canProceed, nextFrom } from "./trains.js";

/** It is on the single line, or stands at the entry signal. */
export const isOnLine = (train: Train): boolean => train.phase === "coming" && train.approach === "on-line";

export const onLineFrom = (state: StationState, direction: string): Train | undefined =>
  state.trains.find((train) => isOnLine(train) && train.from === direction);

/** An exit stands that a train may yet take, or a train is on its way out. */
function isGivenAway({ state }: Scene, direction: string): boolean {
  const frame = frameOf(state.apparatus, direction);
  const usable = !frame.served && !frame.dropped && (!frame.spent || frame.signal !== undefined);
  return (
    (standingIn(frame)?.kind === "exit" && usable) ||
    state.trains.some(({ over }) => over?.kind === "exit" && over.direction === direction)
  );
}

/** Why a train may not leave before another has come in: the other has the line, or the two are booked to cross here. */
export function opposes(scene: Scene, other: Train, train: Train): "on-line" | "crossing" | undefined {
  if (other === train || other.from === undefined || other.from !== train.to) return undefined;
  const booked = other.arrives <= train.departs;
  if (other.phase === "entering" || isOnLine(other)) return booked ? "crossing" : "on-line";
  // With no line to come in on, it has to cross at the next station instead.
  if (other.phase !== "coming" || (other.approach === "held-back" && !canProceed(scene, other))) return undefined;
  if (booked) return "crossing";
  const clearAt = Math.max(wholeMinute(scene.now), train.departure) + OVER_POINTS;
  return other.arrival - APPROACH < clearAt ? "on-line" : undefined;
}

/** What a coming train does about the single line. */
export function approachOf(scene: Scene, train: Train): Due[] {
  const { state, now } = scene;
  const { id, from, approach, arrival } = train;
  if (train.phase !== "coming" || !from) return [];
  if (approach === "on-line") {
    const needed = state.trains.some((other) => other.phase === "standing" && other.to === from);
    const shutOut = needed && !canProceed(scene, train);
    return shutOut ? [{ at: arrival + GIVING_WAY, event: { type: "train-sent-back", train: id } }] : [];
  }
  const first = nextFrom(state, from);
  if (approach === "held-back") {
    if (first !== train || isGivenAway(scene, from) || !canProceed(scene, train)) return [];
    return [
      { at: now, event: { type: "train-set-off", train: id, arrival: Math.max(arrival, wholeMinute(now) + APPROACH) } },
    ];
  }
  const waits = first?.approach === "held-back" || isGivenAway(scene, from);
  return [{ at: arrival - APPROACH, event: { type: waits ? "train-held-back" : "train-set-off", train: id } }];
}
