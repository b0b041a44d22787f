import type { Time } from "../../time.js";
import { type Cause, describeCause, failureOf, paperWithoutCause } from "../judge/permission.js";
import type { Desk, Scene } from "../state/state.js";
import { notFree, regimeDrafts } from "../telegrams/drafts.js";
import { says } from "../telling/wording.js";
import { ASK_AHEAD, barredFromTokens, needsPlate, queueOf, tokensNeeded } from "../traffic/trains.js";

import { holdingFrom, type Steps, telegramStep } from "./step.js";

/** Why the next train cannot go with a token. */
export function nextTrainsCause({ state }: Scene): (Cause & { readonly from: Time }) | undefined {
  const [train] = queueOf(state);
  if (!train) return undefined;
  const { stack, hand } = state.stations[train.from];
  const isShort =
    !needsPlate(state, train) && !train.request?.handOn && stack.length + hand.length < tokensNeeded(train);
  const lost = state.losses.some(({ side }) => side === train.from);
  const paragraph = barredFromTokens(state, train) ?? (isShort && !lost ? "5.7" : undefined);
  return paragraph ? { paragraph, side: train.from, from: train.readyAt - ASK_AHEAD } : undefined;
}

export function regimeSteps(desk: Desk): Steps {
  const { state, side, now } = desk;
  const { stage, by } = state.regime;
  const coming = nextTrainsCause(desk);
  const cause = failureOf(state) ?? (coming && now >= coming.from ? coming : undefined);
  if (stage === "tokens" ? cause?.side !== side : stage === "written" && by !== side && !failureOf(state)) return [];
  const drafts = regimeDrafts(desk);
  const owed = drafts.find((draft) => draft.owed);
  const waiting = queueOf(state)[0]?.readyAt;
  if (owed) return holdingFrom(waiting, telegramStep(desk, owed, says(`why-${owed.form}`)));
  const [draft] = drafts;
  if (!draft) return [];
  if (stage === "written") {
    const resuming = coming || by !== side ? [] : telegramStep(desk, draft, says(`why-${draft.form}`));
    return holdingFrom(paperWithoutCause(state) && waiting, resuming);
  }
  if (!cause || notFree(desk)) return [];
  const why = says("why-suspend", { cause: describeCause(cause.paragraph) });
  return holdingFrom(waiting, telegramStep(desk, draft, why, [cause.paragraph]));
}
