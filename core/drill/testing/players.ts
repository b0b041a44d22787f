// Players that sit a drill through the same `decide` as people.
import type { Action } from "../../phrase.js";
import type { Random } from "../../random.js";
import { HOUR, MINUTE, type Time } from "../../time.js";
import { type Scorecard, scorecards } from "../debrief.js";
import { type DrillCommand, decide, startDrill } from "../decide.js";
import { stepKey } from "../holding.js";
import { postsOf } from "../posts.js";
import type { Railway, Step } from "../railway.js";
import { type Refusal, Run } from "../run.js";
import type { Member, Setup } from "../state.js";

export interface Paper {
  readonly railway: Railway;
  readonly setup: Setup;
  readonly posts: readonly string[];
}

const CANDIDATE: Member = { id: "test:ana", name: "ana", room: "test:room" };
const COLLEAGUE: Member = { id: "test:ion", name: "ion", room: "test:room" };

/** A drill that has not ended by then never will. */
const LONGEST = 30 * HOUR;
const MOST_TURNS = 3000;

export function sit({ railway, setup, posts }: Paper): Run {
  const run = startDrill(railway, setup, CANDIDATE, 0, posts);
  if (!(run instanceof Run)) throw new Error(`"${setup.name}" does not start: ${JSON.stringify(run)}`);
  return run;
}

export function fork(run: Run): Run {
  const copy = new Run(run.railway, run.drill, run.instant);
  copy.events.push(...run.events);
  return copy;
}

const order = (run: Run, command: DrillCommand, member = CANDIDATE): Refusal | undefined =>
  decide(run, command, { member });

export const take = (run: Run, action: Action, member = CANDIDATE): Refusal | undefined =>
  order(run, { type: "act", action }, member);

/** Moves the clock by `stride` seconds at a time. */
export function waitUntil(run: Run, time: Time, stride = HOUR): void {
  while (run.now < time && !run.drill.ended) order(run, { type: "wait", until: Math.min(time, run.now + stride) });
}

export const stepsOf = (run: Run, member = CANDIDATE): Step[] =>
  run.drill.ended ? [] : run.steps().filter(({ post }) => postsOf(run.drill, member.id).includes(post));

/** Ends the drill as its instructor would, from outside, so that nothing is charged for walking away. */
export function cardOf(run: Run): Scorecard {
  if (!run.drill.ended)
    decide(run, { type: "end", how: "ended" }, { member: { ...COLLEAGUE, id: "test:admin" }, admin: true });
  const card = scorecards(run.drill, run.events).find(({ member }) => member.id === CANDIDATE.id);
  if (!card) throw new Error("The candidate held no post.");
  return card;
}

/** A telegram's text changes with the clock, so it is known by its reason. */
const occasionOf = (step: Step): string =>
  step.action.verb === "telegram" ? `${step.post} ${JSON.stringify(step.why)}` : stepKey(step);

/** A step that is passed over until a time, while it stays due or comes back for the same train. */
interface Lapse {
  readonly step: Step;
  readonly until: Time;
}

export interface Habits {
  readonly lapse?: Lapse;
  readonly isDone?: (run: Run) => boolean;
  /** Sees the drill before each step. */
  readonly watch?: (run: Run, step: Step) => void;
}

/** Takes each of its steps as soon as it is due, and otherwise waits. A step that is refused is an error. */
export function playPerfectly(run: Run, { lapse, watch, isDone }: Habits = {}): Run {
  let unbroken = true;
  const isSame = (step: Step) =>
    lapse !== undefined && run.now < lapse.until && occasionOf(step) === occasionOf(lapse.step);
  const isSkipped = (step: Step) =>
    isSame(step) && (unbroken || (step.deadline !== undefined && step.deadline === lapse?.step.deadline));
  for (let turn = 0; turn < MOST_TURNS && !run.drill.ended && run.now < run.drill.setup.start + LONGEST; turn++) {
    if (isDone?.(run)) break;
    const steps = stepsOf(run);
    unbroken &&= steps.some(isSame);
    const step = steps.find((due) => !isSkipped(due));
    if (step) {
      watch?.(run, step);
      const refusal = take(run, step.action);
      if (refusal) throw new Error(`The step ${stepKey(step)} is refused: ${JSON.stringify(refusal)}`);
      continue;
    }
    const until = Math.min(
      run.nextDue() ?? Number.POSITIVE_INFINITY,
      (steps.length > 0 && lapse?.until) || Number.POSITIVE_INFINITY,
    );
    if (!Number.isFinite(until)) break;
    waitUntil(run, until);
  }
  return run;
}

export function playIdly(run: Run): Run {
  waitUntil(run, run.now + 6 * HOUR);
  return run;
}

/** One command out of `pool`, or a wait. */
function blunder(run: Run, random: Random, pool: readonly Action[], member: Member): void {
  if (random.between(1, 4) > 1) take(run, random.pick(pool), member);
  else order(run, { type: "wait", until: run.now + random.between(1, 5) * MINUTE }, member);
}

export function playRandomly(run: Run, random: Random, pool: readonly Action[]): Run {
  for (let turn = 0; turn < 400 && !run.drill.ended; turn++) blunder(run, random, pool, CANDIDATE);
  return run;
}

/** The colleague blunders, dawdles and now and then does right, and in the end leaves the post to the computer. */
export function playBesideCareless(run: Run, random: Random, post: string, pool: readonly Action[]): Run {
  order(run, { type: "take-post", post }, COLLEAGUE);
  for (let turn = 0; turn < 80 && !run.drill.ended; turn++) {
    for (let [step] = stepsOf(run); step && !take(run, step.action); [step] = stepsOf(run));
    const [right] = stepsOf(run, COLLEAGUE);
    const roll = random.between(1, 6);
    if (roll === 1) waitUntil(run, Math.min(run.nextDue() ?? Number.POSITIVE_INFINITY, run.now + 5 * MINUTE));
    else if (roll <= 3 && right) take(run, right.action, COLLEAGUE);
    else blunder(run, random, pool, COLLEAGUE);
  }
  order(run, { type: "leave-post" }, COLLEAGUE);
  return playPerfectly(run);
}
