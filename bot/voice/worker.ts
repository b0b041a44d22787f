// The worker thread that does all audio work.
import { parentPort, workerData } from "node:worker_threads";
import type { Language } from "../formats/languages.js";
import { Listener, type Recording } from "./hearing.js";
import { type ProblemKind, VoiceProblem } from "./problem.js";
import type { Env } from "./program.js";
import { speak } from "./speaking.js";

export type Task = { readonly hear: Recording } | { readonly speak: string; readonly language: Language };

export type Done = { readonly id: number } & (
  | { readonly result: unknown }
  | { readonly problem: ProblemKind; readonly detail: string }
);

const env = workerData as Env;
const listener = new Listener(env);

async function perform(id: number, task: Task): Promise<Done> {
  try {
    return { id, result: await ("hear" in task ? listener.hear(task.hear) : speak(task.speak, task.language, env)) };
  } catch (error) {
    return error instanceof VoiceProblem
      ? { id, problem: error.kind, detail: error.detail }
      : { id, problem: "failed", detail: String(error) };
  }
}

parentPort?.on("message", async ({ id, task }: { id: number; task: Task }) =>
  parentPort?.postMessage(await perform(id, task)),
);
