// A Wiener filter, for a model that was trained on clean speech and takes steady noise for silence.
import FFT from "fft.js";
import type { Sound } from "../formats/audio/sound.js";

const SIZE = 512;
const HOP = SIZE / 4;
/** This share of the frames, the quietest, is taken to be noise alone. */
const QUIET_SHARE = 0.15;
/** How far a frame's estimate of its speech leans on the frame before, which keeps the residue from twittering. */
const SMOOTHING = 0.96;
const LEAST_GAIN = 0.05;

const WINDOW = Float32Array.from({ length: SIZE }, (_, at) => Math.sin((Math.PI * at) / SIZE));
/** What the window, applied twice, adds up to over the frames that overlap. */
const OVERLAP = SIZE / HOP / 2;

const powerOf = (spectrum: readonly number[]) =>
  Float32Array.from({ length: SIZE }, (_, bin) => (spectrum[2 * bin] ?? 0) ** 2 + (spectrum[2 * bin + 1] ?? 0) ** 2);
const total = (values: Float32Array) => values.reduce((sum, value) => sum + value, 0);

function noiseIn(powers: readonly Float32Array[]): Float32Array {
  const ranked = powers.map((power) => ({ power, level: total(power) })).sort((a, b) => a.level - b.level);
  const quiet = ranked.slice(0, Math.ceil(ranked.length * QUIET_SHARE));
  const mean = (bin: number) => quiet.reduce((sum, { power }) => sum + (power[bin] ?? 0), 0) / quiet.length;
  return Float32Array.from({ length: SIZE }, (_, bin) => mean(bin) + Number.EPSILON);
}

export function denoise(sound: Sound): Sound {
  const fft = new FFT(SIZE);
  const spectra = Array.from({ length: Math.max(0, Math.floor((sound.length - SIZE) / HOP) + 1) }, (_, frame) => {
    const spectrum: number[] = fft.createComplexArray();
    fft.realTransform(
      spectrum,
      WINDOW.map((weight, at) => weight * (sound[frame * HOP + at] ?? 0)),
    );
    fft.completeSpectrum(spectrum);
    return spectrum;
  });
  const powers = spectra.map(powerOf);
  const noise = noiseIn(powers);
  const lastSpeech = new Float32Array(SIZE);
  const cleaned = new Float32Array(sound.length);
  const samples: number[] = fft.createComplexArray();
  spectra.forEach((spectrum, frame) => {
    noise.forEach((level, bin) => {
      const ratio = (powers[frame]?.[bin] ?? 0) / level;
      const speech = SMOOTHING * (lastSpeech[bin] ?? 0) + (1 - SMOOTHING) * Math.max(0, ratio - 1);
      const gain = Math.max(LEAST_GAIN, speech / (1 + speech));
      lastSpeech[bin] = gain * gain * ratio;
      for (const part of [2 * bin, 2 * bin + 1]) spectrum[part] = gain * (spectrum[part] ?? 0);
    });
    fft.inverseTransform(samples, spectrum);
    WINDOW.forEach((weight, at) => {
      const index = frame * HOP + at;
      cleaned[index] = (cleaned[index] ?? 0) + (weight * (samples[2 * at] ?? 0)) / OVERLAP;
    });
  });
  return cleaned;
}
