import { existsSync } from "node:fs";
import { join } from "node:path";
import { shipped } from "../../paths.js";
import { VoiceProblem } from "../problem.js";
import type { Env } from "../program.js";
import type { Thresholds } from "./confidence.js";
import { ENGLISH_PHONES } from "./english-phones.js";
import { ESTONIAN_PHONES } from "./estonian-phones.js";
import type { PhoneSet } from "./phones.js";

export interface AcousticModel {
  /** pocketsphinx's options for it. */
  options(): Readonly<Record<string, string | number>>;
  /** The options for a model with the same states, whose scores are blended in. */
  second?(): Readonly<Record<string, string | number>>;
  readonly phoneSet: PhoneSet;
  readonly thresholds: Thresholds;
}

const DEBIAN_MODEL = "/usr/share/pocketsphinx/model/en-us/en-us";

/** The files in `data/speech` that stand in for the stock model's own, by pocketsphinx's option for each. */
export const ADAPTED_FILES = { mean: "means", var: "variances", sendump: "sendump", tmat: "transition_matrices" };

const adaptedFiles = (): Record<string, string> =>
  Object.fromEntries(Object.entries(ADAPTED_FILES).map(([option, file]) => [option, shipped("data", "speech", file)]));

const modelFolder = (env: Env) => env.SEMAFOR_SPHINX_MODEL || DEBIAN_MODEL;

export const hasStockModel = (env: Env): boolean => existsSync(join(modelFolder(env), "mdef"));

/** The folder of pocketsphinx's US English acoustic model. */
export function stockModel(env: Env): string {
  if (!hasStockModel(env)) throw new VoiceProblem("missing-program", "pocketsphinx-en-us");
  return modelFolder(env);
}

/** A person's voice lies far from the model's centres, so more of them are scored than pocketsphinx's usual four. */
const GAUSSIANS = 16;

export const builtInModel = (env: Env): AcousticModel => ({
  options: () => ({ hmm: stockModel(env), ...adaptedFiles(), topn: GAUSSIANS }),
  // The adapted model has learnt these languages' sounds, and the stock one people's voices.
  second: () => ({ hmm: stockModel(env), topn: GAUSSIANS }),
  phoneSet: ENGLISH_PHONES,
  thresholds: {
    heard: { mean: -5, worst: -6, deficit: 0.85, missed: 25 },
    sure: { mean: -3.9, worst: -4.6, deficit: 0.45, missed: 8 },
    everyday: { mean: -4.3, worst: -5.5, deficit: 0.75, missed: 15 },
    lead: { command: 40, answer: 12 },
  },
});

export const estonianModel = (folder: string): AcousticModel => ({
  options: () => ({ hmm: folder, topn: 8 }),
  phoneSet: ESTONIAN_PHONES,
  thresholds: {
    heard: { mean: -5.3, worst: -6.3, deficit: 0.8, missed: 25 },
    sure: { mean: -4, worst: -5.5, deficit: 0.3, missed: 8 },
    everyday: { mean: -4.5, worst: -6, deficit: 0.75, missed: 15 },
    lead: { command: 35, answer: 12 },
  },
});
