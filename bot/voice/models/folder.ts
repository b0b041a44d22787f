import { existsSync, statSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join, resolve } from "node:path";
import envPaths from "env-paths";
import { renamePatiently } from "../../store/rename.js";
import type { Env } from "../program.js";
import type { Model } from "./catalogue.js";

export const modelsFolder = (env: Env): string =>
  resolve(env.SEMAFOR_MODELS || join(envPaths("semafor", { suffix: "" }).cache, "models"));

export const folderOf = ({ name }: Model, env: Env): string => join(modelsFolder(env), name);

/** Where a model's files gather until all are checked. */
export const stagingOf = ({ name }: Model, env: Env): string => join(modelsFolder(env), `${name}.partial`);

export const sizeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0;

export const holds = (folder: string, { files }: Model): boolean =>
  files.every(({ name }) => existsSync(join(folder, name)));

/** The model's folder, if it is installed. */
export const installed = (model: Model, env: Env): string | undefined =>
  holds(folderOf(model, env), model) ? folderOf(model, env) : undefined;

/** By sizes alone, which is quick. Installing again checks the sums. */
export function stateOf(model: Model, env: Env): "installed" | "damaged" | "partial" | "absent" {
  const folder = folderOf(model, env);
  if (!existsSync(folder)) return existsSync(stagingOf(model, env)) ? "partial" : "absent";
  return model.files.every(({ name, bytes }) => sizeOf(join(folder, name)) === bytes) ? "installed" : "damaged";
}

/** Takes a folder out of use in one step, so that a running bot never finds half a model, and then deletes it. */
export async function discard(folder: string): Promise<void> {
  const aside = `${folder}.removed`;
  await rm(aside, { recursive: true, force: true });
  if (existsSync(folder)) await renamePatiently(folder, aside);
  await rm(aside, { recursive: true, force: true });
}

export async function remove(model: Model, env: Env): Promise<void> {
  await discard(folderOf(model, env));
  await discard(stagingOf(model, env));
}
