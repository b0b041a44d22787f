import { phrase } from "../phrase.js";
import type { TrainKind } from "./interval.js";
import { type Calculation, rounded } from "./working.js";

/** A train was put aside for another to pass, and that one is late. Times are in minutes. */
export interface Held {
  readonly held: TrainKind;
  readonly late: TrainKind;
  readonly lateIsFaster: boolean;
  /** How far ahead of the late train the held one would reach the next station, or the times that give it. */
  readonly lead: number | { readonly due: number; readonly heldRun: number; readonly lateRun: number };
}

export function mayRestart({ held, late, lateIsFaster, lead }: Held): { may: boolean; lead: number; needed: number } {
  const needed = held === "goods" && late === "passenger" && lateIsFaster ? 20 : 10;
  const minutes = typeof lead === "number" ? lead : lead.due + lead.lateRun - lead.heldRun;
  return { may: rounded(minutes, 2) >= needed, lead: rounded(minutes, 2), needed };
}

export function explainRestart(held: Held): Calculation {
  const { may, lead, needed } = mayRestart(held);
  const times = typeof held.lead === "number" ? undefined : held.lead;
  const lines = [
    phrase(may ? "calc-held-yes" : "calc-held-no"),
    phrase(`calc-held-needs-${needed}`),
    times
      ? phrase("calc-held-sum", {
          due: rounded(times.due, 2),
          late: rounded(times.lateRun, 2),
          held: rounded(times.heldRun, 2),
          lead,
        })
      : phrase("calc-held-lead", { lead }),
    ...(may ? [] : [phrase("calc-held-short", { short: rounded(needed - lead, 2) })]),
  ];
  return { lines, rules: ["block:held-train"] };
}
