// Reads a typed message: as an answer to the bot's question, a command, or an everyday sentence.

import { command, phrase } from "../../../core/phrase.js";
import { fold } from "../../../core/text.js";
import type { Language } from "../../formats/languages.js";
import { clip } from "../../formats/text.js";
import { missingParams } from "../../language/commands/arguments.js";
import { type Parsed, parseMessage } from "../../language/commands/parse.js";
import { isOf } from "../../language/sentences/item.js";
import { onlyLooks, type Reading, readSentence, type Sentence } from "../../language/sentences/read.js";
import type { Context, Row } from "../context.js";
import { scopeOf } from "../received.js";
import { noDrill } from "../replies/refusals.js";
import { settle, withValue, yesOrNo } from "./answers.js";
import { listenerOf } from "./listener.js";
import { misunderstood } from "./misunderstood.js";
import { actionsOf, inEnglish, offer, showForm, standBy } from "./offer.js";
import type { Understanding } from "./order.js";

/** Gives the sender's context, in their language or else one of those that the message hints at. */
export type Open = (hinted?: readonly Language[]) => Context;

export function fromParsed(parsed: Parsed<Row>, open: Open): Understanding {
  const context = open(parsed.languages);
  if (parsed.kind === "command") return { context, orders: [{ row: parsed.row, chosen: parsed.args }] };
  return { reply: context.composer.reply(misunderstood(context, parsed)) };
}

/** The likeliest reading that its commands have an answer to. */
async function bestOf({ readings }: Sentence, context: Context): Promise<Reading | undefined> {
  for (const reading of readings) {
    const [{ row, args } = {}] = reading.commands;
    if (args && ((await (row as Row).knows?.(args, context)) ?? true)) return reading;
  }
  return undefined;
}

/** Whether a message that opens with a command word is that command beyond doubt, as it is with a slash. */
function isTight(parsed: Parsed<Row>, text: string, trains: ReadonlySet<string>): boolean {
  if (parsed.kind !== "command" || text.includes("?")) return false;
  const { row, args } = parsed;
  const isLoose = Object.entries(row.params).some(([id, { kind, optional }]) => {
    if (args[id] === undefined) return false;
    if (kind === "choice") return optional && !row.run;
    // "Train 21 on line 2" adds a train, unless that train is here already.
    if (kind === "train") return trains.has(String(args[id])) === (row.name === "train");
    return kind === "text" || kind === "word" || kind === "person";
  });
  return !isLoose && missingParams(row.params, args).length === 0;
}

function follow(context: Context, { commands, mood, sure }: Reading, text: string): Understanding {
  const { services, view } = context;
  const actions = actionsOf(commands);
  const [first] = commands;
  const isDrastic = commands.some(({ row, args }) => row.drastic?.(args, view?.drill.ended === undefined && !!view));
  if (mood === "denial") return { reply: standBy(context, "ignored", phrase("sentence-denied")) };
  const why = services.table.find("why", view?.railway.working);
  if (mood === "question" && why && first && !(first.row as Row).run) {
    return { context, orders: [{ row: why, chosen: { command: inEnglish(context, actions)[0]?.slice(1) } }] };
  }
  if (mood === "musing" || (isDrastic && !sure))
    return { reply: standBy(context, "ignored", phrase("sentence-unsure")) };

  // What follows a paraphrase waits for it, and what goes before is done first.
  const attempt = commands.findIndex((one) => one.attempt);
  if (first?.attempt) return { reply: showForm(context, first, text) };
  const costsPoints = view?.drill.setup.mode === "exam" && commands.some(({ row }) => row.asks);
  const isSafe = commands.every(onlyLooks) && !costsPoints;
  if (!isSafe && (!sure || mood === "question")) {
    return { reply: offer(context, attempt < 0 ? actions : actions.slice(0, attempt)) };
  }
  const orders = commands.map(({ row, args, wants, stated, said }) => ({
    row: row as Row,
    chosen: args,
    wants,
    meant: { stated, said },
  }));
  return { context, orders };
}

/** An unknown or misspelt command is only ever offered, as the whole message reads. */
function nearMiss(parsed: Parsed<Row>, text: string, open: Open): Understanding {
  const sentence = readSentence(text.replace("/", " "), listenerOf(open(parsed.languages)));
  const context = open(sentence.isLanguageClear ? [sentence.language] : parsed.languages);
  const reading = sentence.readings.find(
    ({ commands, mood, cost }) =>
      mood === "order" &&
      cost < 1.4 &&
      !commands.some(({ row, args, attempt }) => attempt || row.drastic?.(args, true) || (row as Row).knows),
  );
  if (!reading || (parsed.kind !== "unknown" && parsed.kind !== "stuck")) return fromParsed(parsed, open);
  if (parsed.kind === "stuck" && reading.commands[0]?.row !== parsed.row) return fromParsed(parsed, open);
  const actions = actionsOf(reading.commands);
  const [fault = ""] = misunderstood(context, parsed).lines;
  const lines = [fault, phrase("did-you-mean", { command: actions.map(command) })];
  return { reply: { ...offer(context, actions, lines), outcome: "invalid" } };
}

function notUnderstood(context: Context, { onTopic, items }: Sentence, text: string): Understanding {
  const isWorking = context.view !== undefined && !context.view.drill.ended;
  if (!isWorking) {
    const { lines } = misunderstood(context, { kind: "small-talk" });
    return {
      reply: context.composer.reply({
        ...noDrill(),
        outcome: "ignored",
        lines: [...lines, phrase("sentence-no-drill")],
      }),
    };
  }
  if (items.every((item) => isOf(item, "skip", "and") && !isOf(item, "give", "take")))
    return { reply: standBy(context, "ignored", phrase("sentence-idle")) };
  const values = { typed: clip(text.trim(), 60), help: command({ verb: "help" }) };
  return { reply: standBy(context, onTopic ? "invalid" : "ignored", phrase("sentence-unread", values)) };
}

export async function understandText(typed: string, overheard: boolean, open: Open): Promise<Understanding> {
  const { services, received } = open();
  const awaited = services.memory.awaited(received);
  const asker = open(awaited && [awaited.language]);
  const parsed = parseMessage(services.table, typed, { ...scopeOf(received), overheard });
  if (/^[\s\p{Cf}]*\//u.test(typed)) {
    const isMiss = parsed.kind === "unknown" || (parsed.kind === "stuck" && !parsed.meant);
    return isMiss && !overheard ? nearMiss(parsed, typed, open) : fromParsed(parsed, open);
  }

  const answer = awaited && yesOrNo(typed);
  const answered =
    (answer && settle(asker, awaited, answer)) ||
    (awaited?.kind === "value" && withValue(asker, awaited, typed, false));
  if (answered) return answered;
  const opened = parsed.kind === "command" && parsed.row.opensWith?.(fold(typed).trim()) ? parsed.row : undefined;
  if (overheard && !opened) return fromParsed(parsed, open);

  const listener = listenerOf(asker);
  const isCommand =
    isTight(parsed, typed, listener.trains) || (parsed.kind === "command" && parsed.row.opensWith && !opened);
  if (opened?.isPrescribed?.(typed, asker) || (isCommand && /\s/.test(typed.trim()))) return fromParsed(parsed, open);
  const text =
    awaited?.kind === "more" && /^\D{0,20}[\d\s:.,]*$/.test(typed) && /\d/.test(typed)
      ? `${awaited.text}, ${typed}`
      : typed;
  const sentence = readSentence(text, listener);
  const context = sentence.isLanguageClear ? open([sentence.language]) : asker;
  const reading = await bestOf(sentence, context);
  const isAttempt = reading?.commands[0]?.attempt !== undefined && reading.mood === "order";
  if (opened)
    return reading && (isAttempt || (reading.sure && !overheard))
      ? follow(asker, reading, text)
      : fromParsed(parsed, open);
  if (isCommand && !reading?.first) return fromParsed(parsed, open);

  if (!reading?.sure && awaited?.kind === "value") {
    const free = withValue(asker, awaited, typed, true);
    if (free) return free;
  }
  const isWhole = parsed.kind === "command" && missingParams(parsed.row.params, parsed.args).length === 0;
  const isAsked = typed.includes("?") && parsed.kind === "command" && !onlyLooks(parsed) && !parsed.row.run;
  if (reading && (reading.sure || isAsked || !isWhole || !takesText(parsed))) return follow(context, reading, text);
  if (isAsked) return { reply: offer(context, actionsOf([parsed])) };
  if (parsed.kind === "command" || parsed.kind === "elsewhere") return fromParsed(parsed, open);
  const isNear = parsed.kind === "stuck" || (parsed.kind === "unknown" && !typed.includes("?"));
  return isNear ? fromParsed(parsed, open) : notUnderstood(context, sentence, typed);
}

const takesText = (parsed: Parsed<Row>): boolean =>
  parsed.kind === "command" &&
  Object.entries(parsed.row.params).some(
    ([id, { kind }]) => kind !== "train" && ["text", "word", "person"].includes(kind) && parsed.args[id] !== undefined,
  );
