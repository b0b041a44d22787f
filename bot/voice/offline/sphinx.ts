// pocketsphinx's files and options.
import { mkdtemp, readdir, readFile, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FINAL, type Network } from "../../../core/speech/network.js";
import { UNKNOWN_SPEECH } from "../../../core/speech/pattern.js";
import { type Sound, toPcm } from "../../formats/audio/sound.js";
import { type Env, runProgram } from "../program.js";
import { blendScores } from "./blend.js";

/** pocketsphinx counts in steps of this many natural-log units. */
const SCORE_UNIT = 1024 * Math.log(1.0001);

/** Unknown speech is any run of phones. What each costs decides how well a word must fit to be preferred. */
const PHONE_COST = 16;

/** Opens the name of a loose phone. */
const LOOSE = "_";

/** Word ends cost the most to follow, so they get this share of the beam. */
const WORD_END_BEAM = 0.6;

const OPTIONS = {
  remove_silence: "no",
  bestpath: "no",
  // Scores are then relative to each frame's best sound of all, so those of two searches can be compared.
  compallsen: "yes",
  // Where nothing fits the sound, every path stays in the beam. This narrows it, or such a search would take minutes.
  maxhmmpf: 1500,
  lw: 1,
  wip: Math.exp(-6),
  silprob: Math.exp(-9),
  fillprob: 1e-20,
  logfn: "/dev/null",
};

/** Words go by number, so that nothing a person named reaches these files. */
export const dictionaryFile = (pronunciations: readonly (readonly string[])[], phones: readonly string[]): string =>
  [
    ...pronunciations.flatMap(([usual = "SIL", ...others], id) => [
      `w${id} ${usual}`,
      ...others.map((way, at) => `w${id}(${at + 2}) ${way}`),
    ]),
    ...phones.map((phone) => `${LOOSE}${phone} ${phone}`),
    "",
  ].join("\n");

export function grammarFile(
  { words, states, start }: Network,
  phones: readonly string[],
  phoneCost = PHONE_COST,
): string {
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
    for (const phone of phones) add(loop, loop + 1, phoneCost, LOOSE + phone);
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

interface Segment {
  /** An index into the network's words, or a loose phone. */
  readonly word: number | string;
  /** Frames are 10 ms. */
  readonly start: number;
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
    if (!name.startsWith(LOOSE) && !/^w\d/.test(name)) continue;
    const word = name.startsWith(LOOSE) ? name.slice(LOOSE.length) : Number.parseInt(name.slice(1), 10);
    segments.push({
      word,
      start: Number(frame),
      frames: Number(next) - Number(frame),
      fit: Number(sound) * SCORE_UNIT,
    });
  }
  return segments;
}

/** The best path through a grammar, if any reaches its end. Paths `beam` natural-log units behind it are dropped. */
export type Search = (grammar: string, beam: number) => Promise<Path | undefined>;

/** The name that pocketsphinx gives to its scores for the first sound. */
const SOUND = "000000000";

/** The least that can be searched, where only the scores are wanted. */
const ONE_WORD = "FSG_BEGIN one\nNUM_STATES 2\nSTART_STATE 1\nFINAL_STATE 0\nTRANSITION 1 0 1 w0\nFSG_END\n";

const FOLDER_PREFIX = "semafor-voice-";
/** No search lasts this long, so an older folder is not another bot's work in hand. */
const ABANDONED_AFTER = 5 * 60_000;

/** Audio is not kept, even by a process that was killed while it listened. */
export async function removeLeftovers(): Promise<void> {
  const names = await readdir(tmpdir()).catch(() => []);
  const folders = names.filter((name) => name.startsWith(FOLDER_PREFIX)).map((name) => join(tmpdir(), name));
  await Promise.allSettled(
    folders.map(async (folder) => {
      if (Date.now() - (await stat(folder)).mtimeMs > ABANDONED_AFTER) await rm(folder, { recursive: true });
    }),
  );
}

/**
 * Lets `work` search one sound several times. The first search scores it, and the rest reuse those scores.
 * With a `second` model of the same states, every search uses the mean of the two models' scores.
 */
export async function searching<Result>(
  speech: Sound,
  dictionary: string,
  model: Readonly<Record<string, string | number>>,
  env: Env,
  work: (search: Search) => Promise<Result>,
  second?: typeof model,
): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), FOLDER_PREFIX));
  const file = (name: string) => join(folder, name);
  const files = Object.fromEntries(["fsg", "dict", "ctl", "hyp", "hypseg"].map((name) => [name, file(name)]));
  const unscored = { adcin: "yes", cepext: ".raw", senlogdir: folder };
  let input: Record<string, string> = unscored;

  const search = async (grammar: string, beam: number, by = model): ReturnType<Search> => {
    await writeFile(file("fsg"), grammar);
    const width = Math.exp(-beam);
    const options = {
      ...OPTIONS,
      ...by,
      ...files,
      ...input,
      cepdir: folder,
      beam: width,
      pbeam: width,
      wbeam: Math.exp(-beam * WORD_END_BEAM),
    };
    const args = Object.entries(options).flatMap(([name, value]) => [`-${name}`, String(value)]);
    await runProgram("pocketsphinx_batch", args, env);
    input = { senin: "yes", cepext: ".sen" };
    const score = /^\S.* (-?\d+)\)$/m.exec(await readFile(file("hyp"), "utf8"))?.[1];
    if (score === undefined) return undefined;
    return { score: Number(score) * SCORE_UNIT, segments: readSegments(await readFile(file("hypseg"), "utf8")) };
  };

  async function scoresBy(by: typeof model): Promise<Buffer> {
    input = unscored;
    await search(ONE_WORD, 1, by);
    return readFile(file(`${SOUND}.sen`));
  }

  try {
    await writeFile(file(`${SOUND}.raw`), toPcm(speech));
    await writeFile(file("dict"), dictionary);
    await writeFile(file("ctl"), `${SOUND}\n`);
    if (second) await writeFile(file(`${SOUND}.sen`), blendScores(await scoresBy(model), await scoresBy(second)));
    return await work(search);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
