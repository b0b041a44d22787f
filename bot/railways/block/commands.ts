import { type BlockAction, type BlockRailway, RANKS, REGIMES } from "../../../core/block/index.js";
import { FAULTS, RELEASES, REQUESTS } from "../../../core/block/state/state.js";
import { WEATHERS } from "../../../core/calculators/interval.js";
import type { TerminusAction, TerminusRailway } from "../../../core/terminus/index.js";
import { HOUR, MINUTE } from "../../../core/time.js";
import { actionCommands, viewCommands } from "../../conversation/command.js";
import { choice, line, name, number, optional, text, time, train } from "../../language/commands/params.js";

const EXAMPLE_TIME = 10 * HOUR + 5 * MINUTE;

const signalParams = { signal: name("signal"), aspect: choice("aspect", ["clear", "stop"]) };

const delay = {
  topic: "instruct",
  params: { train: train(), minutes: number(1, 240) },
  example: { train: "21", minutes: 10 },
} as const;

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

export const terminusCommands = [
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
    run: async (_, view, { speaker }) => (await import("../terminus/panel.js")).terminusPanel(view, speaker),
  }),
];
