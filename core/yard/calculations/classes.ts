import type { Calculation } from "../../calculators/working.js";
import { phrase } from "../../phrase.js";

/** What a shunting job is for, in the order of the classes I–IV. */
export const PURPOSES = ["direction", "order", "transfer", "wayside"] as const;
export type Purpose = (typeof PURPOSES)[number];

export const classOf = (purpose: Purpose): number => PURPOSES.indexOf(purpose) + 1;

export const explainClass = (purpose: Purpose): Calculation => ({
  lines: [phrase(`yard-class-${purpose}`), phrase(`yard-class-${purpose}.means`)],
  rules: ["shunting:1", purpose === "wayside" ? "shunting:2" : "shunting:37"],
});
