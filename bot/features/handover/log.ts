import { accountOf, isMeant } from "../../../core/drill/people.js";
import { phrase, type Value } from "../../../core/phrase.js";
import { fold } from "../../../core/text.js";
import type { Answer } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import { mentionOf } from "../../conversation/people.js";
import { calendarDate, zoneOf } from "../../language/dates.js";
import { atDesk, inDrills, type Party } from "./entries.js";
import { partyNames } from "./news.js";

const PAGE_SIZE = 8;

export interface Filter {
  readonly date?: string | undefined;
  readonly person?: string | undefined;
}

function involving({ received, room }: Context, typed = ""): (party: Party) => boolean {
  const mention = mentionOf(received, typed, []);
  const isNamed = ({ name }: Party) => fold(name).includes(fold(typed));
  if (!mention) return (party) => isNamed(party) || party.id === typed || fold(party.handle ?? "") === fold(typed);
  const meant = "id" in mention ? mention : { name: typed, account: accountOf(room.id, typed) };
  return (party) => (party.id === undefined ? isNamed(party) : isMeant(meant, { ...party, id: party.id }));
}

async function filteredLog(context: Context, { date, person }: Filter) {
  const log = await inDrills(context);
  for (const entry of await atDesk(context))
    log.splice(log.findLastIndex(({ instant }) => instant <= entry.instant) + 1, 0, entry);
  const nameOf = partyNames(log.flatMap(({ from, to }) => [from, to]));
  return log
    .filter(({ from, to }) => [from, to].some(involving(context, person)))
    .map(({ instant, from, to, result, ...words }) => ({
      ...words,
      date: calendarDate(instant, zoneOf(context.received.record)),
      from: nameOf(from),
      to: nameOf(to),
      result: context.speaker.text(`handover-result-${result}`),
    }))
    .filter((entry) => date === undefined || entry.date === date);
}

const COLUMNS = ["date", "time", "railway", "posts", "from", "to", "result", "reason", "notes", "summary"] as const;

export async function exportLog(context: Context, filter: Filter): Promise<Answer> {
  const log = await filteredLog(context, filter);
  const { makeCsv } = await import("../../formats/tables/write.js");
  const header = COLUMNS.map((column) => context.speaker.text(`handover-column-${column}`));
  const data = makeCsv([header, ...log.map((entry) => COLUMNS.map((column) => [entry[column]].flat().join("\n")))]);
  const file = { name: "handovers.csv", kind: "document", data } as const;
  return { lines: [phrase("handover-log-heading", { count: log.length })], files: [file] };
}

/** The newest first. Returns how many pages there are too, for the buttons. */
export async function showLog(
  context: Context,
  filter: Filter,
  page: number,
): Promise<{ lines: Value[]; pages: number }> {
  const log = (await filteredLog(context, filter)).reverse();
  const pages = Math.ceil(log.length / PAGE_SIZE);
  const shown = log.slice((Math.min(page, pages) - 1) * PAGE_SIZE).slice(0, PAGE_SIZE);
  const lines = shown.flatMap(({ notes, summary: _, reason, ...values }) => [
    phrase(values.railway ? "handover-log-entry" : "desk-log-entry", values),
    ...(reason ? [phrase("handover-reason", { reason })] : []),
    ...notes.map((note) => phrase("handover-note", { note })),
  ]);
  return { lines: [phrase("handover-log-heading", { count: log.length }), ...lines], pages };
}
