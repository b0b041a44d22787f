import { initialDrill } from "../../../core/drill/evolve.js";
import type { Drill } from "../../../core/drill/state.js";
import { type Language, languageOfLocale } from "../../formats/languages.js";
import type { Message } from "../../formats/message.js";
import type { Delivery } from "../../store/port.js";
import { keyboard, layOut } from "../buttons/keyboard.js";
import type { Change, Context, Services } from "../context.js";
import type { Live, Recorded } from "../drills.js";
import type { Verdict } from "../message-context.js";
import type { Reply } from "../port.js";
import { Composer } from "./composer.js";
import { type Item, isSeenIn, itemsOf, noticesOf, whoseMove, wordsOf } from "./news.js";

/** A change, ready to be told. */
export interface Report extends Change {
  readonly live: Live;
  readonly items: readonly Item[];
  /** The whole drill, where this change ended it. */
  readonly ending: Recorded | undefined;
}

export async function reportOn(services: Services, change: Change): Promise<Report> {
  const { id, before, run } = change;
  const live = { id, railway: run.railway, drill: run.drill };
  const justEnded = run.drill.ended !== undefined && before?.ended === undefined;
  const history = justEnded ? [...(before ? await services.store.drills.history(id) : []), ...run.events] : undefined;
  return { ...change, live, items: itemsIn(services, change), ending: history && { ...live, history } };
}

/** What the drill's rooms are told, apart from one that is answered or needs no telling. */
export async function newsOf(services: Services, report: Report, except: string | undefined): Promise<Delivery[]> {
  const deliveries: Delivery[] = [];
  for (const room of report.run.drill.rooms.filter((other) => other !== except)) {
    const composer = new Composer(services, room, await languageOf(services, report.run.drill, room), report.live);
    const message = await newsFor(services, composer, report);
    if (message) deliveries.push({ room, message });
  }
  return deliveries;
}

function itemsIn({ hooks }: Services, { before, run }: Change): Item[] {
  const [first] = run.events;
  if (!first) return [];
  // What went before an undo no longer stands, and what follows it starts from another state.
  const undone = run.events.find((event) => event.type === "undone");
  if (undone) return itemsOf(hooks, run.railway, run.drill, [undone]);
  if (before) return itemsOf(hooks, run.railway, before, run.events);
  // The opening has already said who holds which post.
  return itemsOf(hooks, run.railway, initialDrill(run.railway, first), run.events).filter(
    ({ kind }) => kind !== "post",
  );
}

export async function replyTo(context: Context, report: Report, { refusal, answer }: Verdict): Promise<Reply> {
  const composer = context.composer.in(report.live);
  const { run } = report;
  // An exam's breach is told as the refusal, not again as news.
  const items = report.items.filter((item) => !item.finding || item.finding !== refusal?.finding);
  const isOwn = (item: Item) =>
    item.kind === "undo" || (item.answers !== undefined && item.answers === composer.person);
  const own = items.filter(isOwn).map((item) => wordsOf(composer, item));
  const others = items.filter((item) => !isOwn(item) && isSeenIn(run.drill, composer.room, item));
  const closing = await closingOf(context.services, composer, report, others);
  const lines = [...(answer?.lines ?? []), ...own];
  const isSilent = lines.length === 0 && !refusal;
  const debriefIsAnswer = isSilent && report.ending && others.length === 0;
  const reply = composer.reply(
    {
      ...answer,
      ...(refusal && { outcome: refusal.outcome, finding: refusal.finding }),
      lines: isSilent ? [{ key: "drill-done" }] : lines,
    },
    closing.buttons,
  );
  const allNow = others.every(({ at }) => at === run.now) && !run.events.some(({ type }) => type === "waited");
  const notices = noticesOf(composer, others, allNow ? run.now : undefined);
  return {
    ...reply,
    rules: [...new Set([...reply.rules, ...(refusal ? [] : closing.rules)])],
    text: debriefIsAnswer ? closing.notices.map(({ text }) => text).join("\n") : reply.text,
    notices: debriefIsAnswer || (refusal && !report.ending) ? notices : [...notices, ...closing.notices],
    files: [...reply.files, ...closing.files],
    ...(!report.before && { opensDrill: true }),
  };
}

async function newsFor(services: Services, composer: Composer, report: Report): Promise<Message | undefined> {
  const items = report.items.filter((item) => isSeenIn(report.run.drill, composer.room, item));
  if (items.length === 0 && !report.ending) return undefined;
  const closing = await closingOf(services, composer, report, items);
  const notices = [...noticesOf(composer, items), ...closing.notices];
  return {
    language: composer.language,
    text: "",
    notices,
    files: closing.files,
    buttons: layOut(composer, closing.buttons),
  };
}

/** How a drill's message ends: with whose move it is and the keyboard, or with the debrief. */
async function closingOf(services: Services, composer: Composer, { run, ending }: Report, told: readonly Item[]) {
  if (ending) {
    const {
      lines,
      files = [],
      suggestions = [],
      rules = [],
    } = await services.hooks.debrief(services, composer, ending);
    const notices = [{ kind: "debrief", text: lines.map(composer.speaker.say).join("\n") }];
    return { notices, files, rules, buttons: [suggestions.flatMap((suggestion) => composer.suggest(suggestion))] };
  }
  const move = whoseMove(composer, run);
  const lapses = told.flatMap((item) => item.finding?.rules ?? []);
  return {
    notices: move ? [{ kind: "move", text: composer.speaker.say(move) }] : [],
    files: [],
    rules: lapses,
    buttons: [composer.ruleButtons(lapses), ...keyboard(composer)],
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
