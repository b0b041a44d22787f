// Makes data/speech: pocketsphinx's English acoustic model, adapted to espeak-ng's Romanian, Estonian and English.
// Needs the Debian packages sphinxtrain and sphinxbase-utils. Usage: node scripts/adapt-speech-model.js WORK_FOLDER
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { trainingSentences } from "../bench/voice/training.js";
import { overTelephone, pickSpeaker, SPEAKERS, say, throughOpus, withNoise } from "../bench/voice/voices.js";
import { shipped } from "../dist/bot/paths.js";
import { toPcm } from "../dist/bot/voice/audio/sound.js";
import { findSpeech } from "../dist/bot/voice/audio/speech.js";
import { ADAPTED_FILES, stockModel } from "../dist/bot/voice/offline/model.js";
import { pronounce } from "../dist/bot/voice/offline/phones.js";
import { seeded } from "../dist/core/random.js";

const SENTENCES = { ro: 700, et: 700, en: 400 };
const ROUNDS = 3;
/** How many frames of synthetic speech weigh as much as what the stock model learnt from people. */
const PRIOR_FRAMES = 10;

const work = resolve(process.argv[2] ?? "speech-model");
const stock = stockModel(process.env);
const inWork = (...path) => join(work, ...path);

function run(program, options) {
  const args = Object.entries(options).flatMap(([name, value]) => [`-${name}`, String(value)]);
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/lib/sphinxtrain` };
  execFileSync(program, args, { cwd: work, env, stdio: "pipe", maxBuffer: 2 ** 30 });
}

async function record(text, language, random) {
  let sound = await say(text, language, pickSpeaker(SPEAKERS.adapting, random));
  if (random.between(1, 100) <= 45) sound = withNoise(sound, random.between(8, 30), random);
  if (random.between(1, 100) <= 15) sound = overTelephone(sound);
  if (random.between(1, 100) <= 60) sound = throughOpus(sound, random.pick([12_000, 16_000, 24_000, 32_000]));
  return findSpeech(sound);
}

async function makeCorpus() {
  const random = seeded(1932);
  const [ids, transcripts, dictionary] = [[], [], []];
  for (const [language, count] of Object.entries(SENTENCES)) {
    const sentences = trainingSentences(language, count, random);
    for (const [word, phones] of await pronounce([...new Set(sentences.flat())], language, process.env)) {
      dictionary.push(`${language}_${word} ${phones}`);
    }
    for (const words of sentences) {
      const speech = await record(words.join(" "), language, random);
      if (!speech) continue;
      const id = `s${ids.length}`;
      writeFileSync(inWork("audio", `${id}.raw`), toPcm(speech));
      ids.push(id);
      transcripts.push(`<s> ${words.map((word) => `${language}_${word}`).join(" ")} </s> (${id})`);
    }
  }
  for (const [name, lines] of Object.entries({ ids, transcripts, dictionary })) {
    writeFileSync(inWork(name), `${lines.join("\n")}\n`);
  }
  const audio = { c: "ids", di: "audio", do: "audio", ei: "raw", eo: "mfc", raw: "yes", remove_silence: "no" };
  run("sphinx_fe", { argfile: join(stock, "feat.params"), samprate: 16_000, ...audio });
}

/** The package holds the mixture weights only as one byte each, on a log scale; the trainer wants them whole. */
function unpackWeights() {
  const dump = readFileSync(join(stock, "sendump"));
  let at = 0;
  while (dump.readInt32LE(at)) at += 4 + dump.readInt32LE(at);
  const [streams, densities, senones] = [3, dump.readInt32LE(at + 4), dump.readInt32LE(at + 8)];
  const weights = new Float32Array(senones * streams * densities).map((_, index) => {
    const row = index % (streams * densities);
    return 1.0001 ** (-1024 * dump[at + 12 + row * senones + Math.floor(index / (streams * densities))]);
  });
  const sizes = Int32Array.of(0x11223344, senones, streams, densities, weights.length);
  const parts = [Buffer.from("s3\nversion 1.0\nendhdr\n"), Buffer.from(sizes.buffer), Buffer.from(weights.buffer)];
  writeFileSync(inWork("stock_weights"), Buffer.concat(parts));
}

function adapt() {
  execFileSync("pocketsphinx_mdef_convert", ["-text", join(stock, "mdef"), inWork("mdef")], { stdio: "pipe" });
  unpackWeights();
  const shape = { moddeffn: "mdef", ts2cbfn: ".ptm.", accumdir: "." };
  const prior = {
    meanfn: join(stock, "means"),
    varfn: join(stock, "variances"),
    mixwfn: "stock_weights",
    tmatfn: join(stock, "transition_matrices"),
  };
  const adapted = { meanfn: "means", varfn: "variances", mixwfn: "weights", tmatfn: "transition_matrices" };
  const outputs = Object.fromEntries(Object.entries(adapted).map(([name, file]) => [`map${name}`, file]));
  const corpus = { ctlfn: "ids", lsnfn: "transcripts", dictfn: "dictionary", fdictfn: join(stock, "noisedict") };
  const features = { cepdir: "audio", svspec: "0-12/13-25/26-38", cmn: "batch", timing: "no" };
  for (let round = 1; round <= ROUNDS; round++) {
    console.log(`Round ${round} of ${ROUNDS}`);
    run("bw", { ...shape, ...(round === 1 ? prior : adapted), ...corpus, ...features });
    run("map_adapt", { ...shape, ...prior, ...outputs, fixedtau: "yes", tau: PRIOR_FRAMES });
  }
  run("mk_s2sendump", { pocketsphinx: "yes", moddeffn: "mdef", mixwfn: "weights", sendumpfn: "sendump" });
}

mkdirSync(inWork("audio"), { recursive: true });
if (!existsSync(inWork("ids"))) await makeCorpus();
adapt();
mkdirSync(shipped("data", "speech"), { recursive: true });
for (const file of Object.values(ADAPTED_FILES)) copyFileSync(inWork(file), shipped("data", "speech", file));
