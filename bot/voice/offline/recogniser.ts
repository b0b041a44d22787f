import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LRUCache } from "lru-cache";
import { compile, meaningsOf, type Network, without } from "../../../core/speech/network.js";
import { UNKNOWN_SPEECH } from "../../../core/speech/pattern.js";
import { LANGUAGES, type Language } from "../../language/languages.js";
import { type Sound, toPcm } from "../audio/sound.js";
import type { Grammar } from "../grammar/grammar.js";
import type { Env } from "../program.js";
import type { Recogniser, Transcript } from "../recogniser.js";
import { adaptedModel, stockModel } from "./model.js";
import { pronounce } from "./phones.js";
import { dictionaryFile, grammarFile, type Path, search, UTTERANCE } from "./sphinx.js";

const BEAM = 120;

/** How well the words must fit the sound, in natural-log units a frame: to be heard at all, and to need no read-back. */
const LEAST_FIT = { heard: -6.2, sure: -4.5 };

/** How much likelier than any other meaning the best must be to need no read-back, in natural-log units. */
const LEAST_MARGIN = 20;

interface Prepared {
  readonly network: Network;
  readonly grammar: string;
  readonly dictionary: string;
}

/** pocketsphinx, listening for a room's grammar. A second search, for the best other meaning, tells how sure it is. */
export class OfflineRecogniser implements Recogniser {
  readonly #prepared = new WeakMap<Grammar, Prepared>();
  readonly #phones = new LRUCache<string, string>({ max: 20_000 });

  constructor(private readonly env: Env) {}

  async transcribe(speech: Sound, grammar: Grammar): Promise<Transcript> {
    const model = { hmm: stockModel(this.env), ...adaptedModel() };
    const { network, dictionary, grammar: whole } = this.#prepared.get(grammar) ?? (await this.#prepare(grammar));
    const folder = await mkdtemp(join(tmpdir(), "semafor-voice-"));
    try {
      await writeFile(join(folder, `${UTTERANCE}.raw`), toPcm(speech));
      await writeFile(join(folder, "dict"), dictionary);
      const best = await search({ folder, grammar: whole, model, beam: BEAM }, this.env);
      if (!best || meanFit(best) < LEAST_FIT.heard) return { text: UNKNOWN_SPEECH, sure: false };
      const ids = wordIds(best, network);
      const text = ids.map((id) => network.words[id]?.text).join(" ");
      if (text.includes(UNKNOWN_SPEECH) || meanFit(best) < LEAST_FIT.sure) return { text, sure: false };
      const others = grammarFile(without(network, meaningsOf(network, ids)));
      const rival = await search({ folder, grammar: others, model, beam: BEAM }, this.env);
      return { text, sure: !rival || best.score - rival.score >= LEAST_MARGIN };
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }

  async #prepare(grammar: Grammar): Promise<Prepared> {
    const network = compile(grammar.whole);
    const key = (language: string, text: string) => `${language} ${text}`;
    const learn = async (language: Language) => {
      const fresh = network.words.flatMap((word) =>
        word.language === language && !this.#phones.has(key(language, word.text)) ? word.text : [],
      );
      if (fresh.length === 0) return;
      for (const [text, phones] of await pronounce(fresh, language, this.env))
        this.#phones.set(key(language, text), phones);
    };
    await Promise.all(LANGUAGES.map(learn));
    const dictionary = dictionaryFile(
      network.words.map(({ language, text }) => this.#phones.get(key(language, text)) ?? ""),
    );
    const prepared = { network, grammar: grammarFile(network), dictionary };
    this.#prepared.set(grammar, prepared);
    return prepared;
  }
}

/** A run of loose phones is one stretch of unknown speech. */
function wordIds({ segments }: Path, { words }: Network): number[] {
  const unknown = words.findIndex(({ text }) => text === UNKNOWN_SPEECH);
  return segments
    .flatMap(({ word }) => (word === "pause" ? [] : word === "phone" ? unknown : word))
    .filter((id, at, all) => id !== unknown || all[at - 1] !== unknown);
}

function meanFit({ segments }: Path): number {
  const words = segments.filter(({ word }) => typeof word === "number");
  const sum = (part: "fit" | "frames") => words.reduce((total, word) => total + word[part], 0);
  return sum("fit") / Math.max(1, sum("frames"));
}
