import { LRUCache } from "lru-cache";
import { LANGUAGES, type Language } from "../formats/languages.js";
import { findSpeech } from "./find-speech.js";
import { buildGrammar, type Grammar } from "./grammar/grammar.js";
import { type Reading, readSpoken } from "./grammar/read.js";
import type { Setting } from "./grammar/setting.js";
import { builtInModel } from "./offline/model.js";
import { OfflineRecogniser } from "./offline/recogniser.js";
import type { Env } from "./program.js";
import type { Transcript } from "./recogniser.js";
import { readRecording } from "./recording.js";
import { ServerRecogniser } from "./server.js";

export interface Recording {
  readonly data: Uint8Array;
  readonly setting: Setting;
  readonly language: Language | undefined;
}

export interface Hearing {
  /** Missing where the recording holds no speech. */
  readonly transcript?: Transcript;
  readonly reading?: Reading | undefined;
  /** Why the transcription server was passed over. */
  readonly fellBack?: string | undefined;
}

/** Turns a recording into what it means: by the server where one is set and answers, else offline. */
export class Listener {
  readonly #grammars = new LRUCache<string, Grammar>({ max: 12 });
  readonly #offline: OfflineRecogniser;
  readonly #server: ServerRecogniser | undefined;

  constructor(private readonly env: Env) {
    this.#offline = new OfflineRecogniser(builtInModel(env), env);
    this.#server = env.SEMAFOR_STT_URL ? new ServerRecogniser(env) : undefined;
  }

  async hear({ data, setting, language }: Recording): Promise<Hearing> {
    const speech = findSpeech(await readRecording(data, this.env));
    if (!speech) return {};
    const key = JSON.stringify(setting);
    const grammar = this.#grammars.get(key) ?? buildGrammar(setting);
    this.#grammars.set(key, grammar);
    let fellBack: string | undefined;
    const fromServer = await this.#server?.transcribe(speech, grammar, language).catch((error: unknown) => {
      fellBack = String(error);
    });
    const transcript = fromServer ?? (await this.#offline.transcribe(speech, grammar));
    const languages = [...new Set([language ?? [], LANGUAGES].flat())];
    return { transcript, reading: readSpoken(grammar, transcript.text, languages), fellBack };
  }
}
