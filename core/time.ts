/** Seconds since the midnight that opens a drill's first day. It runs past 24:00 and knows no time zone. */
export type Time = number;

export const MINUTE = 60;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** A clock reading up to this far behind the present means the past, not tomorrow. */
const RECENT_PAST = 6 * HOUR;

export const timeOfDay = (time: Time): Time => ((time % DAY) + DAY) % DAY;

/** The drill's first day is day 0. */
export const dayOf = (time: Time): number => Math.floor(time / DAY);

export const wholeMinute = (time: Time): Time => Math.floor(time / MINUTE) * MINUTE;

/** The moment that a clock reading means at `now`: within the last six hours, or else the next to come. */
export function occurrence(reading: Time, now: Time): Time {
  const earliest = now - RECENT_PAST;
  return earliest + timeOfDay(reading - earliest);
}

/** Reads `10:21`, `10.21`, `10 21` or `0:15` as a time of day. */
export function parseTime(text: string): Time | undefined {
  const match = /^(\d{1,2})[:. ](\d{2})$/.exec(text.trim());
  if (!match) return undefined;
  const [hours, minutes] = [Number(match[1]), Number(match[2])];
  if (minutes > 59 || hours * 60 + minutes > 24 * 60) return undefined;
  return timeOfDay(hours * HOUR + minutes * MINUTE);
}

/** Writes the time of day as `10:21`. */
export function makeTime(time: Time): string {
  const minutes = Math.floor(timeOfDay(time) / MINUTE);
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0")).join(":");
}
