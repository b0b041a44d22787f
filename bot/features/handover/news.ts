import type { Notice } from "../../../core/drill/railway.js";
import type { Drill, DrillEvent } from "../../../core/drill/state.js";
import { command, type Phrase, phrase } from "../../../core/phrase.js";

type HandoverEvent = Extract<DrillEvent, { type: `handover-${string}` }>;

const isHandover = (event: DrillEvent): event is HandoverEvent => event.type.startsWith("handover-");

/** A handover is the business of its post's room alone. */
export function handoverNews(before: Drill, event: DrillEvent): Notice[] {
  if (!isHandover(event)) return [];
  const handover =
    event.type === "handover-noted" ? before.handovers.find(({ from }) => from.id === event.from) : event.handover;
  if (!handover) return [];
  const tell = (says: Phrase): Notice => ({ kind: "handover", says, seenBy: handover.posts });
  const values = {
    from: handover.from.name,
    to: handover.to.name,
    posts: handover.posts.map((post) => ({ post })),
    time: { time: event.at },
  };
  const noteOf = (note: string) => phrase("handover-note", { note });
  switch (event.type) {
    case "handover-noted":
      return [tell(noteOf(event.note))];
    case "handover-offered": {
      const commands = {
        note: command({ verb: "note" }),
        takeover: command({ verb: "takeover" }),
        dispute: command({ verb: "dispute" }),
        apparatus: command({ verb: "apparatus" }),
      };
      const how = phrase(handover.secrets.length > 0 ? "handover-how-with-box" : "handover-how", {
        ...values,
        ...commands,
      });
      return [phrase("handover-offered", values), ...handover.summary, ...handover.notes.map(noteOf), how].map(tell);
    }
    case "handover-closed": {
      const to = event.result === "withdrawn" ? values.to : event.by.name;
      const closing = phrase(`handover-${event.result}`, { ...values, to, reason: event.reason ?? "" });
      return [closing, ...(event.result === "accepted" ? handover.notes.map(noteOf) : [])].map(tell);
    }
  }
}
