import { RATE, type Sound } from "../formats/audio/sound.js";

/** Loudness is judged in blocks of 10 ms. */
const BLOCK = RATE / 100;
/** What is kept of a pause on each side of speech. */
const MARGIN = 20;
/** Silence added at each end. */
const EDGE = MARGIN / 2;
const FEWEST_LOUD_BLOCKS = 6;
/** Speech rises this far above its own pauses, in amplitude. Hiss, hum and tones do not. */
const LEAST_CONTRAST = 1.8;
const FAINTEST = 0.0005;
const LEVEL = 0.15;
const LOUD = 0.4 * LEVEL;
/** The recogniser takes logarithms, which digital silence would upset. */
const NOISE_FLOOR = 0.001;

const blocksOf = (sound: Sound): Sound[] =>
  Array.from({ length: Math.floor(sound.length / BLOCK) }, (_, at) => sound.subarray(at * BLOCK, (at + 1) * BLOCK));

export function loudness(block: Sound): number {
  const mean = block.reduce((sum, sample) => sum + sample, 0) / block.length;
  return Math.sqrt(block.reduce((sum, sample) => sum + (sample - mean) ** 2, 0) / block.length);
}

/** The places of the blocks that are speech or lie near it, and how loud the speech is. */
function locate(sound: Sound): { kept: number[]; loud: number } | undefined {
  const levels = blocksOf(sound).map(loudness);
  const sorted = levels.toSorted((a, b) => a - b);
  const quiet = sorted[Math.floor(sorted.length / 10)] ?? 0;
  const loud = sorted.at(-FEWEST_LOUD_BLOCKS) ?? 0;
  if (loud < FAINTEST || loud < quiet * LEAST_CONTRAST) return undefined;

  const threshold = quiet + (loud - quiet) / 10;
  const kept = [...levels.keys()].filter((at) =>
    levels.slice(Math.max(0, at - MARGIN), at + MARGIN).some((level) => level > threshold),
  );
  return { kept, loud };
}

/** The sample of a recording at which a block of its `findSpeech` begins. */
export function sampleOf(sound: Sound, block: number): number {
  const place = locate(sound)?.kept[Math.max(0, block - EDGE)];
  return place === undefined ? sound.length : place * BLOCK;
}

/** The speech in a recording, at a standard level and with long pauses shortened; nothing if there is none. */
export function findSpeech(sound: Sound): Sound | undefined {
  const found = locate(sound);
  if (!found) return undefined;
  const { kept, loud } = found;
  const speech = new Float32Array((kept.length + 2 * EDGE) * BLOCK);
  kept.forEach((place, at) => {
    speech.set(sound.subarray(place * BLOCK, (place + 1) * BLOCK), (EDGE + at) * BLOCK);
  });
  // A fixed sequence, so that one recording is always heard the same way.
  let noise = 1;
  return speech.map((sample) => {
    noise = (noise * 48_271) % 0x7fffffff;
    return (sample * LEVEL) / loud + NOISE_FLOOR * (noise / 0x40000000 - 1);
  });
}

/** For each 10 ms of what `findSpeech` gave, whether it is too loud to be a pause. */
export const loudBlocks = (speech: Sound): boolean[] => blocksOf(speech).map((block) => loudness(block) > LOUD);
