import { expect, test } from "vitest";
import { seeded } from "../../core/random.js";
import { RATE } from "../formats/audio/sound.js";
import { denoise } from "./denoise.js";

const decibels = (sound) => 10 * Math.log10(sound.reduce((sum, sample) => sum + sample * sample, 0) / sound.length);

test("steady noise is quietened, and the sound over it keeps its level", () => {
  const random = seeded(16);
  const tone = (at) => (at > RATE && at < 2 * RATE ? Math.sin(at / 5) / 4 : 0);
  const noisy = new Float32Array(3 * RATE).map((_, at) => tone(at) + random.between(-1000, 1000) / 20_000);
  const cleaned = denoise(noisy);
  const change = (from, to) => decibels(cleaned.subarray(from, to)) - decibels(noisy.subarray(from, to));
  expect(change(0.2 * RATE, 0.8 * RATE)).toBeLessThan(-15);
  expect(Math.abs(change(1.2 * RATE, 1.8 * RATE))).toBeLessThan(0.5);
});

test.each([0, 100, RATE])("%i samples of silence stay silent", (length) => {
  expect(denoise(new Float32Array(length))).toEqual(new Float32Array(length));
});
