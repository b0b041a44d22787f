import { MAX_LEVER } from "../../../core/interlocking/layout/layout.js";
import {
  ASPECTS,
  BARRIER_MOVES,
  CRANK_POSITIONS,
  DUTIES,
  FAULTS,
  LEVER_POSITIONS,
  type StationAction,
} from "../../../core/interlocking/state/actions.js";
import { HOUR, MINUTE } from "../../../core/time.js";
import { actionCommands } from "../../conversation/command.js";
import { choice, line, name, number, optional, text, time, train } from "../../language/commands/params.js";

export const WORKING = "interlocking";

export const own = (param: string) => ({ key: `station-param-${param}` });

const direction = name("place");
const route = { direction, line: line() };
const cabin = optional(line({ ...own("cabin"), keyed: "always" }));
const leverPosition = choice("station-lever", LEVER_POSITIONS, own("position"));
const part = name("part", own("part"));
const keyed = { keyed: "optionally" } as const;

export const actionRows = actionCommands<StationAction>(WORKING, {
  entry: { params: route, example: { direction: "bucuresti", line: 2 } },
  exit: { params: route, example: { direction: "pitesti", line: 2 } },
  release: { params: { direction }, example: { direction: "bucuresti" } },
  barrier: {
    params: {
      barrier: name("barrier", own("barrier")),
      position: choice("station-barrier", BARRIER_MOVES, own("position")),
    },
    example: { barrier: "N1", position: "close" },
  },
  lever: {
    params: { lever: number(1, MAX_LEVER, own("lever")), position: leverPosition, cabin },
    example: { lever: 3, position: "reverse" },
  },
  crank: {
    params: {
      crank: name("crank", own("crank")),
      position: choice("station-crank", CRANK_POSITIONS, own("position")),
      cabin,
    },
    example: { crank: "P1", position: "down" },
  },
  signal: {
    params: { signal: name("signal"), aspect: choice("aspect", ASPECTS) },
    example: { signal: "A", aspect: "clear" },
  },
  points: {
    params: { points: name("points", own("points")), position: leverPosition },
    example: { points: "28", position: "normal" },
  },
  shunt: { params: route, example: { direction: "pitesti", line: 5 } },
  setback: { params: { train: train(), line: line() }, example: { train: "21", line: 4 } },
  defect: {
    topic: "records",
    params: { duty: choice("station-duty", DUTIES, own("duty")), part },
    example: { duty: "record", part: "A" },
  },
  write: {
    topic: "records",
    params: { train: train(), cells: text(100, own("cells")) },
    example: { train: "21", cells: "3=II 4=10:10" },
  },
  train: {
    topic: "drill",
    params: {
      train: train(),
      from: optional(name("place", keyed)),
      on: optional(line(keyed)),
      to: optional(name("place", keyed)),
      arrives: optional(time(keyed)),
      departs: optional(time(keyed)),
    },
    example: {
      train: "21",
      from: "bucuresti",
      to: "pitesti",
      arrives: 10 * HOUR + 10 * MINUTE,
      departs: 10 * HOUR + 15 * MINUTE,
    },
  },
  delay: {
    topic: "instruct",
    params: { train: train(), minutes: number(1, 240) },
    example: { train: "21", minutes: 5 },
  },
  fault: {
    topic: "instruct",
    params: {
      kind: choice("station-fault", FAULTS),
      part: optional(part),
      direction: optional(direction),
      on: optional(line({ keyed: "always" })),
    },
    example: { kind: "wire", part: "A" },
  },
});
