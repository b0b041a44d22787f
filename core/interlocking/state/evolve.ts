import type { Options } from "../../drill/railway.js";
import type { Time } from "../../time.js";
import { apparatusAtRest, applyMove, toggled, withBar, withFrame } from "../apparatus/apparatus.js";
import { KINDS } from "../layout/layout.js";
import { directionOf, type Station, signalOf, signalsOf } from "../layout/station.js";
import { cellsDue } from "../traffic/book.js";
import { isSettled, sameFault } from "../traffic/defects.js";
import { LEVER_GRACE } from "../traffic/times.js";
import { findTrain, runningLate, trainAwaited, windowOpens } from "../traffic/trains.js";
import type { Duty } from "./actions.js";
import type { Booking, Defect, Fault, Phase, StationEvent, StationState, Train } from "./state.js";

export const initialState = (station: Station, { mode, book }: Options): StationState => ({
  mode,
  book,
  apparatus: apparatusAtRest(station),
  trains: [],
  wagons: [],
  looming: [],
  defects: [],
  leversDue: {},
  unphoned: [],
  misordered: [],
  past: { trains: [], defects: [], handovers: [] },
});

/** A train passes into the past once it has gone and its row needs nothing more. */
function withTrains(state: StationState, trains: readonly Train[]): StationState {
  const over = trains.filter(
    (train) => train.phase === "gone" && cellsDue(state, train).every(({ column }) => train.lateCells.includes(column)),
  );
  return {
    ...state,
    trains: trains.filter((train) => !over.includes(train)).sort((a, b) => a.arrival - b.arrival),
    past: over.length > 0 ? { ...state.past, trains: [...state.past.trains, ...over] } : state.past,
  };
}

function withTrain(state: StationState, id: string, change: (train: Train) => Partial<Train>): StationState {
  const changed = (train: Train) => ({ ...train, ...change(train) });
  if (findTrain(state, id)) {
    return withTrains(
      state,
      state.trains.map((train) => (train.id === id ? changed(train) : train)),
    );
  }
  const latest = state.past.trains.findLast((train) => train.id === id);
  const trains = state.past.trains.map((train) => (train === latest ? changed(train) : train));
  return { ...state, past: { ...state.past, trains } };
}

function withDefect(state: StationState, fault: Fault, change: (defect: Defect) => Partial<Defect>): StationState {
  const all = state.defects.map((defect) => (sameFault(defect, fault) ? { ...defect, ...change(defect) } : defect));
  const settled = all.filter(isSettled);
  return {
    ...state,
    defects: all.filter((defect) => !settled.includes(defect)),
    past: settled.length > 0 ? { ...state.past, defects: [...state.past.defects, ...settled] } : state.past,
  };
}

const withDuty = (state: StationState, fault: Fault, duty: Duty, at: Time, by?: string) =>
  withDefect(state, fault, ({ done }) => ({ done: { ...done, [duty]: { at, by } } }));

function booked(state: StationState, booking: Booking, at: Time, inSidings = false): StationState {
  const line = booking.from || inSidings ? undefined : booking.bookedLine;
  const times = { arrival: booking.arrives, departure: booking.departs, since: at };
  const phase = inSidings ? "in-sidings" : line ? "standing" : "coming";
  const apparatus = line ? withBar(state.apparatus, line, true) : state.apparatus;
  const train: Train = { ...booking, ...times, phase, line, alerts: [], cells: {}, lateCells: [] };
  return withTrains({ ...state, apparatus }, [...state.trains, train]);
}

const withLeverDue = (state: StationState, direction: string, due: Time | undefined): StationState => ({
  ...state,
  leversDue: { ...state.leversDue, [direction]: due },
  unphoned: toggled(state.unphoned, direction, false),
});

export function evolve(station: Station, state: StationState, event: StationEvent, at: Time): StationState {
  const enter = (before: StationState, id: string, phase: Phase, change?: Partial<Train>) =>
    withTrain(before, id, () => ({ phase, since: at, held: false, over: undefined, ...change }));
  const wreck = (before: StationState, id: string) => {
    const shunt = before.shunt?.train === id ? undefined : before.shunt;
    return enter({ ...before, shunt }, id, "wrecked", { lost: true, over: findTrain(before, id)?.over });
  };

  switch (event.type) {
    case "route-commanded": {
      const misordered = state.misordered.filter((key) => !key.startsWith(`${event.route.direction} `));
      return { ...state, misordered, apparatus: applyMove(state.apparatus, event) };
    }
    case "route-released": {
      const released = { ...state, apparatus: applyMove(state.apparatus, event) };
      // A command taken back has to be given again, and its window is told again.
      const train = trainAwaited(state, event.route.direction);
      const window = `${event.route.kind}-window` as const;
      return train
        ? withTrain(released, train.id, ({ alerts }) => ({ alerts: toggled(alerts, window, false) }))
        : released;
    }
    case "crank-turned":
    case "crank-restored":
    case "signal-cleared":
    case "points-moved":
    case "barrier-moved":
      return { ...state, apparatus: applyMove(state.apparatus, event) };
    case "signal-replaced": {
      const part = signalOf(directionOf(station, event.direction), event.kind);
      const defects = state.defects.filter((defect) => !sameFault(defect, { kind: "forgotten", part }));
      const apparatus = applyMove(state.apparatus, event);
      return withLeverDue({ ...state, apparatus, defects }, event.direction, undefined);
    }
    case "lever-left-reversed":
      return withLeverDue(state, event.direction, undefined);
    case "lever-noticed":
      return { ...withLeverDue(state, event.direction, undefined), unphoned: [...state.unphoned, event.direction] };
    case "order-broken":
      return { ...state, misordered: [...state.misordered, `${event.direction} ${event.half}`] };
    case "left-unchanged":
    case "phoned-again":
      return state;

    case "train-booked":
      return booked(state, event.booking, at, event.inSidings);
    case "train-brought-out": {
      const { train, line, stock } = event;
      const before = stock ? enter(state, stock, "gone") : state;
      const apparatus = withBar(state.apparatus, line, true);
      return enter({ ...before, apparatus }, train, "standing", { line, bookedLine: line, arrival: at });
    }
    case "train-delayed":
      return withTrain(state, event.train, (train) => {
        const later = { ...train, arrival: event.arrival, departure: event.departure };
        const opensAgain = KINDS.filter((kind) => windowOpens(later, kind) > at);
        const alerts = train.alerts.filter((alert) => !opensAgain.some((kind) => alert.startsWith(kind)));
        return { ...later, alerts, held: false };
      });
    case "train-set-off": {
      const { arrival } = event;
      const from = findTrain(state, event.train)?.from;
      // The trains behind it keep their places.
      const trains = state.trains.map((train) =>
        arrival !== undefined &&
        train.phase === "coming" &&
        train.from === from &&
        train.approach !== "on-line" &&
        train.arrival < arrival
          ? { ...train, ...runningLate(train, arrival) }
          : train,
      );
      return withTrain({ ...state, trains }, event.train, () => ({ approach: "on-line" }));
    }
    case "train-held-back":
    case "train-sent-back":
      return withTrain(state, event.train, () => ({ approach: "held-back", held: false }));
    case "window-opened":
      return withTrain(state, event.train, ({ alerts }) => ({ alerts: [...alerts, `${event.kind}-window`] }));
    case "hold-foreseen":
      return withTrain(state, event.train, ({ alerts }) => ({ alerts: [...alerts, `${event.kind}-warning`] }));
    case "train-held":
      return withTrain(state, event.train, () => ({ held: true }));
    case "signal-passed": {
      const { route, train } = event;
      const apparatus = withFrame(state.apparatus, route.direction, { served: true, dropped: true });
      const passed = withLeverDue({ ...state, apparatus }, route.direction, at + LEVER_GRACE);
      if (route.kind === "entry") return enter(passed, train, "entering", { over: route, line: route.line });
      return enter(passed, train, "leaving", { over: route, left: state.shunt?.train === train ? undefined : at });
    }
    case "train-berthed": {
      const { train, line } = event;
      const apparatus = withBar(state.apparatus, line, true);
      if (findTrain(state, train)?.phase === "pushing") {
        return enter({ ...state, apparatus, shunt: undefined }, train, "standing");
      }
      return enter({ ...state, apparatus }, train, "standing", { arrived: at, receivedOn: line });
    }
    case "train-cleared":
    case "train-stabled":
    case "wreck-cleared":
      return enter(state, event.train, "gone");
    case "train-drawn-out":
      return enter(state, event.train, "drawn-out", { line: undefined });
    case "push-started":
      return enter(state, event.train, "pushing", { over: event.route, line: event.route.line });
    case "train-derailed":
      return wreck(state, event.train);
    case "trains-collided":
      return event.trains.reduce(wreck, state);

    case "wagons-waiting":
      return { ...state, wagons: [...state.wagons, event.shunt] };
    case "shunt-ordered": {
      const { direction, line, train } = event.shunt;
      const wagons = state.wagons.filter((job) => train || job.direction !== direction || job.line !== line);
      return { ...state, wagons, shunt: event.shunt };
    }
    case "shunt-started":
    case "shunt-derailed":
      return { ...state, shunt: state.shunt && { ...state.shunt, until: event.until } };
    case "shunt-finished":
      return { ...state, shunt: undefined };

    case "fault-loomed":
      return { ...state, looming: [...state.looming, event.fault] };
    case "fault-struck": {
      const { fault } = event;
      const opened = applyMove(state.apparatus, { type: "barrier-moved", barrier: fault.part, closed: false });
      return {
        ...state,
        apparatus: fault.kind === "forced" ? opened : state.apparatus,
        looming: state.looming.filter((other) => !sameFault(other, fault)),
        defects: [...state.defects, { ...fault, at, done: {} }],
      };
    }
    case "duty-done": {
      const phoned = event.duty === "phone" && signalsOf(station).find(({ name }) => name === event.fault.part);
      return withDuty(
        phoned ? withLeverDue(state, phoned.end.id, undefined) : state,
        event.fault,
        event.duty,
        at,
        event.by,
      );
    }
    case "duty-overdue":
      return withDefect(state, event.fault, () => ({ overdue: true }));

    case "cell-written":
      return withTrain(state, event.train, ({ cells }) => ({
        cells: { ...cells, [event.column]: [...(cells[event.column] ?? []), event.value] },
      }));
    case "cells-overdue":
      return withTrain(state, event.train, ({ lateCells }) => ({ lateCells: [...lateCells, ...event.columns] }));
    case "post-relieved": {
      const { post, from, to } = event;
      return { ...state, past: { ...state.past, handovers: [...state.past.handovers, { at, post, from, to }] } };
    }
  }
}
