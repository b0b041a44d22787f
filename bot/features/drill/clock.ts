import { decide } from "../../../core/drill/decide.js";
import { holderOf } from "../../../core/drill/posts.js";
import type { Run } from "../../../core/drill/run.js";
import { MAX_SPEED, MAX_WAIT, stepAwaited } from "../../../core/drill/timekeeping.js";
import { command, phrase } from "../../../core/phrase.js";
import { MINUTE, occurrence, wholeMinute } from "../../../core/time.js";
import type { Answer } from "../../conversation/command.js";
import { botCommand } from "../../conversation/context.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { number, optional, time } from "../../language/commands/params.js";

const OFFERED_WAITS = [1, 2, 5, 10, 30];
const OFFERED_SPEEDS = [1, 2, 4, 10];

const plain = (name: "skip" | "pause" | "resume", topic: "drill" | "instruct") =>
  botCommand({ name, topic, inDrill: true, params: {}, run: (_, context) => context.order({ type: name }) });

/** Says why `/next` left the clock where it was. It names no step, so it is no hint. */
function unlessMoved(run: Run, person: string): Answer {
  const step = run.events.some(({ type }) => type === "waited") ? undefined : stepAwaited(run, person);
  const holder = step && !run.drill.ended && holderOf(run.drill, step.post);
  if (!holder) return { lines: [] };
  const values = { time: { time: run.now }, person: holder.name, command: command({ verb: "skip" }) };
  const says = phrase(holder.id === person ? "next-yours" : "next-theirs", values);
  return { lines: [says], suggestions: [{ action: { verb: "skip" } }] };
}

export const clockCommands = [
  botCommand({
    name: "wait",
    topic: "drill",
    inDrill: true,
    params: { minutes: optional(number(0, MAX_WAIT / MINUTE)), time: optional(time()) },
    example: { minutes: 5 },
    offers: (param) => (param === "minutes" ? OFFERED_WAITS.map((value) => ({ value })) : undefined),
    run({ minutes, time }, context) {
      if ((minutes === undefined) === (time === undefined)) {
        const waits = OFFERED_WAITS.map((value) => ({ label: `+${value}`, action: { verb: "wait", minutes: value } }));
        return { ...refusal(phrase("wait-how-long")), suggestions: waits };
      }
      return context.change((run, actor) => {
        const asked = time === undefined ? run.now + (minutes ?? 0) * MINUTE : occurrence(time, run.now);
        // A running clock is some seconds into the minute that it shows.
        return decide(run, { type: "wait", until: asked === wholeMinute(run.now) ? run.now : asked }, actor);
      });
    },
  }),
  plain("skip", "drill"),
  botCommand({
    name: "next",
    topic: "drill",
    inDrill: true,
    params: {},
    run: (_, context) => context.order({ type: "next" }, (run) => unlessMoved(run, context.member.id)),
  }),
  plain("pause", "instruct"),
  plain("resume", "instruct"),
  botCommand({
    name: "speed",
    topic: "instruct",
    inDrill: true,
    params: { times: number(1, MAX_SPEED, { key: "drill-param-times" }) },
    example: { times: 4 },
    offers: () => OFFERED_SPEEDS.map((value) => ({ value, label: `×${value}` })),
    run: ({ times }, context) => context.order({ type: "set-speed", speed: times }),
  }),
];
