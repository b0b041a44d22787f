// When each train of a drill file runs, and when the railway is told of it.
import { MAX_TRAINS } from "../../../core/drill/railway.js";
import { DAY, HOUR, MINUTE, occurrence, type Time, timeOfDay } from "../../../core/time.js";
import type { Args, Signature } from "../../language/commands/signature.js";

/** What does not fit into a railway at the start is booked this long ahead, or this many trains ahead. */
const NOTICE = { longest: 2 * HOUR, shortest: 15 * MINUTE, trains: 20 };

/** Timetables write the hours after midnight as 24, 25 and so on. */
const PAST_MIDNIGHT = /(?<![\d:.])(2[4-9]|[3-6]\d|7[01])[:.]([0-5]\d)(?!\d)/g;

export const clockReadings = (train: Signature, args: Args): Time[] =>
  Object.keys(args).flatMap((id) => (train.params[id]?.kind === "time" ? [Number(args[id])] : []));

/** Of one train's clock readings, the one that the others follow soonest: 23:58 comes before 00:03. */
export function firstOf(readings: readonly Time[]): Time | undefined {
  const span = (first: Time) => Math.max(...readings.map((reading) => timeOfDay(reading - first)));
  return readings.toSorted((a, b) => span(a) - span(b))[0];
}

/** A timetable's line as a command takes it, and the times that it gave with hours past 24. */
export function onTheClock(line: string): { text: string; late: Time[] } {
  const late: Time[] = [];
  const text = line.replace(PAST_MIDNIGHT, (_, hours: string, minutes: string) => {
    late.push(Number(hours) * HOUR + Number(minutes) * MINUTE);
    return `${Number(hours) % 24}:${minutes}`;
  });
  return { text, late };
}

/** The moment of a train's first time. One a little before the start stays in the past, for the railway to refuse. */
export function momentOf(reading: Time | undefined, late: readonly Time[], start: Time): Time {
  if (reading === undefined) return start;
  return late.find((time) => time % DAY === reading) ?? (reading >= start ? reading : occurrence(reading, start));
}

/** For each train's moment, when it is booked: at the start, if the railway can hold it and tell its day then. */
export function bookingTimes(moments: readonly Time[], start: Time): Time[] {
  const inOrder = moments.toSorted((a, b) => a - b);
  return moments.map((moment) => {
    if (moments.length <= MAX_TRAINS && occurrence(moment, start) === moment) return start;
    const turn = inOrder[inOrder.indexOf(moment) - NOTICE.trains] ?? start;
    return Math.max(start, moment - NOTICE.longest, Math.min(turn, moment - NOTICE.shortest));
  });
}
