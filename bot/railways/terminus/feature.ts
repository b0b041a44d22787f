import {
  openTerminus,
  type TerminusAction,
  type TerminusRailway,
  terminusSchema,
  verifyTerminus,
  verifyTraffic,
} from "../../../core/terminus/index.js";
import { actionCommands, type Feature, viewCommands } from "../../conversation/command.js";
import { line, name, optional, time, train } from "../../language/commands/params.js";
import { delay, EXAMPLE_TIME, signalParams } from "../block/shared.js";

const commands = [
  ...actionCommands<TerminusAction>("terminus", {
    signal: { params: signalParams, example: { signal: "cd-1", aspect: "clear" } },
    train: {
      topic: "drill",
      params: {
        train: train(),
        from: optional(name("place", { keyed: "always" })),
        to: optional(name("place", { keyed: "always" })),
        on: optional(line({ keyed: "always" })),
        arrives: optional(time({ keyed: "always" })),
        departs: optional(time({ keyed: "always" })),
      },
      example: { train: "21", departs: EXAMPLE_TIME },
    },
    delay,
  }),
  viewCommands<TerminusRailway>("terminus")({
    name: "panel",
    topic: "drill",
    params: {},
    run: async (_, view, { speaker }) => (await import("./panel.js")).terminusPanel(view, speaker),
  }),
];

export const terminus: Feature = {
  commands,
  workings: [
    {
      name: "terminus",
      folder: "termini",
      schema: terminusSchema,
      open: openTerminus,
      verify: verifyTerminus,
      verifyTraffic,
    },
  ],
};
