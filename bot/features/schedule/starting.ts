import { IDLE_LIMIT } from "../../../core/drill/clock.js";
import { command, phrase, type Value } from "../../../core/phrase.js";
import { parseTime } from "../../../core/time.js";
import type { Context, Services } from "../../conversation/context.js";
import { letterTo } from "../../conversation/ledgers.js";
import { contextOf } from "../../conversation/pipeline.js";
import { receive } from "../../conversation/received.js";
import { clockTime, HOUR_MS, MINUTE_MS } from "../../language/dates.js";
import { writeMoment } from "../../language/moments/write.js";
import { digest } from "../../store/format.js";
import type { Delivery } from "../../store/port.js";
import { start } from "../drill/start.js";
import { openNotes } from "../handover/notes.js";
import { type Entry, entryTitle, nextOf } from "./entry.js";

/** A start waits this long for a busy room or a stopped bot. Later than that, nobody is still waiting for it. */
const PATIENCE = HOUR_MS;

export interface Step {
  /** The entry as it goes on, if it does. */
  readonly entry: Entry | undefined;
  readonly deliveries: readonly Delivery[];
}

/** One start has one drill, so a start that is tried again after a crash finds its drill and makes no other. */
const drillIdOf = (room: string, { number, at }: Entry) => digest(`${room} ${number} ${at}`, 18);

function isBusy({ received: { live }, now, room }: Context): boolean {
  if (!live || live.drill.ended) return false;
  return live.drill.rooms[0] !== room.id || now - live.drill.lastActive < IDLE_LIMIT;
}

/** A shift is a fresh timetable that begins at the time on the room's own clock. */
function requestOf({ now }: Context, { shift, mode, manual, seed, date, zone, number }: Entry, name: string) {
  if (!shift) return { name, mode, manual, seed };
  const ofTheDay = Number(date.replaceAll("-", "").slice(2)) * 100 + (number % 100);
  return { name, mode, manual, seed: seed ?? ofTheDay, start: parseTime(clockTime(now, zone)) };
}

/** Does what is due for one entry: its call, its start, or the news that it was missed. */
export async function advance(services: Services, room: string, entry: Entry): Promise<Step> {
  const { id, name, handle, language: locale } = entry.by;
  const asker = { room: { ...entry.room, id: room }, sender: { id, name, handle, locale } };
  if (!services.operator.admits(asker)) return { entry: undefined, deliveries: [] };
  const received = await receive(services, asker);
  const own = contextOf(services, received);
  const context = own.with({ language: received.record.language ?? own.speaker.language });
  const { now, speaker } = context;
  const { language } = speaker;
  const title = entryTitle(services.catalogue, entry, language);
  const when = (at: number) => writeMoment(at, entry.zone, language);
  const tell = async (next: Entry | undefined, ...lines: Value[]): Promise<Step> => ({
    entry: next,
    deliveries: [await letterTo(services, room, { lines }, { language })],
  });

  if (now < entry.at) {
    const minutes = Math.ceil((entry.at - now) / MINUTE_MS);
    const call = phrase("schedule-call", { title, minutes, time: clockTime(entry.at, entry.zone) });
    return tell({ ...entry, called: true }, call);
  }
  const drill = drillIdOf(room, entry);
  if ((await services.store.drills.history(drill)).length > 0) return { entry: nextOf(entry), deliveries: [] };

  if (now - entry.at > PATIENCE) {
    let next = nextOf(entry);
    const missed = [entry.at];
    for (; next && now - next.at > PATIENCE; next = nextOf(next)) missed.push(next.at);
    const key = entry.waitsUntil !== undefined && isBusy(context) ? "schedule-gave-up" : "schedule-missed";
    const resumes = next ? [phrase("schedule-next", { when: when(next.at) })] : [];
    return tell(next, phrase(key, { title, when: missed.slice(-3).map(when).join("; ") }), ...resumes);
  }
  if (entry.name === undefined) {
    const commands = { note: command({ verb: "note" }), log: command({ verb: "report" }) };
    return tell(
      nextOf(entry),
      phrase("schedule-shift-begins", { time: entry.time, ...commands }),
      ...(await openNotes(services, room)),
    );
  }
  if (isBusy(context)) {
    const waiting = { ...entry, called: true, waitsUntil: now + MINUTE_MS };
    if (entry.waitsUntil !== undefined) return { entry: waiting, deliveries: [] };
    return tell(waiting, phrase("schedule-waits", { title, command: command({ verb: "end" }) }));
  }

  const heading = phrase("schedule-starts", { person: name });
  const started = await start(context, {
    ...requestOf(context, entry, entry.name),
    scheduled: { id: drill, heading, waits: !entry.shift },
  });
  if (!("lines" in started)) {
    // Nobody's message is being answered, so the opening is the outbox's to send.
    if (started.delivery) services.store.outbox.undelivered(started.delivery);
    return { entry: nextOf(entry), deliveries: [] };
  }
  return tell(nextOf(entry), phrase("schedule-failed", { title }), context.composer.reply(started).text);
}
