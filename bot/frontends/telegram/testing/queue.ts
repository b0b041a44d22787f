import type { ServerResponse } from "node:http";
import { Refusal } from "./rules.js";
import type { Fields } from "./wire.js";

/** A poll that repeats the last one's offset this soon gets one update only. */
const REPEAT_MS = 500;

/** The updates that wait for the bot, and `getUpdates` as the Bot API server answers it. */
export class UpdateQueue {
  /** The updates that the bot has not confirmed. */
  unconfirmed: { update_id: number }[] = [];
  /** Off, an empty poll is answered at once, as by some other servers. */
  holdsPolls = true;
  #lastId = 500_000;
  #wanted: string[] | undefined;
  #poll: { wake(): void; refuse(refusal: Refusal): void } | undefined;
  #previous = { offset: -1, at: 0 };

  push(update: object): void {
    if (this.#wanted && !this.#wanted.includes(Object.keys(update)[0] ?? "")) return;
    this.unconfirmed.push({ update_id: ++this.#lastId, ...update });
    this.#poll?.wake();
  }

  /** An idle week passes, after which the ids start afresh. */
  async restartIds(from: number): Promise<void> {
    for (let polls = 0; polls < 2; polls++) {
      while (!this.#poll) await new Promise((resolve) => setTimeout(resolve, 5));
      if (polls === 0) this.#poll.wake();
    }
    this.#lastId = from - 1;
  }

  async get({ offset = 0, limit = 100, timeout = 0, allowed_updates: wanted }: Fields, response: ServerResponse) {
    this.#poll?.refuse(new Refusal(409, "Conflict: terminated by other getUpdates request"));
    this.#wanted = wanted ?? this.#wanted;
    const isRepeat = offset === this.#previous.offset && performance.now() - this.#previous.at < REPEAT_MS;
    this.#previous = { offset, at: performance.now() };
    const confirm = () => {
      this.unconfirmed = this.unconfirmed.filter((update) => update.update_id >= offset);
    };
    confirm();
    if (this.unconfirmed.length === 0 && timeout > 0 && this.holdsPolls) {
      await this.#hold(timeout, response);
      confirm();
    }
    return this.unconfirmed.slice(0, isRepeat ? 1 : limit);
  }

  #hold(seconds: number, response: ServerResponse): Promise<void> {
    return new Promise((resolve, reject) => {
      const end = (settle: (refusal?: Refusal) => void) => (refusal?: Refusal) => {
        clearTimeout(timer);
        if (this.#poll === poll) this.#poll = undefined;
        settle(refusal);
      };
      const poll = { wake: end(() => resolve()), refuse: end(reject) };
      const timer = setTimeout(poll.wake, seconds * 1000);
      response.once("close", poll.wake);
      this.#poll = poll;
    });
  }
}
