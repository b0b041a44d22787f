// The parts of a date as people say them, in any order and in any of the three languages.
import { Words } from "./words.js";

const DAY_PARTS = ["morning", "afternoon", "evening", "night"] as const;
const UNITS = { minutes: 1, hours: 60, days: 1440, weeks: 10_080 } as const;

export interface Parts {
  /** 0 is today. */
  readonly daysAhead?: number;
  readonly minutesAhead?: number;
  /** 1 is Monday. */
  readonly weekday?: number;
  readonly nextWeek?: boolean;
  readonly weekly?: boolean;
  readonly date?: { readonly day: number; readonly month?: number; readonly year?: number | undefined };
  /** `offset` is the minutes past the hour, or before it if negative. */
  readonly time?: { readonly hour: number; readonly offset: number };
  readonly dayPart?: (typeof DAY_PARTS)[number];
}

type Reader = (words: Words, found: Parts) => Parts | undefined;

/** "in 2 hours", "peste o săptămână", "3 päeva pärast". */
const span: Reader = (words) => {
  const opened = words.take("in");
  const count = words.take("half-of") ? 0.5 : words.take("one") ? 1 : (words.takeNumber() ?? 1);
  words.take("of");
  const [, minutes] = Object.entries(UNITS).find(([unit]) => words.take(unit)) ?? [];
  if (minutes === undefined || !(words.take("later") || opened)) return undefined;
  const ahead = count * minutes;
  return minutes >= UNITS.days && Number.isInteger(count) ? { daysAhead: ahead / UNITS.days } : { minutesAhead: ahead };
};

function takeYear(words: Words): number | undefined {
  return /^20\d\d$/.test(words.word) ? Number(words.list[words.at++]) : undefined;
}

const namedDate: Reader = (words) => {
  words.take("at-or-on");
  const before = words.takeNumber();
  words.take("ordinal");
  words.take("of");
  const month = words.takeOneOf("month", 12);
  if (before === undefined) words.take("before-day");
  const day = month && (before ?? words.takeNumber());
  words.take("ordinal");
  return day && day <= 31 ? { date: { day, month, year: takeYear(words) } } : undefined;
};

/** In "on the 15th" and "pe 15" the number is no hour. */
const dayOfMonth: Reader = (words, found) => {
  const isOpened = words.take("before-day");
  const named = words.attempt(() => namedDate(words, found));
  if (named) return named;
  const day = words.takeNumber();
  const isDay = words.take("ordinal") || (isOpened && !words.sees("months"));
  return isDay && day && day <= 31 ? { date: { day } } : undefined;
};

const writtenDate: Reader = (words) => {
  words.take("at-or-on");
  const parts =
    /^(\d{4})[-./](\d\d?)[-./](\d\d?)$/.exec(words.word)?.slice(1).reverse() ??
    /^(\d\d?)[./](\d\d?)$/.exec(words.word)?.slice(1) ??
    /^(\d\d?)[-./](\d\d?)[-./](\d\d|\d{4})$/.exec(words.word)?.slice(1);
  const [day = 0, month = 0, year] = parts?.map(Number) ?? [];
  if (day < 1 || day > 31 || month < 1 || month > 12) return undefined;
  words.at++;
  return { date: { day, month, year: year === undefined ? takeYear(words) : year < 100 ? 2000 + year : year } };
};

function minutesAfter(words: Words, isMarked: boolean): number {
  const linked = words.attempt(() => {
    if (words.take("less")) return -(words.take("quarter") ? 15 : (words.takeNumber() ?? Number.NaN));
    if (words.take("and")) return words.take("half") ? 30 : words.take("quarter") ? 15 : words.takeNumber();
    // "At 3 15" has its minutes, but "at 3 15 March" its day.
    const minutes = isMarked && !/^\d$/.test(words.word) ? words.takeNumber() : undefined;
    return words.takeOneOf("month", 12) || words.sees("ordinal") ? undefined : minutes;
  });
  return linked ?? 0;
}

function clock(words: Words, isMarked: boolean): Parts["time"] {
  const [, hours, minutes] = /^(\d\d?)[:.]([0-5]\d)(?::00)?$/.exec(words.word) ?? [];
  if (hours) {
    words.at++;
    return { hour: Number(hours), offset: Number(minutes) };
  }
  // Estonian counts towards the coming hour: "pool kuus" is half past five.
  const wordings = { "half-past": 30, "quarter-past": 15, "quarter-to": -15, "half-to": -30, "quarter-towards": -45 };
  const [, offset] = Object.entries(wordings).find(([key]) => words.take(key)) ?? [];
  const hour = words.takeNumber();
  return hour === undefined ? undefined : { hour, offset: offset ?? minutesAfter(words, isMarked) };
}

function timeOfDay(words: Words, isMarked = false): Parts | undefined {
  const time = clock(words, isMarked);
  if (!time || !(time.hour * 60 + time.offset <= 1440 && Math.abs(time.offset) < 60)) return undefined;
  words.take("oclock");
  return { time };
}

const hasDay = ({ date, daysAhead, weekday }: Parts) => (date ?? daysAhead ?? weekday) !== undefined;

/** `9.10` is a time after "kell" or "ora", beside a day, or before "pm". Otherwise it is the ninth of October. */
const markedTime: Reader = (words, found) => {
  if (words.take("at")) return timeOfDay(words, true);
  const isAfterLa = words.take("at-or-on");
  const time = timeOfDay(words, isAfterLa);
  const besideDay = found.date !== undefined || found.daysAhead !== undefined || (isAfterLa && hasDay(found));
  return !found.time && (besideDay || DAY_PARTS.some((part) => words.sees(part))) ? time : undefined;
};

/** In "în 2 luni" the number is no hour, and the word no Monday. */
const bareTime: Reader = (words) => {
  const isMarked = words.take("at-or-on");
  const time = timeOfDay(words, isMarked);
  return !isMarked && words.sees("months") ? undefined : time;
};

const weekday: Reader = (words) => {
  const once = words.takeOneOf("weekday", 7);
  if (once) return { weekday: once };
  const repeated = words.takeOneOf("weekdays", 7);
  // "Vinerea" is every Friday, but "vinerea viitoare" is one.
  return repeated
    ? { weekday: repeated, ...(!words.sees("next") && !words.sees("this") && { weekly: true }) }
    : undefined;
};

const FIXED: Readonly<Record<string, Parts>> = {
  "after-tomorrow": { daysAhead: 2 },
  tomorrow: { daysAhead: 1 },
  tonight: { daysAhead: 0, dayPart: "evening" },
  today: { daysAhead: 0 },
  yesterday: { daysAhead: -1 },
  "week-end": { weekday: 7 },
  weekly: { weekly: true },
  next: { nextWeek: true },
  this: {},
  noon: { time: { hour: 12, offset: 0 } },
  midnight: { time: { hour: 24, offset: 0 } },
  ...Object.fromEntries(DAY_PARTS.map((dayPart) => [dayPart, { dayPart }])),
};

const fixed: Reader = (words) => Object.entries(FIXED).find(([key]) => words.take(key))?.[1];

const filler: Reader = (words) => (words.take("fillers") ? {} : undefined);

const READERS = [span, fixed, dayOfMonth, weekday, markedTime, writtenDate, bareTime, filler];

/** Gives nothing unless every word has its place, and no part is said twice. */
export function readParts(text: string): Parts | undefined {
  const words = new Words(text);
  let found: Parts = {};
  while (words.at < words.list.length) {
    let part: Parts | undefined;
    for (const read of READERS) part ??= words.attempt(() => read(words, found));
    const differs = ([key, value]: [string, unknown]) =>
      key in found && JSON.stringify(found[key as keyof Parts]) !== JSON.stringify(value);
    if (!part || Object.entries(part).some(differs)) return undefined;
    found = { ...found, ...part };
  }
  return found;
}
