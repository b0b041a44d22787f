// The OpenAI-style audio routes, on whatever server the settings name.

import { decodeAudio } from "../formats/audio/decode.js";
import type { Sound } from "../formats/audio/sound.js";
import { encodeWav } from "../formats/audio/wav.js";
import { LANGUAGES, type Language } from "../formats/languages.js";
import { message } from "../language/messages.js";
import type { Grammar } from "./grammar/grammar.js";
import type { Env } from "./program.js";
import type { Recogniser, Transcript } from "./recogniser.js";

const TIME_LIMIT_SECONDS = 15;
const MAX_TRANSCRIPT = 2000;
const MAX_HINT = 700;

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

/** The room's names and command words. It never holds a number, so it cannot lean towards the right answer. */
function hintOf({ setting }: Grammar, language: Language | undefined): string {
  const places = (setting.terms.place ?? []).map(({ name }) => name);
  const telegram = setting.rows.some(({ name }) => name === "telegram") ? [message("et", "voice-hint-telegram")] : [];
  const words = setting.rows.flatMap(({ name }) =>
    (language ? [language] : LANGUAGES).map((one) => message(one, `command-${name}`)),
  );
  return [...places, ...telegram, ...words].join(", ").slice(0, MAX_HINT);
}

export class ServerRecogniser implements Recogniser {
  constructor(private readonly env: Env) {}

  async transcribe(speech: Sound, grammar: Grammar, language: Language | undefined): Promise<Transcript> {
    const form = new FormData();
    form.set("file", new Blob([new Uint8Array(encodeWav(speech))], { type: "audio/wav" }), "speech.wav");
    form.set("model", this.env.SEMAFOR_STT_MODEL ?? "whisper-1");
    form.set("prompt", hintOf(grammar, language));
    if (language) form.set("language", language);
    const { text } = (await (await post(this.env, "STT", "/audio/transcriptions", form)).json()) as { text?: unknown };
    if (typeof text !== "string") throw new Error("The speech server's answer has no text.");
    return { text: text.trim().slice(0, MAX_TRANSCRIPT), sure: true, free: true };
  }
}

export async function speakOnServer(text: string, env: Env): Promise<Sound> {
  const { SEMAFOR_TTS_MODEL: model = "tts-1", SEMAFOR_TTS_VOICE: voice = "alloy" } = env;
  const body = new Blob([JSON.stringify({ model, voice, input: text, response_format: "wav" })], {
    type: "application/json",
  });
  return decodeAudio(new Uint8Array(await (await post(env, "TTS", "/audio/speech", body)).arrayBuffer()));
}
