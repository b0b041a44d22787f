import { LRUCache } from "lru-cache";
import { replay } from "../../core/drill/history.js";
import type { Railway } from "../../core/drill/railway.js";
import type { Drill, DrillEvent } from "../../core/drill/state.js";
import { Lanes } from "../lanes.js";
import type { RoomRecord } from "../store/documents.js";
import { type Store, StoreError } from "../store/port.js";
import type { Catalogue } from "./catalogue/catalogue.js";

/** A drill as its saved events leave it. */
export interface Live {
  readonly id: string;
  readonly railway: Railway;
  readonly drill: Drill;
}

export interface Recorded extends Live {
  readonly history: readonly DrillEvent[];
}

/** A setup names an instructor's own railway by this prefix and its upload's id. */
export const UPLOADED = "upload:";

/** Keeps the drills in use in memory, and lets one job at a time change each. */
export class Drills {
  readonly #live = new LRUCache<string, Live>({ max: 10_000 });
  readonly #uploaded = new LRUCache<string, Railway>({ max: 200 });
  readonly #queue = new Lanes();

  constructor(
    private readonly store: Store,
    private readonly catalogue: Catalogue,
  ) {}

  async railway(reference: string): Promise<Railway | undefined> {
    if (!reference.startsWith(UPLOADED)) return this.catalogue.railway(reference);
    const known = this.#uploaded.get(reference);
    if (known) return known;
    const upload = await this.store.uploads.get(reference.slice(UPLOADED.length));
    const railway = upload && this.catalogue.open(upload.content);
    if (railway) this.#uploaded.set(reference, railway);
    return railway;
  }

  /** Reads a drill whole, past the cache. */
  async recorded(id: string): Promise<Recorded | undefined> {
    const history = await this.store.drills.history(id);
    const [first] = history;
    if (first?.type !== "started") return undefined;
    const railway = await this.railway(first.setup.railway);
    if (!railway) throw new StoreError("damaged", `The railway "${first.setup.railway}" of drill ${id} is missing.`);
    return { id, railway, drill: replay(railway, history), history };
  }

  /** Runs a job with sole use of a drill. It is given undefined where the drill has no events. */
  use<T>(id: string, job: (live: Live | undefined) => Promise<T>): Promise<T> {
    return this.#queue.run(id, async () => {
      if (!this.#live.has(id)) {
        const recorded = await this.recorded(id);
        if (recorded) this.keep({ id, railway: recorded.railway, drill: recorded.drill });
      }
      return job(this.#live.get(id));
    });
  }

  /** Call it from within `use`, once the events are on disk. */
  keep(live: Live): void {
    this.#live.set(live.id, live);
  }

  eraseIf(id: string, isOver: () => Promise<boolean>): Promise<void> {
    return this.#queue.run(id, async () => {
      if (!(await isOver())) return;
      this.#live.delete(id);
      await this.store.drills.erase(id);
    });
  }

  /** A room lists a drill before the drill is first saved, so the last id may have no events. */
  async ofRoom(room: string, record: RoomRecord): Promise<Live | undefined> {
    for (const id of (record.drills ?? []).slice(-2).reverse()) {
      const live = this.#live.get(id) ?? (await this.use(id, async (loaded) => loaded));
      if (live) return live.drill.rooms.includes(room) ? live : undefined;
    }
    return undefined;
  }

  idle(): Promise<void> {
    return this.#queue.idle();
  }
}
