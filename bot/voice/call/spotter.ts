import { LRUCache } from "lru-cache";
import { compile, meaningsOf, type Network, without } from "../../../core/speech/network.js";
import { UNKNOWN_SPEECH } from "../../../core/speech/pattern.js";
import type { Sound } from "../../formats/audio/sound.js";
import { findSpeech, sampleOf } from "../find-speech.js";
import { ESTONIAN } from "../models/catalogue.js";
import { folderOf } from "../models/folder.js";
import { type AcousticModel, builtInModel, estonianModel } from "../offline/model.js";
import { Pronouncer } from "../offline/pronouncer.js";
import { dictionaryFile, grammarFile, type Path, searching } from "../offline/sphinx.js";
import type { Env } from "../program.js";
import { recognisersInUse } from "../recognisers.js";
import { type Address, type Audience, addressPattern, BOT, NEAR_NAME, POST, TELEGRAM } from "./address.js";

// Figures are in natural-log units.
const BEAM = 160;
/** Lower than in a command's grammar: here talk is the rule, and a name the exception. */
const PHONE_COST = 11;
/** A name is sure when it is this much likelier than another name or none. */
const SURE_LEAD = 30;
/** Fewer frames of speech after the name are its own tail, or a breath. */
const FEWEST_FRAMES_AFTER = 15;

interface Prepared {
  readonly model: AcousticModel;
  readonly network: Network;
  readonly dictionary: string;
}

/**
 * Tells from an utterance's opening whom it is for, with a grammar of names alone. Talk between people goes no
 * further than this, and so never reaches a speech server.
 */
export class Spotter {
  readonly #prepared = new LRUCache<string, Prepared>({ max: 24 });

  constructor(private readonly env: Env) {}

  async spot(sound: Sound, audience: Audience): Promise<Address | undefined> {
    const speech = findSpeech(sound);
    if (!speech) return undefined;
    const { model, network, dictionary } = await this.#prepare(audience);
    const fileOf = (grammar: Network) => grammarFile(grammar, model.phoneSet.phones, PHONE_COST);
    return searching(speech, dictionary, model.options(), this.env, async (search) => {
      const best = await search(fileOf(network), BEAM);
      if (!best) return undefined;
      const { words, fit, rest } = divided(best);
      const unknown = network.words.findIndex(({ text }) => text === UNKNOWN_SPEECH);
      const meanings = meaningsOf(network, [...words.map(({ word }) => Number(word)), ...(rest > 0 ? [unknown] : [])]);
      const marked = (name: string) => meanings.flat().find((mark) => mark.startsWith(name));
      const [post, last] = [marked(POST), words.at(-1)];
      if (marked(TELEGRAM)) return { kind: "telegram" };
      if (!last || !(post || marked(BOT)) || fit < model.thresholds.heard.mean) return undefined;

      const rival = await search(fileOf(without(network, [...meanings, [`${NEAR_NAME}=`]])), BEAM);
      return {
        kind: "name",
        post: post?.slice(POST.length + 1),
        end: sampleOf(sound, last.start + last.frames),
        goesOn: rest >= FEWEST_FRAMES_AFTER,
        sure: !rival || best.score - rival.score >= SURE_LEAD,
      };
    });
  }

  async #prepare(audience: Audience): Promise<Prepared> {
    const { env } = this;
    const isNative = `${audience.languages}` === "et" && recognisersInUse(env).includes("estonian");
    const key = JSON.stringify([audience, isNative]);
    const known = this.#prepared.get(key);
    if (known) return known;
    const model = isNative ? estonianModel(folderOf(ESTONIAN, env)) : builtInModel(env);
    const network = compile(addressPattern(audience));
    const pronunciations = await new Pronouncer(model.phoneSet, env).pronounce(network.words);
    const prepared = { model, network, dictionary: dictionaryFile(pronunciations, model.phoneSet.phones) };
    this.#prepared.set(key, prepared);
    return prepared;
  }
}

const framesIn = (segments: Path["segments"]) => segments.reduce((sum, { frames }) => sum + frames, 0);

/** A path's words, how well a frame of them fits, and how many frames of unknown speech follow. */
function divided({ segments }: Path) {
  const words = segments.filter(({ word }) => typeof word === "number");
  const fit = words.reduce((sum, word) => sum + word.fit, 0) / framesIn(words);
  return { words, fit, rest: framesIn(segments) - framesIn(words) };
}
