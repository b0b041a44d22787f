import { DAY, HOUR, MINUTE, parseTime, type Time, timeOfDay } from "../time.js";

/** What columns 8 and 10 hold. An exchange plate, written `V`, has no numbers. */
export interface Tokens {
  /** As written; a range is spelt out. */
  readonly numbers: readonly number[];
  /** Written as a fraction, with a banker's token last. */
  readonly fraction: boolean;
}

const MOST_TOKENS = 15;

/** Books put a dash in an empty cell. */
export const isBlank = (text: string): boolean => /^[\s\p{Pd}−_./]*$/u.test(text);

/** Reads `21`, `nr. 21` and a spreadsheet's `21,0` or `2.1E+01`. */
export function parseCount(text: string): number | undefined {
  const plain = text.trim().replace(/^\d(?:[.,]\d+)?e\+?0?\d$/i, (power) => String(Number(power.replace(",", "."))));
  const digits = /^(?:n[or]\.?\s*|[#№]\s*)?(\d{1,6})(?:[.,]0*)?$/i.exec(plain)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

const LEADING_DATE = /^\d{1,4}[./-]\d{1,2}[./-]\d{1,4}[ T]+/;

/** Reads a clock time as people write it and as spreadsheets save it. */
function parseClock(written: string): Time | undefined {
  const text = written.trim().replace(LEADING_DATE, "");
  // An unformatted time cell is saved as a fraction of a day.
  if (/^0[.,]\d{3,}$/.test(text)) return timeOfDay(Math.round(Number(text.replace(",", ".")) * 24 * 60) * MINUTE);
  // Typed as a decimal number, 10.20 is saved as 10.2, and 16.00 as 16. A computed 00:10 is saved as 24:10:00.
  const clock = text
    .replace(/^(2[4-9]|[34]\d)(?=:\d\d:\d\d$)/, (hours) => String(Number(hours) % 24))
    .replace(/^\d{1,2}[.,]\d$/, (short) => `${short}0`)
    .replace(/^\d{1,2}$/, "$&:00")
    .replace(/^(\d{1,2})(\d{2})$/, "$1:$2");
  const match = /^(\d{1,2})\s?[:.,h ]\s?(\d{2})(?:[:.][0-5]\d(?:[.,]0+)?)?\s?(?:([ap])\.?\s?m\.?)?$/i.exec(clock);
  if (!match) return undefined;
  const [, hours, minutes, half] = match;
  const time = parseTime(`${hours}:${minutes}`);
  if (time === undefined || !half) return time;
  return (time % (12 * HOUR)) + (half.toLowerCase() === "p" ? 12 * HOUR : 0);
}

/** One time, or a fraction of two (§4.2). A half that is still to come is left out. */
export function parseTimes(text: string): Time[] | undefined {
  const whole = parseClock(text);
  if (whole !== undefined) return [whole];
  const halves = text.split("/").filter((half) => !isBlank(half));
  const times = halves.flatMap((half) => parseClock(half) ?? []);
  return times.length === halves.length && times.length <= 2 && /\d[:., ]\d/.test(text) ? times : undefined;
}

/** How long after `earlier` a clock reading is; negative where it is up to half a day before. */
export const since = (earlier: Time, reading: Time): number => timeOfDay(reading - earlier + DAY / 2) - DAY / 2;

function run(first: number, last: number): number[] | undefined {
  const length = Math.abs(last - first) + 1;
  if (length > MOST_TOKENS) return undefined;
  return Array.from({ length }, (_, index) => first + index * Math.sign(last - first));
}

/** `6`, `4, 5, 6`, or a range with a dash, dots or any language's word: `4–8`, `4 to 8`, `4 kuni 8`. */
function parseRun(text: string): number[] | undefined {
  const single = parseCount(text);
  if (single !== undefined) return [single];
  const range = /^(\d{1,4})\s*(?:[\p{Pd}−…]+|\.{2,3}|\s[\p{L} ]{2,10}\s)\s*(\d{1,4})$/u.exec(text);
  if (range) return run(Number(range[1]), Number(range[2]));
  const listed = /^\d{1,4}(?:\s*[,;+ ]\s*\d{1,4}){1,14}$/.test(text);
  return listed ? text.split(/\D+/).map(Number) : undefined;
}

export function parseTokens(text: string): Tokens | undefined {
  const halves = text
    .split("/")
    .map((half) => half.trim())
    .filter((half) => !isBlank(half));
  if (halves.every((half) => /^v$/i.test(half))) return { numbers: [], fraction: false };
  const [upper, lower, ...more] = halves.map(parseRun);
  if (!upper || more.length > 0) return undefined;
  if (halves.length === 1) return { numbers: upper, fraction: false };
  if (!lower) return undefined;
  const [first = 0, last = 0] = [upper[0], lower[0]];
  // A banker's token is the very next one, so the annex's 4/8 is a range.
  if (upper.length + lower.length > 2 || Math.abs(last - first) <= 1) {
    return { numbers: [...upper, ...lower], fraction: true };
  }
  const numbers = run(first, last);
  return numbers && { numbers, fraction: false };
}

/** A train's number or short name, or both numbers of a work train: `115/116`. */
export function parseTrains(text: string): string[] {
  if (isBlank(text)) return [];
  const count = parseCount(text);
  if (count !== undefined) return [String(count)];
  return /^\d+(?:\s*[/,;+]\s*\d+)+$/.test(text) ? text.split(/\D+/) : [text];
}
