import { type Api, GrammyError } from "grammy";
import type { Update } from "grammy/types";
import { waitAtMost } from "../../waiting.js";
import { type FrontEndOptions, forTheLog, reasonOf } from "../shared/front-end.js";
import { backoffMs, pause } from "../shared/waiting.js";
import { BAD_TOKEN, forGrammy, statusOf } from "./api.js";

export const POLL_SECONDS = 30;
const WANTED = ["message", "callback_query", "inline_query"] as const;
/** While an update is unconfirmed, Telegram answers a poll at once, so the pause between polls is ours to make. */
const BUSY_PAUSE_MS = { shortest: 20, longest: 250 };
/** Telegram shows no update past this many unconfirmed ones. */
const WINDOW = 100;
/** How long one slow command may keep a full window from every other room. */
const WINDOW_PATIENCE_MS = 1000;
/** Longer than a poll, or than any command should take. */
const STALLED_AFTER_MS = 120_000;

/** Two programs on one token cut each other off several times a second. */
const REMINDER_MS = 60_000;
const REMEDIES: Readonly<Record<number, string>> = {
  401: forTheLog.say(BAD_TOKEN),
  409: "Another program is taking this Telegram bot's updates: stop it, or give each its own bot.",
};

/**
 * Long polling that confirms an update only when it, and all before it, have been handled, unless waiting for it would
 * shut out other rooms. grammY's own loops confirm on receipt, or take one update at a time.
 */
export class Poller {
  readonly #api: Api;
  readonly #handle: (update: Update) => Promise<void>;
  readonly #options: FrontEndOptions;
  readonly #stopping = new AbortController();
  readonly #unconfirmed = new Map<number, { handled: boolean; since: number; work: Promise<void> }>();
  /** Confirmed while still being handled. A crash loses these unanswered. */
  readonly #overtaken = new Set<Promise<void>>();
  /** Sent once and then forgotten: after an idle week the ids start afresh, perhaps lower. */
  #offset: number | undefined;
  #failures = 0;
  #remindAt = 0;
  #movedAt = performance.now();
  readonly #running: Promise<void>;

  /** `handle` must not reject. */
  constructor(api: Api, handle: (update: Update) => Promise<void>, options: FrontEndOptions) {
    this.#api = api;
    this.#handle = handle;
    this.#options = options;
    this.#running = this.#run();
  }

  isHealthy(): boolean {
    return (
      !this.#stopping.signal.aborted && this.#failures === 0 && performance.now() - this.#movedAt < STALLED_AFTER_MS
    );
  }

  async stop(): Promise<void> {
    this.#stopping.abort();
    await this.#running;
    await Promise.all([this.#allHandled(), ...this.#overtaken]);
    this.#advance();
    if (this.#offset === undefined) return;
    await this.#api
      .getUpdates({ offset: this.#offset, limit: 1, timeout: 0 }, forGrammy(AbortSignal.timeout(2000)))
      .catch((error) => this.#report(error));
  }

  async #run(): Promise<void> {
    const { signal } = this.#stopping;
    let busyPause = BUSY_PAUSE_MS.shortest;
    while (!signal.aborted) {
      try {
        const fresh = await this.#poll(signal);
        this.#failures = 0;
        busyPause = fresh ? BUSY_PAUSE_MS.shortest : Math.min(2 * busyPause, BUSY_PAUSE_MS.longest);
        if (this.#unconfirmed.size > 0) await waitAtMost(busyPause, this.#allHandled());
      } catch (error) {
        if (signal.aborted) return;
        this.#report(error);
        const asked = error instanceof GrammyError ? (error.parameters.retry_after ?? 0) : 0;
        await pause(Math.max(backoffMs(++this.#failures), asked * 1000), signal);
      }
    }
  }

  /** Whether anything new came. */
  async #poll(signal: AbortSignal): Promise<boolean> {
    this.#advance();
    // A long poll after a failure would hide the recovery for half a minute.
    const timeout = this.#failures > 0 ? 0 : POLL_SECONDS;
    const updates = await this.#api.getUpdates(
      { offset: this.#offset, timeout, allowed_updates: WANTED },
      forGrammy(signal),
    );
    this.#offset = undefined;
    const fresh = updates.filter((update) => !this.#unconfirmed.has(update.update_id));
    if (fresh.length > 0 || updates.length === 0) this.#movedAt = performance.now();
    for (const update of fresh) {
      const entry = {
        handled: false,
        since: performance.now(),
        work: this.#handle(update).then(() => {
          entry.handled = true;
        }),
      };
      this.#unconfirmed.set(update.update_id, entry);
    }
    return fresh.length > 0;
  }

  #advance(): void {
    for (const [id, { handled, since, work }] of this.#unconfirmed) {
      if (!handled) {
        if (this.#unconfirmed.size < WINDOW || performance.now() - since < WINDOW_PATIENCE_MS) return;
        this.#overtaken.add(work);
        void work.then(() => this.#overtaken.delete(work));
      }
      this.#unconfirmed.delete(id);
      this.#offset = id + 1;
    }
  }

  #allHandled(): Promise<unknown> {
    return Promise.all(Array.from(this.#unconfirmed.values(), (entry) => entry.work));
  }

  #report(error: unknown): void {
    const { log, token } = this.#options;
    const remedy = REMEDIES[statusOf(error) ?? 0];
    if (!remedy) log.warn({ reason: reasonOf(error, token) }, "Telegram gave no updates");
    else if (performance.now() >= this.#remindAt) {
      log.error(remedy);
      this.#remindAt = performance.now() + REMINDER_MS;
    }
  }
}
