import { compile, FINAL, meaningsOf, type Network, without } from "../../../core/speech/network.js";
import { type Pattern, UNKNOWN_SPEECH } from "../../../core/speech/pattern.js";
import { onlyAlike, type Sounds, shortlist } from "../../../core/speech/shortlist.js";
import type { Sound } from "../../formats/audio/sound.js";
import type { Language } from "../../formats/languages.js";
import { loudBlocks } from "../find-speech.js";
import { everydayPattern } from "../grammar/everyday.js";
import type { Grammar } from "../grammar/grammar.js";
import { ANSWER } from "../grammar/marks.js";
import type { Env } from "../program.js";
import type { Recogniser, Transcript } from "../recogniser.js";
import { type Evidence, evidenceFor, reaches } from "./confidence.js";
import type { AcousticModel } from "./model.js";
import { Pronouncer } from "./pronouncer.js";
import { dictionaryFile, grammarFile, type Path, removeLeftovers, type Search, searching } from "./sphinx.js";

/** In natural-log units. */
const BEAM = { rough: 35, exact: 160 };
const LOOSE_WORD_COST = 1;
/** How much likelier than a doubtful command a run of everyday words must be. */
const EVERYDAY_LEAD = 45;

const UNHEARD: Judged = { text: UNKNOWN_SPEECH, sure: false };

/** With the figures that it was judged by, for setting the thresholds. */
type Judged = Transcript & { readonly evidence?: Evidence & { readonly score: number; readonly lead?: number } };

interface Prepared {
  readonly network: Network;
  readonly sounds: Sounds;
  readonly dictionary: string;
  /** The grammar's words in any order. */
  readonly loose: string;
}

/**
 * pocketsphinx, listening for a room's grammar in three searches. A rough one picks the part of the grammar worth
 * searching, the second finds the best sentence in it, and the third the best other meaning, which tells how sure it is.
 */
export class OfflineRecogniser implements Recogniser {
  readonly #prepared = new WeakMap<Pattern, Prepared>();
  readonly #pronouncer: Pronouncer;

  constructor(
    private readonly model: AcousticModel,
    private readonly env: Env,
  ) {
    this.#pronouncer = new Pronouncer(model.phoneSet, env);
    void removeLeftovers();
  }

  /** Everyday sentences are far easier to mishear than commands, so they are tried only where no command fits well. */
  async transcribe(speech: Sound, grammar: Grammar, language?: Language): Promise<Judged> {
    const { heard, sure, everyday } = this.model.thresholds;
    const command = await this.#judge(speech, grammar.whole, heard, true);
    const fit = command.text.includes(UNKNOWN_SPEECH) ? undefined : command.evidence;
    if (!language || command.sure || (fit && fit.deficit <= sure.deficit)) return command;
    const { text, evidence } = await this.#judge(speech, everydayPattern(grammar.setting, language), everyday, false);
    const isBetter = evidence && (!fit || evidence.score - fit.score >= EVERYDAY_LEAD);
    return isBetter ? { ...command, everyday: text } : command;
  }

  async #judge(speech: Sound, pattern: Pattern, least: Evidence, areCommands: boolean): Promise<Judged> {
    const { thresholds, phoneSet } = this.model;
    const options = this.model.options();
    const { network, sounds, dictionary, loose } = this.#prepared.get(pattern) ?? (await this.#prepare(pattern));
    const work = async (search: Search): Promise<Judged> => {
      const rough = await search(loose, BEAM.rough);
      if (!rough) return UNHEARD;
      const phones = phonesOf(rough, sounds, phoneSet.phones);
      const near = shortlist(network, phones, sounds);
      const likely = areCommands ? near : onlyAlike(near, phones, sounds);
      const best = await search(grammarFile(likely, phoneSet.phones), BEAM.exact);
      if (!best) return UNHEARD;
      const evidence = { ...evidenceFor(best, rough, loudBlocks(speech)), score: best.score };
      if (!reaches(evidence, least)) return UNHEARD;

      const ids = wordIds(best, network);
      const text = ids.map((id) => network.words[id]?.text).join(" ");
      if (!areCommands) return { text, sure: false, evidence };
      const meanings = meaningsOf(likely, ids);
      const kind = meanings.some(([first]) => first?.startsWith(ANSWER)) ? "answer" : "command";
      if (text.includes(UNKNOWN_SPEECH) || (kind === "command" && !reaches(evidence, thresholds.sure)))
        return { text, sure: false, evidence };
      const rival = await search(grammarFile(without(likely, meanings), phoneSet.phones), BEAM.exact);
      const lead = rival ? best.score - rival.score : Infinity;
      return { text, sure: lead >= thresholds.lead[kind], evidence: { ...evidence, lead } };
    };
    return searching(speech, dictionary, options, this.env, work, this.model.second?.());
  }

  async #prepare(pattern: Pattern): Promise<Prepared> {
    const { phones, differences } = this.model.phoneSet;
    const network = compile(pattern);
    const pronunciations = await this.#pronouncer.pronounce(network.words);
    const usual = pronunciations.map(([way = ""]) => way);
    const prepared = {
      network,
      sounds: {
        ofWords: usual.map((way) => way.split(" ").map((phone) => phones.indexOf(phone))),
        differences,
      },
      dictionary: dictionaryFile(pronunciations, phones),
      loose: grammarFile(inAnyOrder(network, usual), phones),
    };
    this.#prepared.set(pattern, prepared);
    return prepared;
  }
}

function inAnyOrder({ words }: Network, pronunciations: readonly string[]): Network {
  const unlikeWords = new Map(pronunciations.map((phones, word) => [phones, word])).values();
  const arcs = [...unlikeWords].map((word) => ({ to: 1, word, marks: [], cost: LOOSE_WORD_COST }));
  return { words, states: [[], [...arcs, { to: FINAL, marks: [], cost: 0 }]], start: 1 };
}

const phonesOf = ({ segments }: Path, { ofWords }: Sounds, phones: readonly string[]): number[] =>
  segments.flatMap(({ word }) => (typeof word === "number" ? (ofWords[word] ?? []) : phones.indexOf(word)));

/** A run of loose phones is one stretch of unknown speech. */
function wordIds({ segments }: Path, { words }: Network): number[] {
  const unknown = words.findIndex(({ text }) => text === UNKNOWN_SPEECH);
  return segments
    .map(({ word }) => (typeof word === "number" ? word : unknown))
    .filter((id, at, all) => id !== unknown || all[at - 1] !== unknown);
}
