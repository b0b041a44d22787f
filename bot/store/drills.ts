import { randomUUID } from "node:crypto";
import type { DrillEvent, Instant } from "../../core/drill/state.js";
import { Folder } from "./folder.js";
import { digest } from "./format.js";
import type { StoreSettings } from "./layout.js";
import { type StoredDelivery, StoredOutbox } from "./outbox.js";
import { type Delivery, type DrillCollection, type Entry, StoreError } from "./port.js";
import { Receipts } from "./receipts.js";

export interface DrillDocument {
  /** How many archive files hold the events before these. */
  readonly archived: number;
  readonly events: readonly DrillEvent[];
  readonly dueAt?: Instant | undefined;
  /** Digests of the ids of the latest chat messages that were applied. */
  readonly causes: readonly string[];
  /** The deliveries not known to have gone out. */
  readonly letters: readonly StoredDelivery[];
}

/** What a start must know of the drills. A clean stop leaves it behind; after a crash they are all read. */
export interface Agenda {
  readonly due: readonly (readonly [string, Instant])[];
  /** The drills with deliveries that wait. */
  readonly mail: readonly string[];
}

const EMPTY: DrillDocument = { archived: 0, events: [], causes: [], letters: [] };
const ARCHIVE_AT = 64;
/** More than the 100 updates that Telegram may send again at once. */
const CAUSES_KEPT = 128;
const DRILLS_CACHED = 1000;
const TIDY_AFTER = 5 * 60_000;
const TIDY_AT_ONCE = 8;
const SEND_PATIENCE = 3000;

const archiveId = (drill: string, part: number): string => `${drill}/${part}`;
const causeDigest = (cause: string): string => digest(cause, 12);

export class StoredDrills implements DrillCollection {
  readonly outbox: StoredOutbox;
  readonly #documents: Folder<DrillDocument>;
  readonly #archive: Folder<readonly DrillEvent[]>;
  readonly #receipts: Receipts;
  readonly #due = new Map<string, Instant>();
  readonly #recovered = new Set<string>();
  #lastQueued = 0;
  #tidying = false;

  constructor(private readonly settings: StoreSettings) {
    this.#documents = new Folder(settings, "drills", DRILLS_CACHED, (id) => this.#recovered.add(id));
    this.#archive = new Folder(settings, "archive", 1, (id) => this.#recovered.add(id.slice(0, id.lastIndexOf("/"))));
    this.#receipts = new Receipts(settings);
    this.outbox = new StoredOutbox(settings, this.#receipts, (now) => void this.#tidy(now));
  }

  async resume(agenda: Agenda | undefined): Promise<void> {
    if (!agenda) {
      for await (const { id, data } of this.#documents.scan()) this.#takeUp(id, data);
      return;
    }
    for (const [id, dueAt] of agenda.due) this.#due.set(id, dueAt);
    for (const id of agenda.mail) {
      try {
        this.#takeUp(id, (await this.#documents.get(id)) ?? EMPTY);
      } catch (error) {
        this.settings.log.error({ drill: id, err: error }, "A drill's unsent messages cannot be read");
      }
    }
  }

  async history(id: string): Promise<DrillEvent[]> {
    try {
      const document = await this.#documents.get(id);
      if (!document) this.#due.delete(id);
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
      if (reason === "damaged" || reason === "newer-format") this.#due.delete(id);
      if (reason === "damaged") await this.#documents.setAside(id);
      throw error;
    }
  }

  async append(id: string, entry: Entry): Promise<string[]> {
    const deliveries = entry.deliveries.map((delivery) => this.#stamp(delivery));
    const sent = this.#receipts.of(id);
    await this.#documents.update(id, async (before = EMPTY) => {
      const isFull = before.events.length >= ARCHIVE_AT;
      // Should the document's own write fail, nothing refers to this part, and the next try overwrites it.
      if (isFull) await this.#archive.put(archiveId(id, before.archived), before.events);
      return {
        archived: before.archived + Number(isFull),
        events: isFull ? entry.events : [...before.events, ...entry.events],
        dueAt: entry.dueAt,
        causes: entry.cause ? [...before.causes.slice(1 - CAUSES_KEPT), causeDigest(entry.cause)] : before.causes,
        letters: [...unsent(before, sent), ...deliveries.map(({ delivery }) => withoutFiles(delivery))],
      };
    });
    this.#receipts.forget(id, sent);
    this.#setDue(id, entry.dueAt);
    for (const { delivery, isReply } of deliveries) this.outbox.enqueue(id, delivery, isReply);
    return deliveries.map(({ delivery }) => delivery.id);
  }

  async hasApplied(id: string, cause: string): Promise<boolean> {
    return (await this.#documents.get(id))?.causes.includes(causeDigest(cause)) ?? false;
  }

  due(now: Instant): { id: string; dueAt: Instant }[] {
    const due = [];
    for (const [id, dueAt] of this.#due) if (dueAt <= now) due.push({ id, dueAt });
    return due.sort((a, b) => a.dueAt - b.dueAt);
  }

  takeRecovery(id: string): boolean {
    return this.#recovered.delete(id);
  }

  async close(): Promise<Agenda> {
    await this.outbox.stop(SEND_PATIENCE);
    await this.#documents.close();
    await this.#archive.close();
    await this.#receipts.close();
    return { due: [...this.#due], mail: this.outbox.drillsWaiting() };
  }

  #stamp({ room, message, isReply }: Delivery): { delivery: StoredDelivery; isReply: boolean | undefined } {
    this.#lastQueued = Math.max(this.settings.now() * 1000, this.#lastQueued + 1);
    // Field by field, since a reply passed as a message may carry a secret.
    const { language, text, notices, files, buttons } = message;
    const plain = { language, text, notices, files, buttons };
    return { delivery: { id: randomUUID(), room, posted: this.#lastQueued, message: plain }, isReply };
  }

  #takeUp(id: string, { dueAt, letters: deliveries }: DrillDocument): void {
    this.#setDue(id, dueAt);
    for (const delivery of deliveries) {
      this.#lastQueued = Math.max(this.#lastQueued, delivery.posted);
      if (!this.#receipts.has(id, delivery.id)) this.outbox.enqueue(id, delivery);
    }
  }

  #setDue(id: string, dueAt: Instant | undefined): void {
    if (dueAt === undefined) this.#due.delete(id);
    else this.#due.set(id, dueAt);
  }

  /** A busy drill sheds its sent deliveries with its next command. A quiet one sheds them here. */
  async #tidy(now: Instant): Promise<void> {
    if (this.#tidying) return;
    this.#tidying = true;
    for (const id of this.#receipts.quietSince(now - TIDY_AFTER, TIDY_AT_ONCE)) {
      const sent = this.#receipts.of(id);
      try {
        if ((await this.#documents.get(id))?.letters.some((delivery) => sent.includes(delivery.id))) {
          await this.#documents.update(id, (before = EMPTY) => ({ ...before, letters: unsent(before, sent) }));
        }
        this.#receipts.forget(id, sent);
      } catch {
        // The receipts stay, so nothing is sent twice, and the drill's next command reports the fault.
      }
    }
    this.#tidying = false;
  }
}

const withoutFiles = (delivery: StoredDelivery): StoredDelivery => ({
  ...delivery,
  message: { ...delivery.message, files: [] },
});

const unsent = ({ letters: deliveries }: DrillDocument, sent: readonly string[]): StoredDelivery[] =>
  deliveries.filter((delivery) => !sent.includes(delivery.id));
