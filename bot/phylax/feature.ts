import type { Feature } from "../commands/command.js";

export const phylax: Feature = { commands: [] };
