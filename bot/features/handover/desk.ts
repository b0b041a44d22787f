// Handovers in a room that has no drill.
import { nothingOffered, toSelf } from "../../../core/drill/handover.js";
import { isComputer, isMeant } from "../../../core/drill/people.js";
import type { Person } from "../../../core/drill/state.js";
import { command, phrase } from "../../../core/phrase.js";
import type { Answer } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { clockTime, zoneOf } from "../../language/dates.js";
import { ANSWERS, COMMANDS, noteLine, partyNames } from "./news.js";
import { bare, openIn, REPEATED, writeNote } from "./notes.js";
import { looseName, type Recipient } from "./recipient.js";
import { changeLog, type Entry, isRepeat, type Offer, readLog, type ShiftLog, signatureOf } from "./shift-log.js";

const MAX_OFFERS = 10;

export const offerTo = ({ offers }: ShiftLog, person: Person): Offer | undefined =>
  offers.find(({ from, to }) => from.id !== person.id && isMeant(to, person));

type Result = Extract<Entry, { type: "handover" }>["result"];

function closed(log: ShiftLog, offer: Offer, result: Result, { sender, now }: Context, reason?: string): ShiftLog {
  const by = signatureOf(sender);
  const to = result === "withdrawn" ? offer.to : by;
  const signed = { from: signatureOf(offer.from), to, by, instant: now, notes: bare(openIn(log)) };
  return {
    ...log,
    offers: log.offers.filter(({ from }) => from.id !== offer.from.id),
    recent: [...log.recent, { type: "handover", result, reason, ...signed }],
  };
}

function wordsFor(context: Context, log: ShiftLog, from: Person, to: Offer["to"]) {
  const nameOf = partyNames([from, to, ...log.people]);
  const time = clockTime(context.now, zoneOf(context.received.record));
  const notes = openIn(log).map(({ text, number }) => noteLine(text, number));
  return { values: { from: nameOf(from), to: nameOf(to), time, ...COMMANDS }, notes };
}

export async function offerAtDesk(context: Context, { to, note }: Recipient): Promise<Answer> {
  const { services, room, member, now } = context;
  if (isComputer(to)) return refusal(phrase("desk-no-computer", { drill: command({ verb: "drill" }) }));
  if (isMeant(to, member)) return { ...toSelf(), lines: [] };
  const before = await readLog(services, room.id);
  const isOffered = before.offers.some(({ from }) => from.id === member.id);
  if (await isRepeat(context, "offer")) return REPEATED;
  if (!isOffered && before.offers.length >= MAX_OFFERS)
    return refusal(phrase("desk-full", { limit: MAX_OFFERS, ...COMMANDS }));
  const written = note === undefined ? undefined : await writeNote(context, note);
  if (written && "lines" in written) return written;
  await changeLog(context, "offer", (log) => {
    const earlier = log.offers.find(({ from }) => from.id === member.id);
    const rest = earlier ? closed(log, earlier, "withdrawn", context) : log;
    return { ...rest, offers: [...rest.offers, { from: member, to, instant: now }] };
  });
  const { values, notes } = wordsFor(context, await readLog(services, room.id), member, to);
  const lines = [phrase("desk-offered", values), ...(notes.length > 0 ? notes : [phrase("desk-no-notes")])];
  return { lines: [...lines, phrase("handover-how", values), ...looseName(to, context)], suggestions: ANSWERS };
}

/** Takes the duty over, or with a reason disputes the offer. */
export async function answerAtDesk(context: Context, log: ShiftLog, reason?: string): Promise<Answer> {
  if (await isRepeat(context, "answer")) return REPEATED;
  const offer = offerTo(log, context.sender);
  if (!offer) return { ...nothingOffered(log.offers), lines: [] };
  await changeLog(context, "answer", (latest) =>
    closed(latest, offer, reason === undefined ? "accepted" : "disputed", context, reason),
  );
  const { values, notes } = wordsFor(context, log, offer.from, context.sender);
  if (reason !== undefined) return { lines: [phrase("desk-disputed", { ...values, reason })] };
  return {
    lines: [phrase("desk-accepted", values), ...notes, ...(notes.length > 0 ? [phrase("notes-carried", values)] : [])],
    suggestions: [{ label: phrase("button-report"), action: { verb: "report" } }],
  };
}
