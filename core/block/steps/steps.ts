// What each post should do now. Every step is put to `decide` first, so hints and computer players cannot err.
import type { Step } from "../../drill/railway.js";
import { type Phrase, phrase } from "../../phrase.js";
import type { Time } from "../../time.js";
import { alreadySent, hindered } from "../judge/crossing.js";
import { decide } from "../judge/decide.js";
import { trainAt } from "../judge/signals.js";
import { blockSignal, type Signal, sectionName, shown, signalsOf } from "../layout/layout.js";
import type { BlockAction, Claim, Move, Train } from "../state/state.js";
import { PROPOSE_AGAIN } from "../traffic/movement.js";
import {
  awaited,
  callOf,
  claimOf,
  findTrain,
  isDueOut,
  isOnLine,
  nextStation,
  obstacleAt,
  oncoming,
  postFor,
  type Scene,
  spacingAt,
} from "../traffic/traffic.js";

export type BlockStep = Step<BlockAction>;

const step = (
  post: string,
  action: BlockAction,
  [why, values]: [string, Phrase["values"]],
  topic: string,
  deadline?: Time,
): BlockStep => ({
  post,
  action,
  why: phrase(`block-why-${why}`, values),
  rules: [`block:${topic}`],
  ...(deadline !== undefined && { deadline }),
});

const isRight = ({ line, state, now }: Scene, { post, action }: BlockStep): boolean =>
  decide(line, state, action, { now, operators: {}, posts: [post] }).outcome === "done";

/** A station holds its signals at stop on the late train's side while it is asked to take a crossing. */
const isHeldForMove = (scene: Scene, { place, way }: Signal): boolean =>
  scene.state.moves.some((move) => {
    const train = findTrain(scene.state, move.train);
    return move.to === place && train && train.way !== way && mayAgree(scene, train, move);
  });

export const mayAgree = (scene: Scene, train: Train, move: Move): boolean =>
  !scene.state.telegraphDown && awaited(scene, train).length > 0 && !alreadySent(scene, train, move);

function signalSteps(scene: Scene, signal: Signal): BlockStep[] {
  const { id, place, entry } = signal;
  const clear = scene.state.clear[id];
  const held = isHeldForMove(scene, signal);
  const values = { signal: shown(id), train: clear?.train ?? "" };
  if (clear) {
    const stop = { verb: "signal", signal: id, aspect: "stop" } as const;
    if (clear.passed) return [step(place, stop, ["cover", values], "system")];
    if (!clear.train) return [step(place, stop, ["normal", values], "normal-stop")];
    return held ? [step(place, stop, ["hold", values], "moving-crossing")] : [];
  }
  const train = held ? undefined : trainAt(scene, signal);
  if (!train) return [];
  const byInterval = scene.state.regime === "interval";
  const [why, topic] = entry
    ? ["entry", "crossing-order"]
    : byInterval
      ? ["interval", "interval-signals"]
      : ["clear", "system"];
  const deadline = Math.max(train.due, (byInterval && !entry && spacingAt(scene, place, train)?.until) || 0);
  const action = { verb: "signal", signal: id, aspect: "clear" } as const;
  return [step(place, action, [why, { ...values, train: train.id }], topic, deadline)];
}

function claimSteps(scene: Scene, claim: Claim): BlockStep[] {
  const { train, from, to, way, stage, pedalPressed } = claim;
  const values = { train, section: sectionName(from, to) };
  if (stage === "left") {
    const by = pedalPressed ? "pedal" : "key";
    return [step(to, { verb: "release", train, by }, [by, values], pedalPressed ? "pedal" : "sealed-key")];
  }
  if (stage !== "asked") return [];
  return obstacleAt(scene, from, way)
    ? [step(to, { verb: "refuse", train }, ["refuse", values], "system")]
    : [step(to, { verb: "grant", train }, ["grant", values], "line-clear", findTrain(scene.state, train)?.due)];
}

function moveSteps(scene: Scene, move: Move): BlockStep[] {
  const train = findTrain(scene.state, move.train);
  const values = { train: move.train };
  return train && mayAgree(scene, train, move)
    ? [step(move.to, { verb: "grant", ...values }, ["agree", values], "moving-crossing", train.due)]
    : [step(move.to, { verb: "refuse", ...values }, ["disagree", values], "moving-crossing")];
}

/** A post asks once as a matter of course. After a refusal it asks again when its instrument shows the way free. */
function shouldAsk(scene: Scene, train: Train): boolean {
  const { state, now } = scene;
  const post = postFor(train);
  const claim = claimOf(state, train.id, post);
  const [obstacle] = obstacleAt(scene, post, train.way) ?? [];
  const busy = state.claims.some(
    (other) => other.from === post && other.way === train.way && (other.stage === "asked" || other.stage === "granted"),
  );
  if (busy || state.clear[blockSignal(post, train.way)]) return false;
  if (!isOnLine(train) && (obstacle === "opposed" || oncoming(scene, post, train.way))) return false;
  return !claim || (!obstacle && now >= (claim.notBefore ?? now));
}

/** The computer proposes a move only when it costs the late train nothing. */
export function shouldPropose(scene: Scene, train: Train): boolean {
  const { line, now } = scene;
  const move = { train: train.id, from: postFor(train), to: nextStation(line, train) };
  if (train.moveRefused !== undefined && now < train.moveRefused + PROPOSE_AGAIN) return false;
  return mayAgree(scene, train, move) && hindered(scene, train).length === 0;
}

function trainSteps(scene: Scene, train: Train): BlockStep[] {
  const post = postFor(train);
  const values = { train: train.id };
  const give = { verb: "give", ...values } as const;
  const standing = train.phase === "standing";
  const order = standing ? callOf(train).order : undefined;
  const topic = order === "moved" ? "moving-crossing" : "crossing-order";
  const steps = order ? [step(post, give, [order, values], topic, train.due)] : [];
  if (train.phase === "arrived" || (standing && !isDueOut(train, scene.now))) return steps;
  if (train.phase === "halted") steps.push(step(post, give, ["at-sight", values], "conditional", train.due));
  if (standing && shouldPropose(scene, train)) {
    steps.push(
      step(post, { verb: "ask", ...values, kind: "crossing" }, ["move", values], "moving-crossing", train.due),
    );
  }
  if (scene.state.regime !== "interval" && shouldAsk(scene, train)) {
    const why = standing ? "ask-out" : "ask-on";
    steps.push(step(post, { verb: "ask", ...values }, [why, values], "line-clear", train.due));
  }
  return steps;
}

export function nextSteps(scene: Scene): BlockStep[] {
  const { line, state } = scene;
  const signals = signalsOf(line).flatMap((signal) => signalSteps(scene, signal));
  const isCover = ({ action }: BlockStep) => action.verb === "signal" && action.aspect === "stop";
  const claims = state.claims.toSorted((a, b) => Number(b.stage === "left") - Number(a.stage === "left"));
  return [
    ...signals.filter(isCover),
    ...claims.flatMap((claim) => claimSteps(scene, claim)),
    ...state.moves.flatMap((move) => moveSteps(scene, move)),
    ...signals.filter((one) => !isCover(one)),
    ...state.trains.toSorted((a, b) => a.due - b.due).flatMap((train) => trainSteps(scene, train)),
  ].filter((one) => isRight(scene, one));
}
