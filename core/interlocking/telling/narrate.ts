import type { Notice } from "../../drill/railway.js";
import { command, type Phrase } from "../../phrase.js";
import { frameOf, type Move } from "../apparatus/apparatus.js";
import { IMPIEGAT, type Kind } from "../layout/layout.js";
import { cite, finding, routeName, says } from "../layout/rules.js";
import { directionOf, leversOf, routeOf, type Station, signalOf } from "../layout/station.js";
import type { Booking, StationEvent, StationState, Train } from "../state/state.js";
import { faultName, isBroken } from "../traffic/defects.js";
import { findTrain, needsFreeing, timeOf, trainFor } from "../traffic/trains.js";

const place = (id: string | undefined) => ({ place: id ?? "" });

export const throwName = (position: string): Phrase => says(`throw-${position}`);

export function bookingLine(train: Booking, arrives = train.arrives, departs = train.departs): Phrase {
  const { id, from, to, bookedLine } = train;
  const form = !from
    ? bookedLine
      ? "starts"
      : "starts-here"
    : !to
      ? "ends"
      : arrives === departs
        ? "passes"
        : "stops";
  const times = { arrives: { time: arrives }, departs: { time: departs } };
  const line = { line: bookedLine ?? 0 };
  const booking = says(`booking-${form}`, { train: id, from: place(from), to: place(to), line, ...times });
  return from && bookedLine ? says("booking-line", { booking, line }) : booking;
}

function moveSays(station: Station, state: StationState, move: Move): Phrase[] {
  switch (move.type) {
    case "route-commanded": {
      const route = routeOf(station, move.route);
      const idle = !trainFor(state, route) && !(route.kind === "exit" && needsFreeing(state, route.line));
      const cabin = { line: route.end.cabin };
      const bell = says("commanded", {
        route: routeName(route),
        cabin,
        crank: route.crank,
        throw: throwName(route.throw),
      });
      return idle ? [bell, says("commanded-idle")] : [bell];
    }
    case "route-released":
      return [says("released", { route: routeName(move.route) })];
    case "crank-turned":
    case "crank-restored":
      return [says(move.type, { crank: routeOf(station, move.route).crank, route: routeName(move.route) })];
    case "signal-cleared":
    case "signal-replaced": {
      const signal = signalOf(directionOf(station, move.direction), move.kind);
      if (move.type === "signal-cleared") {
        return [says(isBroken(state, "wire", signal) ? "signal-dead" : "signal-cleared", { signal })];
      }
      const line = move.kind === "exit" && frameOf(state.apparatus, move.direction).crank?.line;
      return [line ? says("signal-frees-line", { signal, line: { line } }) : says("signal-replaced", { signal })];
    }
    case "points-moved": {
      const lie = move.reversed ? "reversed" : "normal";
      const worked = leversOf(station).find(({ points }) => points.name === move.points);
      if (!worked) return [says(`hand-points-${lie}`, { points: move.points })];
      const { cabin, points } = worked;
      const moved = says(`lever-is-${lie}`, { lever: points.lever, points: points.name, cabin: { line: cabin } });
      return points.shoe ? [moved, says(`shoe-${lie}`)] : [moved];
    }
    case "barrier-moved":
      return [says(move.closed ? "barrier-closed" : "barrier-opened", { barrier: move.barrier })];
  }
}

function waitingValues(station: Station, train: Train, kind: Kind, line = train.line ?? train.bookedLine) {
  const direction = (kind === "entry" ? train.from : train.to) ?? "";
  return {
    train: train.id,
    place: place(direction),
    time: { time: timeOf(train, kind) },
    signal: signalOf(directionOf(station, direction), kind),
    command: command({ verb: kind, direction, line }),
  };
}

export function narrate(station: Station, event: StationEvent, state: StationState): Notice[] {
  const tell = (key: string, values?: Phrase["values"], rules?: string[]): Notice[] => [
    { kind: event.type, says: says(key, values), rules },
  ];
  switch (event.type) {
    case "route-commanded":
    case "route-released":
    case "crank-turned":
    case "crank-restored":
    case "signal-cleared":
    case "signal-replaced":
    case "points-moved":
    case "barrier-moved":
      return moveSays(station, state, event).map((line) => ({ kind: event.type, says: line }));
    case "left-unchanged":
      return tell("unchanged", { part: event.part });
    case "train-booked":
      return [{ kind: event.type, says: bookingLine(event.booking) }];
    case "train-brought-out": {
      const { train, line, stock } = event;
      return tell(stock ? "train-formed" : event.type, { train, line: { line }, stock: stock ?? "" });
    }
    case "train-delayed": {
      const train = findTrain(state, event.train);
      return train ? tell("delayed", { booking: bookingLine(train, event.arrival, event.departure) }) : [];
    }
    case "window-opened":
    case "hold-foreseen":
    case "train-held": {
      const train = findTrain(state, event.train);
      if (!train) return [];
      const values = waitingValues(station, train, event.kind, "line" in event ? event.line : undefined);
      if (event.type === "train-held") return tell("held", values);
      if (event.type === "hold-foreseen")
        return [{ kind: "about-to-be-held", says: says(`${event.kind}-warning`, values) }];
      const kind = `${event.kind}-window`;
      const isLate = train.held || train.since > timeOf(train, event.kind);
      const due = says(`${kind}-${isLate ? "late" : "due"}`, values);
      const open = says(state.mode === "exam" ? "window-open" : "window-command", {
        ...values,
        open: says(`${kind}-open`),
      });
      return [{ kind, says: says("window", { due, open }), seenBy: [IMPIEGAT] }];
    }
    case "train-set-off":
    case "train-held-back":
    case "train-sent-back": {
      const train = findTrain(state, event.train);
      // A train that sets off on time is no news.
      if (!train || (event.type === "train-set-off" && event.arrival === undefined)) return [];
      return tell(event.type, { train: train.id, place: place(train.from), time: { time: train.arrival } });
    }
    case "lever-noticed": {
      const part = signalOf(directionOf(station, event.direction), event.kind);
      const left = finding(cite(station, "signal-back", "forgotten"), "lever-noticed", { part });
      return [{ kind: event.type, says: says("take-note"), finding: left }];
    }
    case "phoned-again":
      return tell("done-phone", { defect: faultName({ kind: "forgotten", part: event.part }) });
    case "order-broken":
      return event.charged ? [] : [{ kind: event.type, says: says("order-remark"), finding: event.finding }];
    case "signal-passed": {
      const { kind, direction, line } = event.route;
      const signal = signalOf(directionOf(station, direction), kind);
      return tell(`passed-${kind}`, { train: event.train, signal, line: { line }, place: place(direction) });
    }
    case "train-berthed":
      return tell("berthed", { train: event.train, line: { line: event.line } });
    case "train-cleared":
    case "train-stabled":
    case "train-drawn-out":
    case "wreck-cleared":
      return tell(event.type, { train: event.train });
    case "push-started":
      return tell(event.type, { train: event.train, line: { line: event.route.line } });
    case "train-derailed":
      return tell(event.type, { train: event.train, points: event.points });
    case "trains-collided":
      return tell(event.trains.length > 1 ? event.type : "engine-struck", { trains: event.trains });
    case "wagons-waiting":
    case "shunt-ordered": {
      const { direction, line, train } = event.shunt;
      const values = { place: place(direction), line: { line }, train: train ?? "" };
      return tell(train ? "setback-ordered" : event.type, values);
    }
    case "shunt-started":
    case "shunt-derailed":
      return tell(event.type, { until: { time: event.until } });
    case "shunt-finished":
      return tell(event.type);
    case "fault-loomed":
      return [];
    case "fault-struck": {
      const { kind, part } = event.fault;
      const lever = leversOf(station).find(({ points }) => points.name === part)?.points.lever ?? "";
      const key = kind === "trailed" ? `struck-trailed-${station.system}` : `struck-${kind}`;
      return tell(key, { part, lever }, cite(station, kind));
    }
    case "duty-done": {
      const { duty, fault } = event;
      const key = duty === "repair" && fault.kind === "trailed" ? `done-repair-${station.system}` : `done-${duty}`;
      return tell(key, { defect: faultName(fault), part: fault.part });
    }
    case "cell-written":
      return tell(event.type, { train: event.train, heading: says(`column-${event.column}`), value: event.value });
    case "post-relieved":
      return tell(event.type);
    // The drill itself tells of a lapse.
    case "lever-left-reversed":
    case "cells-overdue":
    case "duty-overdue":
      return [];
  }
}
