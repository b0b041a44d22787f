import type { Instant } from "../../core/drill/state.js";
import type { Folder } from "./folder.js";
import { digest } from "./format.js";
import type { StoreLog } from "./layout.js";
import type { StoredDelivery } from "./outbox.js";
import type { Consequences } from "./port.js";
import type { Post } from "./post.js";

/** What a document holds beside its contents, so that a change, its deadline and its messages are one write. */
export interface Timed {
  readonly dueAt?: Instant | undefined;
  /** Digests of the ids of the latest chat messages that were applied. */
  readonly causes: readonly string[];
  /** The deliveries not known to have gone out. */
  readonly letters: readonly StoredDelivery[];
}

/** What a start must know of a folder. A clean stop leaves it behind; after a crash the whole folder is read. */
export interface Agenda {
  readonly due: readonly (readonly [string, Instant])[];
  /** The documents with deliveries that wait. */
  readonly mail: readonly string[];
}

/** More than the 100 updates that Telegram may send again at once. */
const CAUSES_KEPT = 128;

/** Tells a ledger from a drill among the outbox's holders. */
export const LEDGER_MARK = "ledger:";

const causeDigest = (cause: string): string => digest(cause, 12);

/** A folder whose documents have deadlines and outgoing messages. */
export class TimedFolder<Contents> {
  readonly #due = new Map<string, Instant>();

  constructor(
    readonly documents: Folder<Contents & Timed>,
    private readonly post: Post,
    private readonly log: StoreLog,
    private readonly mark: "" | typeof LEDGER_MARK,
  ) {
    post.onTidy(async (holder, sent) => {
      const id = this.#idOf(holder);
      if (id === undefined) return;
      await documents.amend(id, (before) =>
        before.letters.some((letter) => sent.includes(letter.id))
          ? { ...before, letters: unsent(before, sent) }
          : before,
      );
    });
  }

  async resume(agenda: Agenda | undefined): Promise<void> {
    if (!agenda) {
      for await (const { id, data } of this.documents.scan()) this.#takeUp(id, data);
      return;
    }
    for (const [id, dueAt] of agenda.due) this.#due.set(id, dueAt);
    for (const id of agenda.mail) {
      try {
        this.#takeUp(id, await this.documents.get(id));
      } catch (error) {
        this.log.error({ document: id, err: error }, "A document's unsent messages cannot be read");
      }
    }
  }

  /** Resolves with the ids of the deliveries, which are queued once the document is on disk. */
  async save(
    id: string,
    { dueAt, cause, deliveries }: Consequences,
    contents: (before: Contents | undefined) => Contents | Promise<Contents>,
  ): Promise<string[]> {
    const holder = this.mark + id;
    const letters = deliveries.map((delivery) => this.post.stamp(delivery));
    const sent = this.post.receipts.of(holder);
    await this.documents.update(id, async (before) => {
      const causes = before?.causes ?? [];
      return {
        ...(await contents(before)),
        dueAt,
        causes: cause ? [...causes.slice(1 - CAUSES_KEPT), causeDigest(cause)] : causes,
        letters: [...unsent(before, sent), ...letters.map(withoutFiles)],
      };
    });
    this.post.receipts.forget(holder, sent);
    this.setDue(id, dueAt);
    for (const [index, letter] of letters.entries()) {
      this.post.outbox.enqueue(holder, letter, deliveries[index]?.isReply);
    }
    return letters.map((letter) => letter.id);
  }

  async erase(id: string): Promise<void> {
    await this.documents.erase(id);
    this.setDue(id, undefined);
  }

  async hasApplied(id: string, cause: string): Promise<boolean> {
    return (await this.documents.get(id))?.causes.includes(causeDigest(cause)) ?? false;
  }

  due(now: Instant): { id: string; dueAt: Instant }[] {
    const due = [];
    for (const [id, dueAt] of this.#due) if (dueAt <= now) due.push({ id, dueAt });
    return due.sort((a, b) => a.dueAt - b.dueAt);
  }

  setDue(id: string, dueAt: Instant | undefined): void {
    if (dueAt === undefined) this.#due.delete(id);
    else this.#due.set(id, dueAt);
  }

  async close(): Promise<Agenda> {
    await this.documents.close();
    return { due: [...this.#due], mail: this.post.outbox.holdersWaiting().flatMap((key) => this.#idOf(key) ?? []) };
  }

  #idOf(holder: string): string | undefined {
    return holder.startsWith(LEDGER_MARK) === (this.mark !== "") ? holder.slice(this.mark.length) : undefined;
  }

  #takeUp(id: string, document: Timed | undefined): void {
    this.setDue(id, document?.dueAt);
    this.post.takeUp(this.mark + id, document?.letters ?? []);
  }
}

const withoutFiles = (delivery: StoredDelivery): StoredDelivery => ({
  ...delivery,
  message: { ...delivery.message, files: [] },
});

const unsent = (document: Timed | undefined, sent: readonly string[]): StoredDelivery[] =>
  (document?.letters ?? []).filter((delivery) => !sent.includes(delivery.id));
