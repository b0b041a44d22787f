import { defineCommand, type Feature } from "../../conversation/command.js";
import { choice, optional, text } from "../../language/commands/params.js";

const KINDS = ["interval", "held", "block", "runaway", "protection"] as const;

export const calculators: Feature = {
  commands: [
    defineCommand({
      name: "calc",
      topic: "learn",
      params: { kind: optional(choice("calc-kind", KINDS)), values: optional(text(1000, { key: "calc-values" })) },
      example: { kind: "block", values: "7 km" },
      harmless: true,
      async run(args, { speaker }) {
        const [{ calculate }, { CALCULATORS }] = await Promise.all([import("./calculator.js"), import("./kinds.js")]);
        return calculate("calc", CALCULATORS, args, speaker);
      },
    }),
  ],
};
