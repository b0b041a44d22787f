import { MINUTE, type Time } from "../../time.js";
import { PLATE } from "../apparatus/box.js";
import { atEachSide, opposite, SIDES, type Side } from "../layout/section.js";
import { describeReason, says } from "../telling/wording.js";
import { findTrain, hasBanker, isOut, isWaiting, namedPartner, partnersOf } from "../traffic/trains.js";
import {
  lapsed,
  struckOut,
  withInHand,
  withLine,
  withNames,
  withNewRow,
  withNote,
  without,
  withStation,
  withTrain,
  withTrains,
} from "./changes.js";
import type { Event } from "./events.js";
import { afterMovement } from "./evolve-movement.js";
import type { Booking, State, Train, Writing } from "./state.js";

type Of<Type extends Event["type"]> = Extract<Event, { type: Type }>;

export function evolve(state: State, event: Event, at: Time): State {
  switch (event.type) {
    case "train-booked":
      return { ...state, trains: [...state.trains, newTrain(event.booking)] };
    case "train-delayed":
      return withTrain(state, event.train, ({ left, readyAt, losing }) =>
        left === undefined
          ? { readyAt: Math.max(readyAt, at) + event.minutes * MINUTE }
          : { losing: losing + event.minutes * MINUTE },
      );
    case "train-cancelled":
      return cancelled(state, event.train, at);
    case "train-alerted":
      return withTrain(state, event.train, ({ alerted }) => ({ alerted: event.alert, alertedBefore: alerted }));
    case "train-closed":
      return {
        ...state,
        trains: state.trains.filter(({ number }) => number !== event.train),
        closed: [...state.closed, ...state.trains.filter(({ number }) => number === event.train)],
      };
    case "line-clear-asked":
      return asked(withNewRow(unslipped(state, event.planted && "control"), event.train, at), event, at);
    case "line-clear-granted": {
      const { train, control, sound, evenOut } = event;
      const named = withNames(withRow(unslipped(state, event.planted && "control"), train, at), train, event.names);
      // A third train overtakes any agreement to hand a token on.
      const isOvertaken = ({ number, request }: Train) => number !== train && (request?.handOn ?? train) !== train;
      const alone = withTrains(named, (other) => isWaiting(other) && isOvertaken(other) && lapsed(other));
      return withTrain(alone, train, () => ({
        grant: { at, control, sound, evenOut },
        refusedWithoutCause: undefined,
      }));
    }
    case "line-clear-refused": {
      const note = says("note-refused", { time: { time: at }, reason: describeReason(event.reason) });
      const noted = withNote(withNames(state, event.train, event.names), event.train, note);
      const dependants = withTrains(
        noted,
        (train) => isWaiting(train) && train.request?.handOn === event.train && lapsed(train),
      );
      return withTrain(dependants, event.train, (train) => ({
        ...lapsed(train),
        retryAt: event.retryAt,
        refusedWithoutCause: event.withoutCause,
      }));
    }
    case "movement-reported": {
      const named = withNames(unslipped(state, event.flaw === "planted" && "token"), event.train, event.names);
      const sent = { at, flaw: event.flaw, said: event.said };
      return withTrain(named, event.train, ({ reports }) => ({ reports: { ...reports, [event.report]: sent } }));
    }
    case "report-queried":
      return withTrain(state, event.train, ({ reports }) => ({ reports: { ...reports, [event.report]: undefined } }));
    case "regime-changed":
      return regimeChanged(withLine(state, { at, text: event.text }), event);
    case "telegram-disregarded":
      return state;
    case "token-withdrawn": {
      const { side, token, train } = event;
      const taken = withStation(state, side, ({ stack }) =>
        token === PLATE ? { hasPlate: false } : { stack: stack.slice(0, -1) },
      );
      return withTrains(
        withInHand(taken, side, [token]),
        ({ number, drawn }) => number === train && { drawn: [...drawn, token], drawnAt: at },
      );
    }
    case "token-inserted":
      return inserted(state, event);
    case "authority-given":
      return authorised(withRow(state, event.train, at), event, at);
    case "warning-given": {
      const from = findTrain(state, event.train)?.from ?? "odd";
      const counted = withStation(withRow(state, event.train, at), from, () => ({ warnings: event.number }));
      return withTrain(counted, event.train, () => ({ warning: event.number }));
    }
    case "box-locked":
    case "box-unlocked":
      return withStation(state, event.side, () => ({ locked: event.type === "box-locked" }));
    case "spare-key-issued": {
      const noted = withLine(state, { at, side: event.side, text: says("line-spare-key", { time: { time: at } }) });
      return withStation(noted, event.side, () => ({ keyLost: false }));
    }
    case "cells-written": {
      const { side, cells, late } = event;
      return withTrain(state, event.train, ({ writing, notes }) => ({
        writing: { ...writing, [side]: cells.reduce(written, writing[side]) },
        notes: late ? [...notes, says("note-late", { side, columns: cells.map(({ column }) => column) })] : notes,
      }));
    }
    case "cells-overdue": {
      const { side, since } = event;
      return withTrain(state, event.train, ({ overdue = [] }) => ({ overdue: [...overdue, { side, since }] }));
    }
    case "traffic-restricted":
      return withStation(state, event.side, () => ({ restriction: event.restriction }));
    case "restriction-lifted":
      return withStation(state, event.side, () => ({ restriction: undefined }));
    case "operator-relieved": {
      const { side, from, to } = event;
      return withLine(state, { at, side, text: says("line-handover", { time: { time: at }, from, to }) });
    }
    case "mishap-set":
      return withTrain(state, event.train, () => ({ mishap: event.mishap }));
    case "slip-set":
      return { ...state, slips: [...new Set([...state.slips, event.slip])] };
    case "token-recovered": {
      const found = state.losses.filter(({ side }) => side === event.side);
      const losses = state.losses.filter((loss) => !found.includes(loss));
      return withInHand(
        { ...state, losses },
        event.side,
        found.flatMap(({ tokens }) => tokens),
      );
    }
    case "box-broken":
      return withStation(state, event.side, () => ({ brokenUntil: event.until }));
    case "box-repaired":
      return withStation(state, event.side, () => ({ brokenUntil: undefined }));
    case "key-lost":
      return withStation(state, event.side, () => ({ keyLost: true, locked: true }));
    case "operator-called":
      return withStation(state, event.side, () => ({ calledOutAt: event.until }));
    case "office-left":
      return withStation(state, event.side, () => ({ calledOutAt: undefined }));
    default:
      return afterMovement(state, event, at);
  }
}

const newTrain = (booking: Booking): Train => ({
  ...booking,
  readyAt: booking.departs,
  losing: 0,
  drawn: [],
  carrying: [],
  reports: {},
  notes: [],
  operators: atEachSide(() => []),
  writing: atEachSide(() => ({})),
});

const withRow = (state: State, number: string, at: Time): State =>
  findTrain(state, number)?.row ? state : withNewRow(state, number, at);

const unslipped = (state: State, made: State["slips"][number] | false | undefined): State =>
  made ? { ...state, slips: state.slips.filter((slip) => slip !== made) } : state;

function asked(state: State, event: Of<"line-clear-asked">, at: Time): State {
  const { train: number, control, leader, handOn } = event;
  return withTrain(withNames(state, number, event.names), number, (train) => ({
    ...lapsed(train),
    request: { at, stands: true, control, leader, handOn: handOn?.train },
    retryAt: undefined,
    refusedWithoutCause: undefined,
    writing: struckOut(train, [3, 4, 5, 6, 8]),
    notes: handOn ? [...train.notes, says("note-telegram", { text: handOn.text })] : train.notes,
  }));
}

function cancelled(state: State, number: string, at: Time): State {
  const train = findTrain(state, number);
  if (!train) return state;
  const partners = partnersOf(state, train);
  return withTrains(withInHand(state, train.from, train.carrying), (other) => {
    const unlinked = { crosses: undefined, overtakes: undefined };
    if (other === train) {
      const writing = struckOut(train, [8, 9, 10, 11]);
      return { ...unlinked, cancelled: true, cancelledAt: at, authority: undefined, carrying: [], drawn: [], writing };
    }
    const named = namedPartner(other) === number;
    return (named || partners.includes(other)) && { ...lapsed(other), ...(named && unlinked) };
  });
}

function inserted(state: State, { side, token }: Of<"token-inserted">): State {
  const home = withStation(state, side, ({ stack, hand }) => ({
    hand: without(hand, [token]),
    ...(token === PLATE ? { hasPlate: true } : { stack: [...stack, token] }),
  }));
  return withTrains(home, (train) => {
    if (train.from !== side || !train.drawn.includes(token)) return false;
    // Leave to take an arriving train's token ends when that token goes into the box.
    return train.request?.handOn ? lapsed(train) : { drawn: without(train.drawn, [token]) };
  });
}

function authorised(state: State, { train: number, tokens }: Of<"authority-given">, at: Time): State {
  const train = findTrain(state, number);
  if (!train) return state;
  const handed = withStation(state, train.from, ({ hand }) => ({ hand: without(hand, tokens) }));
  const meeting = partnersOf(state, train).map((partner) => partner.number);
  const notes = [
    tokens.length === 0 && says("note-written"),
    tokens.length > 1 && !hasBanker(train) && says("note-even-out", { tokens }),
    meeting.length > 0 && says("note-halt", { trains: meeting }),
  ].filter((note) => note !== false);
  return withTrains(handed, (other) =>
    other === train
      ? { authority: { at, tokens }, carrying: tokens, drawn: [], notes: [...train.notes, ...notes] }
      : other.from === train.from && other.drawn.length > 0 && { drawn: without(other.drawn, tokens) },
  );
}

function regimeChanged(state: State, { stage, by, serial }: Of<"regime-changed">): State {
  const numbered = withStation(state, by, (station) => ({ serial: serial ?? station.serial }));
  const stranded = state.trains.find((train) => train.stranded && isOut(train));
  if (stage === "suspending" || stage === "resuming") return { ...numbered, regime: { stage, by } };
  const fresh = withTrains(numbered, (train) => isWaiting(train) && lapsed(train));
  if (stage === "tokens") return { ...fresh, regime: { stage, by } };
  const began: Side = stranded ? opposite(stranded.from) : opposite(by);
  const suspended = SIDES.reduce<State>(
    (next, side) => withStation(next, side, () => ({ lastWrittenIn: undefined, lastWrittenOut: undefined })),
    { ...fresh, regime: { stage, by: began, rescuing: stranded !== undefined } },
  );
  if (stranded?.stranded?.how !== "divided") return suspended;
  // The driver of a divided train gives up the token only against a copy of this telegram.
  return withTrain(withInHand(suspended, began, stranded.carrying), stranded.number, () => ({ carrying: [] }));
}

function written(writing: Writing, { column, value, completes }: Of<"cells-written">["cells"][number]): Writing {
  const before = writing[column] ?? [];
  const last = before.at(-1);
  // A second name joins the first, and corrects nothing.
  const joins = completes || (column === 12 && last && value.startsWith(`${last},`));
  const kept = joins ? before.slice(0, -1) : before;
  return { ...writing, [column]: [...kept, value] };
}
