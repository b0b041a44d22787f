import { catchUp, dueAt, pauseAfterOutage } from "../../core/drill/timekeeping.js";
import type { Services } from "./context.js";
import type { Live } from "./drills.js";
import { announce } from "./save.js";

/** A drill overdue by more than this at start-up resumes paused, rather than with a flood of stale alerts. */
const OUTAGE = 10 * 60_000;

const RETRY_AFTER = 15_000;
const DRILLS_AT_ONCE = 32;

/** Brings drills up to the present when their stored deadlines come. */
export class Sweeper {
  readonly #missed: Set<string>;
  /** When each drill that is being swept, or that failed, may be tried again. */
  readonly #busyUntil = new Map<string, number>();

  constructor(private readonly services: Services) {
    this.#missed = new Set(services.store.drills.due(services.now() - OUTAGE).map(({ id }) => id));
  }

  async sweep(): Promise<void> {
    const { store, now } = this.services;
    store.outbox.retry(now());
    const due = store.drills.due(now()).filter(({ id }) => (this.#busyUntil.get(id) ?? 0) <= now());
    for (const { id } of due) this.#busyUntil.set(id, Number.POSITIVE_INFINITY);
    const waiting = due.values();
    const work = async () => {
      for (const { id } of waiting) await this.#sweepOne(id);
    };
    await Promise.all(Array.from({ length: Math.min(due.length, DRILLS_AT_ONCE) }, work));
  }

  /** Saves whatever has happened in a drill since it was last looked at, and gives the drill as it then stands. */
  async present(live: Live): Promise<Live> {
    const { drills, now } = this.services;
    if (!this.#missed.has(live.id) && catchUp(live.railway, live.drill, now()).events.length === 0) return live;
    return drills.use(live.id, (latest) => this.#advance(latest ?? live));
  }

  async #sweepOne(id: string): Promise<void> {
    const { drills, log, now } = this.services;
    try {
      await drills.use(id, async (live) => {
        const recorded = live?.drill.ended && (await drills.recorded(id));
        if (recorded) await this.services.hooks.fileResults(this.services, recorded);
        else if (live) await this.#advance(live);
      });
      this.#busyUntil.delete(id);
    } catch (error) {
      log.error({ err: error, drill: id }, "A drill could not be brought up to date; the others go on");
      this.#busyUntil.set(id, now() + RETRY_AFTER);
    }
  }

  async #advance(live: Live): Promise<Live> {
    const { id, railway, drill } = live;
    if (drill.ended) return live;
    const run = (this.#missed.has(id) ? pauseAfterOutage : catchUp)(railway, drill, this.services.now());
    // A deadline can pass with nothing to record, and the next must still be stored.
    if (run.events.length > 0) await announce(this.services, { id, before: drill, run });
    else await this.services.store.drills.append(id, { events: [], deliveries: [], dueAt: dueAt(run) });
    this.#missed.delete(id);
    return { id, railway, drill: run.drill };
  }
}
