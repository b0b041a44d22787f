import type { Env } from "../program.js";

/** Each call has a process of its own, and all share one recogniser. */
export const MOST_CALLS = 4;

export const mostCalls = ({ SEMAFOR_CALLS: limit = "" }: Env): number =>
  /^\d+$/.test(limit) ? Number(limit) : MOST_CALLS;
