import type { Instant } from "../../core/drill/state.js";

/** Bucharest and Tallinn keep the same time all year. */
export const DEFAULT_ZONE = "Europe/Bucharest";

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

export const zoneOf = (room: { readonly timeZone?: string } | undefined): string => room?.timeZone ?? DEFAULT_ZONE;

const formats = new Map<string, Intl.DateTimeFormat>();

/** What a zone's clocks show at an instant, as the instant at which UTC shows the same. */
function wallClock(instant: Instant, timeZone: string): number {
  const format =
    formats.get(timeZone) ?? new Intl.DateTimeFormat("sv", { timeZone, dateStyle: "short", timeStyle: "medium" });
  formats.set(timeZone, format);
  return Date.parse(`${format.format(instant).replace(" ", "T")}Z`);
}

/** The date of an instant, as `2026-12-17`. */
export const calendarDate = (instant: Instant, zone = DEFAULT_ZONE): string =>
  new Date(wallClock(instant, zone)).toISOString().slice(0, 10);

/** The time of an instant, as `18:05`. */
export const clockTime = (instant: Instant, zone = DEFAULT_ZONE): string =>
  new Date(wallClock(instant, zone)).toISOString().slice(11, 16);

export const addDays = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);

/** When a zone's clocks show a date and time: the first time in a repeated hour, an hour later in a skipped one. */
export function instantAt(date: string, time: string, zone: string): Instant {
  const wall = Date.parse(`${date}T${time}:00Z`);
  const withOffsetAt = (instant: Instant) => wall - (wallClock(instant, zone) - instant);
  const [before, after] = [withOffsetAt(wall - DAY_MS), withOffsetAt(wall + DAY_MS)];
  return [before, after].find((instant) => wallClock(instant, zone) === wall) ?? before;
}

/** Reads `2026-12-17`, `17.12.2026` or `17/12/2026`. A day that does not exist gives undefined. */
export function parseDate(text: string): string | undefined {
  const parts =
    /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(text)?.slice(1) ??
    /^(\d\d?)[./-](\d\d?)[./-](\d{4})$/.exec(text)?.slice(1).reverse();
  const date = parts?.map((part) => part.padStart(2, "0")).join("-");
  const read = new Date(`${date}T12:00:00Z`);
  return Number.isNaN(read.getTime()) || !read.toISOString().startsWith(`${date}T`) ? undefined : date;
}
