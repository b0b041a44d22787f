// The real sherpa-onnx library, on a tiny model. It says nothing of how well Parakeet hears.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../../store/testing/scratch.js";
import { installTinyParakeet } from "../testing/tiny-parakeet.js";
import { ParakeetRecogniser } from "./recogniser.js";

const SOUND = new Float32Array(16_000).map((_, at) => Math.sin(at / 5) / 4);
const SENTENCE = "Închide bariera N1, võta plaatsau.";

function tinyRecogniser(timeLimit?: number) {
  const folder = installTinyParakeet(scratchFolder(), SENTENCE);
  const recogniser = new ParakeetRecogniser(folder, timeLimit);
  onTestFinished(() => recogniser.close());
  return { folder, recogniser };
}

test("one process loads the model once and decodes each sound, and its words are never sure", async () => {
  const { recogniser } = tinyRecogniser();
  expect(await recogniser.transcribe(SOUND)).toEqual({ text: SENTENCE, sure: false, free: true });
  const { pid } = recogniser;
  expect((await recogniser.transcribe(SOUND.subarray(1001))).text).toBe(SENTENCE);
  expect(recogniser.pid).toBe(pid);
});

test("a native crash costs one message", async () => {
  const { recogniser } = tinyRecogniser();
  const lost = recogniser.transcribe(SOUND);
  process.kill(recogniser.pid, "SIGSEGV");
  await expect(lost).rejects.toThrow("SIGSEGV");
  expect((await recogniser.transcribe(SOUND)).text).toBe(SENTENCE);
});

test("a process that takes too long is ended", async () => {
  await expect(tinyRecogniser(1).recogniser.transcribe(SOUND)).rejects.toThrow("SIGKILL");
});

test("a damaged model is reported with the library's own words", async () => {
  const { folder, recogniser } = tinyRecogniser();
  writeFileSync(join(folder, "encoder.int8.onnx"), "junk");
  await expect(recogniser.transcribe(SOUND)).rejects.toThrow(/encoder\.int8\.onnx|protobuf/i);
});
