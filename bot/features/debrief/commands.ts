import { turnOf } from "../../../core/drill/posts.js";
import { command, phrase } from "../../../core/phrase.js";
import { makeTime } from "../../../core/time.js";
import type { Answer } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import { botCommand } from "../../conversation/context.js";
import type { Recorded } from "../../conversation/drills.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { choice, number, optional } from "../../language/commands/params.js";
import { debrief } from "./debrief.js";
import { type ReplayStep, replaySteps } from "./replay.js";

/** Drills are numbered from the room's first, so a number keeps its meaning. */
const drillNumber = optional(number(1, 999_999, { key: "replay-param-drill", keyed: "always", setting: true }));

/** Answers for one of the room's ended drills: the latest unless a number is given. */
async function withEnded(
  context: Context,
  wanted: number | undefined,
  answer: (recorded: Recorded, number: number) => Promise<Answer>,
) {
  const ids = context.received.record.drills ?? [];
  const numbers = wanted === undefined ? [0, 1, 2].map((back) => ids.length - back) : [wanted];
  for (const number of numbers) {
    const id = ids[number - 1];
    const recorded = id === undefined ? undefined : await context.services.drills.recorded(id);
    if (recorded?.drill.ended) return answer(recorded, number);
  }
  const end = command({ verb: "end" });
  return refusal(
    wanted === undefined
      ? phrase("replay-none", { end })
      : phrase("replay-no-such", { number: wanted, count: ids.length, end }),
  );
}

async function exportReplay({ speaker }: Context, { drill }: Recorded, steps: readonly ReplayStep[]): Promise<Answer> {
  const { makeCsv } = await import("../../formats/tables/write.js");
  const header = ["step", "time", "who", "post", "command", "result", "rules"].map((column) =>
    speaker.text(`replay-column-${column}`),
  );
  const rows = steps.map(({ at, who, post, command, lines, rules }, index) => [
    String(index + 1),
    makeTime(at),
    who,
    post,
    command,
    lines.join("\n"),
    rules.join(" "),
  ]);
  const file = { name: `${drill.setup.name}-replay.csv`, kind: "document", data: makeCsv([header, ...rows]) } as const;
  return { lines: [phrase("replay-exported", { count: steps.length })], files: [file] };
}

function showStep({ railway }: Recorded, drill: number, steps: readonly ReplayStep[], number: number): Answer {
  const step = steps[number - 1];
  if (!step) return refusal(phrase("replay-no-step", { count: steps.length }));
  const to = (label: string, target: number) =>
    target >= 1 && target <= steps.length && target !== number
      ? [{ label, action: { verb: "replay", step: target, drill } }]
      : [];
  const doing = [[step.who, step.post].filter(Boolean).join(", "), step.command].filter(Boolean).join(": ");
  return {
    lines: [
      phrase("replay-heading", {
        railway: railway.name,
        drill,
        step: number,
        count: steps.length,
        time: { time: step.at },
      }),
      ...(doing ? [doing] : []),
      ...step.lines,
      "",
      ...railway.status(step.after.railway, { ...turnOf(step.after, "", step.at), posts: railway.posts }),
    ],
    rules: step.rules,
    suggestions: [
      ...to("«", Math.max(1, number - 10)),
      ...to("‹", number - 1),
      ...to("›", number + 1),
      ...to("»", Math.min(steps.length, number + 10)),
      { label: "CSV", action: { verb: "replay", format: "csv", drill } as { verb: string } },
    ],
  };
}

export const debriefCommands = [
  botCommand({
    name: "debrief",
    topic: "records",
    harmless: true,
    params: { drill: drillNumber },
    run: ({ drill }, context) =>
      withEnded(context, drill, async (recorded) => {
        // Someone who has erased their record is left out.
        const kept = new Set<string>();
        for (const { member } of recorded.drill.members) {
          const profile = await context.services.store.people.get(member.id);
          if (profile?.results?.some((result) => result.drill === recorded.id)) kept.add(member.id);
        }
        const { lines, ...rest } = await debrief(context.services, context.composer.in(recorded), recorded, (person) =>
          kept.has(person),
        );
        return { ...rest, lines: lines.map(context.composer.in(recorded).speaker.say) };
      }),
  }),
  botCommand({
    name: "replay",
    topic: "records",
    harmless: true,
    params: {
      step: optional(number(1, 999_999, { key: "replay-param-step" })),
      format: optional(choice("format", ["csv"])),
      drill: drillNumber,
    },
    example: { step: 3 },
    run: ({ step = 1, format, drill }, context) =>
      withEnded(context, drill, async (recorded, number) => {
        const composer = context.composer.in(recorded);
        const steps = replaySteps(context.services.hooks, composer, recorded);
        const answer = format ? await exportReplay(context, recorded, steps) : showStep(recorded, number, steps, step);
        return { ...answer, lines: answer.lines.map(composer.speaker.say) };
      }),
  }),
];
