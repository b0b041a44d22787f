// Whose fault it is when two trains meet.
import type { Accident } from "../../drill/railway.js";
import type { Time } from "../../time.js";
import type { Event } from "../state/events.js";
import type { State } from "../state/state.js";
import { findTrain } from "../traffic/trains.js";

/** The time tells a bad line clear that was acted on from one that was given up. */
export const hazard = (act: "granted" | "sent", train: string, at: Time | undefined): string => `${act} ${train} ${at}`;

export function accidentIn(event: Event, state: State): Accident | undefined {
  if (event.type !== "trains-met") return undefined;
  const causes = [event.train, event.other].flatMap((number) => {
    const { grant, authority } = findTrain(state, number) ?? {};
    return [hazard("granted", number, grant?.at), hazard("sent", number, authority?.at)];
  });
  return { causes, closes: true };
}
