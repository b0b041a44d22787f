import type { Instant } from "../../core/drill/state.js";
import { Lanes } from "../lanes.js";
import { Folder } from "./folder.js";
import type { StoreSettings } from "./layout.js";
import type { LedgerCollection, LedgerEntry } from "./port.js";
import type { Post } from "./post.js";
import { type Agenda, LEDGER_MARK, type Timed, TimedFolder } from "./timed.js";

export interface LedgerContents {
  /** Missing once the ledger is closed, when its last messages may still wait. */
  readonly state?: unknown;
}

const LEDGERS_CACHED = 2000;

export class StoredLedgers implements LedgerCollection {
  readonly #timed: TimedFolder<LedgerContents>;
  readonly #turns = new Lanes();

  constructor(settings: StoreSettings, post: Post) {
    const documents = new Folder<LedgerContents & Timed>(settings, "ledgers", LEDGERS_CACHED);
    this.#timed = new TimedFolder<LedgerContents>(documents, post, settings.log, LEDGER_MARK);
  }

  resume(agenda: Agenda | undefined): Promise<void> {
    return this.#timed.resume(agenda);
  }

  async get(id: string): Promise<unknown> {
    return (await this.#timed.documents.get(id))?.state;
  }

  change(id: string, decide: (state: unknown) => Promise<LedgerEntry | undefined>): Promise<string[]> {
    return this.#turns.run(id, async () => {
      const entry = await decide(await this.get(id));
      if (!entry) return [];
      if (entry.state !== undefined || entry.deliveries.length > 0) {
        return this.#timed.save(id, entry, () => ({ state: entry.state }));
      }
      await this.#timed.erase(id);
      return [];
    });
  }

  hasApplied(id: string, cause: string): Promise<boolean> {
    return this.#timed.hasApplied(id, cause);
  }

  due(now: Instant): { id: string; dueAt: Instant }[] {
    return this.#timed.due(now);
  }

  async *scan(): AsyncGenerator<{ id: string; data: unknown }> {
    for await (const { id, data } of this.#timed.documents.scan()) yield { id, data: data.state };
  }

  async close(): Promise<Agenda> {
    await this.#turns.idle();
    return this.#timed.close();
  }
}
