import type { Action } from "../../core/phrase.js";
import { UNKNOWN_SPEECH } from "../../core/speech/pattern.js";
import type { Asker } from "../conversation/port.js";
import type { Language } from "../formats/languages.js";
import { missingParams } from "../language/commands/arguments.js";
import { actionOf } from "../language/commands/write.js";
import type { Hearing } from "./hearing.js";
import type { Context, VoiceHost } from "./host.js";

export type Intent =
  | { readonly kind: "silence" | "small-talk" }
  | { readonly kind: "answer"; readonly yes: boolean; readonly sure: boolean }
  | { readonly kind: "command"; readonly action: Action; readonly language: Language; readonly needsReadBack: boolean };

/** What to do about what was heard. Only a command that would change something, and is in doubt, is read back. */
export async function intentOf(
  bot: VoiceHost,
  asker: Asker,
  context: Context,
  { transcript, reading }: Hearing,
): Promise<Intent> {
  if (!transcript) return { kind: "silence" };
  const sure = transcript.sure && !reading?.doubtful;
  const meaning = reading?.meaning;
  if (meaning?.kind === "answer") return { ...meaning, sure };

  if (meaning && !meaning.dictated) {
    const row = bot.table.find(meaning.verb, context.view?.railway.working);
    const onlyAsks = !row || missingParams(row.params, meaning.args).length > 0;
    // A doubtful fragment is far more often talk than a command.
    if (!sure && (onlyAsks || (transcript.text.includes(UNKNOWN_SPEECH) && meaning.verb !== "telegram")))
      return { kind: "small-talk" };
    const language = meaning.verb === "telegram" ? context.language : (reading?.language ?? context.language);
    return {
      kind: "command",
      action: actionOf(meaning.verb, meaning.args),
      language,
      needsReadBack: !sure && !row?.harmless,
    };
  }

  // Free words, such as a question to /rule, can come only from a server. Nothing vouches for them.
  const parsed = transcript.free ? await bot.understand(asker, transcript.text) : undefined;
  if (parsed?.kind !== "command") return { kind: "small-talk" };
  const language =
    parsed.languages?.find((one) => one === context.language) ?? parsed.languages?.[0] ?? context.language;
  return {
    kind: "command",
    action: actionOf(parsed.row.name, parsed.args),
    language,
    needsReadBack: !parsed.row.harmless,
  };
}
