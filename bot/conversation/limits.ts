import { LRUCache } from "lru-cache";
import type { Instant } from "../../core/drill/state.js";

export const MAX_MESSAGE_LENGTH = 4000;
export const MESSAGES_A_MINUTE = 120;

const MINUTE = 60_000;

/** Counts each person's messages, a minute at a time. */
export class Pace {
  readonly #windows = new LRUCache<string, { opened: Instant; count: number }>({ max: 50_000 });

  /** A limit of 0 is no limit. */
  constructor(readonly limit: number) {}

  /** The first message past the limit is refused aloud and the rest in silence, or the bot would flood the room too. */
  admit(person: string, now: Instant): "admitted" | "refused" | "dropped" {
    if (this.limit === 0) return "admitted";
    const open = this.#windows.get(person);
    const window = open && now - open.opened < MINUTE ? open : { opened: now, count: 0 };
    this.#windows.set(person, window);
    window.count += 1;
    if (window.count <= this.limit) return "admitted";
    return window.count === this.limit + 1 ? "refused" : "dropped";
  }
}
