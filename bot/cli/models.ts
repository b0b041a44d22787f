import { existsSync } from "node:fs";
import { join } from "node:path";
import { phrase } from "../../core/phrase.js";
import { codeOf } from "../store/disk.js";
import { bytesOf, MODELS, type Model, PARAKEET } from "../voice/models/catalogue.js";
import { folderOf, holds, modelsFolder, remove, stateOf } from "../voice/models/folder.js";
import { InstallError, install } from "../voice/models/install.js";
import { isAddress } from "../voice/models/source.js";
import { hasParakeetLibrary } from "../voice/parakeet/recogniser.js";
import { type Context, Refusal } from "./context.js";
import { MISUSE } from "./settings.js";

/** Where the output is no terminal, progress gets a line for each step of so many per cent. */
const LOGGED_STEP = 10;

function modelNamed(name: string): Model {
  const model = MODELS.find((one) => one.name === name.toLowerCase());
  if (!model) throw new Refusal(phrase("models-unknown", { name, known: MODELS.map((one) => one.name) }), MISUSE);
  return model;
}

const factsOf = (model: Model) => ({
  name: model.name,
  megabytes: Math.round(bytesOf(model) / 1e6),
  author: model.author,
  licence: model.licence.name,
  address: model.licence.address,
});

export async function listModels({ env, speaker, print }: Context): Promise<number> {
  print(speaker.text("models-folder", { folder: modelsFolder(env) }));
  for (const model of MODELS) {
    const facts = factsOf(model);
    print(`\n${speaker.text(`models-state-${stateOf(model, env)}`, facts)}`);
    for (const key of [`models-use-${model.name}`, "models-licence"]) print(`  ${speaker.text(key, facts)}`);
  }
  return 0;
}

/** Each model with its source. A folder may hold one model's files, or a folder for each model. */
function sourcesOf(models: readonly Model[], from: string | undefined): [Model, string | undefined][] {
  if (from === undefined) return models.map((model) => [model, undefined]);
  if (isAddress(from)) {
    if (models.length > 1)
      throw new Refusal(phrase("models-name-needed", { known: models.map(({ name }) => name) }), MISUSE);
    return models.map((model) => [model, from]);
  }
  const found = models.flatMap((model) => {
    const folder = [from, join(from, model.name)].find((one) => holds(one, model));
    return folder ? [[model, folder] satisfies [Model, string]] : [];
  });
  if (found.length > 0) return found;
  const files = models.flatMap((model) => model.files.map(({ name }) => name));
  throw new Refusal(phrase("models-not-in", { from, files: files.filter((name) => !existsSync(join(from, name))) }));
}

function progressOf(model: Model, { speaker, print }: Context): (bytes: number) => void {
  const { isTTY } = process.stdout;
  const step = isTTY ? 1 : LOGGED_STEP;
  let shown = -1;
  return (bytes) => {
    const percent = Math.floor((bytes * 100) / bytesOf(model) / step) * step;
    if (percent <= shown) return;
    shown = percent;
    const line = `  ${speaker.text("models-progress", { ...factsOf(model), percent })}`;
    if (isTTY && percent < 100) process.stdout.write(`${line}\r`);
    else print(line);
  };
}

function refusalFor(error: unknown, { env }: Context): unknown {
  if (error instanceof InstallError) {
    return new Refusal(phrase(`models-${error.kind}`, { file: error.file, detail: error.detail }));
  }
  const code = codeOf(error);
  return code ? new Refusal(phrase("models-unwritable", { folder: modelsFolder(env), detail: String(code) })) : error;
}

/** With no name, it installs every model, or all that `from` holds. */
export async function installModels(context: Context, name?: string, from?: string): Promise<number> {
  const { env, speaker, print } = context;
  for (const [model, source] of sourcesOf(name ? [modelNamed(name)] : MODELS, from)) {
    const facts = { ...factsOf(model), source: source ?? model.source, folder: folderOf(model, env) };
    for (const key of ["models-installing", "models-licence"]) print(speaker.text(key, facts));
    const isNew = await install(model, env, { from: source, onProgress: progressOf(model, context) }).catch(
      (error: unknown) => {
        throw refusalFor(error, context);
      },
    );
    print(speaker.text(isNew ? "models-installed" : "models-already", facts));
    if (model === PARAKEET && !hasParakeetLibrary()) print(speaker.text("speech-check-no-library"));
  }
  return 0;
}

export async function removeModel(context: Context, name: string): Promise<number> {
  const { env, speaker, print } = context;
  const model = modelNamed(name);
  const state = stateOf(model, env);
  await remove(model, env).catch((error: unknown) => {
    throw refusalFor(error, context);
  });
  print(speaker.text(state === "absent" ? "models-was-absent" : "models-removed", factsOf(model)));
  return 0;
}
