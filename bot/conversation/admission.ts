import { LRUCache } from "lru-cache";
import type { Instant } from "../../core/drill/state.js";
import { phrase } from "../../core/phrase.js";
import type { Store } from "../store/port.js";
import type { Answer } from "./command.js";
import type { Incoming, Input } from "./port.js";
import type { Received } from "./received.js";
import { refusal } from "./replies/refusals.js";

export const MAX_MESSAGE_LENGTH = 4000;
export const MESSAGES_A_MINUTE = 120;

const MINUTE = 60_000;

/** Counts each person's messages, a minute at a time. */
export class RateLimiter {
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

export type Admission = ReturnType<RateLimiter["admit"]>;

const SILENCE: Answer = { outcome: "ignored", lines: [] };

/** A platform may deliver a message again after the room has moved on to another drill. */
const DRILLS_CHECKED_FOR_REPEATS = 2;

export function textOf(input: Input): string {
  if (input.kind === "slash") return [`/${input.name}`, ...Object.values(input.options)].join(" ");
  return input.kind === "text" ? input.text : "";
}

/** Scripts at the terminal are the operator's own, and talk between people is none of our business. */
export const countsTowardsLimit = ({ room, overheard, input }: Incoming): boolean =>
  !room.id.startsWith("terminal:") && (!overheard || textOf(input).startsWith("/"));

/** The answer to a message that comes too fast or is too long. */
export function pastLimit({ input, overheard }: Incoming, admission: Admission, limit: number): Answer | undefined {
  if (admission === "dropped") return SILENCE;
  if (admission === "refused") return refusal(phrase("too-fast", { limit }));
  const { length } = textOf(input);
  if (length <= MAX_MESSAGE_LENGTH) return undefined;
  return overheard ? SILENCE : refusal(phrase("too-long", { length, limit: MAX_MESSAGE_LENGTH }));
}

/** Silence, for a message that has been applied before. */
export async function unlessNew(store: Store, { id, record }: Received): Promise<Answer | undefined> {
  if (id === undefined) return undefined;
  for (const drill of (record.drills ?? []).slice(-DRILLS_CHECKED_FOR_REPEATS)) {
    if (await store.drills.hasApplied(drill, id)) return SILENCE;
  }
  return undefined;
}
