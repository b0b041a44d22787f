// The block instruments: asking for a section, answering, and freeing it behind the train.
import type { Decision, Turn } from "../../drill/railway.js";
import { command, type Finding } from "../../phrase.js";
import { MINUTE, wholeMinute } from "../../time.js";
import { homeSignal, isStation, sectionName, shown } from "../layout/layout.js";
import type { ActionOf, BlockEvent, Claim, Train } from "../state/state.js";
import {
  ASK_AHEAD,
  approaching,
  claimOf,
  isDueOut,
  isOnLine,
  obstacleAt,
  postFor,
  type Scene,
} from "../traffic/traffic.js";
import { crossingObjection } from "./crossing.js";
import { carriedOut, finding, invalid, locked, unlessHeld } from "./verdicts.js";

type Verdict = Decision<BlockEvent>;

/** After a refusal for which the instruments show no cause, the computer waits this long to ask again. */
const ASK_AGAIN = 2 * MINUTE;

const about = ({ train, from, to }: Claim) => ({ train, from, to });

export const noInstruments = (): Verdict => invalid("block-no-instruments", {}, "interval", "interval-signals");

export const earlyObjection = (train: Train, now: number): Finding | undefined =>
  isDueOut(train, now)
    ? undefined
    : finding(
        "block-too-early",
        { train: train.id, departs: { time: train.due }, time: { time: train.due - ASK_AHEAD } },
        ["line-clear"],
      );

export function askLineClear(scene: Scene, train: Train, turn: Turn): Verdict {
  const { line, state, now } = scene;
  if (state.regime === "interval") return noInstruments();
  const from = postFor(train);
  const onward = train.calls.slice(train.calls.findIndex((call) => call.place === from) + 1);
  const to = onward[0]?.place;
  const values = { train: train.id, post: shown(from) };
  if (to === undefined) return invalid("block-ends-here", values);
  if (!turn.posts.includes(from) && onward.some((call) => turn.posts.includes(call.place))) {
    return invalid("block-not-announced", values, "line-clear");
  }
  const notYours = unlessHeld(turn, from);
  if (notYours) return notYours;
  if (isOnLine(train) && isStation(line, from)) return invalid("block-not-berthed", values, "line-clear");
  const first = isOnLine(train) ? approaching(state, from, train.way) : train;
  if (first && first !== train) return invalid("block-not-first", { ...values, other: first.id }, "line-clear");
  const stage = claimOf(state, train.id, from)?.stage;
  if (stage === "asked") return invalid("block-already-asked", { ...values, post: shown(to) });
  if (stage === "granted") return invalid("block-already-granted", { ...values, command: command({ verb: "signal" }) });
  const objection = isOnLine(train) ? undefined : (earlyObjection(train, now) ?? crossingObjection(scene, train));
  return carriedOut(from, [{ type: "line-clear-asked", train: train.id, way: train.way, from, to }], objection);
}

export function grantLineClear(scene: Scene, claim: Claim): Verdict {
  const [obstacle, other] = obstacleAt(scene, claim.from, claim.way) ?? [];
  if (!other) return carriedOut(claim.to, [{ type: "line-clear-granted", ...about(claim) }]);
  const values = {
    other: other.train,
    section: sectionName(other.from, other.to),
    command: command({ verb: "refuse", train: claim.train }),
  };
  return obstacle === "opposed"
    ? locked("block-opposed", values, "normal-stop", "absolute-working")
    : locked("block-occupied", values, "system", "pedal");
}

export function refuseLineClear(scene: Scene, claim: Claim, reason?: string): Verdict {
  const [obstacle] = obstacleAt(scene, claim.from, claim.way) ?? [];
  const askAgain = wholeMinute(scene.now) + (obstacle ? 0 : ASK_AGAIN);
  return carriedOut(claim.to, [
    { type: "line-clear-refused", ...about(claim), askAgain, ...(obstacle && { obstacle }), ...(reason && { reason }) },
  ]);
}

function releaseObjection({ line, state, now }: Scene, claim: Claim, keyed: boolean): Finding | undefined {
  const values = { train: claim.train, post: shown(claim.to), section: sectionName(claim.from, claim.to) };
  if (claim.stage !== "left") return finding("block-weerde", values, ["sealed-key", "pedal"]);
  if (keyed && claim.pedalPressed) {
    const byPedal = command({ verb: "release", train: claim.train });
    return finding("block-seal-cut", { ...values, command: byPedal }, ["sealed-key"]);
  }
  const signal = homeSignal(line, claim.to, claim.way);
  if (state.clear[signal]?.passed) {
    const cover = command({ verb: "signal", signal, aspect: "stop" });
    return finding("block-not-covered", { ...values, signal: shown(signal), command: cover }, ["system"]);
  }
  if (now >= (claim.notBefore ?? now)) return undefined;
  const overlap = { metres: line.overlap, time: { time: claim.notBefore ?? now } };
  return finding("block-overlap", { ...values, ...overlap }, ["signal-meaning"]);
}

export function release(scene: Scene, train: Train, { by }: ActionOf<"release">, turn: Turn): Verdict {
  if (scene.state.regime === "interval") return noInstruments();
  const blocked = scene.state.claims.filter(
    (claim) => claim.train === train.id && (claim.stage === "entered" || claim.stage === "left"),
  );
  const claim = blocked.find(({ to }) => turn.posts.includes(to)) ?? blocked[0];
  if (!claim) return invalid("block-nothing-to-release", { train: train.id }, "system");
  const notYours = unlessHeld(turn, claim.to);
  if (notYours) return notYours;
  const keyed = by === "key";
  if (!keyed && !claim.pedalPressed) {
    const values = { train: train.id, post: shown(claim.to), section: sectionName(claim.from, claim.to) };
    const byKey = command({ verb: "release", train: train.id, by: "key" });
    return claim.stage === "left"
      ? locked("block-pedal-dead", { ...values, command: byKey }, "sealed-key", "pedal")
      : locked("block-pedal-waits", values, "pedal", "system");
  }
  const events = [{ type: "section-released", ...about(claim), keyed } as const];
  return carriedOut(claim.to, events, releaseObjection(scene, claim, keyed));
}
