// Setting the scene: trains, delays, faults, the regime and the weather.
import type { Decision } from "../../drill/railway.js";
import { command } from "../../phrase.js";
import { MINUTE, occurrence, type Time, wholeMinute } from "../../time.js";
import {
  isStation,
  type Line,
  metresAt,
  placesAlong,
  type Rank,
  sectionTime,
  shown,
  type Way,
} from "../layout/layout.js";
import type { ActionOf, BlockEvent, Booking, Train } from "../state/state.js";
import { ENTRY_TIME, findTrain, isOnLine, type Scene, STATION_STOP } from "../traffic/traffic.js";
import { invalid, unlessRoom } from "./verdicts.js";

type Verdict = Decision<BlockEvent>;

const done = (event: BlockEvent): Verdict => ({ outcome: "done", events: [event] });

export const stationsOf = (line: Line): string[] => line.places.filter((place) => place.station).map(({ id }) => id);

function book(line: Line, rank: Rank, places: readonly string[], departs: Time): Booking[] {
  let time = departs;
  return places.map((place, index) => {
    const before = places[index - 1];
    const stops = before !== undefined && isStation(line, place);
    const arrives = time + sectionTime(line, rank, before ?? place, place) + (stops ? ENTRY_TIME : 0);
    time = arrives + (stops && index < places.length - 1 ? STATION_STOP : 0);
    return { place, arrives, departs: time };
  });
}

export function addTrain({ line, state, now }: Scene, action: ActionOf<"train">): Verdict {
  const { train, from, to, kind: rank = "passenger" } = action;
  const refusal = unlessRoom(state.trains, findTrain(state, train));
  if (refusal) return refusal;
  if (from === to || !isStation(line, from) || !isStation(line, to)) {
    return invalid("block-between-stations", { stations: stationsOf(line).map(shown) });
  }
  const departs = occurrence(action.departs, now);
  if (departs < wholeMinute(now)) return invalid("block-time-past", { time: { time: departs }, now: { time: now } });
  const way: Way = metresAt(line, from) < metresAt(line, to) ? 1 : 2;
  const places = placesAlong(line, way);
  const bookings = book(line, rank, places.slice(places.indexOf(from), places.indexOf(to) + 1), departs);
  return done({ type: "train-added", train, rank, way, bookings });
}

/** A train that is between two posts stops where it is. */
export function delayTrain({ now }: Scene, train: Train, minutes: number): Verdict {
  if (train.phase === "arrived") return invalid("block-has-arrived", { train: train.id });
  const due = Math.max(train.due, wholeMinute(now)) + minutes * MINUTE;
  return done({ type: "train-delayed", train: train.id, minutes, due });
}

export function causeFault({ line }: Scene, { kind, post }: ActionOf<"fault">): Verdict {
  if (kind !== "pedal") return done({ type: kind === "telegraph" ? "telegraph-failed" : "faults-repaired" });
  const place = line.places.find(({ id }) => id === post);
  if (place) return done({ type: "pedal-failed", place: place.id });
  return invalid("block-which-pedal", { command: command({ verb: "fault", kind, post: line.places[1]?.id }) });
}

export function setRegime({ state }: Scene, action: ActionOf<"regime">): Verdict {
  const { regime = state.regime, weather = state.weather } = action;
  const busy = state.claims.length > 0 || Object.keys(state.clear).length > 0 || state.trains.some(isOnLine);
  if (busy && regime !== state.regime) return invalid("block-line-busy");
  return done({ type: "regime-set", regime, weather });
}
