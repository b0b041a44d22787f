import { ESTONIAN, PARAKEET } from "./models/catalogue.js";
import { installed } from "./models/folder.js";
import type { Env } from "./program.js";

const RECOGNISERS = ["server", "parakeet", "estonian", "built-in"] as const;
export type RecogniserName = (typeof RECOGNISERS)[number];

/** Looked up for each message, so that a model serves as soon as it is installed. SEMAFOR_RECOGNISER picks one alone. */
export function recognisersInUse(env: Env): RecogniserName[] {
  const isThere = {
    server: env.SEMAFOR_STT_URL,
    parakeet: installed(PARAKEET, env),
    estonian: installed(ESTONIAN, env),
    "built-in": true,
  };
  const available = RECOGNISERS.filter((name) => isThere[name]);
  const chosen = available.filter((name) => name === env.SEMAFOR_RECOGNISER);
  return chosen.length > 0 ? chosen : available;
}
