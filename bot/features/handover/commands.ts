import { postsOf } from "../../../core/drill/posts.js";
import type { Run } from "../../../core/drill/run.js";
import { command, phrase } from "../../../core/phrase.js";
import { fold } from "../../../core/text.js";
import type { Answer } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import { botCommand } from "../../conversation/context.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { choice, number, optional, person, text } from "../../language/commands/params.js";
import { phrasesOf } from "../../language/commands/vocabulary.js";
import { calendarDate, parseDate } from "../../language/dates.js";
import { identify } from "../drill/posts.js";
import { exportLog, type Filter, showLog } from "./log.js";

const MAX_NOTE = 500;
const DAY = 86_400_000;

/** The box's reading goes to the sender alone. */
function ownSecret({ sender }: Context, { railway, drill }: Run): Pick<Answer, "secret"> {
  const secrets = postsOf(drill, sender.id).flatMap((post) => railway.secret?.(drill.railway, post) ?? []);
  return secrets.length > 0 ? { secret: secrets } : {};
}

/** A filter is a date, a person, or both, and may end with `csv`. */
function readFilter(context: Context, typed: string): (Filter & { csv: boolean }) | { badDate: string } {
  const words = typed.split(/\s+/).filter(Boolean);
  const is = (key: string, word: string) => phrasesOf(key).some(([known]) => known === fold(word));
  const dateOf = (word: string) =>
    is("handover-today", word)
      ? calendarDate(context.now)
      : is("handover-yesterday", word)
        ? calendarDate(context.now - DAY)
        : parseDate(word);
  const badDate = words.find((word) => /^\d+[./-][\d./-]+$/.test(word) && !dateOf(word));
  if (badDate) return { badDate };
  const name = words.filter((word) => !dateOf(word) && !is("format-csv", word)).join(" ");
  const csv = words.some((word) => is("format-csv", word));
  return { date: words.map(dateOf).find(Boolean), person: name.replace(/^@/, "") || undefined, csv };
}

export const handoverCommands = [
  botCommand({
    name: "handover",
    topic: "records",
    inDrill: true,
    params: { person: person(), note: optional(text(MAX_NOTE, { key: "handover-param-note" })) },
    example: { person: "luik" },
    offers: (param, _soFar, { view, sender }) =>
      (param === "person" ? (view?.drill.members ?? []) : [])
        .filter(({ member }) => member.id !== sender.id)
        .map(({ member }) => ({ value: member.name })),
    run({ person, note }, context) {
      const meant = identify(context, person);
      const to = meant ? { id: meant.id, name: meant.name } : { name: person };
      const suggestions = [
        { label: phrase("button-take-over"), action: { verb: "takeover" } },
        { label: phrase("button-dispute"), action: { verb: "dispute" } },
      ];
      return context.order({ type: "offer-handover", to, note }, (run) => ({
        lines: [],
        suggestions,
        // In an exam the incoming operator reads the box, and must not be handed the answer.
        ...(run.drill.setup.mode === "guided" && ownSecret(context, run)),
      }));
    },
  }),
  botCommand({
    name: "note",
    topic: "records",
    inDrill: true,
    params: { text: text(MAX_NOTE) },
    run: ({ text }, context) => context.order({ type: "add-note", note: text }),
  }),
  botCommand({
    name: "takeover",
    topic: "records",
    inDrill: true,
    shared: true,
    params: { control: optional(number(0, 9999)) },
    run: ({ control }, context) =>
      context.order({ type: "take-over", control }, (run) => ({ lines: [], ...ownSecret(context, run) })),
  }),
  botCommand({
    name: "dispute",
    topic: "records",
    inDrill: true,
    shared: true,
    params: { reason: text(MAX_NOTE) },
    offers: (_param, _soFar, { speaker }) =>
      ["control", "register", "summary"].map((reason) => ({ value: speaker.text(`handover-dispute-${reason}`) })),
    run: ({ reason }, context) => context.order({ type: "dispute", reason }),
  }),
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
];
