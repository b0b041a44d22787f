import type { Instant } from "../../core/drill/state.js";
import type { Courier, Message } from "../conversation/port.js";
import type { Site } from "./layout.js";
import type { Outbox } from "./port.js";
import type { Receipts } from "./receipts.js";

export interface StoredLetter {
  readonly id: string;
  readonly room: string;
  /** Microseconds since the epoch, and never the same twice: it orders one room's letters across drills. */
  readonly posted: number;
  readonly message: Message;
}

interface Waiting extends StoredLetter {
  readonly drill: string;
  /** While the front end is sending it as a reply: until when the room's later letters wait for that. */
  heldUntil?: Instant | undefined;
}

interface RoomQueue {
  readonly letters: Waiting[];
  sending: boolean;
  failures: number;
  retryAt: Instant;
}

const REPLY_HOLD = 10_000;
const LONGEST_BACK_OFF = 5 * 60_000;
const KEPT_FOR = 24 * 60 * 60_000;
const MOST_PER_ROOM = 200;

export class StoredOutbox implements Outbox {
  readonly #couriers = new Map<string, Courier>();
  readonly #rooms = new Map<string, RoomQueue>();
  readonly #letters = new Map<string, Waiting>();
  readonly #sends = new Set<Promise<void>>();
  #stopped = false;

  constructor(
    private readonly site: Site,
    private readonly receipts: Receipts,
    private readonly onRetry: (now: Instant) => void,
  ) {}

  post(drill: string, letter: StoredLetter, isReply = false): void {
    const queue = this.#rooms.get(letter.room) ?? { letters: [], sending: false, failures: 0, retryAt: 0 };
    const waiting = { ...letter, drill, heldUntil: isReply ? this.site.now() + REPLY_HOLD : undefined };
    queue.letters.splice(queue.letters.findLastIndex((other) => other.posted < letter.posted) + 1, 0, waiting);
    this.#rooms.set(letter.room, queue);
    this.#letters.set(letter.id, waiting);
    const [oldest] = queue.letters;
    if (oldest && queue.letters.length > MOST_PER_ROOM) this.#giveUp(oldest, "too many are waiting");
    this.#pump(letter.room);
  }

  connect(platform: string, courier: Courier): void {
    this.#couriers.set(platform, courier);
    this.#pumpAll(this.site.now());
  }

  /** For a front end that fetches its mail instead of having a courier. It calls `delivered` for each. */
  waitingFor(room: string): readonly StoredLetter[] {
    return this.#rooms.get(room)?.letters.filter((letter) => letter.heldUntil === undefined) ?? [];
  }

  delivered(id: string): void {
    const letter = this.#letters.get(id);
    if (!letter) return;
    this.#settle(letter);
    this.#pump(letter.room);
  }

  undelivered(id: string): void {
    const letter = this.#letters.get(id);
    if (!letter) return;
    letter.heldUntil = undefined;
    this.#pump(letter.room);
  }

  retry(now: Instant): void {
    if (this.#stopped) return;
    this.#pumpAll(now);
    this.onRetry(now);
  }

  async idle(): Promise<void> {
    while (this.#sends.size > 0) await Promise.all(this.#sends);
  }

  drillsWithMail(): string[] {
    return [...new Set([...this.#letters.values()].map((letter) => letter.drill))];
  }

  /** Starts no more sends, and gives those under way a while to end. */
  async stop(patience: number): Promise<void> {
    this.#stopped = true;
    let timer: NodeJS.Timeout | undefined;
    const timeUp = new Promise((resolve) => {
      timer = setTimeout(resolve, patience);
    });
    await Promise.race([this.idle(), timeUp]);
    clearTimeout(timer);
  }

  #pumpAll(now: Instant): void {
    for (const [room, queue] of this.#rooms) {
      const stale = queue.letters.filter((letter) => now - letter.posted / 1000 > KEPT_FOR);
      for (const letter of stale) this.#giveUp(letter, "it is a day old");
      this.#pump(room, now);
    }
  }

  #pump(room: string, now = this.site.now()): void {
    const queue = this.#rooms.get(room);
    const courier = this.#couriers.get(room.slice(0, room.indexOf(":")));
    if (this.#stopped || !queue || !courier || queue.sending || now < queue.retryAt) return;
    const letter = queue.letters.find(({ heldUntil }) => heldUntil === undefined || now < heldUntil);
    if (!letter || letter.heldUntil !== undefined) return;

    queue.sending = true;
    const send = this.#send(courier, queue, letter).then(() => {
      queue.sending = false;
      if (queue.letters.length === 0) this.#rooms.delete(room);
      this.#pump(room);
      this.#sends.delete(send);
    });
    this.#sends.add(send);
  }

  async #send(courier: Courier, queue: RoomQueue, letter: Waiting): Promise<void> {
    try {
      const result = await courier.send(letter.room, letter.message, letter.id);
      queue.failures = 0;
      queue.retryAt = 0;
      if (result === "gone") return this.#giveUp(letter, "the room is out of reach");
      this.#settle(letter);
      await this.receipts.sync();
    } catch (error) {
      const wait = Math.min(1000 * 2 ** queue.failures++, LONGEST_BACK_OFF);
      queue.retryAt = this.site.now() + wait;
      // The message alone: a network error as a whole may hold the request's address, and so a token.
      const reason = error instanceof Error ? error.message : "unknown";
      this.site.log.warn({ room: letter.room, reason, wait }, "A message could not be sent and will be tried again");
    }
  }

  #giveUp(letter: Waiting, reason: string): void {
    this.site.log.warn({ room: letter.room, reason }, "A message was dropped");
    this.#settle(letter);
  }

  #settle(letter: Waiting): void {
    const queue = this.#rooms.get(letter.room);
    if (!queue || !this.#letters.delete(letter.id)) return;
    queue.letters.splice(queue.letters.indexOf(letter), 1);
    if (queue.letters.length === 0 && !queue.sending) this.#rooms.delete(letter.room);
    this.receipts.add(letter.drill, letter.id);
  }
}
