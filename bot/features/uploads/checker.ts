import { Worker } from "node:worker_threads";
import { Lanes } from "../../lanes.js";
import { compiled } from "../../paths.js";
import type { Job, Verdict } from "./check.js";
import { UPLOAD_LIMITS } from "./fault.js";

const MAX_MEGABYTES = 512;

const queue = new Lanes();

/** Checks one file at a time, off the thread that answers commands, so that no other room waits for it. */
export async function checkApart(
  job: Job,
  seconds: number = UPLOAD_LIMITS.seconds,
): Promise<Verdict | "busy" | "too-hard"> {
  if (queue.length("uploads") >= UPLOAD_LIMITS.waiting) return "busy";
  return queue.run("uploads", () => inWorker(job, seconds));
}

async function inWorker(job: Job, seconds: number): Promise<Verdict | "too-hard"> {
  const resourceLimits = { maxOldGenerationSizeMb: MAX_MEGABYTES };
  const worker = new Worker(compiled("bot/cli/upload-worker.js"), { workerData: job, resourceLimits });
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise((resolve, reject) => {
      timer = setTimeout(resolve, seconds * 1000, "too-hard");
      worker.once("message", resolve);
      worker.once("error", (error: NodeJS.ErrnoException) =>
        error.code === "ERR_WORKER_OUT_OF_MEMORY" ? resolve("too-hard") : reject(error),
      );
    });
  } finally {
    clearTimeout(timer);
    await worker.terminate();
  }
}
