import { type Phrase, phrase } from "../../core/phrase.js";
import { isOnPath } from "../programs.js";
import { hasStockModel } from "./offline/model.js";
import type { Env } from "./program.js";

const STOCK_MODEL = "pocketsphinx-en-us";

/** What voice needs at the least. */
export const SPEECH_PARTS = ["espeak-ng", "pocketsphinx_batch", STOCK_MODEL];

export const isInstalled = (part: string, env: Env): boolean =>
  part === STOCK_MODEL ? hasStockModel(env) : isOnPath(part, env.PATH);

/** What `semafor doctor` says about speech. */
export async function checkSpeech(env: Env): Promise<{ ok: boolean; says: Phrase }[]> {
  return SPEECH_PARTS.map((program) => {
    const ok = isInstalled(program, env);
    return { ok, says: phrase(ok ? "speech-check-found" : "speech-check-missing", { program }) };
  });
}
