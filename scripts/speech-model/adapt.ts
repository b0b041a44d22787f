// Makes data/speech: pocketsphinx's English acoustic model, adapted to espeak-ng's Romanian, Estonian and English.
// Needs the Debian packages sphinxtrain and sphinxbase-utils.
// Usage: npx tsx scripts/speech-model/adapt.ts WORK_FOLDER
import { execFile, execFileSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { shipped } from "../../bot/paths.js";
import { ADAPTED_FILES, stockModel } from "../../bot/voice/offline/model.js";

/** Each is recorded and counted by a process of its own. */
const PARTS = ["1932", "1889"];
const ROUNDS = 4;
/** How many frames of synthetic speech weigh as much as what the stock model learnt from people. */
const PRIOR_FRAMES = 10;

const work = resolve(process.argv[2] ?? "speech-model");
const stock = stockModel(process.env);
const inWork = (...path: string[]) => join(work, ...path);

const start = promisify(execFile);

function run(program: string, options: Record<string, unknown>, cwd = work) {
  const args = Object.entries(options).flatMap(([name, value]) => [`-${name}`, String(value)]);
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/lib/sphinxtrain` };
  return start(program, args, { cwd, env, maxBuffer: 2 ** 30 });
}

async function makeCorpus(part: string) {
  if (existsSync(inWork(part, "ids"))) return;
  await start(process.execPath, [
    ...process.execArgv,
    shipped("scripts", "speech-model", "corpus.ts"),
    inWork(part),
    part,
  ]);
  const audio = { c: "ids", di: "audio", do: "audio", ei: "raw", eo: "mfc", raw: "yes", remove_silence: "no" };
  await run("sphinx_fe", { argfile: join(stock, "feat.params"), samprate: 16_000, ...audio }, inWork(part));
}

/** The package holds the mixture weights only as one byte each, on a log scale; the trainer wants them whole. */
function unpackWeights() {
  const dump = readFileSync(join(stock, "sendump"));
  let at = 0;
  while (dump.readInt32LE(at)) at += 4 + dump.readInt32LE(at);
  const [streams, densities, senones] = [3, dump.readInt32LE(at + 4), dump.readInt32LE(at + 8)];
  const weights = new Float32Array(senones * streams * densities).map((_, index) => {
    const row = index % (streams * densities);
    return 1.0001 ** (-1024 * dump.readUInt8(at + 12 + row * senones + Math.floor(index / (streams * densities))));
  });
  const sizes = Int32Array.of(0x11223344, senones, streams, densities, weights.length);
  const parts = [Buffer.from("s3\nversion 1.0\nendhdr\n"), Buffer.from(sizes.buffer), Buffer.from(weights.buffer)];
  writeFileSync(inWork("stock_weights"), Buffer.concat(parts));
}

async function adapt() {
  execFileSync("pocketsphinx_mdef_convert", ["-text", join(stock, "mdef"), inWork("mdef")], { stdio: "pipe" });
  unpackWeights();
  const shape = { moddeffn: inWork("mdef"), ts2cbfn: ".ptm." };
  const prior = {
    meanfn: join(stock, "means"),
    varfn: join(stock, "variances"),
    mixwfn: inWork("stock_weights"),
    tmatfn: join(stock, "transition_matrices"),
  };
  const adapted = {
    meanfn: inWork("means"),
    varfn: inWork("variances"),
    mixwfn: inWork("weights"),
    tmatfn: inWork("transition_matrices"),
  };
  const outputs = Object.fromEntries(Object.entries(adapted).map(([name, file]) => [`map${name}`, file]));
  const corpus = { ctlfn: "ids", lsnfn: "transcripts", dictfn: "dictionary", fdictfn: join(stock, "noisedict") };
  const features = { cepdir: "audio", svspec: "0-12/13-25/26-38", cmn: "batch", timing: "no" };
  for (let round = 1; round <= ROUNDS; round++) {
    console.log(`Round ${round} of ${ROUNDS}`);
    const counting = { ...shape, ...(round === 1 ? prior : adapted), ...corpus, ...features, accumdir: "." };
    await Promise.all(PARTS.map((part) => run("bw", counting, inWork(part))));
    await run("map_adapt", { ...shape, ...prior, ...outputs, accumdir: PARTS, fixedtau: "yes", tau: PRIOR_FRAMES });
  }
  await run("mk_s2sendump", { pocketsphinx: "yes", moddeffn: "mdef", mixwfn: "weights", sendumpfn: "sendump" });
}

await Promise.all(PARTS.map(makeCorpus));
await adapt();
for (const file of Object.values(ADAPTED_FILES)) copyFileSync(inWork(file), shipped("data", "speech", file));
