import { decide } from "../../../core/drill/decide.js";
import { MAX_SPEED, MAX_WAIT } from "../../../core/drill/timekeeping.js";
import { phrase } from "../../../core/phrase.js";
import { MINUTE, occurrence, wholeMinute } from "../../../core/time.js";
import { botCommand } from "../../conversation/context.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { number, optional, time } from "../../language/commands/params.js";

const OFFERED_WAITS = [1, 2, 5, 10, 30];
const OFFERED_SPEEDS = [1, 2, 4, 10];

const plain = (name: "skip" | "pause" | "resume", topic: "drill" | "instruct") =>
  botCommand({ name, topic, inDrill: true, params: {}, run: (_, context) => context.order({ type: name }) });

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
