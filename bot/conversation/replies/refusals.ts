import { type Action, command, phrase, type Value } from "../../../core/phrase.js";
import type { Answer } from "../command.js";

export const refusal = (...lines: Value[]): Answer => ({ outcome: "invalid", lines });

export const didYouMean = (answer: Answer, action: Action): Answer => ({
  ...answer,
  lines: [...answer.lines, phrase("did-you-mean", { command: command(action) })],
  suggestions: [{ action }],
});

export const noDrill = (): Answer => ({
  ...refusal(phrase("no-drill", { command: command({ verb: "drill" }) })),
  suggestions: [{ label: phrase("button-course"), action: { verb: "drill" } }],
});
