// Where opposing trains cross, in what order they come in, and how a crossing is moved.
import type { Decision, Turn } from "../../drill/railway.js";
import { command, type Finding } from "../../phrase.js";
import { wholeMinute } from "../../time.js";
import { blockSignal, entrySignal, opposite, shown, type Way } from "../layout/layout.js";
import type { BlockEvent, Move, Train } from "../state/state.js";
import {
  approaching,
  awaited,
  callOf,
  claimOf,
  expectedOut,
  nextStation,
  oncoming,
  outranks,
  postFor,
  type Scene,
  standingAt,
  stretchTime,
} from "../traffic/traffic.js";
import { carriedOut, finding, invalid, locked, unlessHeld } from "./verdicts.js";

type Verdict = Decision<BlockEvent>;

export function crossingObjection(scene: Scene, train: Train): Finding | undefined {
  const [other] = awaited(scene, train);
  if (!other) return undefined;
  const move = command({ verb: "ask", train: train.id, kind: "crossing" });
  const values = { train: train.id, other: other.id, post: shown(postFor(train)), command: move };
  return finding("block-crossing-awaited", values, ["moving-crossing", "absolute-working"]);
}

/** One train comes in at a time: the first to arrive, or the higher in rank when they arrive together. */
export function entryObjection({ state }: Scene, place: string, train: Train): Finding | undefined {
  const way = opposite(train.way);
  const signal = entrySignal(place, way);
  const entering = state.trains.some(
    (other) => other.way === way && other.phase === "entering" && postFor(other) === place,
  );
  if (entering || state.clear[signal]) return finding("block-one-entry", { signal: shown(signal) }, ["crossing-order"]);
  const other = approaching(state, place, way);
  if (!other || other.due > train.due || (other.due === train.due && !outranks(other, train))) return undefined;
  const key = other.due < train.due ? "block-other-first" : "block-other-outranks";
  const clear = command({ verb: "signal", signal, aspect: "clear" });
  return finding(key, { train: train.id, other: other.id, command: clear }, ["crossing-order"]);
}

const untold = ({ state }: Scene, place: string, way: Way): Train[] =>
  standingAt(state, place, way).filter((train) => callOf(train).order === "crossing");

/** No train leaves a crossing before both crews have been spoken to, nor unaware that its crossing has moved. */
export function crewObjection(scene: Scene, train: Train): Finding | undefined {
  const { place, order } = callOf(train);
  const first = order ? train : untold(scene, place, opposite(train.way))[0];
  if (!first) return undefined;
  const values = { train: first.id, command: command({ verb: "give", train: first.id }) };
  return order === "moved"
    ? finding("block-crew-unwarned", values, ["moving-crossing"])
    : finding("block-crew-untold", values, ["crossing-order"]);
}

export function tellCrew(scene: Scene, train: Train): Verdict {
  const { place, order, arrived = 0 } = callOf(train);
  if (!order) return invalid("block-no-order", { train: train.id });
  const later = untold(scene, place, opposite(train.way)).find((other) => (callOf(other).arrived ?? 0) > arrived);
  const objection =
    later &&
    finding("block-last-in-first", { other: later.id, command: command({ verb: "give", train: later.id }) }, [
      "crossing-order",
    ]);
  return carriedOut(place, [{ type: "crew-told", train: train.id, place, order }], objection);
}

/** The awaited trains that would have to wait for this one, if it went on to the next station. */
export function hindered(scene: Scene, train: Train): Train[] {
  const { line } = scene;
  const now = wholeMinute(scene.now);
  const arrives = Math.max(now, train.due) + stretchTime(line, train.rank, postFor(train), train.way);
  return awaited(scene, train).filter((late) => expectedOut(late, nextStation(line, train), now) < arrives);
}

const noTelegraph = (): Verdict => locked("block-no-telegraph", {}, "moving-crossing");

const noCrossing = (train: Train): Verdict => invalid("block-no-crossing", { train: train.id }, "moving-crossing");

export function askMove(scene: Scene, train: Train, turn: Turn): Verdict {
  const { line, state } = scene;
  if (train.phase !== "standing" || awaited(scene, train).length === 0) return noCrossing(train);
  const [from, to] = [postFor(train), nextStation(line, train)];
  const notYours = unlessHeld(turn, from);
  if (notYours) return notYours;
  if (state.telegraphDown) return noTelegraph();
  if (state.moves.some((move) => move.train === train.id)) {
    return invalid("block-already-asked", { train: train.id, post: shown(to) });
  }
  const other = oncoming(scene, from, train.way);
  if (other) return invalid("block-already-coming", { other, post: shown(from) }, "moving-crossing");
  const superior = hindered(scene, train).find((late) => outranks(late, train));
  const objection =
    superior && finding("block-hinders-superior", { train: train.id, other: superior.id }, ["moving-crossing"]);
  return carriedOut(from, [{ type: "move-asked", train: train.id, from, to }], objection);
}

/** A late train that the new crossing station has already sent, or begun to send. */
export function alreadySent(scene: Scene, train: Train, move: Move): string | undefined {
  const offered = (late: Train) => ["asked", "granted"].includes(claimOf(scene.state, late.id, move.to)?.stage ?? "");
  return oncoming(scene, move.from, train.way) ?? awaited(scene, train).find(offered)?.id;
}

function moveObjection(scene: Scene, train: Train, move: Move): Finding | undefined {
  const other = alreadySent(scene, train, move);
  const refuse = command({ verb: "refuse", train: train.id });
  if (other) return finding("block-late-train-sent", { other, command: refuse }, ["moving-crossing"]);
  const way = opposite(train.way);
  const signal = [entrySignal(move.to, way), blockSignal(move.to, way)].find((id) => scene.state.clear[id]);
  if (!signal) return undefined;
  const stop = command({ verb: "signal", signal, aspect: "stop" });
  return finding("block-hold-signals", { signal: shown(signal), command: stop }, ["moving-crossing"]);
}

export function agreeMove(scene: Scene, train: Train, move: Move): Verdict {
  if (scene.state.telegraphDown) return noTelegraph();
  const late = awaited(scene, train);
  const turns = late.flatMap((other) => other.calls.filter((call) => call.place === move.to).map((call) => call.turn));
  // Bringing this train's turn forward, and never putting one back, keeps trains from waiting in a circle.
  const turn = Math.min(...turns) - 1;
  const event = { type: "move-agreed", ...move, late: late.map(({ id }) => id), turn } as const;
  return late.length === 0 ? noCrossing(train) : carriedOut(move.to, [event], moveObjection(scene, train, move));
}
