import { type Api, GrammyError } from "grammy";
import { type FrontEndOptions, forTheLog, reasonOf } from "../shared/front-end.js";
import { backoffMs, pause } from "../shared/waiting.js";
import { BAD_TOKEN, forGrammy, statusOf } from "./api.js";
import type { Inbox } from "./inbox.js";

export const POLL_SECONDS = 30;
const WANTED = ["message", "callback_query", "inline_query", "my_chat_member"] as const;
/** Some servers answer an empty poll at once, rather than hold it. */
const SHORTEST_EMPTY_POLL_MS = 200;
/** Longer than a poll. */
const STALLED_AFTER_MS = 120_000;
/** How long a stop waits for the commands in hand. The inbox keeps the rest. */
const STOP_PATIENCE_MS = 5000;

/** Two programs on one token cut each other off several times a second. */
const REMINDER_MS = 60_000;
const REMEDIES: Readonly<Record<number, string>> = {
  401: forTheLog.say(BAD_TOKEN),
  409: "Another program is taking this Telegram bot's updates: stop it, or give each its own bot.",
};

/**
 * Long polling that confirms an update only when it has been handled or stored. grammY's own loops confirm on receipt,
 * or take one update at a time.
 */
export class Poller {
  readonly #api: Api;
  readonly #inbox: Inbox;
  readonly #options: FrontEndOptions;
  readonly #stopping = new AbortController();
  /** Sent once and then forgotten: after an idle week the ids start afresh, perhaps lower. */
  #offset: number | undefined;
  #failures = 0;
  #remindAt = 0;
  #movedAt = performance.now();
  readonly #running: Promise<void>;

  constructor(api: Api, inbox: Inbox, options: FrontEndOptions) {
    this.#api = api;
    this.#inbox = inbox;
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
    if (!(await this.#inbox.close(STOP_PATIENCE_MS)) || this.#offset === undefined) return;
    await this.#api
      .getUpdates({ offset: this.#offset, limit: 1, timeout: 0 }, forGrammy(AbortSignal.timeout(2000)))
      .catch((error) => this.#report(error));
  }

  async #run(): Promise<void> {
    const { signal } = this.#stopping;
    await this.#inbox.resume();
    while (!signal.aborted) {
      try {
        if (!(await this.#inbox.secure())) await pause(backoffMs(++this.#failures), signal);
        else if (this.#inbox.isFull) await pause(SHORTEST_EMPTY_POLL_MS, signal);
        else await this.#poll(signal);
      } catch (error) {
        if (signal.aborted) return;
        this.#report(error);
        const asked = error instanceof GrammyError ? (error.parameters.retry_after ?? 0) : 0;
        await pause(Math.max(backoffMs(++this.#failures), asked * 1000), signal);
      }
    }
  }

  async #poll(signal: AbortSignal): Promise<void> {
    const began = performance.now();
    // A long poll after a failure would hide the recovery for half a minute.
    const timeout = this.#failures > 0 ? 0 : POLL_SECONDS;
    const updates = await this.#api.getUpdates(
      { offset: this.#offset, timeout, allowed_updates: WANTED },
      forGrammy(signal),
    );
    const last = updates.at(-1);
    this.#offset = last && last.update_id + 1;
    this.#failures = 0;
    this.#movedAt = performance.now();
    if (last) await this.#inbox.take(updates);
    else await pause(Math.max(0, began + SHORTEST_EMPTY_POLL_MS - this.#movedAt), signal);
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
