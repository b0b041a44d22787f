// A timetable's cells, as people and spreadsheets write them.
import type { Railway } from "../../../../core/drill/railway.js";
import { fold } from "../../../../core/text.js";
import { DAY, HOUR, MINUTE, type Time } from "../../../../core/time.js";
import { parseArguments } from "../../../language/commands/arguments.js";
import type { Param } from "../../../language/commands/params.js";
import type { Args } from "../../../language/commands/signature.js";
import { wordsOf } from "../../../language/commands/tokens.js";
import { phrasesOf, squash } from "../../../language/commands/vocabulary.js";

const MAX_NAME_WORDS = 8;
const LAST_HOUR = 47;

export const isNothing = (cell: string): boolean => /^([\p{Pd}−.…|]*|n\/?an?|null|none)$/iu.test(cell);

export const isListed = (key: string, words: readonly string[]): boolean =>
  phrasesOf(key, true).some((known) => known.join() === words.join());

/** Saving in a Windows code page turns ș and ț into question marks. */
export const spellingsOf = (cell: string): string[] =>
  cell.includes("?") ? [..."st"].map((letter) => cell.replaceAll("?", letter)).concat(cell) : [cell];

/** Days since 1970. The day comes before the month, unless only the other way makes a date. */
export function dayIn(cell: string): number | undefined {
  if (/^[3-6]\d{4}$/.test(cell)) return Number(cell) - 25_569;
  const [, ...parts] = /^(\d{1,4})[./-](\d\d?)[./-](\d{1,4})\.?(?:[ T]+0?0:00(?::00)?)?$/.exec(cell) ?? [];
  const [a, b = 0, c = 0] = parts.map(Number);
  if (a === undefined) return undefined;
  const [year, month, day] = a > 31 ? [a, b, c] : b > 12 ? [c, a, b] : [c, b, a];
  const date = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  return date.getUTCMonth() === month - 1 ? date.getTime() / 1000 / DAY : undefined;
}

/** `10:21`, `10,21`, `1021`, `10:21:30`, `2:05 PM`, `24:10`, or a date and a time. Seconds are dropped. */
export function clockIn(cell: string): { time: Time; day?: number } | undefined {
  const [, date, rest = cell] = /^(\d{1,4}[./-]\d\d?[./-]\d{1,4})[ T]+(\d.*)$/.exec(cell) ?? [];
  // Typed as a decimal number, 10.20 is saved as 10.2, and 16.00 as 16.
  const text = rest
    .replace(/^\d\d?[.,]\d$/, "$&0")
    .replace(/^\d\d?$/, "$&:00")
    .replace(/^(\d\d?)(\d\d)$/, "$1:$2");
  const [, hours, minutes, half] =
    /^(\d\d?)\s?[:.,h ]\s?([0-5]\d)(?:[:.][0-5]\d(?:[.,]\d+)?|\s?½)?\s*(?:([ap])\.?\s?m\.?)?$/i.exec(text) ?? [];
  const day = date === undefined ? undefined : dayIn(date);
  if (hours === undefined || Number(hours) > (half ? 12 : LAST_HOUR) || (date && day === undefined)) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  // Programs date a bare time to 1899 or 1900.
  return { time: hour * HOUR + Number(minutes) * MINUTE, ...(day !== undefined && day > 0 && { day }) };
}

/** What an argument's own reader makes of a cell. */
export function valueIn(id: string, param: Param, cell: string, railway: Railway): Args[string] {
  for (const spelling of spellingsOf(cell)) {
    // A spreadsheet turns 21 into 21.0 where it has been a decimal column.
    const text = spelling.replace(/^(\d+)[.,]00?$/, "$1");
    const parsed = parseArguments({ [id]: { ...param, keyed: undefined } }, text, { railway });
    if ("args" in parsed && parsed.args[id] !== undefined) return parsed.args[id];
  }
  return undefined;
}

/** `IR 1721`, `R-E9201` and `1721 IR` are trains 1721, 9201 and 1721. `M1` is a name, and stays. */
export function withoutRank(cell: string): string {
  const text = cell.replace(/(?<!\d)(\d\d?)[\s.,](\d{3})(?!\d)/, "$1$2");
  const [, before = "", gap, number, after = ""] =
    /^(\p{L}[\p{L}. -]{0,20}?)?([.\s-]*)(\d+)(?:\s+\(?(\p{L}[\p{L}-]{0,12})\)?)?$/u.exec(text) ?? [];
  const isRank = (word: string) => isListed("timetable-ranks", [squash(word)]);
  return number !== undefined && (!before || gap || isRank(before)) && (!after || isRank(after)) ? number : text;
}

function runsOf(cell: string): string[] {
  const words = fold(cell).match(/[\p{L}\p{N}?]+/gu) ?? [];
  if (words.length > MAX_NAME_WORDS) return [];
  return words.flatMap((_, first) =>
    words.slice(first).map((_, more) => words.slice(first, first + more + 1).join(" ")),
  );
}

/** The one place that a longer name holds: `București Nord` is București. */
export function placeWithin(id: string, param: Param, cell: string, railway: Railway): Args[string] {
  // A place with a name of one letter would be found in any sentence.
  const runs = runsOf(cell).filter((run) => run.length > 2);
  const places = new Set(runs.flatMap((run) => valueIn(id, param, run, railway) ?? []));
  return places.size === 1 ? [...places][0] : undefined;
}

/** The station itself, as the origin of a train that starts there or the destination of one that ends there. */
export const isHere = (cell: string, railway: Railway): boolean =>
  isListed("timetable-here", wordsOf(cell)) ||
  spellingsOf(cell).some((spelling) => runsOf(spelling).some((run) => squash(run) === squash(railway.name)));
