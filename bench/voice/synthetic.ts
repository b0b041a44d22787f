import type { Clip } from "../../bot/cli/clips.js";
import { measureClips, withScratchBot } from "../../bot/cli/measure.js";
import { encodeOpus } from "../../bot/formats/audio/opus.js";
import type { Language } from "../../bot/formats/languages.js";
import { speakerFor } from "../../bot/language/speaker.js";
import { pickSpeaker, SPEAKERS, say, withNoise } from "../../bot/voice/testing/synthetic-voices.js";
import type { Random } from "../../core/random.js";

export type Line = Pick<Clip, "drill" | "post" | "setup" | "expected"> & { readonly said: string };

export interface Recital {
  readonly language: Language;
  readonly voices: keyof typeof SPEAKERS;
  /** How far below the speech the noise lies, in the half of the lines that have any. */
  readonly decibels: number;
  readonly random: Random;
}

/** Has espeak-ng's speakers send each line to the bot as a voice message, and prints the counts. */
export async function measureLines(lines: readonly Line[], { language, voices, decibels, random }: Recital) {
  const clips: Clip[] = [];
  for (const [index, { said, ...line }] of lines.entries()) {
    const speaker = pickSpeaker(SPEAKERS[voices], random);
    const voice = await say(said, language, speaker);
    const noisy = (index + (index >> 3)) % 2 === 1;
    const data = encodeOpus(noisy ? withNoise(voice, decibels, random) : voice);
    const audio = { name: `${speaker.variant}, "${said}"`, read: async () => data };
    clips.push({ ...line, audio, language, speaker: noisy ? "noisy" : "clean" });
  }
  const context = { env: process.env, warnings: [], directory: "", speaker: speakerFor("en"), print: console.log };
  await withScratchBot(context, (chat) => measureClips(chat, clips, context));
}
