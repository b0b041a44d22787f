// The worker thread that does all audio work.
import { parentPort, workerData } from "node:worker_threads";
import type { Sound } from "../formats/audio/sound.js";
import type { Language } from "../formats/languages.js";
import { useProxy } from "../proxy.js";
import type { Audience } from "./call/address.js";
import { Spotter } from "./call/spotter.js";
import { Listener, type Recording } from "./hearing.js";
import { type ProblemKind, VoiceProblem } from "./problem.js";
import type { Env } from "./program.js";
import { record, speak } from "./speaking.js";

export type Task =
  | { readonly kind: "hear"; readonly recording: Recording }
  | { readonly kind: "speak" | "record"; readonly text: string; readonly language: Language }
  | { readonly kind: "spot"; readonly sound: Sound; readonly audience: Audience }
  | { readonly kind: "close" };

export type Done = { readonly id: number } & (
  | { readonly result: unknown }
  | { readonly problem: ProblemKind; readonly detail: string }
);

const env = workerData as Env;
await useProxy(env);
const listener = new Listener(env);
const spotter = new Spotter(env);

function resultOf(task: Task): unknown {
  if (task.kind === "hear") return listener.hear(task.recording);
  if (task.kind === "spot") return spotter.spot(task.sound, task.audience);
  if (task.kind === "close") return listener.close();
  return { speak, record }[task.kind](task.text, task.language, env);
}

async function perform(id: number, task: Task): Promise<Done> {
  try {
    return { id, result: await resultOf(task) };
  } catch (error) {
    return error instanceof VoiceProblem
      ? { id, problem: error.kind, detail: error.detail }
      : { id, problem: "failed", detail: String(error) };
  }
}

parentPort?.on("message", async ({ id, task }: { id: number; task: Task }) =>
  parentPort?.postMessage(await perform(id, task)),
);
