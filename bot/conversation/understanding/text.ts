// Reads a typed message: as an answer to the bot's question, a command, or an everyday sentence.

import { fold } from "../../../core/text.js";
import { missingParams } from "../../language/commands/arguments.js";
import { type Parsed, parseMessage } from "../../language/commands/parse.js";
import { type Reading, readSentence, type Sentence } from "../../language/sentences/read.js";
import type { Context, Row } from "../context.js";
import { scopeOf } from "../received.js";
import { settle, withValue, yesOrNo } from "./answers.js";
import { follow } from "./follow.js";
import { listenerOf } from "./listener.js";
import type { Awaited } from "./memory.js";
import { actionsOf, offer } from "./offer.js";
import type { Understanding } from "./order.js";
import { fromParsed, type Open } from "./parsed.js";
import { nearMiss, notUnderstood } from "./unread.js";

/** The likeliest reading that its commands have an answer to. */
async function bestOf({ readings }: Sentence, context: Context): Promise<Reading | undefined> {
  for (const reading of readings) {
    const [first, ...others] = reading.commands;
    const known = first && ((await (first.row as Row).knows?.(first.args, context)) ?? true);
    if (first && known)
      return known === true ? reading : { ...reading, commands: [{ ...first, args: known }, ...others] };
  }
  return undefined;
}

/**
 * How far a message without a slash is the command whose word opens it. `tight`: beyond doubt. `wordy`: whole, but
 * with an argument that takes any words. `chance`: its next word was taken for a train that is not there.
 */
function fitOf(parsed: Parsed<Row>, text: string, trains: ReadonlySet<string>): "tight" | "wordy" | "loose" | "chance" {
  if (parsed.kind !== "command") return "loose";
  const { row, args } = parsed;
  const given = Object.entries(row.params).filter(([id]) => args[id] !== undefined);
  const named = given.filter(([, { kind }]) => kind === "train").map(([id]) => String(args[id]));
  const lacks = missingParams(row.params, args).length > 0;
  if ((row.name !== "train" || lacks) && named.some((train) => !/\d/.test(train) && !trains.has(train)))
    return "chance";
  const mayWant = !row.run && row.params.control !== undefined && args.control === undefined;
  if (lacks || mayWant || (row.asks && given.length > 0) || (text.includes("?") && !row.run)) return "loose";
  if (row.opensWith) return "tight";
  if (given.some(([, { kind }]) => kind === "text" || kind === "word" || kind === "person")) return "wordy";
  // "Train 21 on line 2" adds a train, unless that train is here already.
  const isKnown = row.name === "train" && trains.has(named[0] ?? "");
  return isKnown || (!row.run && given.some(([, { kind, optional }]) => kind === "choice" && optional))
    ? "loose"
    : "tight";
}

/** A bare figure after a form with a blank in it fills that blank. */
const withBlankFilled = (typed: string, awaited: Awaited | undefined): string =>
  awaited?.kind === "more" && /^\D{0,20}\d[\d\s:.,]*$/.test(typed) ? `${awaited.text}, ${typed}` : typed;

export async function understandText(typed: string, overheard: boolean, open: Open): Promise<Understanding> {
  const { services, received } = open();
  const parsed = parseMessage(services.table, typed, { ...scopeOf(received), overheard });
  if (/^[\s\p{Cf}]*\//u.test(typed)) {
    const isMiss = parsed.kind === "unknown" || (parsed.kind === "stuck" && !parsed.meant);
    return isMiss && !overheard ? nearMiss(parsed, typed, open) : fromParsed(parsed, open);
  }

  const awaited = services.memory.awaited(received);
  const asker = open(awaited && [awaited.language]);
  const answer = awaited && yesOrNo(typed);
  const answered =
    (answer && settle(asker, awaited, answer)) ||
    (awaited?.kind === "value" && withValue(asker, awaited, typed, false));
  if (answered) return answered;
  // Whatever else is said next, a later "ok" must not bring the offer back.
  if (awaited?.kind === "yes") services.memory.expect(asker, undefined);

  const form = parsed.kind === "command" && parsed.row.opensWith?.(fold(typed).trim()) ? parsed.row : undefined;
  if (form ? form.isPrescribed?.(typed, asker) : overheard) return fromParsed(parsed, open);
  const listener = listenerOf(asker);
  const fit = form ? "loose" : fitOf(parsed, typed, listener.trains);
  const isOneWord = !/\s/.test(typed.trim());
  if (fit === "tight" && !isOneWord) return fromParsed(parsed, open);

  const text = withBlankFilled(typed, awaited);
  const sentence = readSentence(text, listener);
  const context = sentence.isLanguageClear && !form ? open([sentence.language]) : asker;
  const reading = await bestOf(sentence, context);
  const [first] = reading?.commands ?? [];
  if (form) {
    const isOwnWords = reading && ((first?.attempt && reading.mood === "order") || (reading.sure && !overheard));
    return isOwnWords ? follow(context, reading, text) : fromParsed(parsed, open);
  }
  if (fit === "tight" && !reading?.first) return fromParsed(parsed, open);
  const free = awaited?.kind === "value" && !reading?.sure && withValue(asker, awaited, typed, true);
  if (free) return free;

  if (parsed.kind === "command" && fit !== "chance") {
    const isSame = first?.row === parsed.row;
    // "Quiz me on the rules" is no answer to a quiz, but "quiz a" is.
    const isBare = Object.keys(first?.args ?? {}).length === 0 && sentence.items.length > 2;
    // A command word alone has always asked for the rest, so what the drill would supply is only offered.
    if (reading && isOneWord && isSame) {
      const isWhole =
        first && missingParams(first.row.params, first.args).length === 0 && !first.wants && !first.attempt;
      return isWhole ? follow(context, { ...reading, sure: false }, text) : fromParsed(parsed, open);
    }
    if (fit === "wordy" && (!reading?.sure || (isSame && parsed.row.run && !isBare))) return fromParsed(parsed, open);
    if (!reading)
      return typed.includes("?") && !parsed.row.run
        ? { reply: offer(context, actionsOf([parsed])) }
        : fromParsed(parsed, open);
  }
  if (reading) return follow(context, reading, text);
  const isNear =
    parsed.kind === "elsewhere" || parsed.kind === "stuck" || (parsed.kind === "unknown" && !typed.includes("?"));
  return isNear ? fromParsed(parsed, open) : notUnderstood(context, sentence, typed);
}
