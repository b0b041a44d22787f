import { existsSync } from "node:fs";
import { join } from "node:path";
import { shipped } from "../../paths.js";
import { VoiceProblem } from "../problem.js";
import type { Env } from "../program.js";

const DEBIAN_MODEL = "/usr/share/pocketsphinx/model/en-us/en-us";

/** The files in `data/speech` that stand in for the stock model's own, by pocketsphinx's option for each. */
export const ADAPTED_FILES = { mean: "means", var: "variances", sendump: "sendump", tmat: "transition_matrices" };

export const adaptedModel = (): Record<string, string> =>
  Object.fromEntries(Object.entries(ADAPTED_FILES).map(([option, file]) => [option, shipped("data", "speech", file)]));

const modelFolder = (env: Env) => env.SEMAFOR_SPHINX_MODEL || DEBIAN_MODEL;

export const hasStockModel = (env: Env): boolean => existsSync(join(modelFolder(env), "mdef"));

/** The folder of pocketsphinx's US English acoustic model. */
export function stockModel(env: Env): string {
  if (!hasStockModel(env)) throw new VoiceProblem("missing-program", "pocketsphinx-en-us");
  return modelFolder(env);
}
