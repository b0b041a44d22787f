// A room's handovers, gathered from its drills and from its own log.

import type { Handover, Instant } from "../../../core/drill/state.js";
import { makeTime, type Time } from "../../../core/time.js";
import type { Context } from "../../conversation/context.js";
import type { Recorded } from "../../conversation/drills.js";
import { commandSpeaker } from "../../language/commands/write.js";
import { clockTime, zoneOf } from "../../language/dates.js";
import { bare, openIn } from "./notes.js";
import { readEntries, readLog } from "./shift-log.js";

export type Party = Handover["to"];

interface Entry {
  readonly handover: Handover;
  readonly result: "accepted" | "disputed" | "withdrawn" | "pending";
  readonly to: Party;
  readonly reason: string;
  readonly instant: Instant;
  readonly at: Time;
}

/** A handover in the reader's words, but for its parties. One made with no drill has no railway. */
interface Logged extends Record<"time" | "railway" | "posts" | "reason", string>, Pick<Entry, "result" | "instant"> {
  readonly from: Party;
  readonly to: Party;
  readonly notes: readonly string[];
  readonly summary: readonly string[];
}

/** Whether something that happened in a drill was this room's, under whichever id the room had then. */
export function isOfRoom({ history }: Recorded, room: string): (where: string) => boolean {
  const names = new Set([room]);
  for (const event of history.toReversed())
    if (event.type === "room-moved" && names.has(event.to)) names.add(event.from);
  const shared = history.some((event) => event.type === "room-linked");
  return (where) => !shared || names.has(where);
}

export function entriesOf(recorded: Recorded, room: string): Entry[] {
  const { history, drill } = recorded;
  const closed = history.flatMap((event): Entry[] => {
    if (event.type !== "handover-closed") return [];
    return [{ ...event, to: event.result === "withdrawn" ? event.handover.to : event.by, reason: event.reason ?? "" }];
  });
  const pending = drill.handovers.flatMap((handover): Entry[] => {
    const offer = history.findLast(
      (event) => event.type === "handover-offered" && event.handover.from.id === handover.from.id,
    );
    if (offer?.type !== "handover-offered") return [];
    return [{ handover, result: "pending", to: handover.to, reason: "", instant: offer.instant, at: offer.at }];
  });
  const isHere = isOfRoom(recorded, room);
  return [...closed, ...pending].filter(({ handover }) => isHere(handover.from.room));
}

/** A control number stays secret for as long as its drill runs. */
export const summaryOf = ({ summary, secrets }: Handover, { drill }: Recorded) => [
  ...summary,
  ...(drill.ended ? secrets : []),
];

export async function inDrills(context: Context): Promise<Logged[]> {
  const log: Logged[] = [];
  for (const id of context.received.record.drills ?? []) {
    const recorded = await context.services.drills.recorded(id);
    if (!recorded) continue;
    const { say } = commandSpeaker(context.services.table, context.speaker.language, recorded.railway);
    for (const { handover, at, ...entry } of entriesOf(recorded, context.room.id)) {
      log.push({
        ...entry,
        time: makeTime(at),
        railway: recorded.railway.name,
        posts: say(handover.posts.map((post) => ({ post }))),
        from: handover.from,
        notes: handover.notes,
        summary: summaryOf(handover, recorded).map(say),
      });
    }
  }
  return log;
}

export async function atDesk({ services, room, received }: Context): Promise<Logged[]> {
  const log = await readLog(services, room.id);
  const closed = (await readEntries(services, log)).filter((entry) => entry.type === "handover");
  const pending = log.offers.map(
    (offer) => ({ ...offer, result: "pending", reason: "", notes: bare(openIn(log)) }) as const,
  );
  return [...closed, ...pending].map(({ notes, reason = "", ...entry }) => ({
    ...entry,
    time: clockTime(entry.instant, zoneOf(received.record)),
    railway: "",
    posts: "",
    reason,
    notes: notes.map(({ text }) => text),
    summary: [],
  }));
}
