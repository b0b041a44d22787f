import type { Instant } from "../../../core/drill/state.js";
import { makeTime } from "../../../core/time.js";
import { addDays, calendarDate, clockTime, DAY_MS, instantAt, MINUTE_MS, parseDate } from "../dates.js";
import { type Parts, readParts } from "./parts.js";

export const MOST_DAYS_AHEAD = 366;
/** A date without a year that went by this lately is a slip, and does not mean next year's. */
const LATELY_DAYS = 60;
const LAST_MINUTE = "23:59";

export interface Moment {
  /** As the room's calendar and clock show it. */
  readonly date: string;
  readonly time: string;
  readonly instant: Instant;
  readonly weekly: boolean;
}

export type MomentFault = "unread" | "needs-time" | "needs-day" | "no-such-day" | "wrong-weekday" | "past" | "too-far";

const weekdayOf = (date: string) => new Date(date).getUTCDay() || 7;

/** The time, and whether it falls after the midnight that ends the day named. */
function clockOf({ time, dayPart }: Parts): { time: string; nextDay?: boolean } | undefined {
  if (!time) return undefined;
  const { hour, offset } = time;
  const isLate = dayPart === "afternoon" || dayPart === "evening" || (dayPart === "night" && hour > 5);
  const isMidnight = hour === 12 && (dayPart === "night" || dayPart === "evening");
  const hours = isMidnight ? 24 : hour === 12 && dayPart === "morning" ? 0 : isLate && hour < 12 ? hour + 12 : hour;
  const minutes = hours * 60 + offset;
  // "Friday at midnight" is meant to be Friday's.
  if (minutes === 1440) return { time: LAST_MINUTE };
  return { time: makeTime(((minutes + 1440) % 1440) * 60).padStart(5, "0"), nextDay: minutes > 1440 };
}

function writtenDay({ day, month, year }: NonNullable<Parts["date"]>, today: string): string | undefined {
  if (month === undefined) {
    const coming = Array.from({ length: 62 }, (_, ahead) => addDays(today, ahead));
    return coming.find((date) => Number(date.slice(-2)) === day);
  }
  const thisYear = Number(today.slice(0, 4));
  const years = year === undefined ? [thisYear - 1, thisYear, thisYear + 1] : [year];
  const dates = years.flatMap((each) => parseDate(`${day}.${month}.${each}`) ?? []);
  return year === undefined ? dates.find((date) => date >= addDays(today, -LATELY_DAYS)) : dates[0];
}

function dayOf(parts: Parts, today: string, isAhead: (date: string) => boolean): string | undefined {
  const { date, daysAhead, weekday, nextWeek } = parts;
  if (date) return writtenDay(date, today);
  const from = addDays(today, daysAhead ?? (nextWeek ? 7 : 0));
  const isInWeeks = daysAhead === undefined ? nextWeek : daysAhead > 0 && daysAhead % 7 === 0;
  if (weekday && isInWeeks) return addDays(from, weekday - weekdayOf(from));
  if (daysAhead !== undefined || nextWeek) return from;
  const first = weekday ? addDays(today, (weekday - weekdayOf(today) + 7) % 7) : today;
  return isAhead(first) ? first : addDays(first, weekday ? 7 : 1);
}

/** Reads a moment to come, as people write it. With `wholeDay`, a day or evening without a time means its last minute. */
export function parseMoment(text: string, now: Instant, zone: string, wholeDay = false): Moment | MomentFault {
  const parts = readParts(text);
  if (!parts || Object.keys(parts).length === 0) return "unread";
  const { minutesAhead, weekly = false, ...rest } = parts;
  if ((minutesAhead ?? 0) / 1440 + (parts.daysAhead ?? 0) > MOST_DAYS_AHEAD) return "too-far";
  if (minutesAhead !== undefined) {
    if (Object.keys(rest).length > 0) return "unread";
    const instant = now + minutesAhead * MINUTE_MS;
    return instant > now
      ? { date: calendarDate(instant, zone), time: clockTime(instant, zone), instant, weekly }
      : "past";
  }
  if (parts.date && parts.daysAhead !== undefined) return "unread";
  // "Every evening at 6" is not once a week.
  if (weekly && (parts.weekday ?? parts.date ?? parts.daysAhead) === undefined) return "needs-day";

  const endsTheDay = wholeDay && (parts.dayPart ?? "evening") === "evening";
  const clock = clockOf(parts) ?? (endsTheDay ? { time: LAST_MINUTE } : undefined);
  if (!clock) return "needs-time";
  const { time } = clock;
  const shifted = (day: string) => addDays(day, Number(clock.nextDay ?? false));
  const day = dayOf(parts, calendarDate(now, zone), (each) => instantAt(shifted(each), time, zone) > now);
  if (!day) return "no-such-day";
  if (parts.weekday && parts.weekday !== weekdayOf(day)) return "wrong-weekday";
  if (Date.parse(day) < now - 2 * DAY_MS) return "past";
  const instant = instantAt(shifted(day), time, zone);
  if (instant <= now) return "past";
  return instant > now + MOST_DAYS_AHEAD * DAY_MS ? "too-far" : { date: shifted(day), time, instant, weekly };
}

/** Reads a day that has come, for looking back: `24.12` and "Friday" are the latest such. */
export function parsePastDay(text: string, today: string): string | undefined {
  const { date, daysAhead, weekday, ...others } = readParts(text) ?? {};
  if (Object.keys(others).length > 0) return undefined;
  if (date?.month !== undefined) {
    const thisYear = Number(today.slice(0, 4));
    const dayIn = (year: number) => parseDate(`${date.day}.${date.month}.${year}`);
    if (date.year !== undefined) return dayIn(date.year);
    return [thisYear, thisYear - 1].map(dayIn).find((day) => day !== undefined && day <= today);
  }
  if (date || (daysAhead ?? 0) > 0) return undefined;
  if (daysAhead !== undefined) return addDays(today, daysAhead);
  return weekday === undefined ? undefined : addDays(today, -((weekdayOf(today) - weekday + 7) % 7));
}
