import { compile, FINAL, meaningsOf, type Network, without } from "../../../core/speech/network.js";
import { UNKNOWN_SPEECH } from "../../../core/speech/pattern.js";
import { type Sounds, shortlist } from "../../../core/speech/shortlist.js";
import type { Sound } from "../../formats/audio/sound.js";
import type { Grammar } from "../grammar/grammar.js";
import { ANSWER } from "../grammar/marks.js";
import type { Env } from "../program.js";
import type { Recogniser, Transcript } from "../recogniser.js";
import { isClear, isHeard, LEAST_LEAD } from "./confidence.js";
import { DIFFERENCES, PHONES } from "./phones.js";
import { Pronouncer } from "./pronouncer.js";
import { dictionaryFile, grammarFile, type Path, removeLeftovers, searching } from "./sphinx.js";

/** In natural-log units. */
const BEAM = { rough: 35, exact: 160 };
const LOOSE_WORD_COST = 1;

const UNHEARD: Transcript = { text: UNKNOWN_SPEECH, sure: false };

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
  readonly #prepared = new WeakMap<Grammar, Prepared>();
  readonly #pronouncer: Pronouncer;

  constructor(private readonly env: Env) {
    this.#pronouncer = new Pronouncer(env);
    void removeLeftovers();
  }

  async transcribe(speech: Sound, grammar: Grammar): Promise<Transcript> {
    const { network, sounds, dictionary, loose } = this.#prepared.get(grammar) ?? (await this.#prepare(grammar));
    return searching(speech, dictionary, this.env, async (search) => {
      const rough = await search(loose, BEAM.rough);
      if (!rough) return UNHEARD;
      const likely = shortlist(network, phonesOf(rough, sounds), sounds);
      const best = await search(grammarFile(likely), BEAM.exact);
      if (!best || !isHeard(best, rough)) return UNHEARD;

      const ids = wordIds(best, network);
      const text = ids.map((id) => network.words[id]?.text).join(" ");
      const meanings = meaningsOf(likely, ids);
      const kind = meanings.some(([first]) => first?.startsWith(ANSWER)) ? "answer" : "command";
      if (text.includes(UNKNOWN_SPEECH) || (kind === "command" && !isClear(best))) return { text, sure: false };
      const rival = await search(grammarFile(without(likely, meanings)), BEAM.exact);
      return { text, sure: !rival || best.score - rival.score >= LEAST_LEAD[kind] };
    });
  }

  async #prepare(grammar: Grammar): Promise<Prepared> {
    const network = compile(grammar.whole);
    const pronunciations = await this.#pronouncer.pronounce(network.words);
    const usual = pronunciations.map(([phones = ""]) => phones);
    const prepared = {
      network,
      sounds: {
        ofWords: usual.map((phones) => phones.split(" ").map((phone) => PHONES.indexOf(phone))),
        differences: DIFFERENCES,
      },
      dictionary: dictionaryFile(pronunciations),
      loose: grammarFile(inAnyOrder(network, usual)),
    };
    this.#prepared.set(grammar, prepared);
    return prepared;
  }
}

function inAnyOrder({ words }: Network, pronunciations: readonly string[]): Network {
  const unlikeWords = new Map(pronunciations.map((phones, word) => [phones, word])).values();
  const arcs = [...unlikeWords].map((word) => ({ to: 1, word, marks: [], cost: LOOSE_WORD_COST }));
  return { words, states: [[], [...arcs, { to: FINAL, marks: [], cost: 0 }]], start: 1 };
}

const phonesOf = ({ segments }: Path, { ofWords }: Sounds): number[] =>
  segments.flatMap(({ word }) => (typeof word === "number" ? (ofWords[word] ?? []) : PHONES.indexOf(word)));

/** A run of loose phones is one stretch of unknown speech. */
function wordIds({ segments }: Path, { words }: Network): number[] {
  const unknown = words.findIndex(({ text }) => text === UNKNOWN_SPEECH);
  return segments
    .map(({ word }) => (typeof word === "number" ? word : unknown))
    .filter((id, at, all) => id !== unknown || all[at - 1] !== unknown);
}
