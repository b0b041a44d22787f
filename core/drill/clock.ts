import type { Time } from "../time.js";
import type { Clock, Instant } from "./state.js";

/** A running clock that nobody has spoken to for this long stops by itself. */
export const IDLE_MINUTES = 30;
export const IDLE_LIMIT = IDLE_MINUTES * 60_000;

export const isRunning = (clock: Clock): boolean => !clock.manual && !clock.paused;

export function timeAt(clock: Clock, instant: Instant): Time {
  if (!isRunning(clock)) return clock.time;
  return clock.time + Math.floor((Math.max(0, instant - clock.since) * clock.speed) / 1000);
}

/** When a running clock will show `time`. */
export const instantOf = (clock: Clock, time: Time): Instant =>
  clock.since + Math.ceil(((time - clock.time) * 1000) / clock.speed);
