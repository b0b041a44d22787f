import type { DrillEvent, Instant } from "../../core/drill/state.js";
import { Folder } from "./folder.js";
import type { StoreSettings } from "./layout.js";
import { type DrillCollection, type Entry, StoreError } from "./port.js";
import type { Post } from "./post.js";
import { type Agenda, type Timed, TimedFolder } from "./timed.js";

interface Events {
  /** How many archive files hold the events before these. */
  readonly archived: number;
  readonly events: readonly DrillEvent[];
}

const EMPTY: Events = { archived: 0, events: [] };
const ARCHIVE_AT = 64;
const DRILLS_CACHED = 1000;

const archiveId = (drill: string, part: number): string => `${drill}/${part}`;

export class StoredDrills implements DrillCollection {
  readonly #documents: Folder<Events & Timed>;
  readonly #timed: TimedFolder<Events>;
  readonly #archive: Folder<readonly DrillEvent[]>;
  readonly #recovered = new Set<string>();

  constructor(settings: StoreSettings, post: Post) {
    this.#documents = new Folder(settings, "drills", DRILLS_CACHED, (id) => this.#recovered.add(id));
    this.#timed = new TimedFolder<Events>(this.#documents, post, settings.log, "");
    this.#archive = new Folder(settings, "archive", 1, (id) => this.#recovered.add(id.slice(0, id.lastIndexOf("/"))));
  }

  resume(agenda: Agenda | undefined): Promise<void> {
    return this.#timed.resume(agenda);
  }

  async history(id: string): Promise<DrillEvent[]> {
    try {
      const document = await this.#documents.get(id);
      if (!document) this.#timed.setDue(id, undefined);
      const { archived, events } = document ?? EMPTY;
      const parts: (readonly DrillEvent[])[] = [];
      for (let part = 0; part < archived; part++) {
        const found = await this.#archive.get(archiveId(id, part));
        if (!found) throw new StoreError("damaged", `Part ${part} of drill ${id} is missing. Restore a backup.`);
        parts.push(found);
      }
      return [...parts, events].flat();
    } catch (error) {
      const reason = error instanceof StoreError ? error.reason : undefined;
      if (reason === "damaged" || reason === "newer-format") this.#timed.setDue(id, undefined);
      if (reason === "damaged") await this.#documents.setAside(id);
      throw error;
    }
  }

  append(id: string, entry: Entry): Promise<string[]> {
    return this.#timed.save(id, entry, async (before = EMPTY) => {
      const isFull = before.events.length >= ARCHIVE_AT;
      // Should the document's own write fail, nothing refers to this part, and the next try overwrites it.
      if (isFull) await this.#archive.put(archiveId(id, before.archived), before.events);
      return {
        archived: before.archived + Number(isFull),
        events: isFull ? entry.events : [...before.events, ...entry.events],
      };
    });
  }

  hasApplied(id: string, cause: string): Promise<boolean> {
    return this.#timed.hasApplied(id, cause);
  }

  due(now: Instant): { id: string; dueAt: Instant }[] {
    return this.#timed.due(now);
  }

  takeRecovery(id: string): boolean {
    return this.#recovered.delete(id);
  }

  async *ids(): AsyncGenerator<string> {
    for await (const { id } of this.#documents.scan()) yield id;
  }

  async erase(id: string): Promise<void> {
    const { archived } = (await this.#documents.get(id)) ?? EMPTY;
    // The document goes first: without a part it would read as damaged.
    await this.#timed.erase(id);
    for (let part = 0; part <= archived; part++) await this.#archive.erase(archiveId(id, part));
  }

  async close(): Promise<Agenda> {
    const agenda = await this.#timed.close();
    await this.#archive.close();
    return agenda;
  }
}
