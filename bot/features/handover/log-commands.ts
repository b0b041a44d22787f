import { command, phrase } from "../../../core/phrase.js";
import { fold } from "../../../core/text.js";
import { botCommand, type Context } from "../../conversation/context.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { choice, number, optional, text, word } from "../../language/commands/params.js";
import { phrasesOf } from "../../language/commands/vocabulary.js";
import { calendarDate, zoneOf } from "../../language/dates.js";
import { parsePastDay } from "../../language/moments/moment.js";
import { exportLog, type Filter, showLog } from "./log.js";
import { findReport } from "./report.js";
import { exportReport } from "./report-files.js";

const LONGEST_DAY = 5;

/** The longest run of words that is a day, and the words around it. */
function takeDay(words: readonly string[], today: string): { date?: string; others: readonly string[] } {
  for (let length = Math.min(words.length, LONGEST_DAY); length > 0; length--) {
    for (let from = 0; from + length <= words.length; from++) {
      const run = words.slice(from, from + length).join(" ");
      const date = run.includes("@") ? undefined : parsePastDay(run, today);
      if (date) return { date, others: words.toSpliced(from, length) };
    }
  }
  return { others: words };
}

/** A filter is a date, a person, or both, and may end with `csv`. */
function readFilter(context: Context, typed: string): (Filter & { csv: boolean }) | { badDate: string } {
  const today = calendarDate(context.now, zoneOf(context.received.record));
  const words = typed.split(/\s+/).filter(Boolean);
  const isCsv = (word: string) => phrasesOf("format-csv").some(([known]) => known === fold(word));
  const { date, others } = takeDay(
    words.filter((word) => !isCsv(word)),
    today,
  );
  const badDate = others.find((word) => /^\d+[./-][\d./-]+$/.test(word));
  if (badDate) return { badDate };
  return { date, person: others.join(" ").replace(/^@/, "") || undefined, csv: words.some(isCsv) };
}

export const logCommands = [
  botCommand({
    name: "handovers",
    topic: "records",
    harmless: true,
    params: {
      format: optional(choice("format", ["csv"])),
      page: optional(number(1, 9999, { keyed: "always" })),
      filter: optional(text(100, { key: "handover-param-filter" })),
    },
    example: { filter: "2026-12-17 luik" },
    async run({ format, page = 1, filter: typed }, context) {
      const filter = readFilter(context, typed ?? "");
      if ("badDate" in filter) return refusal(phrase("handover-bad-date", { typed: filter.badDate }));
      if (format || filter.csv) return exportLog(context, filter);
      const { lines, pages } = await showLog(context, filter, page);
      if (pages === 0) return { lines: [phrase("handover-log-empty", { command: command({ verb: "handover" }) })] };
      const older = { label: phrase("button-older"), action: { verb: "handovers", page: page + 1, filter: typed } };
      const asFile = { label: "CSV", action: { verb: "handovers", format: "csv", filter: typed } };
      return { lines, suggestions: page < pages ? [older, asFile] : [asFile] };
    },
  }),
  botCommand({
    name: "report",
    topic: "records",
    harmless: true,
    params: {
      format: optional(choice("format", ["csv"])),
      drill: optional(number(1, 999_999, { key: "replay-param-drill", keyed: "always", setting: true })),
      date: optional(word({ key: "report-param-date" })),
    },
    example: { date: "2026-12-17" },
    async run({ format, drill, date: typed }, context) {
      const filter = readFilter(context, typed ?? "");
      const date = "date" in filter ? filter.date : undefined;
      if (typed !== undefined && !date) return refusal(phrase("handover-bad-date", { typed }));
      const report = await findReport(context, drill, date);
      if (!report)
        return refusal(phrase("report-none", { note: command({ verb: "note" }), drill: command({ verb: "drill" }) }));
      const asCsv = { label: "CSV", action: { verb: "report", format: "csv", drill: report.drill, date } };
      return { ...(await exportReport(context.speaker, report, format)), suggestions: format ? [] : [asCsv] };
    },
  }),
];
