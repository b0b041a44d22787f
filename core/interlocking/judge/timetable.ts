import { MAX_TRAINS } from "../../drill/railway.js";
import { command } from "../../phrase.js";
import { HOUR, MINUTE, occurrence, timeOfDay, wholeMinute } from "../../time.js";
import { cite, lineList, routeName } from "../layout/rules.js";
import { findDirection, type Station } from "../layout/station.js";
import type { ActionOf } from "../state/actions.js";
import type { Booking, Scene, StationEvent } from "../state/state.js";
import { BRINGING_OUT, stockOn } from "../traffic/sidings.js";
import { onLineFrom } from "../traffic/single-line.js";
import { STABLING } from "../traffic/times.js";
import {
  entryOnto,
  exitFrom,
  findTrain,
  isEmpty,
  permittedLines,
  runningLate,
  throughLine,
} from "../traffic/trains.js";
import { noSuchDirection } from "./handles.js";
import { invalid, type Verdict } from "./verdict.js";

const LONGEST_STOP = 12 * HOUR;

function incomplete(station: Station, train: string, now: number): Verdict {
  const [from, to] = station.directions.map(({ id }) => id);
  const [arrives, departs] = [10, 15].map((minutes) => timeOfDay(wholeMinute(now) + minutes * MINUTE));
  return invalid("train-incomplete", {
    stopping: command({ verb: "train", train, from, to, arrives, departs }),
    starting: command({ verb: "train", train, on: permittedLines(station, { to })[0], to, departs }),
    ending: command({ verb: "train", train, from, arrives }),
  });
}

function place({ state }: Scene, booking: Booking, line: number): Verdict {
  const events: StationEvent[] = [{ type: "train-booked", booking }];
  // It would leave on a command that was never meant for it.
  const exit = exitFrom(state, line);
  if (exit && onLineFrom(state, exit.direction)) return invalid("line-commanded", { route: routeName(exit) });
  const stock = stockOn(state, line);
  if (stock) return { outcome: "done", events: [{ type: "train-stabled", train: stock.id }, ...events] };
  if (!isEmpty(state, line) || entryOnto(state, line)) return invalid("line-taken", { line: { line } });
  return { outcome: "done", events };
}

/** `later` comes only from a drill file: a train that starts here is not on its line yet. */
export function addTrain(scene: Scene, action: ActionOf<"train"> & { readonly later?: boolean }): Verdict {
  const { station, state, now } = scene;
  const { train: id, from, to, on, later } = action;
  const unknown = [from, to].find((end) => end !== undefined && !findDirection(station, end));
  if (unknown) return noSuchDirection(scene, unknown);
  if (findTrain(state, id)) return invalid("train-exists", { train: id });
  if (state.trains.length >= MAX_TRAINS) return invalid("too-many-trains", { limit: MAX_TRAINS });

  // A train that is given one time runs through.
  const first = from ? (action.arrives ?? action.departs) : action.departs;
  const whole = from
    ? to !== undefined || action.departs === undefined
    : (on || later) && to && action.arrives === undefined;
  if (first === undefined || !whole) return incomplete(station, id, now);
  const start = occurrence(first, now);
  if (start < wholeMinute(now)) return invalid("time-past", { time: { time: start }, now: { time: now } });
  const stop = to ? timeOfDay((action.departs ?? first) - first) : STABLING;
  if (stop > LONGEST_STOP) return invalid("departs-first", { train: id });

  const permitted = permittedLines(station, action);
  if (permitted.length === 0) return invalid("no-common-line", { train: id });
  if (on !== undefined && !permitted.includes(on)) {
    const rules = on > station.lines ? [] : cite(station, throughLine(station, action) ? "through-line" : "routes");
    return invalid("line-forbidden", { train: id, lines: lineList(permitted) }, rules);
  }
  const booking = { id, from, to, bookedLine: on, arrives: from ? start : now, departs: start + stop };
  if (!from && later) {
    const waiting = { ...booking, arrives: Math.max(now, start - BRINGING_OUT) };
    return { outcome: "done", events: [{ type: "train-booked", booking: waiting, inSidings: true }] };
  }
  return !from && on ? place(scene, booking, on) : { outcome: "done", events: [{ type: "train-booked", booking }] };
}

export function delayTrain({ state, now }: Scene, { train: id, minutes }: ActionOf<"delay">): Verdict {
  const train = findTrain(state, id);
  if (!train || train.left !== undefined || train.lost || (train.phase !== "coming" && !train.to)) {
    return invalid("no-such-train", { train: id });
  }
  const later = (time: number) => Math.max(time, wholeMinute(now)) + minutes * MINUTE;
  const times =
    train.phase === "coming"
      ? runningLate(train, later(train.arrival))
      : { arrival: train.arrival, departure: later(train.departure) };
  return { outcome: "done", events: [{ type: "train-delayed", train: id, ...times }] };
}
