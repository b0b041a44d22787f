import { type Container, containerOf } from "./containers.js";
import { mp3, oggOpus, type Stretch, wav, webmOpus } from "./decoders.js";
import { AudioError } from "./error.js";
import { joined, resample, type Sound } from "./sound.js";

const DECODERS: Partial<Record<Container, (file: Buffer) => AsyncIterable<Stretch>>> = {
  ogg: oggOpus,
  matroska: webmOpus,
  mp3,
  wav,
};

const RATES = { lowest: 4000, highest: 192_000 };
const MOST_CHANNELS = 8;

function mixed([first = new Float32Array(), ...others]: Stretch["channelData"]): Float32Array {
  return first.map((sample, at) => {
    const sum = others.reduce((total, channel) => total + (channel[at] ?? 0), sample);
    return Math.max(-1, Math.min(1, sum / (others.length + 1) || 0));
  });
}

async function gather(stretches: AsyncIterable<Stretch>, maxSeconds: number): Promise<Sound> {
  const parts: Float32Array[] = [];
  let [samples, rate] = [0, 0];
  for await (const { channelData, sampleRate, errors } of stretches) {
    if (errors?.length) throw new AudioError("broken");
    if (!channelData[0]?.length) continue;
    rate ||= sampleRate;
    if (rate < RATES.lowest || rate > RATES.highest || channelData.length > MOST_CHANNELS) {
      throw new AudioError("broken");
    }
    samples += channelData[0].length;
    if (samples / rate > maxSeconds) throw new AudioError("too-long");
    parts.push(mixed(channelData));
  }
  if (samples === 0) throw new AudioError("broken");
  return resample(joined(parts), rate);
}

/** Reads Opus in Ogg or WebM, MP3 or WAV. Decoding stops as soon as the sound runs past `maxSeconds`. */
export async function decodeAudio(data: Uint8Array, maxSeconds = Number.POSITIVE_INFINITY): Promise<Sound> {
  const container = containerOf(data);
  const decoder = container && DECODERS[container];
  if (!decoder) throw new AudioError(data.length ? "unknown-format" : "broken");
  return gather(decoder(Buffer.from(data.buffer, data.byteOffset, data.length)), maxSeconds).catch((error: unknown) => {
    throw error instanceof AudioError ? error : new AudioError("broken");
  });
}
