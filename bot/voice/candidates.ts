// What each recogniser's words would do, tried with the reader of typed messages.
import type { Action } from "../../core/phrase.js";
import { UNKNOWN_SPEECH } from "../../core/speech/pattern.js";
import type { Context } from "../conversation/context.js";
import { contextOf } from "../conversation/pipeline.js";
import { givenArgs } from "../conversation/replies/composer.js";
import { actionIn } from "../conversation/replies/frame.js";
import { listenerOf } from "../conversation/understanding/listener.js";
import { Memory } from "../conversation/understanding/memory.js";
import { inEnglish } from "../conversation/understanding/offer.js";
import type { Order } from "../conversation/understanding/order.js";
import { understandText } from "../conversation/understanding/text.js";
import { missingParams } from "../language/commands/arguments.js";
import { commandWord } from "../language/commands/table.js";
import { writeCommand } from "../language/commands/write.js";
import { readSentence } from "../language/sentences/read.js";
import { speakerFor } from "../language/speaker.js";
import type { Heard } from "./hearing.js";

export interface Candidate {
  /** To be read as if typed. */
  readonly text: string;
  /** Empty where the text gets only a reply, such as an offer. */
  readonly orders: readonly Order[];
  readonly actions: readonly Action[];
  /** The commands in their English form. Recognisers agree where these do. */
  readonly understood: readonly string[];
  readonly context: Context;
  readonly sure: boolean;
}

/** Reads a text on a copy of what the bot remembers, and so changes nothing. Undefined where it makes no sense. */
async function tried(asker: Context, text: string, sure: boolean): Promise<Candidate | undefined> {
  const { services, received } = asker;
  const memory = new Memory(services.now);
  const awaited = services.memory.awaited(received);
  if (awaited) memory.expect({ received, speaker: speakerFor(awaited.language) }, awaited);
  const read = await understandText(text, false, (hinted) => contextOf({ ...services, memory }, received, hinted));
  if ("orders" in read) {
    const actions = read.orders.map(actionIn);
    const context = asker.with({ language: read.context.speaker.language });
    return { text, orders: read.orders, actions, understood: inEnglish(asker, actions), context, sure };
  }
  const { understood = [] } = read.reply;
  const mood = readSentence(text, listenerOf(asker)).readings[0]?.mood;
  const makesSense = text.startsWith("/") || understood.length > 0 || mood === "denial" || mood === "musing";
  return makesSense ? { text, orders: [], actions: [], understood, context: asker, sure } : undefined;
}

const isWhole = ({ row, chosen }: Order) => missingParams(row.params, givenArgs(chosen)).length === 0;

/** The speech grammar's reading, written as a command or as the value that was asked for. */
async function byGrammar(asker: Context, { reading, text, sure: isClear, free }: Heard) {
  if (!reading || reading.meaning.kind === "answer") return undefined;
  const { meaning, doubtful } = reading;
  const sure = isClear && !doubtful;
  if (meaning.kind === "value") return tried(asker, meaning.text, sure);
  if (meaning.dictated) return undefined;
  const row = asker.rowOf(meaning.verb);
  const isTelegram = meaning.verb === "telegram";
  const isShort = !row || missingParams(row.params, meaning.args).length > 0;
  // The drill may supply what is plain, as in "close the barrier" at a post that has only one.
  const supplied = row && isShort && !free ? await tried(asker, text, sure) : undefined;
  if (supplied?.actions[0]?.verb === meaning.verb && supplied.orders.every(isWhole)) return supplied;
  // A doubtful fragment is far more often talk than a command.
  if ((isShort || (text.includes(UNKNOWN_SPEECH) && !isTelegram)) && (free ? doubtful : !sure)) return undefined;
  const language = isTelegram ? asker.speaker.language : reading.language;
  const typed = row ? writeCommand(row, meaning.args, language) : `/${commandWord(meaning.verb, language)}`;
  return tried(asker, typed, sure);
}

/** A run of everyday words counts only as a whole order, a question or a denial: it can hold no dictated text. */
async function byEverydayWords(asker: Context, words: string) {
  const candidate = await tried(asker, words, false);
  if (!candidate || (candidate.orders.length === 0 && candidate.understood.length > 0)) return undefined;
  const isDictated = ({ row, chosen }: Order) =>
    row.name !== "why" && Object.entries(row.params).some(([id, { kind }]) => kind === "text" && chosen[id]);
  return candidate.orders.length > 1 || candidate.orders.some(isDictated) ? undefined : candidate;
}

/** The likeliest meaning of what one recogniser heard. */
export async function candidateOf(asker: Context, heard: Heard): Promise<Candidate | undefined> {
  const { text, free, everyday, reading } = heard;
  const command = await byGrammar(asker, heard);
  if (!free) return (everyday && (await byEverydayWords(asker, everyday))) || command;

  const verb = command?.actions[0]?.verb;
  if (verb === "telegram") return command;
  const sentence = await tried(asker, text, false);
  // The grammar knows how values are spoken: digit by digit, or "pe unu" for P1.
  const [only, second] = sentence?.actions ?? [];
  const isSameCommand = only?.verb === verb && !second && !reading?.doubtful && !text.includes("?");
  return (isSameCommand && command) || sentence || command;
}
