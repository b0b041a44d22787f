import { setTimeout as sleep } from "node:timers/promises";
import { SetupError } from "./front-end.js";

/** Sleeps, and wakes early without an error when the signal fires. */
export const pause = (ms: number, signal?: AbortSignal): Promise<void> =>
  sleep(ms, undefined, { signal }).catch(() => {});

/** The pause after so many failures in a row: a quarter of a second, doubling up to half a minute. */
export const backoffMs = (failures: number): number => Math.min(250 * 2 ** (failures - 1), 30_000);

/** The service has said how long to wait before the next try. */
export class TooSoon extends Error {
  constructor(
    service: string,
    readonly waitMs: number,
  ) {
    super(`${service} asks for a pause of ${Math.ceil(waitMs / 1000)} s.`);
  }
}

/** Tries until it works, the settings prove wrong or the signal fires. */
export async function persist<T>(
  attempt: () => Promise<T>,
  onFailure: (error: unknown) => void,
  signal?: AbortSignal,
): Promise<T> {
  for (let failures = 1; ; failures++) {
    signal?.throwIfAborted();
    try {
      return await attempt();
    } catch (error) {
      if (error instanceof SetupError) throw error;
      signal?.throwIfAborted();
      onFailure(error);
      await pause(Math.max(backoffMs(failures), error instanceof TooSoon ? error.waitMs : 0), signal);
    }
  }
}
