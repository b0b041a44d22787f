// Writes Opus in Ogg (RFC 7845).
import { Encoder, SET_BITRATE, SET_COMPLEXITY } from "./libopus.js";
import { type Page, writePages } from "./ogg.js";
import { RATE, type Sound, toPcm } from "./sound.js";

/** Positions in a stream count samples at 48 kHz, whatever the sound's own rate. */
const TICKS = 48_000 / RATE;
const PRE_SKIP = 312;
const FRAME_MS = 20;
const FRAME = (RATE * FRAME_MS) / 1000;
const BITRATE = 24_000;
const FRAMES_A_PAGE = 50;

function headerPages(): Page[] {
  const head = Buffer.alloc(19);
  head.write("OpusHead\x01\x01", "latin1");
  head.writeUInt16LE(PRE_SKIP, 10);
  head.writeUInt32LE(RATE, 12);
  const tags = Buffer.from("OpusTags\x07\0\0\0Semafor\0\0\0\0", "latin1");
  return [head, tags].map((packet) => ({ packets: [packet], granule: 0 }));
}

/** Each packet is encoded when it is asked for, so that playing can start at once. */
export function* opusPackets(sound: Sound, { bitrate = BITRATE, frameMs = FRAME_MS } = {}): Generator<Buffer> {
  const encoder = new Encoder({ channels: 1, sample_rate: RATE, application: "voip" });
  try {
    encoder.ctl(SET_BITRATE, bitrate);
    encoder.ctl(SET_COMPLEXITY, 3);
    const frame = (RATE * frameMs) / 1000;
    for (let at = 0; at < sound.length + PRE_SKIP / TICKS; at += frame) {
      yield Buffer.from(encoder.encode(Buffer.concat([toPcm(sound.subarray(at, at + frame))], frame * 2)));
    }
  } finally {
    encoder.drop();
  }
}

export function encodeOpus(sound: Sound, bitrate = BITRATE): Buffer {
  const end = sound.length * TICKS + PRE_SKIP;
  const packets = [...opusPackets(sound, { bitrate })];
  const frames = packets.length;
  const pages = headerPages();
  for (let first = 0; first < frames; first += FRAMES_A_PAGE) {
    const next = first + FRAMES_A_PAGE;
    pages.push({ packets: packets.slice(first, next), granule: Math.min(end, next * FRAME * TICKS) });
  }
  return writePages(pages);
}
