import { turnOf } from "../../../core/drill/posts.js";
import { command, phrase } from "../../../core/phrase.js";
import { makeTime } from "../../../core/time.js";
import type { Answer } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import { botCommand } from "../../conversation/context.js";
import type { Recorded } from "../../conversation/drills.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { choice, number, optional } from "../../language/commands/params.js";
import { completeTrainee, TRAINEE } from "../class/trainee.js";
import { debrief } from "./debrief.js";
import { type Ended, withEnded } from "./ended.js";
import { type ReplayStep, replaySteps } from "./replay.js";

/** Drills are numbered from the room's first, so a number keeps its meaning. */
const drillNumber = optional(number(1, 999_999, { key: "replay-param-drill", keyed: "always", setting: true }));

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

function showStep({ recorded: { railway }, which }: Ended, steps: readonly ReplayStep[], number: number): Answer {
  const step = steps[number - 1];
  if (!step) return refusal(phrase("replay-no-step", { count: steps.length }));
  const to = (label: string, target: number) =>
    target >= 1 && target <= steps.length && target !== number
      ? [{ label, action: { verb: "replay", step: target, ...which } }]
      : [];
  const doing = [[step.who, step.post].filter(Boolean).join(", "), step.command].filter(Boolean).join(": ");
  return {
    lines: [
      phrase("replay-heading", {
        railway: railway.name,
        drill: which.drill,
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
      { label: "CSV", action: { verb: "replay", format: "csv", ...which } as { verb: string } },
    ],
  };
}

async function showDebrief(context: Context, { recorded, which, shown, withheld }: Ended): Promise<Answer> {
  const composer = context.composer.in(recorded);
  const { lines, ...rest } = await debrief(context.services, composer, recorded, (person) => shown.has(person));
  const replay = { label: phrase("button-replay"), action: { verb: "replay", ...which } };
  const others = (rest.suggestions ?? []).filter(({ action }) => action.verb !== "replay");
  return {
    ...rest,
    lines: [...lines, ...(withheld ? [phrase("permission-others-marks")] : [])].map(composer.speaker.say),
    suggestions: which.trainee
      ? [replay, ...others.filter(({ action }) => action.verb === "rule")]
      : [...others, replay],
  };
}

/** An exam's replay shows every breach, and so its marks. */
function unlessWitness({ sender }: Context, { recorded: { drill }, withheld }: Ended): Answer | undefined {
  const tookPart = drill.members.some(({ member }) => member.id === sender.id);
  if (drill.setup.mode !== "exam" || !withheld || tookPart) return undefined;
  return refusal(phrase("permission-exam-replay", { command: command({ verb: "drill" }) }));
}

export const debriefCommands = [
  botCommand({
    name: "debrief",
    topic: "records",
    harmless: true,
    params: { drill: drillNumber, trainee: TRAINEE },
    complete: completeTrainee,
    run: (which, context) => withEnded(context, which, (ended) => showDebrief(context, ended)),
  }),
  botCommand({
    name: "replay",
    topic: "records",
    harmless: true,
    params: {
      step: optional(number(1, 999_999, { key: "replay-param-step" })),
      format: optional(choice("format", ["csv"])),
      drill: drillNumber,
      trainee: TRAINEE,
    },
    example: { step: 3 },
    complete: completeTrainee,
    run: ({ step = 1, format, ...which }, context) =>
      withEnded(context, which, async (ended) => {
        const refused = unlessWitness(context, ended);
        if (refused) return refused;
        const composer = context.composer.in(ended.recorded);
        const steps = replaySteps(context.services.hooks, composer, ended.recorded);
        const answer = format ? await exportReplay(context, ended.recorded, steps) : showStep(ended, steps, step);
        return { ...answer, lines: answer.lines.map(composer.speaker.say) };
      }),
  }),
];
