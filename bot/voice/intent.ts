import type { Action } from "../../core/phrase.js";
import { UNKNOWN_SPEECH } from "../../core/speech/pattern.js";
import type { Asker } from "../conversation/port.js";
import type { Language } from "../formats/languages.js";
import { missingParams } from "../language/commands/arguments.js";
import { actionOf } from "../language/commands/write.js";
import type { Heard } from "./hearing.js";
import type { Context, VoiceHost } from "./host.js";

export type Intent =
  | { readonly kind: "small-talk" }
  | { readonly kind: "answer"; readonly yes: boolean; readonly sure: boolean }
  | {
      readonly kind: "command";
      readonly action: Action;
      readonly language: Language;
      readonly harmless: boolean;
      readonly sure: boolean;
    };

const SMALL_TALK: Intent = { kind: "small-talk" };

async function readOne(bot: VoiceHost, asker: Asker, context: Context, heard: Heard): Promise<Intent> {
  const { reading } = heard;
  const sure = heard.sure && !reading?.doubtful;
  const meaning = reading?.meaning;
  if (meaning?.kind === "answer") return { ...meaning, sure: heard.free ? !reading?.doubtful : sure };

  if (meaning && !meaning.dictated) {
    const row = bot.table.find(meaning.verb, context.view?.railway.working);
    const onlyAsks = !row || missingParams(row.params, meaning.args).length > 0;
    const isFragment = onlyAsks || (heard.text.includes(UNKNOWN_SPEECH) && meaning.verb !== "telegram");
    // A doubtful fragment is far more often talk than a command.
    if (isFragment && (heard.free ? reading?.doubtful : !sure)) return SMALL_TALK;
    const language = meaning.verb === "telegram" ? context.language : (reading?.language ?? context.language);
    const harmless = onlyAsks || row.harmless === true;
    return { kind: "command", action: actionOf(meaning.verb, meaning.args), language, harmless, sure };
  }

  const parsed = heard.free ? await bot.understand(asker, heard.text) : undefined;
  if (parsed?.kind !== "command") return SMALL_TALK;
  const language =
    parsed.languages?.find((one) => one === context.language) ?? parsed.languages?.[0] ?? context.language;
  const harmless = parsed.row.harmless === true;
  return { kind: "command", action: actionOf(parsed.row.name, parsed.args), language, harmless, sure: false };
}

/** What to do about all that the recognisers heard: the most trusted reading that makes sense, checked by the rest. */
export async function intentOf(
  bot: VoiceHost,
  asker: Asker,
  context: Context,
  heard: readonly Heard[],
): Promise<Intent> {
  const intents = await Promise.all(heard.map((one) => readOne(bot, asker, context, one)));
  const [best, ...others] = intents.filter(({ kind }) => kind !== "small-talk");
  if (!best || best.kind === "small-talk") return SMALL_TALK;
  const gist = (intent: Intent) =>
    intent.kind === "command"
      ? bot.write(intent.action, "en", context.view?.railway.working)
      : intent.kind === "answer" && intent.yes;
  if (others.some((other) => gist(other) === gist(best))) return { ...best, sure: true };
  // A recogniser that heard other words casts doubt, even if they made no sense.
  const isDisputed = best.kind === "answer" ? others.some(({ kind }) => kind === "answer") : heard.length > 1;
  return { ...best, sure: best.sure && !isDisputed };
}
