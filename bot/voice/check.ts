import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Phrase, phrase } from "../../core/phrase.js";

const PROGRAMS = ["espeak-ng", "pocketsphinx_continuous"];

/** What `semafor doctor` says about speech. */
export async function checkSpeech(env: NodeJS.ProcessEnv): Promise<{ ok: boolean; says: Phrase }[]> {
  return PROGRAMS.map((program) => {
    const ok = (env.PATH ?? "").split(delimiter).some((folder) => existsSync(join(folder, program)));
    return { ok, says: phrase(ok ? "speech-check-found" : "speech-check-missing", { program }) };
  });
}
