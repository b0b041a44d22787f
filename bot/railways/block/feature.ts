import { lineSchema, openLine } from "../../../core/block/index.js";
import { openTerminus, terminusSchema, verifyTerminus } from "../../../core/terminus/index.js";
import type { Feature } from "../../conversation/command.js";
import { lineCommands, terminusCommands } from "./commands.js";

export const block: Feature = {
  commands: [...lineCommands, ...terminusCommands],
  workings: [
    { name: "block", folder: "lines", schema: lineSchema, open: openLine },
    { name: "terminus", folder: "termini", schema: terminusSchema, open: openTerminus, verify: verifyTerminus },
  ],
};
