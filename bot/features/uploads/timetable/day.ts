// A clock reading does not say which day it is on. This finds where a timetable's day begins.
import { DAY, HOUR, type Time, timeOfDay } from "../../../../core/time.js";

export interface Listed {
  /** The train's first time. Past 24:00 where the file says so. */
  readonly time: Time;
  readonly day?: number | undefined;
  /** The same for trains of one direction. */
  readonly way: string;
}

/** Rows in order that step over midnight by no more than this run on into the night. */
const LONGEST_STEP = 6 * HOUR;

/** A night's work has trains this close on both sides of midnight, and none for half a day. */
const NIGHT = { step: 4 * HOUR, idle: 12 * HOUR };

/** A day's work ends in a pause of this length around this time. */
const PAUSE = { length: 3 * HOUR, around: 3 * HOUR };

function firstReading(trains: readonly Listed[]): Time {
  const times = trains.map(({ time }) => time);
  const [top = 0, bottom = 0] = [times[0], times.at(-1)];
  const [back, ...moreBack] = times.flatMap((time, row) => (time < (times[row - 1] ?? 0) ? [row] : []));
  if (back !== undefined && moreBack.length === 0 && bottom < top) {
    const step = timeOfDay((times[back] ?? 0) - (times[back - 1] ?? 0));
    const before = new Set(trains.slice(0, back).map(({ way }) => way));
    const byDirection = !trains.slice(back).some(({ way }) => before.has(way));
    if (step <= (byDirection ? NIGHT.step : LONGEST_STEP)) return top;
  }
  const sorted = [...new Set(times)].sort((a, b) => a - b);
  const gaps = sorted.map((until, at) => ({ until, length: timeOfDay(until - (sorted.at(at - 1) ?? 0)) || DAY }));
  const [overMidnight] = gaps;
  if (!overMidnight) return 0;
  const idle = gaps.find(({ length }) => length >= NIGHT.idle);
  if (idle && overMidnight.length <= NIGHT.step) return idle.until;
  const pause = gaps.find(({ until }) => until > PAUSE.around) ?? overMidnight;
  return back !== undefined && pause.length >= PAUSE.length ? pause.until : overMidnight.until;
}

/** Each train's moment, counted from the midnight before the first train. */
export function momentsOf(trains: readonly Listed[]): Time[] {
  // A date is often written only where it changes.
  let day = trains.find((train) => train.day !== undefined)?.day;
  const oneDate = new Set(trains.flatMap((train) => train.day ?? [])).size <= 1;
  if (oneDate && trains.every(({ time }) => time < DAY)) {
    const first = firstReading(trains);
    return trains.map(({ time }) => first + timeOfDay(time - first));
  }
  let above = 0;
  const moments = trains.map(({ time, day: own }) => {
    day = own ?? day;
    // Under 24:10, 00:30 is the same night.
    above = oneDate && above >= DAY && time + DAY >= above && time < PAUSE.around ? time + DAY : time;
    return (day ?? 0) * DAY + above;
  });
  const earliest = Math.min(...moments);
  return moments.map((moment) => moment - earliest + timeOfDay(earliest));
}
