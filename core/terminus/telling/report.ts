import { TRAINS_SHOWN } from "../../block/telling/status.js";
import type { Notice, TrainRun } from "../../drill/railway.js";
import { type Phrase, phrase } from "../../phrase.js";
import type { Time } from "../../time.js";
import { nameOf, type Station } from "../judge/decide.js";
import { type Movement, type Plan, regionOf, type TerminusEvent, type TerminusState } from "../state/state.js";
import { endName, exampleTrain } from "../traffic/timetable.js";

const planValues = (station: Station, { id, from, to, legs }: Plan) => ({
  train: id,
  from: endName(from),
  to: endName(to),
  signals: legs.map((leg) => nameOf(station, leg.semaphore)),
});

function describe(station: Station, event: TerminusEvent): Phrase {
  const values = {
    ...("train" in event && event.train !== undefined && { train: event.train }),
    ...("signal" in event && { signal: nameOf(station, event.signal) }),
    ...("due" in event && { time: { time: event.due } }),
    ...("platform" in event && { line: event.platform }),
  };
  switch (event.type) {
    case "train-added": {
      const time = { time: event.plan.legs[0]?.booked ?? 0 };
      return phrase("nord-train-added", { ...planValues(station, event.plan), time });
    }
    case "train-delayed":
      return phrase("block-train-delayed", { ...values, minutes: event.minutes });
    case "signal-cleared":
    case "signal-restored":
    case "train-halted":
      return phrase(`block-${event.type}`, values);
    case "region-entered":
      return phrase("nord-region-entered", { ...values, region: event.region });
    case "train-left":
      return phrase("nord-train-left", { ...values, to: endName(event.to) });
    case "trains-collided":
      return phrase("nord-trains-collided", { ...values, train: event.trains[0], other: event.trains[1] });
    case "train-announced":
    case "train-berthed":
    case "platform-cleared":
      return phrase(`nord-${event.type}`, values);
  }
}

export const narrate = (station: Station, event: TerminusEvent): Notice[] => [
  {
    kind: event.type,
    says: describe(station, event),
    ...(event.type === "trains-collided" && { rules: ["block:nord-arrivals"] }),
  },
];

function describeMovement(station: Station, movement: Movement): Phrase {
  const ahead = movement.legs.slice(movement.next);
  const state = movement.phase === "crossing" && ahead.length === 0 ? "finishing" : movement.phase;
  return phrase(`nord-status-${state}`, {
    ...planValues(station, { ...movement, legs: ahead }),
    region: regionOf(movement) ?? "",
    time: { time: movement.due },
  });
}

export const inSightFirst = (state: TerminusState): Movement[] =>
  state.movements.toSorted((a, b) => Number(a.phase === "expected") - Number(b.phase === "expected") || a.due - b.due);

export function status(station: Station, state: TerminusState, now: Time): Phrase[] {
  const movements = inSightFirst(state);
  const clear = station.semaphores.filter(({ id }) => state.clear[id]).map(({ name }) => name);
  return [
    state.wrecked && phrase("block-line-closed"),
    movements.length === 0 && phrase("block-status-empty", { command: exampleTrain(station, now) }),
    ...movements.slice(0, TRAINS_SHOWN).map((movement) => describeMovement(station, movement)),
    movements.length > TRAINS_SHOWN && phrase("block-status-more", { count: movements.length - TRAINS_SHOWN }),
    clear.length > 0 ? phrase("block-status-clear", { signals: clear }) : phrase("block-status-all-stop"),
  ].filter((one): one is Phrase => Boolean(one));
}

/** The graph's axis is the picture's: the platforms, then each signal line outward. */
export function runs(station: Station, state: TerminusState): TrainRun[] {
  const lineOf = (id: string) =>
    station.signalLines.find((line) =>
      [...line.departures, ...line.arrivals].some(({ name }) => name === nameOf(station, id)),
    );
  return [...state.past, ...state.movements].map(({ id, legs, arrived }) => {
    const point = (place: string, distance: number, booked: Time, actual?: Time) => ({
      place,
      distance,
      booked,
      ...(actual !== undefined && { actual }),
    });
    const calls = legs.map(({ semaphore, booked, entered }) =>
      point(lineOf(semaphore)?.name ?? "", lineOf(semaphore)?.at[0] ?? 0, booked, entered),
    );
    const last = legs.at(-1);
    const region = station.regions.find((one) => one.id === last?.region);
    if (last && region) calls.push(point(`R${region.id}`, region.at[0], last.booked + last.seconds, arrived));
    return { train: id, calls };
  });
}
