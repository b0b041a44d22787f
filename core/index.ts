/** Semafor's railways and drills as a library: pure functions over plain data, with no I/O and no clock. */
export * as audit from "./audit/index.js";
export * as block from "./block/index.js";
export { minutesLate, type Scorecard, scorecards } from "./drill/debrief.js";
export { type DrillCommand, decide, startDrill } from "./drill/decide.js";
export { evolve } from "./drill/evolve.js";
export { replay } from "./drill/history.js";
export type * from "./drill/railway.js";
export type { Actor } from "./drill/refusals.js";
export { type Refusal, Run } from "./drill/run.js";
export type * from "./drill/state.js";
export { catchUp, dueAt } from "./drill/timekeeping.js";
export { undo } from "./drill/undo.js";
export * as interlocking from "./interlocking/index.js";
export type { Action, Finding, Phrase, Value } from "./phrase.js";
export * as phylax from "./phylax/index.js";
export { type Random, seeded } from "./random.js";
export * as terminus from "./terminus/index.js";
export { makeTime, parseTime, type Time } from "./time.js";
