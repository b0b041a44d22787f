import type { Decision, Turn } from "../../drill/railway.js";
import { command, type Finding } from "../../phrase.js";
import { MINUTE } from "../../time.js";
import { blockSignal, isStation, type Signal, sectionName, shown, signalsOf } from "../layout/layout.js";
import type { ActionOf, BlockEvent, Train } from "../state/state.js";
import {
  approaching,
  awaited,
  claimOf,
  findTrain,
  isDueOut,
  obstacleAt,
  oncoming,
  postFor,
  type Scene,
  spacingAt,
  standingAt,
} from "../traffic/traffic.js";
import { crewObjection, crossingObjection, entryObjection } from "./crossing.js";
import { earlyObjection } from "./line-clear.js";
import { carriedOut, finding, invalid, locked, unlessHeld } from "./verdicts.js";

type Verdict = Decision<BlockEvent>;

/** The train that a signal would be cleared for. */
export function trainAt(scene: Scene, { place, way, entry }: Signal): Train | undefined {
  const { line, state, now } = scene;
  if (!entry && state.regime !== "interval") {
    const claim = state.claims.find((one) => one.from === place && one.way === way && one.stage === "granted");
    return claim && findTrain(state, claim.train);
  }
  if (entry || !isStation(line, place)) return approaching(state, place, way);
  const standing = standingAt(state, place, way);
  return standing.find((train) => isDueOut(train, now) && awaited(scene, train).length === 0) ?? standing[0];
}

function intervalObjection(scene: Scene, place: string, train: Train): Finding | undefined {
  const spacing = spacingAt(scene, place, train);
  if (!spacing) return undefined;
  const { behind, passed, minutes, until, rules } = spacing;
  if (until === undefined || minutes === undefined) return finding("block-blizzard", { other: behind }, rules);
  if (scene.now >= until) return undefined;
  const values = { other: behind, passed: { time: passed }, minutes, time: { time: until } };
  return finding("block-interval-short", values, [...rules, "interval-signals"]);
}

/** With no instruments to lock the signal, all rests on the stationmaster. */
function dispatchObjection(scene: Scene, { place, way }: Signal, train: Train): Finding | undefined {
  const other = oncoming(scene, place, way);
  if (other) return finding("block-oncoming", { other }, ["permissive-working", "collisions"]);
  return crossingObjection(scene, train) ?? earlyObjection(train, scene.now);
}

function clearSignal(scene: Scene, signal: Signal): Verdict {
  const { id, place, entry } = signal;
  const byInterval = scene.state.regime === "interval";
  const train = trainAt(scene, signal);
  const values = { signal: shown(id), command: command({ verb: "ask" }) };
  if (!train && !entry && !byInterval) return locked("block-no-line-clear", values, "line-clear", "normal-stop");
  if (!train) {
    const objection = finding("block-no-train", values, ["normal-stop"]);
    return carriedOut(place, [{ type: "signal-cleared", signal: id }], objection);
  }
  const cleared = { type: "signal-cleared", signal: id, train: train.id } as const;
  if (entry) return carriedOut(place, [cleared], entryObjection(scene, place, train));
  const crew = train.phase === "standing" ? crewObjection(scene, train) : undefined;
  if (!byInterval) return carriedOut(place, [cleared], crew);
  const dispatch = train.phase === "standing" ? dispatchObjection(scene, signal, train) : undefined;
  const tooClose = intervalObjection(scene, place, train);
  return carriedOut(place, [{ ...cleared, intervalKept: !tooClose }], dispatch ?? tooClose ?? crew);
}

export function workSignal(scene: Scene, action: ActionOf<"signal">, turn: Turn): Verdict {
  const signal = signalsOf(scene.line).find(({ id }) => id === action.signal);
  if (!signal) return invalid("block-unknown-signal", { signal: action.signal, command: command({ verb: "panel" }) });
  const notYours = unlessHeld(turn, signal.place);
  if (notYours) return notYours;
  const clear = scene.state.clear[signal.id];
  const values = { signal: shown(signal.id), command: command({ verb: "hint" }) };
  if (action.aspect === "clear") return clear ? invalid("block-already-clear", values) : clearSignal(scene, signal);
  if (!clear) return invalid("block-already-stop", values);
  // One line clear frees the signal once.
  const unused = clear.train && !signal.entry ? claimOf(scene.state, clear.train, signal.place) : undefined;
  const events: BlockEvent[] = [{ type: "signal-restored", signal: signal.id }];
  if (unused?.stage === "granted") {
    events.push({ type: "line-clear-withdrawn", train: unused.train, from: unused.from, to: unused.to });
  }
  return carriedOut(signal.place, events);
}

/** The conditional block's formality: a written order to go past a block signal at stop. */
export function orderAtSight(scene: Scene, train: Train): Verdict {
  const { line, state, now } = scene;
  const place = postFor(train);
  const [obstacle, ahead] = obstacleAt(scene, place, train.way) ?? [];
  if (train.phase !== "halted" || isStation(line, place) || obstacle !== "occupied" || !ahead) {
    return invalid("block-no-order", { train: train.id });
  }
  const from = train.due + line.conditionalWait * MINUTE;
  const values = {
    train: train.id,
    signal: shown(blockSignal(place, train.way)),
    section: sectionName(ahead.from, ahead.to),
    minutes: line.conditionalWait,
    time: { time: from },
  };
  const early = now < from ? finding("block-conditional-wait", values, ["conditional"], true) : undefined;
  const objection = state.regime === "conditional" ? early : finding("block-absolute-stop", values, ["absolute"]);
  return carriedOut(place, [{ type: "crew-told", train: train.id, place, order: "at-sight" }], objection);
}
