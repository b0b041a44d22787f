import { type Action, BOOKED_KINDS, BOX_MOVES, FAULTS } from "../../../core/phylax/state/actions.js";
import { opensLikeTelegram } from "../../../core/phylax/telegrams/words.js";
import { HOUR, MINUTE } from "../../../core/time.js";
import { actionCommands } from "../../conversation/command.js";
import { choice, flag, name, number, optional, text, time, train } from "../../language/commands/params.js";
import { isPrescribed } from "./paraphrase.js";

const own = (param: string) => ({ key: `phylax-param-${param}` });

const otherTrain = (param: string) => optional(train({ ...own(param), keyed: "always" }));

export const stationParam = optional(name("place", own("station")));

export const controlParam = number(0, 999);

export const actionRows = actionCommands<Action>("phylax", {
  ask: { params: { train: train(), control: optional(controlParam) }, example: { train: "41", control: 21 } },
  grant: { params: { train: train(), control: optional(controlParam) }, example: { train: "41", control: 21 } },
  refuse: { params: { train: train(), reason: text(120) } },
  withdraw: { params: {} },
  give: {
    params: { train: train(), what: optional(choice("phylax-what", ["authority", "warning"], own("what"))) },
    example: { train: "41" },
  },
  insert: { params: { token: optional(number(1, 999, own("token"))) } },
  telegram: {
    params: { text: text(500) },
    example: { text: "Rong nr. 41 siin plaatsauaga nr. 6 kell 10.50" },
    opensWith: opensLikeTelegram,
    isPrescribed,
  },
  write: {
    topic: "records",
    params: { train: train(), late: flag(own("late")), cells: text(300, own("cells")) },
    example: { train: "41", cells: "3=10:15 4=21" },
  },
  box: { params: { move: choice("phylax-move", BOX_MOVES, own("move")) }, example: { move: "lock" } },
  train: {
    topic: "drill",
    params: {
      train: train(),
      from: optional(name("place", { keyed: "optionally" })),
      to: optional(name("place", { keyed: "optionally" })),
      departs: time({ keyed: "optionally" }),
      arrives: optional(time({ keyed: "optionally" })),
      kind: optional(choice("phylax-kind", BOOKED_KINDS)),
      km: optional(number(1, 99, { ...own("km"), keyed: "always" })),
      back: optional(time({ ...own("back"), keyed: "always" })),
      follows: otherTrain("follows"),
      crosses: otherTrain("crosses"),
      overtakes: otherTrain("overtakes"),
    },
    example: {
      train: "41",
      from: "liiva",
      to: "saku",
      departs: 10 * HOUR + 21 * MINUTE,
      arrives: 10 * HOUR + 50 * MINUTE,
    },
  },
  cancel: { drastic: () => true, topic: "instruct", params: { train: train() }, example: { train: "133" } },
  delay: {
    topic: "instruct",
    params: { train: train(), minutes: number(1, 600) },
    example: { train: "41", minutes: 10 },
  },
  fault: {
    topic: "instruct",
    params: {
      kind: choice("phylax-fault", FAULTS),
      station: stationParam,
      train: optional(train()),
      minutes: optional(number(1, 600, { keyed: "always" })),
    },
    example: { kind: "lost-token", train: "41" },
  },
});
