import type { Time } from "../../time.js";
import { isComputer } from "../judge/verdicts.js";
import { SIDES } from "../layout/section.js";
import { liftingAction, restrictionAt } from "../register/restrictions.js";
import { withStation } from "../state/changes.js";
import type { Desk, Scene, State } from "../state/state.js";
import { says } from "../telling/wording.js";
import { ASK_AHEAD, followsFrom, queueOf } from "../traffic/trains.js";
import { choresAt } from "./chores.js";
import { answerSteps, askSteps, sendSteps } from "./line-clear.js";
import { regimeSteps } from "./regime.js";
import { holdingFrom, type Steps, step } from "./step.js";

const WORK = [regimeSteps, answerSteps, sendSteps, askSteps];

export function nextSteps(scene: Scene): Steps {
  const desks = SIDES.map((side): Desk => ({ ...scene, side }));
  const chores = desks.map((desk) =>
    holdingUpWork(desk, [...choresAt(desk), ...(mustLift(desk) ? liftSteps(desk) : [])]),
  );
  // An operator puts their own desk in order before taking on anything new.
  const free = desks.filter((_, index) => chores[index]?.length === 0);
  const steps = [
    ...chores.flat(),
    ...WORK.flatMap((work) => free.flatMap((desk) => work(desk))),
    ...free.flatMap(liftSteps),
  ];
  return [...steps, ...desks.flatMap((desk) => lockSteps(desk, steps))];
}

/** The desk as it will be once its register is in order and its box can be opened. */
function tidied(desk: Desk): Desk {
  const cleared = { keyLost: false, ...(desk.state.scripted && { restriction: undefined }) };
  return { ...desk, state: { ...withStation(desk.state, desk.side, () => cleared), book: "auto" } };
}

/** An operator may finish an exchange before writing it down. */
export const stepsAhead = (scene: Scene): Steps =>
  SIDES.flatMap((side) => WORK.flatMap((work) => work(tidied({ ...scene, side }))));

/** A person's chores hold up whichever train the work behind them would. */
function holdingUpWork(desk: Desk, chores: Steps): Steps {
  if (chores.length === 0 || isComputer(desk, desk.side)) return chores;
  const deadlines = WORK.flatMap((work) => work(tidied(desk))).flatMap(({ deadline }) => deadline ?? []);
  return holdingFrom(deadlines.length > 0 ? Math.min(...deadlines) : undefined, chores);
}

/** In free practice a person's restriction is theirs to keep. Elsewhere nothing on the railway calls for one. */
const mustLift = (desk: Desk): boolean => desk.state.scripted === true || isComputer(desk, desk.side);

function liftSteps(desk: Desk): Steps {
  const restriction = restrictionAt(desk);
  const runsOut = restriction?.until !== undefined && !desk.state.scripted;
  if (!restriction || runsOut || queueOf(desk.state).length === 0) return [];
  return step(desk, liftingAction(desk), says("why-lift", { text: restriction.text }), ["3"]);
}

/** An operator who is called out finishes at the box first. */
function lockSteps(desk: Desk, others: Steps): Steps {
  const { section, state, side } = desk;
  if (state.stations[side].calledOutAt === undefined) return [];
  const needsBox = ({ post, action }: Steps[number]) =>
    post === section[side].id && (action.verb === "withdraw" || action.verb === "insert");
  return others.some(needsBox) ? [] : step(desk, { verb: "box", move: "lock" }, says("why-lock"), ["3"]);
}

/** The times at which a step may fall due with nothing else having happened. */
export const stepTimes = (state: State): Time[] =>
  [
    ...queueOf(state).flatMap((train) => [train.readyAt - ASK_AHEAD, train.retryAt, followsFrom(state, train)]),
    ...SIDES.map((side) => state.stations[side].restriction?.until),
  ].filter((time) => time !== undefined);
