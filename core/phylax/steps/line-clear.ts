import { MINUTE, type Time } from "../../time.js";
import { shownAt } from "../judge/line-clear.js";
import { comparesNumbers, hindrance, isSuspended, unusableGrant } from "../judge/permission.js";
import { drawingFor } from "../judge/tokens.js";
import { restrictionAt } from "../register/restrictions.js";
import type { Action } from "../state/actions.js";
import type { Desk, Scene, State, Train } from "../state/state.js";
import { handOnDrafts } from "../telegrams/drafts.js";
import { REFUSALS } from "../telegrams/forms.js";
import { says } from "../telling/wording.js";
import {
  ASK_AHEAD,
  findTrain,
  followsFrom,
  isOnLine,
  isOut,
  leaderFor,
  needsPlate,
  partnersOf,
  queueOf,
  tokensDue,
  warningOwed,
} from "../traffic/trains.js";
import { nextTrainsCause } from "./regime.js";
import { atBox, type Steps, slips, step, telegramStep } from "./step.js";

/** A train booked to leave this soon after an opposing one arrives takes its token (§4.5). */
const HAND_ON_WITHIN = 3 * MINUTE;

/** A follower is not held up while it could not have left anyway. */
const leavesFrom = (state: State, train: Train, leader?: Train): Time =>
  Math.max(train.readyAt, followsFrom(state, train, leader) ?? 0);

function withSlippedControl(desk: Desk, steps: Steps): Steps {
  if (!slips(desk, "control")) return steps;
  return steps.map((right) => {
    const { action } = right;
    if ((action.verb !== "ask" && action.verb !== "grant") || action.control === undefined) return right;
    const control = action.control + (action.control === desk.section.odd.emptyShows ? -1 : 1);
    return { ...right, action: { ...action, control }, deliberate: true };
  });
}

export function answerSteps(desk: Desk): Steps {
  const { state, side } = desk;
  const asked = queueOf(state).find(({ from, request, grant }) => from !== side && request?.stands && !grant);
  if (!asked) return [];
  const { number: train, request } = asked;
  const readyAt = leavesFrom(state, asked);
  const compares = comparesNumbers(state, asked, request?.handOn);
  const action: Action = { verb: "grant", train, ...(compares && { control: shownAt(desk, side) }) };
  const why = says(compares ? (request?.leader ? "why-grant-following" : "why-grant") : "why-grant-plain", { train });
  const granting = step(desk, action, why, [request?.handOn ? "4.5" : request?.leader ? "4.7" : "3"], readyAt);
  return granting.length > 0 ? withSlippedControl(desk, granting) : refusal(desk, asked);
}

function refusal(desk: Desk, train: Train): Steps {
  const reason = hindrance(desk, train) || restrictionAt(desk) ? "occupied" : "numbers";
  const action: Action = { verb: "refuse", train: train.number, reason: REFUSALS[reason] };
  return step(desk, action, says(`why-refuse-${reason}`, { train: train.number }), ["3", "1"], train.readyAt);
}

export function sendSteps(desk: Desk): Steps {
  const { state } = desk;
  const train = drawingFor(desk);
  if (!train?.grant) return [];
  if (unusableGrant(desk, train)) return refusal(desk, train);
  const { number, drawn, grant } = train;
  const readyAt = leavesFrom(state, train);
  const paper = isSuspended(state);
  if (!paper && !train.request?.handOn && drawn.length < tokensDue(train)) {
    const banker = drawn.length > 0 && (train.kind === "banker" ? "4.2" : "4.3");
    const paragraph = needsPlate(state, train) ? "4.6" : grant.evenOut ? "4.1" : banker || "3";
    const why = says(`why-withdraw-${paragraph.replace(".", "-")}`, { train: number, count: grant.evenOut ?? 1 });
    return atBox(desk, (open) => step(open, { verb: "withdraw" }, why, [paragraph], readyAt));
  }
  const owed = warningOwed(train);
  if (owed)
    return step(
      desk,
      { verb: "give", train: number, what: "warning" },
      says("why-warning", { train: number }),
      [owed, "9"],
      readyAt,
    );
  const why = says(paper ? "why-give-paper" : "why-give", { train: number });
  return step(desk, { verb: "give", train: number }, why, [paper ? "6" : train.request?.handOn ? "4.5" : "1"], readyAt);
}

/** The trains whose turn it is: those of a meeting that has begun, or else the first in the queue. */
function trainsDue({ state, now }: Scene): Train[] {
  const queue = queueOf(state);
  const begun = queue.filter((train) =>
    partnersOf(state, train).some((other) => (other.grant && !other.cancelled) || isOut(other)),
  );
  if (begun.length > 0) return begun;
  if (queue.some(({ request, grant }) => request?.stands || grant)) return [];
  const isBooked = (train: Train) =>
    [train, ...partnersOf(state, train)].every((each) => {
      const named = each.crosses ?? each.overtakes;
      return named === undefined || findTrain(state, named);
    });
  const goesLater = (train: Train) =>
    queue.some(
      (other) => other.number === train.overtakes || (other.kind === "to-branch" && other.returnsAs === train.number),
    );
  const next = queue.find((train) => isBooked(train) && !goesLater(train));
  return next && now >= next.readyAt - ASK_AHEAD ? [next] : [];
}

export function askSteps(desk: Desk, only?: Train): Steps {
  const { state, side, now } = desk;
  const due = trainsDue(desk).filter(
    ({ from, request, retryAt = now }) => from === side && !request?.stands && retryAt <= now,
  );
  if (!isSuspended(state) && nextTrainsCause(desk) && !due.some((train) => partnersOf(state, train).some(isOut)))
    return [];
  return due
    .filter((train) => !only || train.number === only.number)
    .flatMap((train) => {
      const { number, readyAt } = train;
      const compares = comparesNumbers(state, train);
      const action: Action = { verb: "ask", train: number, ...(compares && { control: shownAt(desk, side) }) };
      const leader = leaderFor(state, train);
      const why = says(compares ? "why-ask" : "why-ask-plain", { train: number, time: { time: readyAt } });
      const asking = step(
        desk,
        action,
        why,
        [leader ? "4.7" : needsPlate(state, train) ? "4.6" : "3"],
        leavesFrom(state, train, leader),
      );
      return asking.length > 0 ? withSlippedControl(desk, asking) : handOnSteps(desk, train);
    });
}

function handOnSteps(desk: Desk, train: Train): Steps {
  const source = desk.state.trains.find((other) => isOnLine(other) && other.from !== train.from);
  const gap = train.departs - (source?.arrives ?? 0);
  if (!source || gap < 0 || gap > HAND_ON_WITHIN) return [];
  const draft = handOnDrafts(desk).find((each) => each.train === train.number);
  return draft ? telegramStep(desk, draft, says("why-hand-on", { train: train.number, other: source.number })) : [];
}
