import { type Phrase, phrase } from "../../core/phrase.js";
import { isOnPath } from "../programs.js";
import { MODELS, type Model, PARAKEET } from "./models/catalogue.js";
import { stateOf } from "./models/folder.js";
import { hasStockModel } from "./offline/model.js";
import { hasParakeetLibrary } from "./parakeet/recogniser.js";
import type { Env } from "./program.js";

const STOCK_MODEL = "pocketsphinx-en-us";

/** What voice needs at the least. */
export const SPEECH_PARTS = ["espeak-ng", "pocketsphinx_batch", STOCK_MODEL];

export const isInstalled = (part: string, env: Env): boolean =>
  part === STOCK_MODEL ? hasStockModel(env) : isOnPath(part, env.PATH);

/** Without `ok`, it is a remark: something optional is off. */
interface Finding {
  readonly ok?: boolean;
  readonly says: Phrase;
}

function checkModel(model: Model, env: Env): Finding {
  const { name } = model;
  const state = stateOf(model, env);
  if (state === "damaged") return { ok: false, says: phrase("models-state-damaged", { name }) };
  if (state !== "installed") return { says: phrase(`speech-check-get-${name}`) };
  if (model === PARAKEET && !hasParakeetLibrary()) return { ok: false, says: phrase("speech-check-no-library") };
  return { ok: true, says: phrase("speech-check-model", { name }) };
}

/** What `semafor doctor` says about speech. */
export async function checkSpeech(env: Env): Promise<Finding[]> {
  const found = (program: string) => ({ ok: true, says: phrase("speech-check-found", { program }) });
  const missing = (program: string) => ({ ok: false, says: phrase("speech-check-missing", { program }) });
  return [
    ...SPEECH_PARTS.map((part) => (isInstalled(part, env) ? found(part) : missing(part))),
    isInstalled("ffmpeg", env) ? found("ffmpeg") : { says: phrase("speech-check-get-ffmpeg") },
    ...MODELS.map((model) => checkModel(model, env)),
  ];
}
