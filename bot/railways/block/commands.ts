import { type BlockAction, type BlockRailway, RANKS, REGIMES } from "../../../core/block/index.js";
import { FAULTS, RELEASES, REQUESTS } from "../../../core/block/state/state.js";
import { WEATHERS } from "../../../core/calculators/interval.js";
import { actionCommands, viewCommands } from "../../conversation/command.js";
import { choice, name, number, optional, text, time, train } from "../../language/commands/params.js";
import { delay, EXAMPLE_TIME, signalParams } from "./shared.js";

const viewLine = viewCommands<BlockRailway>("block");

export const lineCommands = [
  ...actionCommands<BlockAction>("block", {
    ask: { params: { train: train(), kind: optional(choice("block-request", REQUESTS)) }, example: { train: "21" } },
    grant: { params: { train: train() }, example: { train: "21" } },
    refuse: { params: { train: train(), reason: optional(text(200)) }, example: { train: "21" } },
    signal: { params: signalParams, example: { signal: "b1", aspect: "clear" } },
    release: {
      params: {
        train: train(),
        by: optional(choice("block-release", RELEASES, { key: "block-param-by" })),
      },
      example: { train: "21" },
    },
    give: { params: { train: train() }, example: { train: "21" } },
    train: {
      topic: "drill",
      params: {
        train: train(),
        from: name("place", { keyed: "optionally" }),
        to: name("place", { keyed: "optionally" }),
        departs: time({ keyed: "optionally" }),
        kind: optional(choice("block-rank", RANKS)),
      },
      example: { train: "21", from: "a", to: "f", departs: EXAMPLE_TIME },
    },
    delay,
    fault: {
      topic: "instruct",
      params: { kind: choice("block-fault", FAULTS), post: optional(name("post")) },
      example: { kind: "pedal", post: "c" },
    },
    regime: {
      topic: "instruct",
      params: {
        regime: optional(choice("block-regime", REGIMES, { key: "block-param-regime" })),
        weather: optional(choice("block-weather", WEATHERS, { key: "block-param-weather" })),
      },
      example: { regime: "interval", weather: "fog" },
    },
  }),
  viewLine({
    name: "panel",
    topic: "drill",
    params: {},
    run: async (_, view, { speaker }) => (await import("./line-panel.js")).linePanel(view, speaker),
  }),
  viewLine<{ format?: "csv"; page?: number }>({
    name: "register",
    topic: "records",
    params: { format: optional(choice("format", ["csv"])), page: optional(number(1, 9999, { keyed: "optionally" })) },
    run: async (args, { drill }, { speaker }) =>
      (await import("./register.js")).showRegister(drill.railway, args, speaker),
  }),
];
