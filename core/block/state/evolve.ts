import { MINUTE, type Time, wholeMinute } from "../../time.js";
import { blockSignal, entrySignal, opposite } from "../layout/layout.js";
import { callOf, findTrain, isOnLine, postFor, standingAt } from "../traffic/traffic.js";
import type { BlockEvent, BlockState, Call, Claim, Train } from "./state.js";

type EventOf<Type> = Extract<BlockEvent, { type: Type }>;
type Section = Pick<Claim, "train" | "from">;

const withTrain = (state: BlockState, id: string, change: (train: Train) => Partial<Train>): BlockState => ({
  ...state,
  trains: state.trains.map((train) => (train.id === id ? { ...train, ...change(train) } : train)),
});

const withCall = (state: BlockState, id: string, place: string, change: Partial<Call>): BlockState =>
  withTrain(state, id, ({ calls }) => ({
    calls: calls.map((call) => (call.place === place ? { ...call, ...change } : call)),
  }));

const isClaim = (claim: Claim, { train, from }: Section) => claim.train === train && claim.from === from;

const withClaim = (state: BlockState, section: Section, change: Partial<Claim>): BlockState => ({
  ...state,
  claims: state.claims.map((claim) => (isClaim(claim, section) ? { ...claim, ...change } : claim)),
});

const withoutClaim = (state: BlockState, section: Section): BlockState => ({
  ...state,
  claims: state.claims.filter((claim) => !isClaim(claim, section)),
});

const withNewClaim = (state: BlockState, claim: Claim): BlockState => ({
  ...state,
  claims: [...withoutClaim(state, claim).claims, claim],
});

const withoutMove = (state: BlockState, train: string): BlockState => ({
  ...state,
  moves: state.moves.filter((move) => move.train !== train),
});

const passSignal = (state: BlockState, signal: string, train: string): BlockState =>
  state.clear[signal] ? { ...state, clear: { ...state.clear, [signal]: { train, passed: true } } } : state;

function leaveSection(state: BlockState, train: Train, leaving: EventOf<"train-berthed">["leaving"], at: Time) {
  const [from, to] = [callOf(train).place, postFor(train)];
  const { pedalPressed, releaseFrom: notBefore } = leaving;
  const left = withClaim(state, { train: train.id, from }, { stage: "left", pedalPressed, notBefore });
  // A train that was held up behind this one has still to draw up to the post.
  const trains = left.trains.map((other) =>
    other.id !== train.id && other.way === train.way && isOnLine(other) && postFor(other) === to
      ? { ...other, due: Math.max(other.due, wholeMinute(at) + MINUTE) }
      : other,
  );
  return withTrain(withCall({ ...left, trains }, train.id, to, { arrived: at }), train.id, () => ({
    at: train.at + 1,
  }));
}

function enterSection(before: BlockState, train: Train, event: EventOf<"section-entered">, at: Time): BlockState {
  const { id, way, rank } = train;
  const { from, to, due, wary, leaving } = event;
  const signal = blockSignal(from, way);
  let state = leaving ? leaveSection(before, train, leaving, at) : withoutMove(before, id);
  state = withCall(passSignal(state, signal, id), id, from, { left: at, order: undefined });
  state = withTrain(state, id, () => ({ phase: "running", due, wary, ordered: false, announced: false }));
  if (state.regime !== "interval") state = withNewClaim(state, { train: id, way, from, to, stage: "entered" });
  return {
    ...state,
    trains: state.trains.toSorted((a, b) => Number(a.id === id) - Number(b.id === id)),
    passages: { ...state.passages, [signal]: { train: id, rank, at } },
  };
}

function berth(before: BlockState, train: Train, { place, due, leaving }: EventOf<"train-berthed">, at: Time) {
  const ends = train.calls.at(-1)?.place === place;
  const state = withTrain(leaveSection(before, train, leaving, at), train.id, () => ({
    phase: ends ? "arrived" : "standing",
    due,
  }));
  const crossed = standingAt(state, place, opposite(train.way)).filter((other) => other.at > 0);
  if (ends || crossed.length === 0) return state;
  return [train, ...crossed].reduce((next, { id, calls }) => {
    const order = calls.find((call) => call.place === place)?.order ?? "crossing";
    return withCall(next, id, place, { order });
  }, state);
}

function moveTrain(state: BlockState, train: Train, event: BlockEvent, at: Time): BlockState {
  switch (event.type) {
    case "section-entered":
      return enterSection(state, train, event, at);
    case "train-berthed":
      return berth(state, train, event, at);
    case "station-entered": {
      const passed = passSignal(state, entrySignal(event.place, train.way), train.id);
      return withTrain(passed, train.id, () => ({ phase: "entering", due: event.due }));
    }
    default:
      return state;
  }
}

function apply(state: BlockState, event: BlockEvent, at: Time): BlockState {
  switch (event.type) {
    case "train-added": {
      const { train: id, rank, way, bookings } = event;
      const calls = bookings.map((booking) => ({ ...booking, turn: booking.departs }));
      const train: Train = { id, rank, way, calls, at: 0, phase: "standing", due: calls[0]?.departs ?? at };
      return { ...state, trains: [...state.trains, train] };
    }
    case "train-delayed":
      return withTrain(state, event.train, ({ phase }) => ({
        due: event.due,
        announced: false,
        phase: phase === "halted" ? "running" : phase,
      }));
    case "regime-set":
      return { ...state, regime: event.regime, weather: event.weather };
    case "pedal-failed":
      return { ...state, failedPedals: [...new Set([...state.failedPedals, event.place])] };
    case "telegraph-failed":
      return { ...state, telegraphDown: true };
    case "faults-repaired":
      return { ...state, failedPedals: [], telegraphDown: false };
    case "line-clear-asked":
      return withNewClaim(state, {
        train: event.train,
        way: event.way,
        from: event.from,
        to: event.to,
        stage: "asked",
      });
    case "line-clear-granted":
      return withCall(withClaim(state, event, { stage: "granted" }), event.train, event.from, { granted: at });
    case "line-clear-refused":
      return withClaim(state, event, { stage: "refused", notBefore: event.askAgain, groundless: !event.obstacle });
    case "line-clear-withdrawn":
      return withCall(withoutClaim(state, event), event.train, event.from, { granted: undefined });
    case "section-released":
      return withCall(withoutClaim(state, event), event.train, event.from, { released: at, keyed: event.keyed });
    case "move-asked":
      return { ...state, moves: [...state.moves, { train: event.train, from: event.from, to: event.to }] };
    case "move-agreed":
      return event.late.reduce(
        (next, late) => withCall(next, late, event.to, { order: "moved" }),
        withCall(withoutMove(state, event.train), event.train, event.from, { turn: event.turn, order: "moved" }),
      );
    case "move-refused":
      return withTrain(withoutMove(state, event.train), event.train, () => ({ moveRefused: wholeMinute(at) }));
    case "crew-told":
      return event.order === "at-sight"
        ? withTrain(state, event.train, () => ({ ordered: true }))
        : withCall(state, event.train, event.place, { order: undefined });
    case "signal-cleared": {
      const { type: _, signal, ...clear } = event;
      return { ...state, clear: { ...state.clear, [signal]: clear } };
    }
    case "signal-restored": {
      const { [event.signal]: _, ...clear } = state.clear;
      return { ...state, clear };
    }
    case "signal-overdue":
      return { ...state, clear: { ...state.clear, [event.signal]: { ...state.clear[event.signal], overdue: true } } };
    case "train-ready":
      return withTrain(state, event.train, () => ({ announced: true }));
    case "train-halted":
      return withTrain(state, event.train, () => ({ phase: "halted", due: wholeMinute(at) }));
    case "trains-collided": {
      const { type: _, ...wreck } = event;
      return { ...state, wreck };
    }
    case "section-entered":
    case "station-entered":
    case "train-berthed": {
      const train = findTrain(state, event.train);
      return train ? moveTrain(state, train, event, at) : state;
    }
  }
}

/** A train is put by once it has arrived and every section behind it is free. */
export function evolve(before: BlockState, event: BlockEvent, at: Time): BlockState {
  const state = apply(before, event, at);
  const isDone = (train: Train) => train.phase === "arrived" && !state.claims.some((claim) => claim.train === train.id);
  const done = state.trains.filter(isDone);
  if (done.length === 0) return state;
  return { ...state, trains: state.trains.filter((train) => !isDone(train)), past: [...state.past, ...done] };
}
