// Writes Opus in Ogg (RFC 7845).
import { Encoder, SET_BITRATE, SET_COMPLEXITY } from "./libopus.js";
import { type Page, writePages } from "./ogg.js";
import { RATE, type Sound, toPcm } from "./sound.js";

/** Positions in a stream count samples at 48 kHz, whatever the sound's own rate. */
const TICKS = 48_000 / RATE;
const PRE_SKIP = 312;
const FRAME = RATE / 50;
const FRAMES_A_PAGE = 50;

function headerPages(): Page[] {
  const head = Buffer.alloc(19);
  head.write("OpusHead\x01\x01", "latin1");
  head.writeUInt16LE(PRE_SKIP, 10);
  head.writeUInt32LE(RATE, 12);
  const tags = Buffer.from("OpusTags\x07\0\0\0Semafor\0\0\0\0", "latin1");
  return [head, tags].map((packet) => ({ packets: [packet], granule: 0 }));
}

export function encodeOpus(sound: Sound, bitrate = 24_000): Buffer {
  const encoder = new Encoder({ channels: 1, sample_rate: RATE, application: "voip" });
  encoder.ctl(SET_BITRATE, bitrate);
  encoder.ctl(SET_COMPLEXITY, 3);
  const end = sound.length * TICKS + PRE_SKIP;
  const frames = Math.ceil(end / TICKS / FRAME);
  const pcm = Buffer.concat([toPcm(sound)], frames * FRAME * 2);
  const packets = Array.from({ length: frames }, (_, frame) =>
    Buffer.from(encoder.encode(pcm.subarray(frame * FRAME * 2, (frame + 1) * FRAME * 2))),
  );
  encoder.drop();
  const pages = headerPages();
  for (let first = 0; first < frames; first += FRAMES_A_PAGE) {
    const next = first + FRAMES_A_PAGE;
    pages.push({ packets: packets.slice(first, next), granule: Math.min(end, next * FRAME * TICKS) });
  }
  return writePages(pages);
}
