import { renameSync } from "node:fs";
import { rename } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";

/** Windows refuses a rename while a virus scanner, an indexer or a backup has either file open. */
const HELD_OPEN = ["EPERM", "EACCES", "EBUSY"];
const PAUSES_MS = [5, 10, 20, 40, 80, 160, 320, 640, 1280];

/** The pause before the next try. It throws the error where no further try is worth making. */
function pauseAfter(error: unknown, failures: number): number {
  const pause = PAUSES_MS[failures];
  const mayPass = process.platform === "win32" && HELD_OPEN.includes((error as NodeJS.ErrnoException).code ?? "");
  if (!mayPass || pause === undefined) throw error;
  return pause;
}

export async function renamePatiently(from: string, to: string): Promise<void> {
  for (let failures = 0; ; failures++) {
    try {
      return await rename(from, to);
    } catch (error) {
      await sleep(pauseAfter(error, failures));
    }
  }
}

/** Blocks the thread while it waits, so it is for what happens seldom. */
export function renamePatientlySync(from: string, to: string): void {
  for (let failures = 0; ; failures++) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseAfter(error, failures));
    }
  }
}
