import type { Handover, Instant } from "../../../core/drill/state.js";
import { phrase, type Value } from "../../../core/phrase.js";
import { fold } from "../../../core/text.js";
import { makeTime, type Time } from "../../../core/time.js";
import type { Answer } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import type { Recorded } from "../../conversation/drills.js";
import { commandSpeaker } from "../../language/commands/write.js";
import { calendarDate } from "../../language/dates.js";

const PAGE_SIZE = 8;

interface Entry {
  readonly handover: Handover;
  readonly result: "accepted" | "disputed" | "withdrawn" | "pending";
  readonly to: string;
  readonly reason: string;
  readonly instant: Instant;
  readonly at: Time;
}

/** An entry in the reader's words. */
type Worded = Record<"date" | "time" | "railway" | "posts" | "from" | "to" | "result" | "reason", string> & {
  readonly notes: readonly string[];
  readonly summary: readonly string[];
};

function entriesOf({ history, drill }: Recorded, room: string): Entry[] {
  const names = new Set([room]);
  for (const event of history.toReversed())
    if (event.type === "room-moved" && names.has(event.to)) names.add(event.from);
  const closed = history.flatMap((event): Entry[] => {
    if (event.type !== "handover-closed") return [];
    const to = event.result === "withdrawn" ? event.handover.to.name : event.by.name;
    return [{ ...event, to, reason: event.reason ?? "" }];
  });
  const pending = drill.handovers.flatMap((handover): Entry[] => {
    const offer = history.findLast(
      (event) => event.type === "handover-offered" && event.handover.from.id === handover.from.id,
    );
    if (offer?.type !== "handover-offered") return [];
    return [{ handover, result: "pending", to: handover.to.name, reason: "", instant: offer.instant, at: offer.at }];
  });
  const shared = history.some((event) => event.type === "room-linked");
  return [...closed, ...pending].filter(({ handover }) => !shared || names.has(handover.from.room));
}

async function roomLog(context: Context): Promise<Worded[]> {
  const log: Worded[] = [];
  for (const id of context.received.record.drills ?? []) {
    const recorded = await context.services.drills.recorded(id);
    if (!recorded) continue;
    const { say, text } = commandSpeaker(context.services.table, context.speaker.language, recorded.railway);
    for (const { handover, result, to, reason, instant, at } of entriesOf(recorded, context.room.id)) {
      // A control number stays secret for as long as its drill runs.
      const summary = [...handover.summary, ...(recorded.drill.ended ? handover.secrets : [])];
      log.push({
        date: calendarDate(instant),
        time: makeTime(at),
        railway: recorded.railway.name,
        posts: say(handover.posts.map((post) => ({ post }))),
        from: handover.from.name,
        to,
        result: text(`handover-result-${result}`),
        reason,
        notes: handover.notes,
        summary: summary.map(say),
      });
    }
  }
  return log;
}

export interface Filter {
  readonly date?: string | undefined;
  readonly person?: string | undefined;
}

async function filteredLog(context: Context, { date, person }: Filter): Promise<Worded[]> {
  const involves = ({ from, to }: Worded) => [from, to].some((name) => fold(name).includes(fold(person ?? "")));
  return (await roomLog(context)).filter((entry) => (date === undefined || entry.date === date) && involves(entry));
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
    phrase("handover-log-entry", values),
    ...(reason ? [phrase("handover-reason", { reason })] : []),
    ...notes.map((note) => phrase("handover-note", { note })),
  ]);
  return { lines: [phrase("handover-log-heading", { count: log.length }), ...lines], pages };
}
