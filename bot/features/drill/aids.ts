import { COSTS } from "../../../core/drill/debrief.js";
import { outstanding } from "../../../core/drill/outstanding.js";
import { holderOf } from "../../../core/drill/posts.js";
import type { Step } from "../../../core/drill/railway.js";
import { hasEnded, noPost } from "../../../core/drill/refusals.js";
import { reliefStep, reliefTo } from "../../../core/drill/relief.js";
import { Run } from "../../../core/drill/run.js";
import { undo } from "../../../core/drill/undo.js";
import { command, phrase, type Value } from "../../../core/phrase.js";
import { seeded } from "../../../core/random.js";
import { wholeMinute } from "../../../core/time.js";
import type { Answer, DrillView, Suggestion } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import { botCommand, type Response } from "../../conversation/context.js";
import { ruleCard } from "../../conversation/replies/composer.js";
import { noDrill } from "../../conversation/replies/refusals.js";
import { actionOf, argsOf } from "../../language/commands/write.js";
import { answerFirst, statusParams } from "../answers/status.js";
import { partyNames } from "../handover/news.js";

function status({ view, speaker, now }: Context): Answer {
  if (!view) return noDrill();
  const { railway, drill, turn } = view;
  const { clock, setup } = drill;
  const pace = drill.ended ? "ended" : clock.manual ? "manual" : clock.paused ? "paused" : "running";
  const heading = phrase("status-heading", {
    railway: railway.name,
    mode: phrase(`drill-mode-${setup.mode}`),
    time: { time: turn.now },
    clock: phrase(`status-clock-${pace}`, { speed: clock.speed }),
  });
  const nameOf = partyNames([...drill.members.map(({ member }) => member), ...drill.handovers.map(({ to }) => to)]);
  const posts = railway.posts.map((post) => {
    const holder = holderOf(drill, post);
    return `${speaker.say({ post })}: ${holder ? nameOf(holder) : speaker.text("computer")}`;
  });
  const handovers = drill.handovers.map(({ from, to }) =>
    phrase("status-handover", { from: nameOf(from), to: nameOf(to) }),
  );
  const run = new Run(railway, drill, now);
  run.now = turn.now;
  return {
    lines: [heading, posts.join(" · "), ...handovers, ...railway.status(drill.railway, turn), ...outstanding(run)],
  };
}

/** Reading one's own box and wording a telegram are the skills being trained, and a room may be shared. */
function withoutAnswers({ action }: Step): Value[] {
  const args = Object.entries(argsOf(action));
  const shown = action.verb === "telegram" ? [] : args.filter(([id]) => id !== "control");
  const written = command(actionOf(action.verb, Object.fromEntries(shown)));
  return [phrase(shown.length < args.length ? "hint-command-unfinished" : "hint-command", { command: written })];
}

/** A button that does the hinted step, unless the hint leaves part of it to the trainee. */
const doIt = ({ action }: Step): Suggestion[] =>
  action.verb === "telegram" || "control" in action ? [] : [{ label: phrase("button-do-hint"), action }];

function hintAt(context: Context, { railway, drill, turn }: DrillView): Answer & { readonly helps?: boolean } {
  const run = new Run(railway, drill, context.now);
  run.now = turn.now;
  const steps = run.steps();
  const offer = reliefTo(drill, context.sender);
  const step = offer ? reliefStep(offer) : steps.find(({ post }) => turn.posts.includes(post));
  if (step) {
    const heading = phrase("hint-step", { post: { post: step.post }, why: step.why });
    const cited = context.composer.cite(step.rules);
    const cards = step.rules.slice(0, 1).map(ruleCard);
    const lines = [heading, ...withoutAnswers(step), ...(cited ? [cited] : [])];
    return { lines, rules: step.rules, suggestions: [...doIt(step), ...cards], helps: true };
  }
  const holder = steps[0] && holderOf(drill, steps[0].post);
  if (steps[0] && holder)
    return { lines: [phrase("hint-others", { person: holder.name, post: { post: steps[0].post } })] };
  if (run.nextDue() !== undefined) return { lines: [phrase("hint-wait", { command: command({ verb: "next" }) })] };
  if (drill.setup.script.length > 0) return { lines: [phrase("hint-end", { command: command({ verb: "end" }) })] };
  const example = railway
    .generate(seeded(1), { ...drill.setup, start: wholeMinute(turn.now) })
    .find(({ action }) => action.verb === "train");
  return { lines: [phrase("hint-add-train", { command: command(example?.action ?? { verb: "train" }) })] };
}

function hint(context: Context): Response | Promise<Response> {
  const { view } = context;
  if (!view) return noDrill();
  if (view.drill.ended) return { ...hasEnded(), lines: [] };
  if (view.drill.setup.demo) return { lines: [phrase("move-demo", { command: command({ verb: "skip" }) })] };
  if (view.turn.posts.length === 0 && !reliefTo(view.drill, context.sender)) return { ...noPost(), lines: [] };
  const answer = hintAt(context, view);
  if (view.drill.setup.mode === "guided" || !answer.helps) return answer;
  const lines = [...answer.lines, phrase("hint-costs", { points: COSTS.hint })];
  return context.order({ type: "take-hint" }, () => ({ ...answer, lines }));
}

export const aidCommands = [
  botCommand({
    name: "status",
    topic: "drill",
    inDrill: true,
    harmless: true,
    params: statusParams,
    run: (question, context) => answerFirst(context, question, status(context)),
  }),
  botCommand({
    name: "hint",
    topic: "drill",
    inDrill: true,
    asks: true,
    params: {},
    run: (_, context) => hint(context),
  }),
  botCommand({
    name: "undo",
    drastic: () => true,
    topic: "drill",
    inDrill: true,
    params: {},
    run: (_, context) =>
      context.change(async (run, actor) =>
        undo(run, await context.services.store.drills.history(context.received.live?.id ?? ""), actor),
      ),
  }),
];
