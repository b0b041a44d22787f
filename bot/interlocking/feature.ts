import type { Feature } from "../commands/command.js";

export const interlocking: Feature = { commands: [] };
