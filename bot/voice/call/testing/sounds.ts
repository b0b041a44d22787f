import { joined, RATE, type Sound } from "../../../formats/audio/sound.js";
import { loudness } from "../../find-speech.js";
import { say } from "../../testing/synthetic-voices.js";

const BLOCK = RATE / 50;

export const silence = (seconds: number): Sound => new Float32Array(seconds * RATE);

/** A synthetic person's utterance, with the silence that ends it. */
export const voiced = async (words: string, language: string): Promise<Sound> =>
  joined([await say(words, language, { variant: "plain", speed: 150, pitch: 50 }), silence(0.9)]);

const envelopeOf = (sound: Sound): number[] =>
  Array.from({ length: Math.floor(sound.length / BLOCK) }, (_, at) =>
    loudness(sound.subarray(at * BLOCK, (at + 1) * BLOCK)),
  );

function standardised(values: readonly number[]): number[] {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const spread = Math.hypot(...values.map((value) => value - mean)) || 1;
  return values.map((value) => (value - mean) / spread);
}

/** How closely the loudness of some stretch of a recording follows that of a sound: 1 at best. */
export function likeness(recording: Sound, sound: Sound): number {
  const [whole, wanted] = [envelopeOf(recording), standardised(envelopeOf(sound))];
  let best = 0;
  for (let from = 0; from + wanted.length <= whole.length; from++) {
    const stretch = standardised(whole.slice(from, from + wanted.length));
    best = Math.max(
      best,
      stretch.reduce((sum, value, at) => sum + value * (wanted[at] ?? 0), 0),
    );
  }
  return best;
}
