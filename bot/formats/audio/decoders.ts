// Each decoder gives its sound a stretch at a time, so that an overlong file is refused before it fills the memory.
import { Readable } from "node:stream";
import { AudioError } from "./error.js";
import { Decoder } from "./libopus.js";
import { isWhole } from "./ogg.js";
import { fromPcm, RATE } from "./sound.js";

export interface Stretch {
  readonly channelData: readonly Float32Array[];
  readonly sampleRate: number;
  readonly errors?: readonly unknown[];
}

const PIECE_BYTES = 4096;

function* piecesOf(file: Buffer): Generator<Buffer> {
  for (let at = 0; at < file.length; at += PIECE_BYTES) yield file.subarray(at, at + PIECE_BYTES);
}

export async function* oggOpus(file: Buffer): AsyncGenerator<Stretch> {
  // The library passes over a damaged page in silence, and half a command is no command.
  if (!isWhole(file)) throw new AudioError("broken");
  if (!file.includes("OpusHead")) throw new AudioError("unknown-format");
  const { OggOpusDecoder } = await import("ogg-opus-decoder");
  // Its types lack this documented option.
  const decoder = new OggOpusDecoder({ sampleRate: RATE } as object);
  await decoder.ready;
  for (const piece of piecesOf(file)) yield await decoder.decode(piece);
  yield await decoder.flush();
}

export async function* webmOpus(file: Buffer): AsyncGenerator<Stretch> {
  if (!file.includes("OpusHead")) throw new AudioError("unknown-format");
  const { opus } = (await import("prism-media")).default;
  const decoder = new Decoder({ channels: 1, sample_rate: RATE });
  try {
    for await (const packet of Readable.from([file]).pipe(new opus.WebmDemuxer())) {
      yield { channelData: [fromPcm(Buffer.from(decoder.decode(packet)))], sampleRate: RATE };
    }
  } finally {
    decoder.drop();
  }
}

export async function* mp3(file: Buffer): AsyncGenerator<Stretch> {
  const decoder = new (await import("mpg123-decoder")).MPEGDecoder();
  await decoder.ready;
  for (const piece of piecesOf(file)) yield decoder.decode(piece);
}

export async function* wav(file: Buffer): AsyncGenerator<Stretch> {
  const decoder = (await import("@audio/decode-wav")).decoder();
  for (const piece of piecesOf(file)) yield decoder.decode(piece);
}
