import { test } from "vitest";
import { decodeAudio } from "../../formats/audio/decode.js";
import { encodeOpus } from "../../formats/audio/opus.js";
import { isInstalled, SPEECH_PARTS } from "../check.js";
import { runProgram } from "../program.js";

/** Makes tests that need these programs. Without them each is skipped by name, except in CI, where it fails. */
export function needing(...parts) {
  const missing = parts.filter((part) => !isInstalled(part, process.env));
  return (name, body) => {
    if (missing.length === 0 || process.env.CI) return test(name, body, 600_000);
    process.stderr.write(`Skipped, for want of ${missing.join(", ")}: ${name}\n`);
    return test.skip(name, body);
  };
}

export const speechTest = needing(...SPEECH_PARTS);

/** A sentence as a voice message. */
export async function recorded(text, language) {
  return encodeOpus(
    await decodeAudio(await runProgram("espeak-ng", ["-v", language, "-s", "150", "--stdout"], process.env, text)),
  );
}
