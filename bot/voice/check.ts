import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Phrase, phrase } from "../../core/phrase.js";
import { hasStockModel } from "./offline/model.js";

const PROGRAMS = ["espeak-ng", "pocketsphinx_batch"];

/** What `semafor doctor` says about speech. */
export async function checkSpeech(env: NodeJS.ProcessEnv): Promise<{ ok: boolean; says: Phrase }[]> {
  const isOnPath = (program: string) =>
    (env.PATH ?? "").split(delimiter).some((folder) => existsSync(join(folder, program)));
  const parts = [
    ...PROGRAMS.map((program) => [program, isOnPath(program)] as const),
    ["pocketsphinx-en-us", hasStockModel(env)] as const,
  ];
  return parts.map(([program, ok]) => {
    return { ok, says: phrase(ok ? "speech-check-found" : "speech-check-missing", { program }) };
  });
}
