// pocketsphinx's files and options.
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { FINAL, type Network } from "../../../core/speech/network.js";
import { UNKNOWN_SPEECH } from "../../../core/speech/pattern.js";
import { type Env, runProgram } from "../program.js";
import { PHONES } from "./phones.js";

export const UTTERANCE = "speech";

/** pocketsphinx counts in steps of this many natural-log units. */
const SCORE_UNIT = 1024 * Math.log(1.0001);

/** Unknown speech is any run of phones. What each costs decides how well a word must fit to be preferred. */
const PHONE_COST = 12;

const OPTIONS = {
  adcin: "yes",
  cepext: ".raw",
  remove_silence: "no",
  bestpath: "no",
  fsgusealtpron: "no",
  // Scores are then relative to each frame's best sound of all, so those of two searches can be compared.
  compallsen: "yes",
  lw: 1,
  wip: 0.1,
  silprob: 1e-4,
  fillprob: 1e-20,
  logfn: "/dev/null",
};

/** Words go by number, so that nothing a person named reaches these files. */
export const dictionaryFile = (pronunciations: readonly string[]): string =>
  [
    ...pronunciations.map((phones, id) => `w${id} ${phones || "SIL"}`),
    ...PHONES.map((phone) => `${phone} ${phone}`),
    "",
  ].join("\n");

export function grammarFile({ words, states, start }: Network): string {
  const lines: string[] = [];
  const add = (from: number, to: number, cost: number, word = "") =>
    lines.push(`TRANSITION ${from} ${to} ${cost ? Math.exp(-cost).toExponential(3) : 1} ${word}`);
  const loops = new Map<number, number>();
  states.forEach((arcs, from) => {
    for (const { to, word, cost } of arcs) {
      if (word === undefined) add(from, to, cost);
      else if (words[word]?.text !== UNKNOWN_SPEECH) add(from, to, cost, `w${word}`);
      else {
        const loop = loops.get(to) ?? states.length + 2 * loops.size;
        loops.set(to, loop);
        add(from, loop, cost);
      }
    }
  });
  for (const [to, loop] of loops) {
    for (const phone of PHONES) add(loop, loop + 1, PHONE_COST, phone);
    add(loop + 1, loop, 0);
    add(loop + 1, to, 0);
  }
  const header = [
    "FSG_BEGIN commands",
    `NUM_STATES ${states.length + 2 * loops.size}`,
    `START_STATE ${start}`,
    `FINAL_STATE ${FINAL}`,
  ];
  return [...header, ...lines, "FSG_END", ""].join("\n");
}

export interface Segment {
  /** An index into the network's words. */
  readonly word: number | "phone" | "pause";
  /** Of 10 ms. */
  readonly frames: number;
  /** The log-likelihood of the sound against the best that any sound could do: 0 or less. */
  readonly fit: number;
}

export interface Path {
  readonly score: number;
  readonly segments: readonly Segment[];
}

/** A line is `id S scale T total A sound L grammar`, then `frame sound grammar word` for each word, then the last frame. */
function readSegments(line: string): Segment[] {
  const fields = line.trim().split(" ").slice(9);
  const segments: Segment[] = [];
  for (let at = 0; at + 4 < fields.length; at += 4) {
    const [frame, sound, , name = "", next] = fields.slice(at, at + 5);
    if (name === "(NULL)") continue;
    const word = /^w\d/.test(name) ? Number(name.slice(1)) : PHONES.includes(name) ? "phone" : "pause";
    segments.push({ word, frames: Number(next) - Number(frame), fit: Number(sound) * SCORE_UNIT });
  }
  return segments;
}

export interface Search {
  /** Holds the dictionary and the sound. */
  readonly folder: string;
  readonly grammar: string;
  readonly model: Readonly<Record<string, string>>;
  /** Paths this far behind the best are dropped, in natural-log units. */
  readonly beam: number;
}

/** The best path through a grammar, if any reaches its end. */
export async function search({ folder, grammar, model, beam }: Search, env: Env): Promise<Path | undefined> {
  const file = (name: string) => join(folder, name);
  await Promise.all([writeFile(file("fsg"), grammar), writeFile(file("ctl"), `${UTTERANCE}\n`)]);
  const files = Object.fromEntries(["fsg", "dict", "ctl", "hyp", "hypseg"].map((name) => [name, file(name)]));
  const width = Math.exp(-beam);
  const options = { ...OPTIONS, ...model, ...files, cepdir: folder, beam: width, pbeam: width, wbeam: width };
  const args = Object.entries(options).flatMap(([name, value]) => [`-${name}`, String(value)]);
  await runProgram("pocketsphinx_batch", args, env);
  const score = /^\S.* (-?\d+)\)$/m.exec(await readFile(file("hyp"), "utf8"))?.[1];
  if (score === undefined) return undefined;
  return { score: Number(score) * SCORE_UNIT, segments: readSegments(await readFile(file("hypseg"), "utf8")) };
}
