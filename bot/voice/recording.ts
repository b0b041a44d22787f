import { containerOf } from "../formats/audio/containers.js";
import { decodeAudio } from "../formats/audio/decode.js";
import { AudioError } from "../formats/audio/error.js";
import { fromPcm, RATE, type Sound, secondsOf } from "../formats/audio/sound.js";
import { MAX_SECONDS } from "./limits.js";
import { VoiceProblem } from "./problem.js";
import { type Env, runProgram } from "./program.js";

/** An encoder pads the end, so a recording of exactly the limit runs a little over. */
const LONGEST = MAX_SECONDS + 0.25;

/** A user's file as sound. What no library here decodes, such as the AAC in an M4A file, is left to ffmpeg. */
export async function readRecording(data: Uint8Array, env: Env): Promise<Sound> {
  try {
    return await decodeAudio(data, LONGEST);
  } catch (error) {
    if (!(error instanceof AudioError)) throw error;
    const container = error.kind === "unknown-format" && containerOf(data);
    if (!container) throw new VoiceProblem(error.kind);
    return convert(data, container, env);
  }
}

async function convert(data: Uint8Array, container: string, env: Env): Promise<Sound> {
  // With its format named and only the pipe allowed, a file cannot point ffmpeg elsewhere. The cache lets it seek.
  const input = `-f ${container} -protocol_whitelist cache,pipe -read_ahead_limit -1 -i cache:pipe:0`;
  const output = `-vn -t ${LONGEST + 1} -ac 1 -ar ${RATE} -f s16le pipe:1`;
  const pcm = await runProgram("ffmpeg", `-v error -xerror ${input} ${output}`.split(" "), env, data).catch(
    (error: VoiceProblem) => {
      throw new VoiceProblem(error.kind === "missing-program" ? "needs-ffmpeg" : "broken");
    },
  );
  const sound = fromPcm(pcm);
  if (sound.length === 0) throw new VoiceProblem("broken");
  if (secondsOf(sound) > LONGEST) throw new VoiceProblem("too-long");
  return sound;
}
