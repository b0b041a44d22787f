import { MAX_SECONDS } from "../limits.js";
import { VoiceProblem } from "../problem.js";
import { RATE, resample, type Sound, toPcm } from "./sound.js";

const INTEGER = 1;
const FLOAT = 3;
const EXTENSIBLE = 0xfffe;
const RATES = { lowest: 4000, highest: 192_000 };

export const isWav = (file: Buffer): boolean =>
  file.toString("latin1", 0, 4) === "RIFF" && file.toString("latin1", 8, 12) === "WAVE";

/** A streamed file overstates its last chunk's length, so a chunk ends where the file does. */
function chunkOf(file: Buffer, name: string): Buffer | undefined {
  for (let at = 12; at + 8 <= file.length; ) {
    const size = file.readUInt32LE(at + 4);
    if (file.toString("latin1", at, at + 4) === name) return file.subarray(at + 8, at + 8 + size);
    at += 8 + size + (size % 2);
  }
  return undefined;
}

function sampleReader(data: Buffer, encoding: number, bytes: number): (at: number) => number {
  if (encoding === FLOAT && bytes === 4) return (at) => data.readFloatLE(at);
  if (encoding === FLOAT && bytes === 8) return (at) => data.readDoubleLE(at);
  if (encoding === INTEGER && bytes === 1) return (at) => data.readUInt8(at) / 128 - 1;
  if (encoding === INTEGER && [2, 3, 4].includes(bytes))
    return (at) => data.readIntLE(at, bytes) / (1 << 7) / 256 ** (bytes - 1);
  throw new VoiceProblem("unknown-format");
}

export function decodeWav(file: Buffer, maxSeconds = MAX_SECONDS): Sound {
  const format = chunkOf(file, "fmt ");
  const data = chunkOf(file, "data");
  if (!format || format.length < 16 || !data) throw new VoiceProblem("broken");
  const channels = format.readUInt16LE(2);
  const rate = format.readUInt32LE(4);
  const bytes = format.readUInt16LE(14) / 8;
  const encoding = format.readUInt16LE(format.readUInt16LE(0) === EXTENSIBLE && format.length >= 26 ? 24 : 0);
  const read = sampleReader(data, encoding, bytes);
  if (!channels || rate < RATES.lowest || rate > RATES.highest) throw new VoiceProblem("broken");
  const frames = Math.floor(data.length / channels / bytes);
  if (frames / rate > maxSeconds) throw new VoiceProblem("too-long");

  const mono = new Float32Array(frames).map((_, frame) => {
    let sum = 0;
    for (let channel = 0; channel < channels; channel++) sum += read((frame * channels + channel) * bytes);
    return Math.max(-1, Math.min(1, sum / channels || 0));
  });
  return resample(mono, rate);
}

export function encodeWav(sound: Float32Array, rate = RATE): Buffer {
  const pcm = toPcm(sound);
  const header = Buffer.from("RIFF....WAVEfmt ....................data....", "latin1");
  header.writeUInt32LE(36 + pcm.length, 4);
  header.writeUInt32LE(16, 16);
  header.writeUInt16LE(INTEGER, 20);
  header.writeUInt16LE(1, 22);
  header.writeUInt32LE(rate, 24);
  header.writeUInt32LE(rate * 2, 28);
  header.writeUInt16LE(2, 32);
  header.writeUInt16LE(16, 34);
  header.writeUInt32LE(pcm.length, 40);
  return Buffer.concat([header, pcm]);
}
