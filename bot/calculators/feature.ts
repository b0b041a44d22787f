import type { Feature } from "../commands/command.js";

export const calculators: Feature = { commands: [] };
