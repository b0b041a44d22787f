import { type Action, command, phrase } from "../phrase.js";
import { stepKey } from "./holding.js";
import { postsOf, turnOf } from "./posts.js";
import type { Step } from "./railway.js";
import { type Actor, invalid, unlessInstructor, unlessTakingPart } from "./refusals.js";
import type { Refusal, Run } from "./run.js";
import type { Worth } from "./state.js";
import { wake } from "./timekeeping.js";

function unlessEntitled({ railway, drill }: Run, actor: Actor, verb: string): Refusal | undefined {
  switch (railway.roles[verb]) {
    case "operator":
      return undefined;
    case "planner":
      return drill.setup.script.length > 0 ? unlessInstructor(drill, actor) : unlessTakingPart(drill, actor);
    case "instructor":
      return unlessInstructor(drill, actor);
    case undefined:
      return invalid(
        phrase("drill-verb-not-here", { command: command({ verb }), railway: railway.name }),
        phrase("drill-see-help", { command: command({ verb: "help" }) }),
      );
  }
}

/** An action was due if it disposes of a step of its own verb: so is another good line, or part of a row. */
function worthOf(run: Run, { verb }: Action, post: string | undefined, events: readonly unknown[]): Worth | undefined {
  const { railway, drill, now, situation } = run;
  const after = events.reduce((state, event) => railway.evolve(state, event, now), drill.railway);
  if (after === drill.railway) return "none";
  if (railway.roles[verb] !== "operator") return "setting";
  const disposesOf = (steps: readonly Step[], stepsAfter: () => readonly Step[]) => {
    const due = steps.filter((step) => step.post === post && step.action.verb === verb);
    const left = due.length > 0 ? stepsAfter().map(stepKey) : [];
    return due.some((step) => !left.includes(stepKey(step)));
  };
  const ahead = (state: unknown) => railway.stepsAhead?.(state, situation) ?? [];
  const wasDue =
    disposesOf(run.steps(), () => railway.nextSteps(after, situation)) ||
    disposesOf(ahead(drill.railway), () => ahead(after));
  return wasDue ? undefined : "aside";
}

/** Judges a person's action on the railway. */
export function act(run: Run, actor: Actor, action: Action): Refusal | undefined {
  const refusal = unlessEntitled(run, actor, action.verb);
  if (refusal) return refusal;
  const person = actor.member.id;
  const decision = run.railway.decide(run.drill.railway, action, turnOf(run.drill, person, run.now));
  if (!("events" in decision)) {
    const isScored = run.drill.setup.script.length > 0 && postsOf(run.drill, person).length > 0;
    if (isScored && run.railway.roles[action.verb] === "operator") run.record({ type: "refused", who: person });
    return decision;
  }
  const { post, events } = decision;
  const stopped = decision.outcome === "breach" && run.drill.setup.mode === "guided";
  const worth = stopped ? undefined : worthOf(run, action, post, events);
  run.recordTurn(actor.member, !stopped);
  wake(run);
  if (!stopped) run.record({ type: "acted", action, person, ...(post && { post }), ...(worth && { worth }) });
  if (decision.outcome === "done") {
    run.recordOnRailway(events, person);
    return undefined;
  }
  const { finding, hazards = [] } = decision;
  const danger = !stopped && hazards.length > 0 && { hazards };
  if (!decision.charged) run.record({ type: "breached", post: decision.post, finding, stopped, person, ...danger });
  if (!stopped) run.recordOnRailway(events, person, true);
  return { outcome: "breach", finding };
}
