import type { Decision, Turn } from "../../drill/railway.js";
import { command } from "../../phrase.js";
import type { Line } from "../layout/layout.js";
import type { ActionOf, BlockAction, BlockEvent, BlockState, Train } from "../state/state.js";
import { findTrain, postFor, type Scene } from "../traffic/traffic.js";
import { agreeMove, askMove, tellCrew } from "./crossing.js";
import { addTrain, causeFault, delayTrain, setRegime } from "./instructor.js";
import { askLineClear, grantLineClear, noInstruments, refuseLineClear, release } from "./line-clear.js";
import { orderAtSight, workSignal } from "./signals.js";
import { carriedOut, invalid, unknownTrain, unlessHeld } from "./verdicts.js";

type Verdict = Decision<BlockEvent>;

/** `grant` and `refuse` answer whichever was asked about the train: a moved crossing, or line clear. */
function answer(scene: Scene, train: Train, action: ActionOf<"grant" | "refuse">, turn: Turn): Verdict {
  const { state } = scene;
  const move = state.moves.find((one) => one.train === train.id);
  const claim = state.claims.find((one) => one.train === train.id && one.stage === "asked");
  const reason = action.verb === "refuse" ? action.reason : undefined;
  if (move && turn.posts.includes(move.to)) {
    if (action.verb === "grant") return agreeMove(scene, train, move);
    return carriedOut(move.to, [{ type: "move-refused", ...move, ...(reason && { reason }) }]);
  }
  if (claim) {
    const verdict = action.verb === "grant" ? grantLineClear(scene, claim) : refuseLineClear(scene, claim, reason);
    return unlessHeld(turn, claim.to) ?? verdict;
  }
  const notYours = move && unlessHeld(turn, move.to);
  if (notYours) return notYours;
  return state.regime === "interval" ? noInstruments() : invalid("block-not-asked", { train: train.id }, "line-clear");
}

export function decide(line: Line, state: BlockState, action: BlockAction, turn: Turn): Verdict {
  const scene = { line, state, now: turn.now };
  if (state.wreck) return invalid("block-line-closed", { command: command({ verb: "end" }) }, "collisions");
  if (action.verb === "train") return addTrain(scene, action);
  if (action.verb === "fault") return causeFault(scene, action);
  if (action.verb === "regime") return setRegime(scene, action);
  if (action.verb === "signal") return workSignal(scene, action, turn);
  const train = findTrain(state, action.train);
  if (!train) return unknownTrain(action.train);
  switch (action.verb) {
    case "delay":
      return delayTrain(scene, train, action.minutes);
    case "ask":
      return (action.kind === "crossing" ? askMove : askLineClear)(scene, train, turn);
    case "grant":
    case "refuse":
      return answer(scene, train, action, turn);
    case "release":
      return release(scene, train, action, turn);
    case "give":
      return unlessHeld(turn, postFor(train)) ?? (train.phase === "standing" ? tellCrew : orderAtSight)(scene, train);
  }
}
