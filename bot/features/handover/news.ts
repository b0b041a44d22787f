import { isComputer } from "../../../core/drill/people.js";
import type { Notice } from "../../../core/drill/railway.js";
import type { Drill, DrillEvent, Handover, Person } from "../../../core/drill/state.js";
import { command, type Phrase, phrase } from "../../../core/phrase.js";
import type { Suggestion } from "../../conversation/command.js";
import { tellApart } from "../../language/namesakes.js";

export const ANSWERS: readonly Suggestion[] = [
  { label: phrase("button-take-over"), action: { verb: "takeover" } },
  { label: phrase("button-dispute"), action: { verb: "dispute" } },
];

export const COMMANDS = {
  note: command({ verb: "note" }),
  takeover: command({ verb: "takeover" }),
  dispute: command({ verb: "dispute" }),
  apparatus: command({ verb: "apparatus" }),
  status: command({ verb: "status" }),
  resolve: command({ verb: "resolve" }),
};

export const noteLine = (note: string, number?: number): Phrase =>
  number === undefined ? phrase("handover-note", { note }) : phrase("handover-numbered-note", { note, number });

export const closedLines = (person: string, number: number, note: string, remark?: string): Phrase[] => [
  phrase("note-closed", { person, number, note }),
  ...(remark ? [phrase("note-remark", { remark })] : []),
];

/** Names for the parties to handovers, told apart among `people`. One who was only named has no account to show. */
export function partyNames(people: readonly (Person | Handover["to"])[]): (party: Handover["to"]) => string {
  const hasAccount = (party: Handover["to"]): party is Person => party.id !== undefined && !isComputer(party);
  const nameOf = tellApart(people.filter(hasAccount));
  return (party) => (hasAccount(party) ? nameOf(party) : party.name);
}

const notesOf = ({ notes, noteNumbers }: Handover) => notes.map((note, at) => noteLine(note, noteNumbers?.[at]));

function offered(handover: Handover, values: Phrase["values"], { setup }: Drill): Phrase[] {
  const { from, summary, secrets, flaw } = handover;
  const all = { ...values, ...COMMANDS };
  if (!isComputer(from)) {
    const how = phrase(secrets.length > 0 ? "handover-how-with-box" : "handover-how", all);
    return [phrase("handover-offered", values), ...summary, ...notesOf(handover), how];
  }
  return [
    phrase("relief-offered", values),
    ...summary.map((says, at) => phrase("relief-item", { item: at + 1, says })),
    ...notesOf(handover),
    ...(flaw ? [phrase(`relief-check-${setup.mode}`, all)] : []),
    ...(flaw && setup.mode === "guided"
      ? []
      : [phrase(secrets.length > 0 ? "relief-how-with-box" : "relief-how", all)]),
  ];
}

function closed(event: Extract<DrillEvent, { type: "handover-closed" }>, values: Phrase["values"]): Phrase[] {
  const { handover, result, by, reason = "" } = event;
  const { from, flaw, summary, noteNumbers = [] } = handover;
  if (result === "disputed" && flaw) return [phrase("relief-caught", { item: flaw.item })];
  if (result !== "accepted" && isComputer(from))
    return result === "disputed" ? [phrase("relief-declined", { ...values, ...COMMANDS, reason })] : [];
  if (result !== "accepted") return [phrase(`handover-${result}`, { ...values, reason })];
  if (isComputer(by))
    return [phrase("relief-accepted", values), ...summary, ...notesOf(handover), phrase("relief-back", COMMANDS)];
  const carried = noteNumbers.length > 0 ? [phrase("notes-carried", COMMANDS)] : [];
  return [phrase("handover-accepted", values), ...notesOf(handover), ...carried];
}

/** A handover is the business of its post's room alone. */
export function handoverNews(before: Drill, event: DrillEvent): Notice[] {
  const waiting = (author: string) => before.handovers.find(({ from }) => from.id === author);
  const tell = (lines: readonly Phrase[], seenBy?: readonly string[], kind = "handover") =>
    lines.map((says): Notice => ({ kind, says, ...(seenBy && { seenBy }) }));
  const valuesOf = ({ from, posts }: Handover, to: Handover["to"]) => {
    const nameOf = partyNames([from, to, ...before.members.map(({ member }) => member)]);
    return { from: nameOf(from), to: nameOf(to), posts: posts.map((post) => ({ post })), time: { time: event.at } };
  };
  // A room sees by the posts that are held there, and the computer's are held nowhere.
  const seenAt = ({ from, posts }: Handover) => (isComputer(from) ? undefined : posts);
  switch (event.type) {
    case "handover-noted":
      return tell([noteLine(event.note, event.number)], event.posts ?? waiting(event.from)?.posts);
    case "note-closed":
      return tell(closedLines(event.by.name, event.number, event.note, event.remark));
    case "handover-offered":
      return tell(offered(event.handover, valuesOf(event.handover, event.handover.to), before), seenAt(event.handover));
    case "handover-reminded": {
      const handover = waiting(event.from);
      const says = handover && phrase("handover-reminder", { ...valuesOf(handover, handover.to), ...COMMANDS });
      return says ? tell([says], seenAt(handover), "handover-reminder") : [];
    }
    case "handover-closed": {
      const to = event.result === "withdrawn" ? event.handover.to : event.by;
      return tell(closed(event, valuesOf(event.handover, to)), event.handover.posts);
    }
    default:
      return [];
  }
}
