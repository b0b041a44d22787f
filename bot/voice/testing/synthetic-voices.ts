// Synthetic speakers. The model is adapted on one set, the thresholds are tuned on a second, and the third is measured.
import type { Random } from "../../../core/random.js";
import { decodeAudio } from "../../formats/audio/decode.js";
import { encodeOpus } from "../../formats/audio/opus.js";
import { RATE, resample, type Sound } from "../../formats/audio/sound.js";
import { runProgram } from "../program.js";

interface SpeakerSet {
  readonly variants: readonly string[];
  readonly speeds: readonly number[];
}

export interface SyntheticSpeaker {
  readonly variant: string;
  readonly speed: number;
  readonly pitch: number;
  /** Where espeak-ng's data is, if not in its usual place. */
  readonly dataFolder?: string;
}

const list = (text: string) => text.trim().split(/\s+/);

export const SPEAKERS = {
  adapting: {
    // "plain" is espeak-ng's own voice for the language.
    variants: list(`plain plain plain plain plain plain plain plain m1 m2 m3 m4 m5 m7 m8 f1 f2 f3 f5 f1 f2 f3 f5 klatt
      klatt2 klatt4 klatt6 croak whisper whisperf grandpa grandma adam Alicia Andy aunty boris Denis ed edward edward2
      Gene iven iven2 iven3 john Lee Marco max miguel Mike Nguyen norbert pablo paul rob steph steph2 steph3 anika
      announcer AnxiousAndy Andrea caleb Hugo`),
    speeds: [100, 110, 120, 130, 140, 150, 160, 170, 175, 180, 190, 200, 210, 220, 230],
  },
  tuning: {
    variants: list(
      "antonio belinda Diogo Gene2 iven4 Jacky marcelo michel pedro robert zac sandro victor Mario klatt5",
    ),
    speeds: [115, 135, 155, 172, 195, 215],
  },
  measuring: {
    variants: list("m6 f4 klatt3 Alex Annie benjamin david gustave Henrique linda Michael quincy shelby travis"),
    speeds: [128, 147, 166, 184, 203],
  },
};

export const pickSpeaker = ({ variants, speeds }: SpeakerSet, random: Random): SyntheticSpeaker => ({
  variant: random.pick(variants),
  speed: random.pick(speeds),
  pitch: random.between(30, 70),
});

export async function say(text: string, language: string, speaker: SyntheticSpeaker): Promise<Sound> {
  const { variant, speed, pitch, dataFolder } = speaker;
  const voice = variant === "plain" ? language : `${language}+${variant}`;
  const args = ["-v", voice, "-s", String(speed), "-p", String(pitch), "--stdout"];
  if (dataFolder) args.push(`--path=${dataFolder}`);
  return decodeAudio(await runProgram("espeak-ng", args, process.env, text));
}

const power = (sound: Sound) => sound.reduce((sum, sample) => sum + sample * sample, 0) / sound.length;

/** Noise from hiss to rumble, a little before and after the speech too, `decibels` below it. */
export function withNoise(sound: Sound, decibels: number, random: Random): Sound {
  const lead = Math.round(RATE * 0.3);
  const smoothing = random.pick([0, 0.6, 0.9, 0.97]);
  let [state, last] = [random.between(1, 1e9), 0];
  const noise = new Float32Array(sound.length + 2 * lead).map(() => {
    state = (state * 48_271) % 0x7fffffff;
    last = smoothing * last + state / 0x40000000 - 1;
    return last;
  });
  const gain = Math.sqrt(power(sound) / power(noise) / 10 ** (decibels / 10));
  return noise.map((sample, at) => 0.7 * (sample * gain + (sound[at - lead] ?? 0)));
}

export const overTelephone = (sound: Sound) => resample(resample(sound, RATE, 8000), 8000);

export const throughOpus = (sound: Sound, bitrate: number) => decodeAudio(encodeOpus(sound, bitrate));
