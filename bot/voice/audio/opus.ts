// Opus in Ogg (RFC 7845).
import { MAX_SECONDS } from "../limits.js";
import { VoiceProblem } from "../problem.js";
import { Decoder, Encoder, SET_BITRATE, SET_COMPLEXITY } from "./libopus.js";
import { type Page, readPackets, writePages } from "./ogg.js";
import { fromPcm, RATE, type Sound, toPcm } from "./sound.js";

/** Positions in a stream count samples at 48 kHz, whatever the sound's own rate. */
const TICKS = 48_000 / RATE;
const PRE_SKIP = 312;
const FRAME = RATE / 50;
const FRAMES_A_PAGE = 50;
/** An encoder pads the end, so a recording of exactly the limit runs a little over. */
const PADDING_MS = 250;

/** From a packet's first two bytes (RFC 6716, 3.1), so that no stated length needs to be trusted. */
function millisecondsIn([toc = 0, count = 0]: Buffer): number {
  const config = toc >> 3;
  const lengths = config < 12 ? [10, 20, 40, 60] : config < 16 ? [10, 20, 10, 20] : [2.5, 5, 10, 20];
  return (lengths[config % 4] ?? 0) * ([1, 2, 2][toc % 4] ?? Math.max(1, count % 64));
}

export function decodeOpus(file: Buffer): Sound {
  const [head, _tags, ...packets] = readPackets(file) ?? [];
  if (!head) throw new VoiceProblem("broken");
  if (head.toString("latin1", 0, 8) !== "OpusHead" || (head[9] ?? 0) > 2) throw new VoiceProblem("unknown-format");
  if (!packets.length) throw new VoiceProblem("broken");
  const length = packets.reduce((sum, packet) => sum + millisecondsIn(packet), 0);
  if (length > MAX_SECONDS * 1000 + PADDING_MS) throw new VoiceProblem("too-long");
  const decoder = new Decoder({ channels: 1, sample_rate: RATE });
  try {
    const pcm = Buffer.concat(packets.map((packet) => Buffer.from(decoder.decode(packet))));
    return fromPcm(pcm).subarray(Math.floor(head.readUInt16LE(10) / TICKS));
  } catch {
    throw new VoiceProblem("broken");
  } finally {
    decoder.drop();
  }
}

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
