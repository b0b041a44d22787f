// What the block line and the terminus word alike.
import { HOUR, MINUTE } from "../../../core/time.js";
import { choice, name, number, train } from "../../language/commands/params.js";

export const EXAMPLE_TIME = 10 * HOUR + 5 * MINUTE;

export const signalParams = { signal: name("signal"), aspect: choice("aspect", ["clear", "stop"]) };

export const delay = {
  topic: "instruct",
  params: { train: train(), minutes: number(1, 240) },
  example: { train: "21", minutes: 10 },
} as const;
