import type { Feature } from "../commands/command.js";

export const block: Feature = { commands: [] };
