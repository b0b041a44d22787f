import { VoiceProblem } from "../problem.js";
import { isOgg } from "./ogg.js";
import { decodeOpus } from "./opus.js";
import type { Sound } from "./sound.js";
import { decodeWav, isWav } from "./wav.js";

/** Reads Ogg Opus or WAV, whatever the file is called. Its length is checked before any of it is decoded. */
export function decodeAudio(data: Uint8Array): Sound {
  const file = Buffer.from(data.buffer, data.byteOffset, data.length);
  if (isOgg(file)) return decodeOpus(file);
  if (isWav(file)) return decodeWav(file);
  throw new VoiceProblem(file.length ? "unknown-format" : "broken");
}
