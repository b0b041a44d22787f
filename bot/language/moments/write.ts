import type { Instant } from "../../../core/drill/state.js";
import type { Language } from "../../formats/languages.js";
import { clockTime, DEFAULT_ZONE } from "../dates.js";
import { message } from "../messages.js";

const formats = new Map<string, Intl.DateTimeFormat>();

function format(instant: Instant, timeZone: string, language: Language, style: "full" | "long"): string {
  const key = `${language} ${timeZone} ${style}`;
  const known =
    formats.get(key) ?? new Intl.DateTimeFormat(language === "en" ? "en-GB" : language, { timeZone, dateStyle: style });
  formats.set(key, known);
  return known.format(instant);
}

/** `24 December 2026`. */
export const writeDate = (instant: Instant, zone: string, language: Language): string =>
  format(instant, zone, language, "long");

/** With its weekday, so that a misread date shows; and with its zone, where that keeps another time than the usual. */
export function writeMoment(instant: Instant, zone: string, language: Language): string {
  const time = clockTime(instant, zone);
  const written = message(language, "moment", { date: format(instant, zone, language, "full"), time });
  return time === clockTime(instant, DEFAULT_ZONE) ? written : `${written} (${zone})`;
}
