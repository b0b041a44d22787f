import { type ScheduledTask, schedule } from "node-cron";
import type { Logger } from "pino";
import type { Instant } from "../../core/drill/state.js";
import type { DrillCollection } from "../store/port.js";

export interface Sweeper {
  /** A sweep has ended lately. */
  isHealthy(): boolean;
  stop(): void;
}

const TICK = 1000;
const SHORTEST_GAP = 100;
const HUNG_AFTER = 30_000;

/**
 * Sweeps once a second, and again for a deadline that falls between two ticks. A dropped tick loses nothing, since
 * deadlines are stored. node-cron's own `noOverlap` would let one hung sweep block every later one.
 */
export function startSweeper(sweep: () => Promise<void>, drills: Pick<DrillCollection, "due">, log: Logger): Sweeper {
  let running: { readonly since: Instant } | undefined;
  let endedAt = Date.now();
  let between: NodeJS.Timeout | undefined;
  let stopped = false;

  async function run(): Promise<void> {
    const since = Date.now();
    if (stopped || (running && Math.abs(since - running.since) < HUNG_AFTER)) return;
    if (running) log.error({ since: running.since }, "A sweep has hung, and the next one starts without it");
    const mine = { since };
    running = mine;
    clearTimeout(between);
    try {
      await sweep();
      endedAt = Date.now();
    } catch (error) {
      log.error({ err: error }, "A sweep failed");
    }
    if (running !== mine || stopped) return;
    running = undefined;
    const next = drills.due(Date.now() + TICK).find(({ dueAt }) => dueAt > since);
    if (next) between = setTimeout(run, Math.max(next.dueAt, since + SHORTEST_GAP) - Date.now());
  }

  let task: ScheduledTask | undefined;
  // Scheduling loads the time zones, which would delay the terminal's first prompt.
  const firstTick = setTimeout(() => {
    // In UTC, where no hour is skipped or repeated.
    task = schedule("* * * * * *", () => void run(), { timezone: "UTC", suppressMissedWarning: true });
    void run();
  }, TICK);
  return {
    isHealthy: () => Date.now() - endedAt < 2 * HUNG_AFTER,
    stop() {
      stopped = true;
      clearTimeout(between);
      clearTimeout(firstTick);
      void task?.destroy();
    },
  };
}
