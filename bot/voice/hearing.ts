import { LRUCache } from "lru-cache";
import type { Sound } from "../formats/audio/sound.js";
import type { Language } from "../formats/languages.js";
import { denoise } from "./denoise.js";
import { findSpeech } from "./find-speech.js";
import { buildGrammar, type Grammar } from "./grammar/grammar.js";
import { type Reading, readSpoken } from "./grammar/read.js";
import { hasTelegrams, type Setting } from "./grammar/setting.js";
import { ESTONIAN, PARAKEET } from "./models/catalogue.js";
import { folderOf } from "./models/folder.js";
import { builtInModel, estonianModel } from "./offline/model.js";
import { OfflineRecogniser } from "./offline/recogniser.js";
import { ParakeetRecogniser } from "./parakeet/recogniser.js";
import type { Env } from "./program.js";
import type { Recogniser, Transcript } from "./recogniser.js";
import { type RecogniserName, recognisersInUse } from "./recognisers.js";
import { readRecording } from "./recording.js";
import { ServerRecogniser } from "./server.js";

export interface Recording {
  /** A file, or sound that is decoded already. */
  readonly audio: Uint8Array | Sound;
  readonly setting: Setting;
  /** Everyday sentences are not listened for offline. */
  readonly commandsOnly?: boolean | undefined;
}

/** What one recogniser heard. */
export interface Heard extends Transcript {
  /** What the speech grammar makes of it. */
  readonly reading: Reading | undefined;
}

export interface Hearing {
  /** The most trusted first. Missing where the recording holds no speech. */
  readonly heard?: readonly Heard[];
  /** The recognisers that failed while another did not, each with its cause. */
  readonly failures: readonly string[];
}

type Ask = (name: RecogniserName, everyday?: Language) => Promise<Heard | undefined>;

export const isTelegram = ({ reading }: Heard) =>
  reading?.meaning.kind === "command" && reading.meaning.verb === "telegram";
const isEstonian = (heard: Heard) => isTelegram(heard) || heard.reading?.language === "et";

/** Puts a recording before every recogniser in use, so that each can check the others. */
export class Listener {
  readonly #grammars = new LRUCache<string, Grammar>({ max: 24 });
  readonly #recognisers: Record<RecogniserName, Recogniser> & { parakeet: ParakeetRecogniser };

  constructor(private readonly env: Env) {
    this.#recognisers = {
      server: new ServerRecogniser(env),
      parakeet: new ParakeetRecogniser(folderOf(PARAKEET, env)),
      estonian: new OfflineRecogniser(estonianModel(folderOf(ESTONIAN, env)), env),
      "built-in": new OfflineRecogniser(builtInModel(env), env),
    };
  }

  async hear({ audio, setting, commandsOnly }: Recording): Promise<Hearing> {
    const sound = audio instanceof Float32Array ? audio : await readRecording(audio, this.env);
    const speech = findSpeech(sound);
    if (!speech) return { failures: [] };
    const key = JSON.stringify(setting);
    const grammar = this.#grammars.get(key) ?? buildGrammar(setting);
    this.#grammars.set(key, grammar);

    const inUse = recognisersInUse(this.env);
    const errors = new Map<RecogniserName, unknown>();
    const by: Ask = async (name, everyday) => {
      if (!inUse.includes(name)) return undefined;
      try {
        const cleaned = name === "estonian" ? findSpeech(denoise(sound)) : undefined;
        const transcript = await this.#recognisers[name].transcribe(
          cleaned ?? speech,
          grammar,
          commandsOnly ? undefined : everyday,
        );
        return { ...transcript, reading: readSpoken(grammar, transcript.text) };
      } catch (error) {
        errors.set(name, error);
        return undefined;
      }
    };
    const all = await Promise.all([by("server"), by("parakeet"), byGrammar(setting, by)]);
    const heard = all.filter((one) => one !== undefined);
    if (heard.length === 0 && errors.size > 0) throw errors.get("built-in") ?? [...errors.values()][0];
    return { heard, failures: [...errors].map(([name, error]) => `${name}: ${error}`) };
  }

  close(): void {
    this.#recognisers.parakeet.close();
  }
}

/** The two pocketsphinx models err alike, so they count as one witness: the native one for Estonian, else the other. */
async function byGrammar(setting: Setting, by: Ask) {
  const { language } = setting;
  if (language === "et") {
    const native = await by("estonian", language);
    if (!native) return by("built-in", language);
    if (native.reading || native.everyday) return native;
    // Where the native model heard nothing, a doubtful second opinion is noise.
    const second = await by("built-in");
    return second?.sure ? second : native;
  }
  const native = !language || hasTelegrams(setting) ? await by("estonian") : undefined;
  const isItsOwn = native && (language ? isTelegram(native) : isEstonian(native));
  if (isItsOwn && native.sure) return native;
  const builtIn = await by("built-in", language ?? "en");
  return isItsOwn && (!builtIn?.reading || isEstonian(builtIn)) ? native : (builtIn ?? native);
}
