/** Sound inside the bot is one channel at this rate, with samples from -1 to 1. */
export const RATE = 16_000;
export type Sound = Float32Array;

export const secondsOf = (sound: Sound): number => sound.length / RATE;

export function toPcm(sound: Sound): Buffer {
  const pcm = Buffer.alloc(sound.length * 2);
  sound.forEach((sample, at) => {
    pcm.writeInt16LE(Math.round(Math.max(-1, Math.min(1, sample)) * 32_767), at * 2);
  });
  return pcm;
}

export const fromPcm = (pcm: Buffer): Sound =>
  new Float32Array(pcm.length >> 1).map((_, at) => pcm.readInt16LE(at * 2) / 32_768);

export function joined(sounds: readonly Sound[]): Sound {
  const whole = new Float32Array(sounds.reduce((length, sound) => length + sound.length, 0));
  let offset = 0;
  for (const sound of sounds) {
    whole.set(sound, offset);
    offset += sound.length;
  }
  return whole;
}

const ZERO_CROSSINGS = 12;
const STEPS = 256;

/** One side of a Hann-windowed sinc. */
const KERNEL = Float32Array.from({ length: ZERO_CROSSINGS * STEPS + 1 }, (_, step) => {
  const x = (Math.PI * step) / STEPS;
  return (step ? Math.sin(x) / x : 1) * (0.5 + 0.5 * Math.cos(x / ZERO_CROSSINGS));
});

export function resample(samples: Float32Array, from: number, to = RATE): Float32Array {
  if (from === to) return samples;
  const cutoff = Math.min(1, to / from);
  const reach = ZERO_CROSSINGS / cutoff;
  return new Float32Array(Math.floor((samples.length * to) / from)).map((_, index) => {
    const centre = (index * from) / to;
    const last = Math.min(samples.length - 1, centre + reach);
    let sum = 0;
    for (let at = Math.max(0, Math.ceil(centre - reach)); at <= last; at++) {
      sum += (samples[at] ?? 0) * (KERNEL[Math.round(Math.abs(at - centre) * cutoff * STEPS)] ?? 0);
    }
    return sum * cutoff;
  });
}
