import type { Feature } from "../commands/command.js";

export const audit: Feature = { commands: [] };
