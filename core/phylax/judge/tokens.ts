// The box, and what a train is handed.
import { command, type Finding } from "../../phrase.js";
import { PLATE, stackingOrder, type Token } from "../apparatus/box.js";
import { hazard } from "../duties/blame.js";
import type { ActionOf } from "../state/actions.js";
import type { Event } from "../state/events.js";
import type { Desk, Train } from "../state/state.js";
import { describeTokens, finding, reconstructed } from "../telling/wording.js";
import {
  barredFromTokens,
  FOLLOWING_MINUTES,
  followsFrom,
  isWaiting,
  needsPlate,
  partnersOf,
  queueOf,
  tokensDue,
  tokensNeeded,
  warningOwed,
} from "../traffic/trains.js";
import { describeCause, isPlateOut, isSuspended, keptTokens, spareTokens, unusableGrant } from "./permission.js";
import { invalid, judged, locked, notYourPost, risking, stationName, unlessWaiting, type Verdict } from "./verdicts.js";

const boxCommand = (move: ActionOf<"box">["move"]) => ({ command: command({ verb: "box", move }) });

function unlessOpen({ state, side }: Desk): Verdict | undefined {
  const station = state.stations[side];
  if (station.brokenUntil !== undefined) return locked("box-broken", ["8", "6"]);
  if (station.keyLost) return locked("key-lost", ["1"], boxCommand("spare-key"));
  return station.locked ? locked("box-is-locked", ["3", "1"], boxCommand("unlock")) : undefined;
}

/** The train for which this station would be drawing a token. */
export function drawingFor({ state, side }: Desk): Train | undefined {
  const own = queueOf(state).filter(({ from }) => from === side);
  return own.find((train) => train.grant) ?? own.find((train) => train.request?.stands) ?? own[0];
}

export function withdraw(desk: Desk): Verdict {
  const { state, side } = desk;
  const { stack, hasPlate } = state.stations[side];
  const shut = unlessOpen(desk);
  if (shut) return shut;
  const train = drawingFor(desk);
  const token = train && hasPlate && needsPlate(state, train) ? PLATE : stack.at(-1);
  if (token === undefined) return locked("box-empty", ["5.7", "4.1", "1"]);
  const objection = objectionToDrawing(desk, train, token);
  return judged(desk, objection, { type: "token-withdrawn", side, token, ...(!objection && { train: train?.number }) });
}

function objectionToDrawing(desk: Desk, train: Train | undefined, token: Token): Finding | undefined {
  const { state } = desk;
  if (isSuspended(state)) return finding("tokens-suspended", ["6", "5"]);
  if (!train) return finding("no-train-to-send", ["1", "3"], { command: command({ verb: "status" }) });
  const unusable = unusableGrant(desk, train);
  if (unusable) return unusable;
  if (spareTokens(desk).length > 0) return finding("token-loose", ["1"], { command: command({ verb: "insert" }) });
  const give = { train: train.number, command: command({ verb: "give", train: train.number }) };
  if (train.request?.handOn) return finding("takes-arriving-token", ["4.5"], { ...give, other: train.request.handOn });
  if (train.drawn.length >= tokensDue(train)) return finding("enough-drawn", ["1", "3"], give);
  if (token !== PLATE) return isPlateOut(desk) ? finding("plate-missing", ["1"]) : undefined;
  const ungranted = partnersOf(state, train).find((other) => isWaiting(other) && !other.grant?.sound);
  return ungranted && finding("partner-ungranted", ["4.6", "1"], { train: ungranted.number });
}

export function give(desk: Desk, train: Train, { what }: ActionOf<"give">): Verdict {
  if (desk.side !== train.from) return notYourPost(desk, train.from);
  if (what === "warning") return warn(desk, train);
  const risk = unusableGrant(desk, train) && hazard("sent", train.number, desk.now);
  return unlessWaiting(train) ?? risking(risk, authorise(desk, train));
}

function authorise(desk: Desk, train: Train): Verdict {
  const { state, side } = desk;
  const owed = warningOwed(train);
  const values = { train: train.number, command: command({ verb: "give", train: train.number, what: "warning" }) };
  const objection =
    unusableGrant(desk, train) ?? (owed && finding("warning-first", [owed, "9"], values)) ?? tooClose(desk, train);
  if (isSuspended(state)) return judged(desk, objection, { type: "authority-given", train: train.number, tokens: [] });

  const { hand } = state.stations[side];
  const tokens = train.drawn.length > 0 ? train.drawn : hand;
  const draw = { train: train.number, command: command({ verb: "withdraw" }) };
  if (tokens.length === 0 && train.request?.stands && train.request.handOn) {
    return locked("token-not-here-yet", ["4.5"], { train: train.request.handOn });
  }
  if (tokens.length === 0) return locked("nothing-to-give", ["1", "3"], draw);
  const barred = barredFromTokens(state, train);
  if (barred) return locked("driver-wants-paper", [barred, "6"], { cause: describeCause(barred) });
  if (!tokens.every((token) => (token === PLATE) === needsPlate(state, train))) {
    return locked("driver-refuses", ["1", "4.6"], { train: train.number, command: command({ verb: "insert" }) });
  }
  const shortfall =
    (train.drawn.length === 0 && finding("not-drawn-for-it", ["1", "4.5"], { command: command({ verb: "insert" }) })) ||
    (tokens.length < tokensNeeded(train) &&
      finding("banker-needs-token", [train.kind === "banker" ? "4.2" : "4.3"], draw)) ||
    (tokens.length < tokensDue(train) &&
      finding("must-even-out", ["4.1"], { ...draw, count: tokensDue(train), drawn: tokens.length }));
  return judged(desk, objection ?? (shortfall || undefined), { type: "authority-given", train: train.number, tokens });
}

/** A train leaves as soon as it is ready and has its authority, so the authority is what holds a follower back. */
function tooClose({ state, now }: Desk, train: Train): Finding | undefined {
  const from = followsFrom(state, train);
  if (from === undefined || Math.max(now, train.readyAt) >= from) return undefined;
  const values = { train: train.number, leader: train.request?.leader ?? "", minutes: FOLLOWING_MINUTES };
  return reconstructed(finding("follows-too-close", ["4.7"], { ...values, time: { time: from } }));
}

function warn(desk: Desk, train: Train): Verdict {
  const values = { train: train.number, command: command({ verb: "give", train: train.number }) };
  if (!warningOwed(train) || train.left !== undefined || train.cancelled)
    return invalid("no-warning-owed", ["9"], values);
  const number = desk.state.stations[desk.side].warnings + 1;
  return judged(desk, undefined, { type: "warning-given", train: train.number, number });
}

/** Without a number, every token that belongs in the box goes in, in the right order. */
export function insert(desk: Desk, { token }: ActionOf<"insert">): Verdict {
  const { state, side } = desk;
  const { hand } = state.stations[side];
  const status = command({ verb: "status" });
  if (hand.length === 0) return locked("nothing-to-insert", ["1"], { command: status });
  const shut = unlessOpen(desk);
  if (shut) return shut;
  if (token !== undefined && !hand.includes(token)) {
    return locked("not-in-hand", ["1"], { token, held: describeTokens(hand), command: command({ verb: "insert" }) });
  }
  const spare = spareTokens(desk);
  const due = stackingOrder(side, spare.length > 0 && (token === undefined || spare.includes(token)) ? spare : hand);
  const tokens = token === undefined ? due : [token];
  const events = tokens.map((each): Event => ({ type: "token-inserted", side, token: each }));
  if (tokens.some((each) => keptTokens(state).includes(each)))
    return judged(desk, finding("keep-token", ["7"]), ...events);
  const first = due.find((each) => each !== PLATE) ?? PLATE;
  const outOfOrder = token !== undefined && token !== first;
  return judged(desk, outOfOrder ? finding("out-of-order", ["1", "4.3"], { first }) : undefined, ...events);
}

export function workBox(desk: Desk, { move }: ActionOf<"box">): Verdict {
  const { state, side } = desk;
  const station = state.stations[side];
  const already = (key: string) =>
    invalid(key, [], { station: stationName(desk, side), command: command({ verb: "hint" }) });
  if (move === "spare-key") {
    return station.keyLost ? judged(desk, undefined, { type: "spare-key-issued", side }) : already("key-not-lost");
  }
  if (station.locked === (move === "lock")) return already(station.locked ? "already-locked" : "already-unlocked");
  if (station.keyLost) return locked("key-lost", ["1"], boxCommand("spare-key"));
  return judged(desk, undefined, { type: move === "lock" ? "box-locked" : "box-unlocked", side });
}
