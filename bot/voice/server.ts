// The OpenAI-style audio routes, on whatever server the settings name.

import { decodeAudio } from "../formats/audio/decode.js";
import type { Sound } from "../formats/audio/sound.js";
import { encodeWav } from "../formats/audio/wav.js";
import { LANGUAGES, type Language } from "../formats/languages.js";
import { message, wordList } from "../language/messages.js";
import type { Grammar } from "./grammar/grammar.js";
import { readSpoken } from "./grammar/read.js";
import { hasTelegrams, type Setting } from "./grammar/setting.js";
import type { Env } from "./program.js";
import { freeTranscript, type Recogniser, type Transcript } from "./recogniser.js";

const TIME_LIMIT_SECONDS = 15;
/** Whisper keeps only the last 223 tokens of a hint, which is about this many characters of Romanian or Estonian. */
const MAX_HINT = 500;

/** The address may be the server's, its `/v1`, or the route itself. */
function routeOf(address: string, route: string): string {
  const base = address.replace(/\/+$/, "");
  if (base.endsWith(route)) return base;
  return `${base}${new URL(base).pathname === "/" ? "/v1" : ""}${route}`;
}

async function post(env: Env, kind: "STT" | "TTS", route: string, body: FormData | Blob): Promise<Response> {
  const key = env[`SEMAFOR_${kind}_KEY`];
  const seconds = Number(env[`SEMAFOR_${kind}_TIMEOUT`]) || TIME_LIMIT_SECONDS;
  const response = await fetch(routeOf(env[`SEMAFOR_${kind}_URL`] ?? "", route), {
    method: "POST",
    headers: key ? { authorization: `Bearer ${key}` } : {},
    body,
    redirect: "error",
    signal: AbortSignal.timeout(seconds * 1000),
  });
  if (!response.ok) throw new Error(`The speech server answered ${response.status}.`);
  return response;
}

const telegramWords = () => wordList("et", "voice-hint-telegram");

/** The room's words, the most needed last. It never holds a number, so it cannot lean towards the right answer. */
function hintOf(setting: Setting): string {
  const { rows, terms, language } = setting;
  const wordsFor = (isOperating: boolean) =>
    rows
      .filter(({ topic }) => (topic === "operate") === isOperating)
      .flatMap(({ name }) => (language ? [language] : LANGUAGES).map((one) => message(one, `command-${name}`)));
  const places = (terms.place ?? []).map(({ name }) => name);
  const words = [...wordsFor(false).reverse(), ...wordsFor(true), ...(hasTelegrams(setting) ? telegramWords() : [])];
  const hint = [...words, ...places].join(", ");
  return hint.length > MAX_HINT ? hint.slice(-MAX_HINT).replace(/^.*?, /, "") : hint;
}

export class ServerRecogniser implements Recogniser {
  constructor(private readonly env: Env) {}

  /**
   * Told a language, Whisper writes everything in it. So where an Estonian telegram may come from a speaker of another
   * language, the server is first left to choose, and is told only if that makes no sense.
   */
  async transcribe(speech: Sound, grammar: Grammar): Promise<Transcript> {
    const { setting } = grammar;
    if (hasTelegrams(setting) && (setting.language ?? "et") !== "et") {
      const open = await this.#ask(speech, setting, undefined);
      const isEstonian = telegramWords().some((word) => open.text.toLowerCase().includes(word.toLowerCase()));
      if (isEstonian || readSpoken(grammar, open.text)) return open;
    }
    return this.#ask(speech, setting, setting.language);
  }

  async #ask(speech: Sound, setting: Setting, language: Language | undefined): Promise<Transcript> {
    const form = new FormData();
    form.set("file", new Blob([new Uint8Array(encodeWav(speech))], { type: "audio/wav" }), "speech.wav");
    form.set("model", this.env.SEMAFOR_STT_MODEL ?? "whisper-1");
    form.set("prompt", hintOf(setting));
    if (language) form.set("language", language);
    const { text } = (await (await post(this.env, "STT", "/audio/transcriptions", form)).json()) as { text?: unknown };
    if (typeof text !== "string") throw new Error("The speech server's answer has no text.");
    return freeTranscript(text);
  }
}

export async function speakOnServer(text: string, env: Env): Promise<Sound> {
  const { SEMAFOR_TTS_MODEL: model = "tts-1", SEMAFOR_TTS_VOICE: voice = "alloy" } = env;
  const body = new Blob([JSON.stringify({ model, voice, input: text, response_format: "wav" })], {
    type: "application/json",
  });
  return decodeAudio(new Uint8Array(await (await post(env, "TTS", "/audio/speech", body)).arrayBuffer()));
}
