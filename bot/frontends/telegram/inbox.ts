import type { Update } from "grammy/types";
import type { Chat } from "../../conversation/port.js";
import { Lanes } from "../../lanes.js";
import { digest } from "../../store/format.js";
import { waitAtMost } from "../../waiting.js";

/** Most commands are done sooner, and are never stored. */
const PATIENCE_MS = 80;
/** How long an update that has been handled may stay stored, where a kill would bring it back. */
const TIDY_AFTER_MS = 100;
/** Past so many updates in hand, the rest wait at Telegram. */
const MOST_IN_HAND = 2000;

const markOf = (update: Update): string => digest(JSON.stringify(update), 12);

/**
 * The updates that have come and are not yet handled. Telegram hides later updates behind an unconfirmed one, so a slow
 * one is stored, and may then be confirmed.
 */
export class Inbox {
  readonly #inHand = new Map<Update, Promise<void>>();
  readonly #writes = new Lanes();
  #stored = new Set<Update>();
  #latest: readonly Update[] = [];
  /** What the last run took and may not have lived to confirm. */
  #taken = new Set<string>();
  #tidying: NodeJS.Timeout | undefined;
  #closed = false;

  /** `handle` must not reject. */
  constructor(
    private readonly shelf: Chat["inbox"],
    private readonly id: string,
    private readonly handle: (update: Update) => Promise<void>,
    private readonly onFailure: (error: unknown) => void,
  ) {}

  /** Takes up what the last run left unhandled. */
  async resume(): Promise<void> {
    const left = await this.shelf.get(this.id).catch(this.onFailure);
    if (!left) return;
    this.#stored = new Set(left.waiting as Update[]);
    this.#taken = new Set(left.taken);
    for (const update of this.#stored) this.#start(update);
  }

  /** Starts on the updates, and gives them a moment. */
  async take(updates: readonly Update[]): Promise<void> {
    this.#latest = updates;
    const fresh = updates.filter((update) => this.#taken.size === 0 || !this.#taken.delete(markOf(update)));
    await waitAtMost(PATIENCE_MS, Promise.all(fresh.map((update) => this.#start(update))));
  }

  get isFull(): boolean {
    return this.#inHand.size >= MOST_IN_HAND;
  }

  /** Brings the disk up to date, and tells whether all that has come may be confirmed. */
  secure(): Promise<boolean> {
    return this.#writes.run(this.id, async () => {
      const isStored = () => [...this.#inHand.keys()].every((update) => this.#stored.has(update));
      if (this.#closed || (this.#stored.size === this.#inHand.size && isStored())) return isStored();
      const waiting = [...this.#inHand.keys()];
      const taken = waiting.length > 0 ? [...this.#taken, ...this.#latest.map(markOf)] : [];
      try {
        await this.shelf.update(this.id, () => ({ waiting, taken }));
        this.#stored = new Set(waiting);
      } catch (error) {
        this.onFailure(error);
      }
      return isStored();
    });
  }

  /** Whatever is not handled in time stays stored for the next start, however it then fares in a closing bot. */
  async close(patienceMs: number): Promise<boolean> {
    await waitAtMost(patienceMs, Promise.all(this.#inHand.values()));
    const isSecure = await this.secure();
    this.#closed = true;
    clearTimeout(this.#tidying);
    return isSecure;
  }

  #start(update: Update): Promise<void> {
    const work = this.handle(update).then(() => {
      this.#inHand.delete(update);
      this.#tidySoon();
    });
    this.#inHand.set(update, work);
    return work;
  }

  #tidySoon(): void {
    this.#tidying ??= setTimeout(async () => {
      this.#tidying = undefined;
      // A write under way may hold the update that has just been handled.
      await this.#writes.idle();
      if ([...this.#stored].some((update) => !this.#inHand.has(update))) await this.secure();
    }, TIDY_AFTER_MS).unref();
  }
}
