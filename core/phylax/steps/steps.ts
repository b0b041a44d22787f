// What is right to do now. The computer does it, and a person gets it as a hint.
import type { Step } from "../../drill/railway.js";
import type { Phrase } from "../../phrase.js";
import { MINUTE, type Time } from "../../time.js";
import { decide } from "../judge/decide.js";
import { flawedReport, shownAt } from "../judge/line-clear.js";
import {
  type Cause,
  comparesNumbers,
  describeCause,
  failureOf,
  hindrance,
  isSuspended,
  spareTokens,
  unusableGrant,
} from "../judge/permission.js";
import { drawingFor } from "../judge/tokens.js";
import { isComputer } from "../judge/verdicts.js";
import { opposite, SIDES } from "../layout/section.js";
import { owedCells } from "../register/cells.js";
import { isLate, makeCells } from "../register/write.js";
import type { Action } from "../state/actions.js";
import type { Desk, Scene, State, Train } from "../state/state.js";
import { type Draft, handOnDrafts, notFree, regimeDrafts, reportDrafts, textOf } from "../telegrams/drafts.js";
import { FORMS, fillForm, REFUSALS } from "../telegrams/forms.js";
import { cite, describeTokens, says } from "../telling/wording.js";
import {
  ASK_AHEAD,
  barredFromTokens,
  findTrain,
  isOnLine,
  isOut,
  leaderFor,
  needsPlate,
  partnersOf,
  queueOf,
  tokensNeeded,
  warningOwed,
} from "../traffic/trains.js";

type Steps = Step<Action>[];

/** A train booked to leave this soon after an opposing one arrives takes its token (§4.5). */
const HAND_ON_WITHIN = 3 * MINUTE;

export function nextSteps(scene: Scene): Steps {
  const desks = SIDES.map((side): Desk => ({ ...scene, side }));
  const chores = desks.map((desk) => [
    ...officeSteps(desk),
    ...reportSteps(desk),
    ...insertSteps(desk),
    ...bookSteps(desk),
  ]);
  // An operator puts their own desk in order before taking on anything new.
  const free = desks.filter((_, index) => chores[index]?.length === 0);
  return [
    ...chores.flat(),
    ...free.flatMap(regimeSteps),
    ...free.flatMap(answerSteps),
    ...free.flatMap(sendSteps),
    ...free.flatMap(askSteps),
  ];
}

/** The step, if the judge accepts it. */
function step(desk: Desk, action: Action, why: Phrase, paragraphs: readonly string[], deadline?: Time): Steps {
  if (decide(desk, action, [desk.side]).outcome !== "done") return [];
  return [
    {
      post: desk.section[desk.side].id,
      action,
      why,
      rules: cite(...paragraphs),
      ...(deadline !== undefined && { deadline }),
    },
  ];
}

function telegramStep(desk: Desk, draft: Draft, why: Phrase, paragraphs: readonly string[] = []): Steps {
  const form = FORMS[draft.form];
  const explained = says(form.reconstructed ? "why-our-telegram" : "why-telegram", { why, form: fillForm(form) });
  const rules = new Set([...paragraphs, form.rule.replace("phylax:", "")]);
  return step(desk, { verb: "telegram", text: textOf(draft) }, explained, [...rules]);
}

/** A slip is made only by the computer, and only to a person. */
const slips = (desk: Desk, slip: State["slips"][number]): boolean =>
  desk.state.slips.includes(slip) && isComputer(desk, desk.side) && !isComputer(desk, opposite(desk.side));

function withSlippedControl(desk: Desk, steps: Steps): Steps {
  if (!slips(desk, "control")) return steps;
  return steps.map((right) => {
    const { action } = right;
    if ((action.verb !== "ask" && action.verb !== "grant") || action.control === undefined) return right;
    const control = action.control + (action.control === desk.section.odd.emptyShows ? -1 : 1);
    return { ...right, action: { ...action, control }, deliberate: true };
  });
}

function officeSteps(desk: Desk): Steps {
  const { keyLost, calledOutAt } = desk.state.stations[desk.side];
  if (keyLost) return step(desk, { verb: "box", move: "spare-key" }, says("why-spare-key"), ["1"]);
  return calledOutAt === undefined ? [] : step(desk, { verb: "box", move: "lock" }, says("why-lock"), ["3"]);
}

function atBox(desk: Desk, steps: (open: Desk) => Steps): Steps {
  const { state, side } = desk;
  const station = state.stations[side];
  if (!station.locked) return station.calledOutAt === undefined ? steps(desk) : [];
  const open = { ...desk, state: { ...state, stations: { ...state.stations, [side]: { ...station, locked: false } } } };
  if (station.calledOutAt !== undefined || steps(open).length === 0) return [];
  return step(desk, { verb: "box", move: "unlock" }, says("why-unlock"), ["3"]);
}

function reportSteps(desk: Desk): Steps {
  const queries = desk.state.trains
    .filter((train) => flawedReport(train, desk.side))
    .flatMap(({ number: train }) =>
      step(desk, { verb: "refuse", train, reason: REFUSALS.telegram }, says("why-query", { train }), ["3", "2.4"]),
    );
  const reports = reportDrafts(desk)
    .filter(({ owed }) => owed)
    .flatMap((draft) => {
      const why = says(draft.form.endsWith("departure") ? "why-departure" : "why-arrival", {
        train: draft.train ?? "",
      });
      const token = Number(draft.wants[2]?.right);
      const steps = telegramStep(desk, draft, why);
      if (draft.form !== "departure" || !slips(desk, "token") || Number.isNaN(token)) return steps;
      const wrong = String(token === desk.section.firstToken ? token + 1 : token - 1);
      const text = fillForm(FORMS.departure, draft.wants.map(({ right }) => right).with(2, wrong));
      return steps.map((right) => ({ ...right, action: { verb: "telegram", text } as const, deliberate: true }));
    });
  return [...queries, ...reports];
}

function insertSteps(desk: Desk): Steps {
  const spare = spareTokens(desk);
  if (spare.length === 0) return [];
  return atBox(desk, (open) =>
    step(open, { verb: "insert" }, says("why-insert", { tokens: describeTokens(spare) }), ["1"]),
  );
}

function bookSteps(desk: Desk): Steps {
  return desk.state.trains.flatMap((train) => {
    const owed = owedCells(desk.state, train, desk.side);
    if (owed.length === 0) return [];
    const late = owed.some((cell) => isLate(desk, train, cell));
    const why = says("why-write", { train: train.number, columns: owed.map(({ column }) => column) });
    return step(desk, { verb: "write", train: train.number, ...(late && { late }), cells: makeCells(owed) }, why, [
      "2.3",
      "2",
    ]);
  });
}

/** Why the next train cannot go with a token. */
function nextTrainsCause({ state }: Scene): (Cause & { readonly from: Time }) | undefined {
  const [train] = queueOf(state);
  if (!train) return undefined;
  const { stack, hand } = state.stations[train.from];
  const isShort =
    !needsPlate(state, train) && !train.request?.handOn && stack.length + hand.length < tokensNeeded(train);
  const lost = state.losses.some(({ side }) => side === train.from);
  const paragraph = barredFromTokens(state, train) ?? (isShort && !lost ? "5.7" : undefined);
  return paragraph ? { paragraph, side: train.from, from: train.readyAt - ASK_AHEAD } : undefined;
}

function regimeSteps(desk: Desk): Steps {
  const { state, side, now } = desk;
  const { stage, by } = state.regime;
  const coming = nextTrainsCause(desk);
  const cause = failureOf(state) ?? (coming && now >= coming.from ? coming : undefined);
  if (stage === "tokens" ? cause?.side !== side : stage === "written" && by !== side && !failureOf(state)) return [];
  const drafts = regimeDrafts(desk);
  const owed = drafts.find((draft) => draft.owed);
  if (owed) return telegramStep(desk, owed, says(`why-${owed.form}`));
  const [draft] = drafts;
  if (!draft) return [];
  if (stage === "written") return coming || by !== side ? [] : telegramStep(desk, draft, says(`why-${draft.form}`));
  if (!cause || notFree(desk)) return [];
  return telegramStep(desk, draft, says("why-suspend", { cause: describeCause(cause.paragraph) }), [cause.paragraph]);
}

function answerSteps(desk: Desk): Steps {
  const { state, side } = desk;
  const asked = queueOf(state).find(({ from, request, grant }) => from !== side && request?.stands && !grant);
  if (!asked) return [];
  const { number: train, request, readyAt } = asked;
  const compares = comparesNumbers(state, asked, request?.handOn);
  const action: Action = { verb: "grant", train, ...(compares && { control: shownAt(desk, side) }) };
  const why = says(compares ? (request?.leader ? "why-grant-following" : "why-grant") : "why-grant-plain", { train });
  const granting = step(desk, action, why, [request?.handOn ? "4.5" : request?.leader ? "4.7" : "3"], readyAt);
  return granting.length > 0 ? withSlippedControl(desk, granting) : refusal(desk, asked);
}

function refusal(desk: Desk, train: Train): Steps {
  const reason = hindrance(desk, train) ? "occupied" : "numbers";
  const action: Action = { verb: "refuse", train: train.number, reason: REFUSALS[reason] };
  return step(desk, action, says(`why-refuse-${reason}`, { train: train.number }), ["3", "1"], train.readyAt);
}

function sendSteps(desk: Desk): Steps {
  const { state } = desk;
  const train = drawingFor(desk);
  if (!train?.grant) return [];
  if (unusableGrant(desk, train)) return refusal(desk, train);
  const { number, drawn, grant, readyAt } = train;
  const paper = isSuspended(state);
  if (!paper && !train.request?.handOn && drawn.length < (grant.evenOut ?? tokensNeeded(train))) {
    const banker = drawn.length > 0 && (train.kind === "banker" ? "4.2" : "4.3");
    const paragraph = needsPlate(state, train) ? "4.6" : grant.evenOut ? "4.1" : banker || "3";
    const why = says(`why-withdraw-${paragraph.replace(".", "-")}`, { train: number, count: grant.evenOut ?? 1 });
    const drawing = atBox(desk, (open) => step(open, { verb: "withdraw" }, why, [paragraph], readyAt));
    if (drawing.length > 0 || drawn.length < tokensNeeded(train)) return drawing;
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

function askSteps(desk: Desk): Steps {
  const { state, side, now } = desk;
  const due = trainsDue(desk).filter(
    ({ from, request, retryAt = now }) => from === side && !request?.stands && retryAt <= now,
  );
  if (!isSuspended(state) && nextTrainsCause(desk) && !due.some((train) => partnersOf(state, train).some(isOut)))
    return [];
  return due.flatMap((train) => {
    const { number, readyAt } = train;
    const compares = comparesNumbers(state, train);
    const action: Action = { verb: "ask", train: number, ...(compares && { control: shownAt(desk, side) }) };
    const leader = leaderFor(state, train);
    const why = says(compares ? "why-ask" : "why-ask-plain", { train: number, time: { time: readyAt } });
    const asking = step(desk, action, why, [leader ? "4.7" : needsPlate(state, train) ? "4.6" : "3"], readyAt);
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

/** The times at which a step may fall due with nothing else having happened. */
export const stepTimes = (state: State): Time[] =>
  queueOf(state).flatMap(({ readyAt, retryAt }) => [readyAt - ASK_AHEAD, ...(retryAt === undefined ? [] : [retryAt])]);
