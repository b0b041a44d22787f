import { type Carried, postsNoted } from "../../../core/drill/log.js";
import type { Setup } from "../../../core/drill/state.js";
import { command, phrase, type Value } from "../../../core/phrase.js";
import { fold } from "../../../core/text.js";
import type { Answer } from "../../conversation/command.js";
import { botCommand, type Context, type Response, type Services } from "../../conversation/context.js";
import type { Live } from "../../conversation/drills.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { number, optional, text } from "../../language/commands/params.js";
import { phrasesOf } from "../../language/commands/vocabulary.js";
import { calendarDate, clockTime, zoneOf } from "../../language/dates.js";
import { tellApart } from "../../language/namesakes.js";
import { closedLines, noteLine } from "./news.js";
import { changeLog, isRepeat, type Note, readLog, type ShiftLog, signatureOf } from "./shift-log.js";

export const MAX_NOTE = 500;
const MAX_OPEN = 30;

export const REPEATED: Answer = { outcome: "ignored", lines: [] };

/** A drill from a file, as against free practice or a generated shift. */
export const isLesson = ({ script, seed }: Setup): boolean => script.length > 0 && seed === undefined;

export const runningDrill = ({ received: { live } }: Context): Live | undefined =>
  live?.drill.ended ? undefined : live;

/** A lesson's notes are open only while it runs. */
export const openIn = ({ open }: ShiftLog, live?: Live): Note[] =>
  open.filter(({ place }) => !place?.lesson || place.drill === live?.id);

/** The open notes that go with these posts. A lesson starts clean; any other drill inherits its railway's and the room's. */
export function carriedTo(log: ShiftLog, live: Live, posts: readonly string[]): Note[] {
  const { setup } = live.drill;
  return openIn(log, live).filter(({ place }) => {
    if (isLesson(setup) && place?.drill !== live.id) return false;
    return !place || (place.railway === setup.railway && place.posts.some((post) => posts.includes(post)));
  });
}

export const bare = (notes: readonly Note[]): Carried[] => notes.map(({ number, text }) => ({ number, text }));

/** The notes that a new shift inherits, for its call. */
export async function openNotes(services: Services, room: string): Promise<Value[]> {
  return openIn(await readLog(services, room)).map(({ text, number }) => noteLine(text, number));
}

/** Writes a note in the room's log. A message that comes again finds the note that it wrote. */
export async function writeNote(context: Context, text: string): Promise<Note | Answer> {
  const { services, room, sender, now, view } = context;
  const live = runningDrill(context);
  const log = await readLog(services, room.id);
  if (await isRepeat(context, `note ${text}`)) return log.open.findLast((note) => note.text === text) ?? REPEATED;
  const open = openIn(log, live);
  if (open.length >= MAX_OPEN) {
    const commands = { notes: command({ verb: "notes" }), resolve: command({ verb: "resolve" }) };
    return refusal(phrase("notes-full", { limit: MAX_OPEN, ...commands }));
  }
  const place = live && {
    drill: live.id,
    railway: live.drill.setup.railway,
    name: live.railway.name,
    posts: postsNoted(live, sender.id),
    at: view?.turn.now ?? live.drill.now,
    lesson: isLesson(live.drill.setup),
  };
  const note = { number: log.notesMade + 1, text, by: signatureOf(sender), instant: now, ...(place && { place }) };
  await changeLog(context, `note ${text}`, (latest) => ({
    ...latest,
    notesMade: note.number,
    open: [...open, note],
    // A drill records its own.
    recent: live ? latest.recent : [...latest.recent, { ...note, type: "noted" }],
  }));
  return note;
}

/** "/note close 2" would otherwise leave that note open, and add another. */
function unlessClosing(text: string): Answer | undefined {
  const [, word = "", digits] = /^(\p{L}+) #?([1-9]\d{0,6})$/u.exec(fold(text)) ?? [];
  if (!phrasesOf("note-closing-words", true).some(([known]) => known === word)) return undefined;
  const number = Number(digits);
  return refusal(phrase("note-to-close", { number, resolve: command({ verb: "resolve", number }) }));
}

async function addNote(context: Context, text: string): Promise<Response> {
  const note = await writeNote(context, text);
  if ("lines" in note) return note;
  const { number } = note;
  const kept = phrase("note-kept", { resolve: command({ verb: "resolve", number }) });
  if (!runningDrill(context)) return { lines: [kept, noteLine(text, number)] };
  return context.order({ type: "add-note", note: text, number }, () => ({ lines: [kept] }));
}

async function listNotes(context: Context): Promise<Answer> {
  const open = openIn(await readLog(context.services, context.room.id), runningDrill(context));
  if (open.length === 0) return { lines: [phrase("notes-none", { note: command({ verb: "note" }) })] };
  const [zone, nameOf] = [zoneOf(context.received.record), tellApart(open.map(({ by }) => by))];
  const lines = open.map(({ number, text, by, instant, place }) => {
    const signed = [nameOf(by), `${calendarDate(instant, zone)} ${clockTime(instant, zone)}`, place?.name ?? []].flat();
    return phrase("notes-entry", { number, note: text, signed });
  });
  const suggestions = open
    .slice(0, 10)
    .map(({ number }) => ({ label: phrase("button-resolve", { number }), action: { verb: "resolve", number } }));
  return { lines: [phrase("notes-heading", { count: open.length }), ...lines], suggestions };
}

async function resolve(context: Context, number: number, remark: string | undefined): Promise<Response> {
  if (await isRepeat(context, `resolve ${number}`)) return REPEATED;
  const live = runningDrill(context);
  const log = await readLog(context.services, context.room.id);
  const note = openIn(log, live).find((open) => open.number === number);
  if (!note) {
    const key = number <= log.notesMade ? "note-already-closed" : "note-unknown";
    return refusal(phrase(key, { number }), ...(await listNotes(context)).lines);
  }
  const by = signatureOf(context.sender);
  const isDrills = live !== undefined && note.place?.drill === live.id;
  const entry = { type: "resolved", number, text: note.text, remark, by, instant: context.now } as const;
  await changeLog(context, `resolve ${number}`, (latest) => ({
    ...latest,
    open: latest.open.filter((open) => open.number !== number),
    recent: isDrills ? latest.recent : [...latest.recent, entry],
  }));
  if (live) return context.order({ type: "close-note", note: { number, text: note.text }, remark });
  return { lines: closedLines(by.name, number, note.text, remark) };
}

export const noteCommands = [
  botCommand({
    name: "note",
    topic: "records",
    params: { text: text(MAX_NOTE) },
    run: ({ text }, context) => unlessClosing(text) ?? addNote(context, text),
  }),
  botCommand({ name: "notes", topic: "records", harmless: true, params: {}, run: (_, context) => listNotes(context) }),
  botCommand({
    name: "resolve",
    drastic: () => true,
    topic: "records",
    shared: true,
    params: {
      number: optional(number(1, 9_999_999, { key: "resolve-param-number" })),
      remark: optional(text(MAX_NOTE, { key: "resolve-param-remark" })),
    },
    example: { number: 2 },
    async run({ number, remark }, context) {
      if (number !== undefined) return resolve(context, number, remark);
      const list = await listNotes(context);
      return {
        ...list,
        outcome: "invalid",
        lines: [...list.lines, ...(list.suggestions ? [phrase("resolve-which")] : [])],
      };
    },
  }),
];
