import { type Action, command, phrase, type Value } from "../../../core/phrase.js";
import type { Answer } from "../../conversation/command.js";
import { botCommand, type Context } from "../../conversation/context.js";
import { changeLedger, readLedger, wasApplied } from "../../conversation/ledgers.js";
import { withinChat } from "../../conversation/replies/long.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { flag, optional, text, word } from "../../language/commands/params.js";
import { MINUTE_MS, zoneOf } from "../../language/dates.js";
import { writeMoment } from "../../language/moments/write.js";
import { completeDrillName } from "../course/library.js";
import { settleHost } from "../permissions/owners.js";
import { CALL_MINUTES, type Entry, entryTitle, inOrder, MOST_ENTRIES } from "./entry.js";
import { entryNumbered, scheduleLedger } from "./ledger.js";
import { DRILL_OPTIONS, type DrillOptions, readMoment, sortOut, unknownDrill } from "./request.js";

const cancelAction = ({ number }: Entry) => ({ verb: "schedule", cancel: true, name: String(number) }) as Action;

function lineOf({ catalogue, speaker: { language } }: Context, entry: Entry): Value {
  const { number, by, at, zone, weekly } = entry;
  const values = { number, person: by.name, when: writeMoment(at, zone, language) };
  const title = entryTitle(catalogue, entry, language);
  return phrase(weekly ? "schedule-line-weekly" : "schedule-line", { ...values, title });
}

async function list(context: Context): Promise<Answer> {
  const { services, room, speaker } = context;
  const { entries = [] } = (await readLedger(services, scheduleLedger, room.id)) ?? {};
  const example = (when: string, args: object) =>
    command({ verb: "schedule", ...args, when: speaker.text(when) } as Action);
  const how = phrase("schedule-how", {
    once: example("schedule-example-once", { name: "first-train" }),
    weekly: example("schedule-example-weekly", { shift: true, name: "titu" }),
  });
  const [first] = entries;
  if (!first) return { lines: [phrase("schedule-empty"), how] };
  const cancel = phrase("schedule-how-to-cancel", { command: command(cancelAction(first)) });
  const lines = [phrase("schedule-heading"), ...entries.map((entry) => lineOf(context, entry)), cancel];
  return withinChat({ lines }, "schedule", speaker);
}

async function cancelEntry(context: Context, typed: string | undefined): Promise<Answer> {
  const { services, room, received } = context;
  const schedule = await readLedger(services, scheduleLedger, room.id);
  const entry = entryNumbered(schedule, typed);
  if (!schedule || !entry) return refusal(phrase("schedule-which-entry"), ...(await list(context)).lines);
  const state = { ...schedule, entries: schedule.entries.filter((other) => other !== entry) };
  await changeLedger(services, scheduleLedger, room.id, () => ({ state, cause: received.id }));
  return { lines: [phrase("schedule-cancelled"), lineOf(context, entry)] };
}

async function add(context: Context, given: DrillOptions, name?: string, when?: string) {
  const { services, room, received, member, now } = context;
  const { playable, rest, ...request } = await sortOut(context, name, when);
  const options = { ...given, ...request.options };
  if (!playable && !options.shift) return unknownDrill(context, rest);
  if (options.shift && playable?.scenario) {
    return refusal(phrase("schedule-shift-needs-railway", { names: context.catalogue.railwayIds() }));
  }
  if (playable?.scenario?.takeover !== undefined && options.seed === undefined && !room.private) {
    return refusal(
      phrase("schedule-for-one", { command: command({ verb: "homework", name: playable.name } as Action) }),
    );
  }
  const moment = readMoment(context, rest, false);
  if ("lines" in moment) return moment;
  const { lastNumber = 0, entries = [] } = (await readLedger(services, scheduleLedger, room.id)) ?? {};
  const clash = entries.find(({ at }) => Math.abs(at - moment.instant) < MINUTE_MS);
  if (clash) return refusal(phrase("schedule-clash"), lineOf(context, clash));
  if (entries.length >= MOST_ENTRIES) {
    return refusal(phrase("schedule-full", { limit: MOST_ENTRIES, command: command({ verb: "schedule" }) }));
  }

  const { instant: at, ...calendar } = moment;
  const { id: _, ...place } = room;
  const entry: Entry = {
    ...options,
    ...calendar,
    number: lastNumber + 1,
    by: member,
    room: place,
    name: playable?.name,
    zone: zoneOf(received.record),
    at,
    // So near the start, this reply is the call.
    called: at - now <= CALL_MINUTES * MINUTE_MS,
  };
  await settleHost(context);
  const state = { lastNumber: entry.number, entries: inOrder([...entries, entry]) };
  await changeLedger(services, scheduleLedger, room.id, () => ({ state, cause: received.id }));
  return {
    lines: [
      phrase("schedule-added"),
      lineOf(context, entry),
      ...(entry.called ? [] : [phrase("schedule-will-call", { minutes: CALL_MINUTES })]),
      phrase("schedule-zone", { zone: entry.zone, command: command({ verb: "timezone" }) }),
      phrase("schedule-how-to-cancel", { command: command(cancelAction(entry)) }),
    ],
  };
}

export const scheduleCommand = botCommand({
  name: "schedule",
  topic: "instruct",
  drastic: ({ cancel }) => cancel === true,
  params: {
    cancel: flag({ key: "schedule-param-cancel" }),
    list: flag({ key: "schedule-param-list" }),
    shift: flag({ key: "schedule-param-shift" }),
    name: optional(word({ key: "drill-param-name" })),
    ...DRILL_OPTIONS,
    when: optional(text(120, { key: "schedule-param-when" })),
  },
  example: { name: "first-train", when: "24.12 18:00" },
  complete: completeDrillName,
  // A room's messages and its deadlines take turns, so its schedule does not change between reading and writing.
  async run({ cancel, list: _, name, when, ...options }, context) {
    const { services, room, received } = context;
    if (await wasApplied(services, scheduleLedger, room.id, received.id)) return { outcome: "ignored", lines: [] };
    if (cancel) return cancelEntry(context, name ?? when);
    return (name ?? when ?? options.shift) === undefined ? list(context) : add(context, options, name, when);
  },
});
