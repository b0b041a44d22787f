import { decide } from "../../../core/drill/decide.js";
import { holderOf, turnOf } from "../../../core/drill/posts.js";
import { catchUp } from "../../../core/drill/timekeeping.js";
import { type Action, command, phrase, type Value } from "../../../core/phrase.js";
import type { Context } from "../../conversation/context.js";
import type { Live } from "../../conversation/drills.js";

const MOST_STEPS = 7;
const MOST_ROUNDS = 40;

/** Reading one's own box, wording a telegram and keeping the book stay the trainee's work. */
const withoutAnswers = (action: Action): Action =>
  ["telegram", "write"].includes(action.verb) ? { verb: action.verb } : { ...action, ...{ control: undefined } };

/**
 * Works a copy of the drill rightly until a refused action is allowed, and lists what that took. It is empty where
 * the action is allowed already, and undefined where it is not allowed soon.
 */
export function stepsThatFree(
  { services, sender }: Context,
  { railway, drill }: Live,
  action: Action,
): Value[] | undefined {
  const run = catchUp(railway, drill, services.now());
  const steps: { readonly says: Value; readonly waits: boolean }[] = [];
  for (let round = 0; round < MOST_ROUNDS && steps.length <= MOST_STEPS && !run.drill.ended; round++) {
    if (railway.decide(run.drill.railway, action, turnOf(run.drill, sender.id, run.now)).outcome === "done")
      return steps.map(({ says }) => says);
    const [step] = run.steps();
    const holder = step && holderOf(run.drill, step.post);
    const due = run.nextDue();
    if (step && holder) {
      if (decide(run, { type: "act", action: step.action }, { member: holder })) return undefined;
      const values = { post: { post: step.post }, command: command(withoutAnswers(step.action)) };
      steps.push({ says: phrase("why-step", values), waits: false });
    } else if (due !== undefined) {
      run.advanceTo(due);
      if (steps.at(-1)?.waits) steps.pop();
      steps.push({ says: phrase("why-wait", { time: { time: run.now } }), waits: true });
    } else return undefined;
  }
  return undefined;
}
