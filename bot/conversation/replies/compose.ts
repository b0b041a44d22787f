import { initialDrill } from "../../../core/drill/evolve.js";
import type { Refusal, Run } from "../../../core/drill/run.js";
import type { Drill } from "../../../core/drill/state.js";
import { dueAt } from "../../../core/drill/timekeeping.js";
import type { Message, Reply } from "../port.js";
import type { Answer } from "../command.js";
import { debrief } from "../../features/debrief/debrief.js";
import { fileResults } from "../../features/debrief/results.js";
import { type Language, languageOfLocale } from "../../formats/languages.js";
import type { Letter } from "../../store/port.js";
import { Audience } from "./composer.js";
import type { Recorded } from "../drills.js";
import { arrange } from "../buttons/grid.js";
import { keyboard } from "../buttons/keyboard.js";
import { type Item, isSeenIn, itemsOf, noticesOf, whoseMove, wordsOf } from "./news.js";
import type { Services } from "../context.js";

/** What one command or one sweep did to a drill. */
export interface Change {
  readonly id: string;
  /** Missing where the run started the drill. */
  readonly before: Drill | undefined;
  readonly run: Run;
  /** A room that is not to be told. */
  readonly quietIn?: string;
}

/** The command behind a change. */
export interface Cause {
  readonly audience: Audience;
  readonly messageId: string | undefined;
  readonly refusal?: Refusal | undefined;
  /** Said before whatever the events have to say. */
  readonly answer?: Answer | undefined;
}

/** Saves a change together with the messages that tell of it. Nothing is told unless it was saved. */
export async function publish(services: Services, change: Change): Promise<undefined>;
export async function publish(services: Services, change: Change, cause: Cause): Promise<Reply>;
export async function publish(services: Services, change: Change, cause?: Cause): Promise<Reply | undefined> {
  const { id, before, run } = change;
  const live = { id, railway: run.railway, drill: run.drill };
  const justEnded = run.drill.ended !== undefined && before?.ended === undefined;
  const history = justEnded ? [...(before ? await services.store.drills.history(id) : []), ...run.events] : undefined;
  const story = { run, items: itemsIn(change), ending: history && { ...live, history } };

  const reply = cause && (await replyTo(cause, cause.audience.in(live), story));
  // A refusal that changed nothing is saved only so that, delivered again, it is not judged anew.
  if (run.events.length === 0 && cause && cause.messageId === undefined) return reply;
  const letters: Letter[] = reply && cause && run.events.length > 0 ? [letterOf(cause.audience.room, reply)] : [];
  for (const room of run.drill.rooms.filter((other) => other !== (cause?.audience.room ?? change.quietIn))) {
    const message = await newsFor(
      new Audience(services, room, await languageOf(services, run.drill, room), live),
      story,
    );
    if (message) letters.push({ room, message });
  }

  const [letter] = await services.store.drills.append(id, {
    events: run.events,
    // An ended drill stays due until its results are filed, so that a crash in between loses none.
    dueAt: justEnded ? run.instant : dueAt(run),
    letters,
    ...(cause?.messageId !== undefined && { cause: cause.messageId }),
  });
  services.drills.keep(live);
  if (story.ending) {
    await fileResults(services, story.ending).catch((error: unknown) =>
      services.log.warn({ err: error, drill: id }, "Results could not be filed; the sweep will try again"),
    );
  }
  return reply && letters[0]?.isReply && letter ? { ...reply, letter } : reply;
}

interface Story {
  readonly run: Run;
  readonly items: readonly Item[];
  readonly ending: Recorded | undefined;
}

function itemsIn({ before, run }: Change): Item[] {
  const [first] = run.events;
  if (!first) return [];
  // What went before an undo no longer stands, and what follows it starts from another state.
  const undone = run.events.find((event) => event.type === "undone");
  if (undone) return itemsOf(run.railway, run.drill, [undone]);
  if (before) return itemsOf(run.railway, before, run.events);
  // The opening has already said who holds which post.
  return itemsOf(run.railway, initialDrill(run.railway, first), run.events).filter(({ kind }) => kind !== "post");
}

function letterOf(room: string, { language, text, notices, files, buttons }: Reply): Letter {
  return { room, message: { language, text, notices, files, buttons }, isReply: true };
}

async function replyTo({ refusal, answer }: Cause, audience: Audience, story: Story): Promise<Reply> {
  const { run } = story;
  // An exam's breach is told as the refusal, not again as news.
  const items = story.items.filter((item) => !item.finding || item.finding !== refusal?.finding);
  const isOwn = (item: Item) =>
    item.kind === "undo" || (item.answers !== undefined && item.answers === audience.person);
  const own = items.filter(isOwn).map((item) => wordsOf(audience, item));
  const others = items.filter((item) => !isOwn(item) && isSeenIn(run.drill, audience.room, item));
  const closing = await closingOf(audience, story, others);
  const lines = [...(answer?.lines ?? []), ...own];
  const isSilent = lines.length === 0 && !refusal;
  const debriefIsAnswer = isSilent && story.ending && others.length === 0;
  const reply = audience.reply(
    {
      ...answer,
      ...(refusal && { outcome: refusal.outcome, finding: refusal.finding }),
      lines: isSilent ? [{ key: "drill-done" }] : lines,
    },
    closing.buttons,
  );
  const allNow = others.every(({ at }) => at === run.now) && !run.events.some(({ type }) => type === "waited");
  const notices = noticesOf(audience, others, allNow ? run.now : undefined);
  return {
    ...reply,
    rules: [...new Set([...reply.rules, ...(refusal ? [] : closing.rules)])],
    text: debriefIsAnswer ? closing.notices.map(({ text }) => text).join("\n") : reply.text,
    notices: debriefIsAnswer || (refusal && !story.ending) ? notices : [...notices, ...closing.notices],
    files: [...reply.files, ...closing.files],
  };
}

async function newsFor(audience: Audience, story: Story): Promise<Message | undefined> {
  const items = story.items.filter((item) => isSeenIn(story.run.drill, audience.room, item));
  if (items.length === 0 && !story.ending) return undefined;
  const closing = await closingOf(audience, story, items);
  const notices = [...noticesOf(audience, items), ...closing.notices];
  return { language: audience.language, text: "", notices, files: closing.files, buttons: arrange(closing.buttons) };
}

/** How a drill's message ends: with whose move it is and the keyboard, or with the debrief. */
async function closingOf(audience: Audience, { run, ending }: Story, told: readonly Item[]) {
  if (ending) {
    const { lines, files = [], suggestions = [], rules = [] } = await debrief(audience, ending);
    const notices = [{ kind: "debrief", text: lines.map(audience.speaker.say).join("\n") }];
    return { notices, files, rules, buttons: [suggestions.flatMap((suggestion) => audience.suggest(suggestion))] };
  }
  const move = whoseMove(audience, run);
  const lapses = told.flatMap((item) => item.finding?.rules ?? []);
  return {
    notices: move ? [{ kind: "move", text: audience.speaker.say(move) }] : [],
    files: [],
    rules: lapses,
    buttons: [audience.ruleButtons(lapses), ...keyboard(audience)],
  };
}

/** News goes out in the language of whoever works the drill from that room; with several, the room's comes first. */
async function languageOf({ store }: Services, drill: Drill, room: string): Promise<Language> {
  const here = drill.members.map(({ member }) => member).filter((member) => member.room === room);
  const operators = here.filter(({ id }) => drill.holders.some(({ member }) => member.id === id));
  const [reader] = operators.length > 0 ? operators : here;
  const own = reader && (await store.people.get(reader.id))?.language;
  const shared = (await store.rooms.get(room))?.language;
  return (operators.length > 1 ? (shared ?? own) : (own ?? shared)) ?? languageOfLocale(reader?.language) ?? "en";
}
