import { defineCommand, type Feature } from "../../../conversation/command.js";
import { choice, optional, text } from "../../../language/commands/params.js";

const KINDS = ["sort", "hump", "neck", "class"] as const;

const command = defineCommand({
  name: "yard",
  topic: "learn",
  params: { kind: optional(choice("yard-kind", KINDS)), values: optional(text(4000, { key: "calc-values" })) },
  example: { kind: "sort", values: "3 1 4 2" },
  harmless: true,
  async run(args, { speaker }) {
    const [{ calculate }, { YARD_CALCULATORS }] = await Promise.all([import("../calculator.js"), import("./kinds.js")]);
    return calculate("yard", YARD_CALCULATORS, args, speaker);
  },
});

export const yardCalculators: Feature = { commands: [command] };
