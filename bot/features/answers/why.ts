// "Why is it locked?" and "May I…?". Both look at a copy of the drill.

import { COSTS } from "../../../core/drill/debrief.js";
import { decide } from "../../../core/drill/decide.js";
import { hasEnded } from "../../../core/drill/refusals.js";
import type { Refusal } from "../../../core/drill/run.js";
import { type Action, command, phrase, type Value } from "../../../core/phrase.js";
import { offersFor } from "../../conversation/buttons/questions.js";
import type { Answer } from "../../conversation/command.js";
import { botCommand, type Context, type Response, type Row } from "../../conversation/context.js";
import type { Live } from "../../conversation/drills.js";
import { scopeOf } from "../../conversation/received.js";
import { noDrill } from "../../conversation/replies/refusals.js";
import { citation } from "../../language/citation.js";
import { missingParams } from "../../language/commands/arguments.js";
import { optional, text } from "../../language/commands/params.js";
import { parseMessage } from "../../language/commands/parse.js";
import type { Args } from "../../language/commands/signature.js";
import { actionOf } from "../../language/commands/write.js";
import { stepsThatFree } from "./freeing.js";

const MOST_TRIED = 40;

function explain(context: Context, live: Live, heading: Value, action: Action, { finding }: Refusal): Answer {
  const steps = live.drill.setup.mode === "guided" ? stepsThatFree(context, live, action) : undefined;
  const list = steps?.map((step, at) => `${at + 1}. ${context.speaker.say(step)}`) ?? [];
  const freeing = list.length > 0 ? [phrase("why-steps"), ...list] : steps ? [phrase("why-free-now")] : [];
  const { composer } = context;
  return {
    lines: [heading, composer.cite(finding.rules, finding.reconstructed), finding.next, ...freeing].filter(Boolean),
    rules: finding.rules,
    suggestions: finding.rules
      .slice(0, 2)
      .map((query) => ({ label: citation(query), action: actionOf("rule", { query }) })),
  };
}

function lastRefusal(context: Context, live: Live): Answer {
  const last = context.services.memory.lastRefusal(context.received);
  if (!last) return { lines: [phrase("why-nothing", { hint: command({ verb: "hint" }) })] };
  const heading = phrase("why-refused", { command: command(last.action), holds: last.refusal.finding.holds });
  return explain(context, live, heading, last.action, last.refusal);
}

/** Every way to complete a command whose asker left a value open, as in "may I bring 21 in?". */
function completions(context: Context, row: Row, args: Args): Args[] {
  const [open = row.params.control && args.control === undefined ? "control" : undefined] = missingParams(
    row.params,
    args,
  );
  const offers = open === undefined ? [] : offersFor(context, row, open, args).filter(({ more }) => !more);
  if (open === undefined || offers.length === 0) return missingParams(row.params, args).length > 0 ? [] : [args];
  return offers.flatMap(({ value }) => completions(context, row, { ...args, [open]: value })).slice(0, MOST_TRIED);
}

async function mayI(context: Context, live: Live, row: Row, args: Args): Promise<Response> {
  const asked = command(actionOf(row.name, args));
  const tried: { action: Action; refusal: Refusal | undefined }[] = [];
  for (const action of completions(context, row, args).map((whole) => actionOf(row.name, whole))) {
    const { refusal } = await context.attempt(live, (run, actor) => decide(run, { type: "act", action }, actor));
    tried.push({ action, refusal });
  }
  const key = (one: (typeof tried)[number]) => one.refusal?.finding.holds.key;
  const count = (one: (typeof tried)[number]) => tried.filter((other) => key(other) === key(one)).length;
  // Most lines meet the same obstacle, whereas of the control numbers only the true one gets as far as it.
  const order = row.params.control && args.control === undefined ? 1 : -1;
  const verdict = tried.find(({ refusal }) => !refusal) ?? tried.toSorted((a, b) => order * (count(a) - count(b)))[0];
  if (!verdict) return { lines: [phrase("why-incomplete", { command: asked })] };

  const { action, refusal } = verdict;
  const { memory } = context.services;
  if (refusal) memory.noteRefusal(context.received, { action: asked.action, refusal });
  else memory.expect(context, { kind: "yes", actions: [asked.action], mark: "" });
  const isExam = live.drill.setup.mode === "exam";
  const answer: Answer = refusal
    ? explain(context, live, phrase("why-no", { holds: refusal.finding.holds }), action, refusal)
    : {
        lines: [phrase(tried.length > 1 ? "why-yes-if-right" : "why-yes", { command: asked })],
        suggestions: [{ action: asked.action }],
      };
  // Trying a locked handle is free in an exam too. Being told right from forbidden is a hint.
  const isFree = !isExam || (tried.length === 1 && refusal && refusal.outcome !== "breach");
  if (isFree) return answer;
  const lines = [...answer.lines, phrase("hint-costs", { points: COSTS.hint })];
  return context.order({ type: "take-hint" }, () => ({ ...answer, lines }));
}

export const whyCommand = botCommand({
  name: "why",
  topic: "drill",
  inDrill: true,
  asks: true,
  params: { command: optional(text(600, { key: "why-param-command" })) },
  example: { command: "lever 3 normal" },
  run({ command: typed }, context) {
    const { live } = context.received;
    if (!live) return noDrill();
    if (live.drill.ended) return { ...hasEnded(), lines: [] };
    const parsed = parseMessage(
      context.services.table,
      `/${typed?.replace(/^\//, "") ?? ""}`,
      scopeOf(context.received),
    );
    return parsed.kind === "command" && !parsed.row.run
      ? mayI(context, live, parsed.row, parsed.args)
      : lastRefusal(context, live);
  },
});
