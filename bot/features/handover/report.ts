// What a shift's report holds. It gives no marks, so anyone in the room may have it.
import { minutesLate } from "../../../core/drill/debrief.js";
import { standingEvents } from "../../../core/drill/history.js";
import type { Handover, Instant, Person } from "../../../core/drill/state.js";
import { phrase, type Value } from "../../../core/phrase.js";
import { makeTime, type Time } from "../../../core/time.js";
import type { Context } from "../../conversation/context.js";
import type { Recorded } from "../../conversation/drills.js";
import { commandSpeaker } from "../../language/commands/write.js";
import { calendarDate, clockTime, zoneOf } from "../../language/dates.js";
import { entriesOf, isOfRoom, summaryOf } from "./entries.js";
import { noteLine, partyNames } from "./news.js";
import { carriedTo, openIn, runningDrill } from "./notes.js";
import { type Entry, type Note, readEntries, readLog, type ShiftLog } from "./shift-log.js";

export interface Section {
  /** `report-<name>` is its heading, and `report-column-<column>` a column's. */
  readonly name: "duty" | "log" | "trains" | "open";
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export interface Report {
  /** The drill's number in its room. */
  readonly drill?: number;
  readonly date: string;
  readonly subject: string;
  readonly sections: readonly Section[];
}

const LOG_COLUMNS = ["time", "who", "entry", "details"];

const openSection = (notes: readonly Note[], nameOf: (person: Person) => string, zone: string): Section => ({
  name: "open",
  columns: ["number", "date", "who", "note"],
  rows: notes.map(({ number, instant, by, text }) => [String(number), calendarDate(instant, zone), nameOf(by), text]),
});

const handoverKind = (result: string) => phrase("report-handover", { result: phrase(`handover-result-${result}`) });
const remarkLines = (remark?: string) => (remark ? [phrase("note-remark", { remark })] : []);
const reasonLines = (reason?: string) => (reason ? [phrase("handover-reason", { reason })] : []);

/** Each stretch for which a person held a post. */
function spellsOf({ history, drill }: Recorded) {
  const events = standingEvents(history).filter((event) => event.type === "post-taken" || event.type === "post-freed");
  return events.flatMap((event, index) => {
    const next = events.slice(index + 1).find(({ post }) => post === event.post);
    const until = next?.at ?? (drill.ended ? drill.now : undefined);
    // A drill that opens with a takeover gives its posts to the computer at once.
    return event.type === "post-taken" && !(next?.type === "post-freed" && until === drill.setup.start)
      ? [{ ...event, until }]
      : [];
  });
}

function drillReport(context: Context, recorded: Recorded, number: number, log: ShiftLog): Report {
  const { railway, drill, history } = recorded;
  const { say, text } = commandSpeaker(context.services.table, context.speaker.language, railway);
  const zone = zoneOf(context.received.record);
  const isHere = isOfRoom(recorded, context.room.id);
  const handovers = entriesOf(recorded, context.room.id);
  const open = carriedTo(log, recorded, railway.posts).filter(({ place }) => !(place?.lesson && drill.ended));
  const nameOf = partyNames([...drill.members.map(({ member }) => member), ...open.map(({ by }) => by)]);
  const row = (at: Time, who: string, entry: Value, details: readonly Value[]) => ({
    at,
    cells: [makeTime(at), who, say(entry), details.map(say).join("\n")],
  });
  const signed = ({ handover, to, result, reason, at }: (typeof handovers)[number]) => {
    const notes = handover.notes.map((note, index) => noteLine(note, handover.noteNumbers?.[index]));
    const stands = result === "accepted" || result === "pending";
    const details = stands ? [...summaryOf(handover, recorded), ...notes] : reasonLines(reason);
    const entry = [handoverKind(result), ...handover.posts.map((post) => ({ post }))];
    return row(at, `${nameOf(handover.from)} → ${nameOf(to)}`, entry, details);
  };
  const closed = history.flatMap((event) => {
    if (event.type === "handover-closed")
      return handovers.filter(({ handover }) => handover === event.handover).map(signed);
    if ((event.type !== "handover-noted" && event.type !== "note-closed") || !event.by || !isHere(event.by.room))
      return [];
    const [kind, remark] = event.type === "note-closed" ? ["resolved", event.remark] : ["noted", undefined];
    return row(event.at, nameOf(event.by), phrase(`report-${kind}`, { number: event.number ?? "" }), [
      event.note,
      ...remarkLines(remark),
    ]);
  });
  const entries = [...closed, ...handovers.filter(({ result }) => result === "pending").map(signed)];
  const time = (at: Time | undefined) => (at === undefined ? "" : makeTime(at));
  const trains = railway.runs(drill.railway).map((run) => {
    const [first, last] = [run.calls[0], run.calls.at(-1)];
    const way = `${first?.place} → ${last?.place}`;
    return [run.train, way, time(last?.booked), time(last?.actual), String(minutesLate(run) ?? "")];
  });
  const duty = spellsOf(recorded).map(({ post, by, at, until }) => [say({ post }), nameOf(by), time(at), time(until)]);
  const values = { railway: railway.name, from: time(drill.setup.start), until: time(drill.now) };
  return {
    drill: number,
    date: calendarDate(drill.startedAt, zone),
    subject: text(drill.ended ? "report-drill" : "report-drill-running", values),
    sections: [
      { name: "duty", columns: ["post", "who", "from", "until"], rows: duty },
      { name: "log", columns: LOG_COLUMNS, rows: entries.map(({ cells }) => cells) },
      { name: "trains", columns: ["train", "way", "booked", "actual", "late"], rows: trains },
      openSection(open, nameOf, zone),
    ],
  };
}

/** The shift under way and the one before it, so that a report asked for just after a handover has the shift that ended. */
function lastShifts(entries: readonly Entry[]): readonly Entry[] {
  const changes = entries.flatMap((entry, at) => (entry.type === "handover" && entry.result === "accepted" ? at : []));
  return entries.slice(changes.at(-2) ?? 0);
}

function deskReport(context: Context, entries: readonly Entry[], log: ShiftLog, date: string): Report {
  const { say, text } = context.speaker;
  const zone = zoneOf(context.received.record);
  const when = (instant: Instant) => `${calendarDate(instant, zone)} ${clockTime(instant, zone)}`;
  const parties = (entry: Entry): Handover["to"][] => (entry.type === "handover" ? [entry.from, entry.to] : [entry.by]);
  const nameOf = partyNames([...entries.flatMap(parties), ...log.open.map(({ by }) => by)]);
  const rows = entries.map((entry) => {
    const [kind, details] =
      entry.type === "handover"
        ? [
            handoverKind(entry.result),
            [...reasonLines(entry.reason), ...entry.notes.map((note) => noteLine(note.text, note.number))],
          ]
        : [
            phrase(`report-${entry.type}`, { number: entry.number }),
            [entry.text, ...remarkLines("remark" in entry ? entry.remark : undefined)],
          ];
    return [when(entry.instant), parties(entry).map(nameOf).join(" → "), say(kind), details.map(say).join("\n")];
  });
  const [from = "", until = ""] = [rows[0]?.[0], rows.at(-1)?.[0]];
  return {
    date,
    subject: text("report-desk", { from, until }),
    sections: [{ name: "log", columns: LOG_COLUMNS, rows }, openSection(openIn(log), nameOf, zone)],
  };
}

/** The numbered drill; else the running one; else whichever was written last, the room's own log or its last drill. */
export async function findReport(context: Context, wanted?: number, date?: string): Promise<Report | undefined> {
  const { services, room, received } = context;
  const ids = received.record.drills ?? [];
  const log = await readLog(services, room.id);
  const dateOf = (instant: Instant) => calendarDate(instant, zoneOf(received.record));
  const all = wanted === undefined ? await readEntries(services, log) : [];
  const entries = date ? all.filter(({ instant }) => dateOf(instant) === date) : lastShifts(all);
  const written = entries.at(-1)?.instant;
  const desk = written === undefined ? undefined : () => deskReport(context, entries, log, dateOf(written));
  if (date && desk) return desk();
  for (const number of wanted === undefined ? ids.map((_, back) => ids.length - back) : [wanted]) {
    const id = ids[number - 1];
    const recorded = id === undefined ? undefined : await services.drills.recorded(id);
    if (!recorded || (date && dateOf(recorded.drill.startedAt) !== date)) continue;
    const isLater = runningDrill(context)?.id === id || recorded.drill.lastActive > (written ?? 0);
    return desk && !isLater ? desk() : drillReport(context, recorded, number, log);
  }
  return desk?.();
}
