import type { Feature } from "../commands/command.js";

export const rules: Feature = { commands: [] };
