import type { Instant } from "../../core/drill/state.js";

/** Bucharest and Tallinn keep the same time all year. */
const ZONE = "Europe/Bucharest";

let format: Intl.DateTimeFormat | undefined;

/** The date of an instant, as `2026-12-17`. */
export function calendarDate(instant: Instant): string {
  format ??= new Intl.DateTimeFormat("sv", { timeZone: ZONE, dateStyle: "short" });
  return format.format(instant);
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
