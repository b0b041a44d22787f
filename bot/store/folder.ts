import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as breathe } from "node:timers/promises";
import { Low } from "lowdb";
import { LRUCache } from "lru-cache";
import { Lanes } from "../lanes.js";
import { SyncedFile } from "./adapter.js";
import { type Envelope, fileNameOf } from "./format.js";
import { type FolderName, SPARE, type StoreSettings } from "./layout.js";
import { type Collection, StoreError } from "./port.js";

const READ_AT_ONCE = 50;

/** The documents of one folder, the most recently used of them in memory. */
export class Folder<Document> implements Collection<Document> {
  readonly #cache: LRUCache<string, { readonly data?: Document }>;
  readonly #turns = new Lanes();
  #closed = false;

  constructor(
    private readonly settings: StoreSettings,
    private readonly name: FolderName,
    cached: number,
    private readonly onRecovery?: (id: string) => void,
  ) {
    this.#cache = new LRUCache({ max: cached });
  }

  async get(id: string): Promise<Document | undefined> {
    const known = this.#cache.get(id);
    return known ? known.data : this.#inTurn(id, () => this.#load(id));
  }

  update(id: string, change: (document: Document | undefined) => Document | Promise<Document>): Promise<Document> {
    return this.#inTurn(id, async () => {
      const before = await this.#load(id);
      const data = await change(before);
      if (data !== before) await this.#save(id, data);
      return data;
    });
  }

  amend(id: string, change: (document: Document) => Document | undefined): Promise<void> {
    return this.#inTurn(id, async () => {
      const before = await this.#load(id);
      const data = before === undefined ? before : change(before);
      if (data !== before) await (data === undefined ? this.#erase(id) : this.#save(id, data));
    });
  }

  /** Writes without looking at what was there. */
  put(id: string, data: Document): Promise<void> {
    return this.#inTurn(id, () => this.#save(id, data));
  }

  erase(id: string): Promise<void> {
    return this.#inTurn(id, () => this.#erase(id));
  }

  setAside(id: string): Promise<void> {
    return this.#inTurn(id, async () => {
      this.#cache.delete(id);
      this.#file(id).setAside();
    });
  }

  /** Every readable document. The others are left where they are, so that whoever next uses one is told. */
  async *scan(): AsyncGenerator<Envelope<Document>> {
    const { directory, log } = this.settings;
    const places = [join(directory, this.name), join(directory, SPARE, this.name)].filter((path) => existsSync(path));
    const names = new Set(places.flatMap((path) => readdirSync(path)).filter((file) => file.endsWith(".json")));
    for (const [index, name] of [...names].entries()) {
      // Reading does not leave this thread, and commands must get their turn.
      if (index % READ_AT_ONCE === READ_AT_ONCE - 1) await breathe();
      try {
        const found = await new SyncedFile<Document>(this.settings, this.name, name, this.onRecovery).read();
        if (found) yield found;
      } catch (error) {
        log.error({ err: error }, "A stored file cannot be read");
      }
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#turns.idle();
  }

  #file(id: string): SyncedFile<Document> {
    return new SyncedFile(this.settings, this.name, fileNameOf(id), this.onRecovery);
  }

  async #erase(id: string): Promise<void> {
    this.#cache.delete(id);
    await this.#file(id).erase();
  }

  async #load(id: string): Promise<Document | undefined> {
    const known = this.#cache.get(id);
    if (known) return known.data;
    const file = this.#file(id);
    const db = new Low<Envelope<Document> | null>(file, null);
    try {
      await db.read();
    } catch (error) {
      if (error instanceof StoreError && error.reason === "damaged") file.setAside();
      throw error;
    }
    this.#cache.set(id, db.data ?? {});
    return db.data?.data;
  }

  /** lowdb keeps a change after a failed write, so the change gets a database of its own until it is on disk. */
  async #save(id: string, data: Document): Promise<void> {
    await new Low<Envelope<Document> | null>(this.#file(id), { id, data }).write();
    this.#cache.set(id, { data });
  }

  #inTurn<T>(id: string, work: () => Promise<T>): Promise<T> {
    if (this.#closed) return Promise.reject(new StoreError("failed", "The store is closed."));
    return this.#turns.run(id, work);
  }
}
