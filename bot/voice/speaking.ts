import { readAloud } from "../../core/speech/aloud.js";
import { decodeAudio } from "../formats/audio/decode.js";
import { encodeOpus } from "../formats/audio/opus.js";
import { joined, type Sound, secondsOf } from "../formats/audio/sound.js";
import type { Language } from "../formats/languages.js";
import { wordList } from "../language/messages.js";
import { MAX_SPOKEN_CHARACTERS } from "./limits.js";
import { type Env, runProgram } from "./program.js";
import { speakOnServer } from "./server.js";

export interface Speech {
  readonly data: Uint8Array;
  readonly seconds: number;
}

const WORDS_A_MINUTE = "155";

/** A telegram stays Estonian in any language, from its opening words to the end of its line. */
const TELEGRAM = /((?:Rong nr\.|R\. nr\.|Nr\. \d+ kell|Kell \S+ lubage).*)/;

export function aloud(text: string, language: Language): string {
  const pairs = wordList(language, "voice-abbreviations").map((entry) => entry.split(": ") as [string, string]);
  return readAloud(text, { abbreviations: new Map(pairs), prime: wordList(language, "speech-prime")[0] ?? "" });
}

async function synthesise(text: string, language: Language, env: Env): Promise<Sound> {
  const served = env.SEMAFOR_TTS_URL ? await speakOnServer(text, env).catch(() => undefined) : undefined;
  if (served) return served;
  const wav = await runProgram("espeak-ng", ["-v", language, "-s", WORDS_A_MINUTE, "--stdout"], env, text);
  return decodeAudio(wav);
}

export async function speak(text: string, language: Language, env: Env): Promise<Sound> {
  const opening =
    text.length <= MAX_SPOKEN_CHARACTERS ? text : text.slice(0, MAX_SPOKEN_CHARACTERS).replace(/\s\S*$/, "");
  const sounds: Sound[] = [];
  for (const [index, part] of opening.split(TELEGRAM).entries()) {
    const voice = index % 2 === 1 ? "et" : language;
    if (/[\p{L}\d]/u.test(part)) sounds.push(await synthesise(aloud(part, voice), voice, env));
  }
  return joined(sounds);
}

/** A text as an Ogg Opus voice message. */
export async function record(text: string, language: Language, env: Env): Promise<Speech> {
  const sound = await speak(text, language, env);
  return { data: encodeOpus(sound), seconds: Math.ceil(secondsOf(sound)) };
}
