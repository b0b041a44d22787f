import type { Feature } from "../commands/command.js";

export const voice: Feature = { commands: [] };
