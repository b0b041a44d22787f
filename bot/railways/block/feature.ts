import { lineSchema, openLine, verifyTraffic } from "../../../core/block/index.js";
import type { Feature } from "../../conversation/command.js";
import { lineCommands } from "./commands.js";

export const block: Feature = {
  commands: lineCommands,
  workings: [{ name: "block", folder: "lines", schema: lineSchema, open: openLine, verifyTraffic }],
};
