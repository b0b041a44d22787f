import { MAX_WAGONS, openYard, type YardAction, type YardRailway, yardSchema } from "../../../core/yard/index.js";
import { actionCommands, type Feature, viewCommands } from "../../conversation/command.js";
import { name, number, optional, text, time, train } from "../../language/commands/params.js";

export const yard: Feature = {
  workings: [{ name: "yard", folder: "yards", schema: yardSchema, open: openYard }],
  commands: [
    ...actionCommands<YardAction>("yard", {
      roll: {
        params: {
          wagon: number(1, MAX_WAGONS, { key: "yard-param-wagon", keyed: "optionally" }),
          track: name("yard-track", { key: "yard-param-track" }),
        },
        example: { wagon: 3, track: "g1" },
      },
      train: {
        topic: "drill",
        params: {
          train: train(),
          arrives: optional(time({ keyed: "always" })),
          departs: optional(time({ keyed: "always" })),
          wagons: text(200, { key: "yard-param-wagons" }),
        },
        example: { train: "601", wagons: "3 1 4 2" },
      },
      delay: {
        topic: "instruct",
        params: { train: train(), minutes: number(1, 240) },
        example: { train: "601", minutes: 5 },
      },
    }),
    viewCommands<YardRailway>("yard")({
      name: "panel",
      topic: "drill",
      params: {},
      run: async (_, view, { speaker }) => (await import("./panel.js")).yardPanel(view, speaker),
    }),
  ],
};
