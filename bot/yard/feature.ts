import type { Feature } from "../commands/command.js";

export const yard: Feature = { commands: [] };
