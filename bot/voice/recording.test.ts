// Files that another encoder wrote.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { encodeOpus } from "../formats/audio/opus.js";
import { RATE, secondsOf } from "../formats/audio/sound.js";
import { encodeWav } from "../formats/audio/wav.js";
import { scratchFolder } from "../store/testing/scratch.js";
import { readRecording } from "./recording.js";
import { needing } from "./testing/speech.js";

const ffmpegTest = needing("ffmpeg");
const NO_PROGRAMS = { PATH: "/nonexistent" };
const TONE = new Float32Array(2 * RATE).map((_, at) => Math.sin((at * 2 * Math.PI * 440) / RATE) / 4);

function toneAs(name, options, seconds = 1) {
  const file = join(scratchFolder(), name);
  execFileSync("ffmpeg", [...`-v error -f lavfi -i sine=440:d=${seconds} ${options}`.split(" "), file]);
  return readFileSync(file);
}

function pitchOf(sound) {
  const middle = sound.subarray(RATE / 4, (3 * RATE) / 4);
  return middle.filter((sample, at) => at > 0 && sample < 0 !== middle[at - 1] < 0).length;
}

for (const [name, options, env] of [
  ["stereo.ogg", "-c:a libopus -ac 2", NO_PROGRAMS],
  ["browser.webm", "-c:a libopus -live 1", NO_PROGRAMS],
  ["tagged.mp3", "-ac 2 -metadata title=Titu", NO_PROGRAMS],
  ["bare.mp3", "-ar 8000 -id3v2_version 0 -write_xing 0", NO_PROGRAMS],
  ["studio.wav", "-c:a pcm_s24le -ar 96000 -ac 2", NO_PROGRAMS],
  ["telephone.wav", "-c:a pcm_mulaw -ar 8000", NO_PROGRAMS],
  ["phone.m4a", "-c:a aac", {}],
  ["vorbis.ogg", "-c:a libvorbis", {}],
]) {
  ffmpegTest(`${name} gives its own sound`, async () => {
    const sound = await readRecording(toneAs(name, options), env);
    expect(Math.abs(secondsOf(sound) - 1)).toBeLessThan(0.2);
    expect(Math.abs(pitchOf(sound) - 440)).toBeLessThan(3);
  });
}

for (const name of ["long.ogg", "long.webm", "long.mp3", "long.m4a"]) {
  ffmpegTest(`${name} is refused past a minute`, async () => {
    const file = toneAs(name, `-ar 8000${name.endsWith("ogg") ? " -c:a libopus" : ""}`, 62);
    await expect(readRecording(file, {})).rejects.toMatchObject({ kind: "too-long" });
  });
}

ffmpegTest("M4A asks for ffmpeg where there is none, and is damaged when cut short", async () => {
  const file = toneAs("phone.m4a", "-c:a aac");
  await expect(readRecording(file, NO_PROGRAMS)).rejects.toMatchObject({ kind: "needs-ffmpeg" });
  await expect(readRecording(file.subarray(0, 2000), {})).rejects.toMatchObject({ kind: "broken" });
});

test("a voice message keeps its length, and half of one is refused", async () => {
  const file = encodeOpus(TONE);
  expect(secondsOf(await readRecording(file, NO_PROGRAMS))).toBeCloseTo(2, 1);
  await expect(readRecording(file.subarray(0, -500), NO_PROGRAMS)).rejects.toMatchObject({ kind: "broken" });
});

test("any damage to a WAV header gives sound or a named problem", async () => {
  const damage = fc.array(fc.tuple(fc.nat(43), fc.nat(255)), { maxLength: 3 });
  const property = fc.asyncProperty(damage, async (changes) => {
    const file = encodeWav(TONE.subarray(0, 2000));
    for (const [at, byte] of changes) file[at] = byte;
    const result = await readRecording(file, NO_PROGRAMS).then(
      (sound) => (sound.every((sample) => Math.abs(sample) < 2) ? "sound" : "wild samples"),
      ({ kind }) => kind,
    );
    expect(["sound", "broken", "unknown-format"]).toContain(result);
  });
  await fc.assert(property, { seed: 16, numRuns: 100 });
});
