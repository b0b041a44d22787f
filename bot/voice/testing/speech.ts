import { test } from "vitest";
import { decodeAudio } from "../audio/decode.js";
import { encodeOpus } from "../audio/opus.js";
import { checkSpeech } from "../check.js";
import { runProgram } from "../program.js";

const missing = (await checkSpeech(process.env)).filter(({ ok }) => !ok).map(({ says }) => says.values.program);

/** A test that needs the speech programs. Without them it is skipped by name, except in CI, where it fails. */
export function speechTest(name, body) {
  if (missing.length === 0 || process.env.CI) return test(name, body, 600_000);
  process.stderr.write(`Skipped, for want of ${missing.join(", ")}: ${name}\n`);
  return test.skip(name, body);
}

/** A sentence as a voice message. */
export async function recorded(text, language) {
  return encodeOpus(
    decodeAudio(await runProgram("espeak-ng", ["-v", language, "-s", "150", "--stdout"], process.env, text)),
  );
}
