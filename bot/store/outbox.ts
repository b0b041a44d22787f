import type { Instant } from "../../core/drill/state.js";
import type { Message } from "../formats/message.js";
import { waitAtMost } from "../waiting.js";
import type { StoreSettings } from "./layout.js";
import type { Outbox, Transport } from "./port.js";
import type { Receipts } from "./receipts.js";

export interface StoredDelivery {
  readonly id: string;
  readonly room: string;
  /** Microseconds since the epoch, and never the same twice: it orders one room's deliveries across drills. */
  readonly posted: number;
  readonly message: Message;
}

interface Waiting extends StoredDelivery {
  /** The drill or ledger whose document holds it. */
  readonly holder: string;
  /** While the front end is sending it as a reply: until when the room's later deliveries wait for that. */
  heldUntil?: Instant | undefined;
}

interface RoomQueue {
  readonly deliveries: Waiting[];
  sending: boolean;
  failures: number;
  retryAt: Instant;
}

const REPLY_HOLD = 10_000;
const LONGEST_BACK_OFF = 5 * 60_000;
const KEPT_FOR = 24 * 60 * 60_000;
const MOST_PER_ROOM = 200;

export class StoredOutbox implements Outbox {
  readonly #transports = new Map<string, Transport>();
  readonly #rooms = new Map<string, RoomQueue>();
  readonly #deliveries = new Map<string, Waiting>();
  readonly #sends = new Set<Promise<void>>();
  #stopped = false;

  constructor(
    private readonly settings: StoreSettings,
    private readonly receipts: Receipts,
    private readonly onRetry: (now: Instant) => void,
  ) {}

  enqueue(holder: string, delivery: StoredDelivery, isReply = false): void {
    const queue = this.#rooms.get(delivery.room) ?? { deliveries: [], sending: false, failures: 0, retryAt: 0 };
    const waiting = { ...delivery, holder, heldUntil: isReply ? this.settings.now() + REPLY_HOLD : undefined };
    queue.deliveries.splice(queue.deliveries.findLastIndex((other) => other.posted < delivery.posted) + 1, 0, waiting);
    this.#rooms.set(delivery.room, queue);
    this.#deliveries.set(delivery.id, waiting);
    const [oldest] = queue.deliveries;
    if (oldest && queue.deliveries.length > MOST_PER_ROOM) this.#giveUp(oldest, "too many are waiting");
    this.#pump(delivery.room);
  }

  connect(platform: string, transport: Transport): void {
    this.#transports.set(platform, transport);
    this.#pumpAll(this.settings.now());
  }

  /** For a front end that fetches its messages instead of having a transport. It calls `delivered` for each. */
  waitingFor(room: string): readonly StoredDelivery[] {
    return this.#rooms.get(room)?.deliveries.filter((delivery) => delivery.heldUntil === undefined) ?? [];
  }

  delivered(id: string): void {
    const delivery = this.#deliveries.get(id);
    if (!delivery) return;
    this.#settle(delivery);
    this.#pump(delivery.room);
  }

  undelivered(id: string): void {
    const delivery = this.#deliveries.get(id);
    if (!delivery) return;
    delivery.heldUntil = undefined;
    this.#pump(delivery.room);
  }

  retry(now: Instant): void {
    if (this.#stopped) return;
    this.#pumpAll(now);
    this.onRetry(now);
  }

  async idle(): Promise<void> {
    while (this.#sends.size > 0) await Promise.all(this.#sends);
  }

  holdersWaiting(): string[] {
    return [...new Set([...this.#deliveries.values()].map((delivery) => delivery.holder))];
  }

  /** Starts no more sends, and gives those under way a while to end. */
  async stop(patience: number): Promise<void> {
    this.#stopped = true;
    await waitAtMost(patience, this.idle());
  }

  #pumpAll(now: Instant): void {
    for (const [room, queue] of this.#rooms) {
      const stale = queue.deliveries.filter((delivery) => now - delivery.posted / 1000 > KEPT_FOR);
      for (const delivery of stale) this.#giveUp(delivery, "it is a day old");
      this.#pump(room, now);
    }
  }

  #pump(room: string, now = this.settings.now()): void {
    const queue = this.#rooms.get(room);
    const transport = this.#transports.get(room.slice(0, room.indexOf(":")));
    if (this.#stopped || !queue || !transport || queue.sending || now < queue.retryAt) return;
    const delivery = queue.deliveries.find(({ heldUntil }) => heldUntil === undefined || now < heldUntil);
    if (!delivery || delivery.heldUntil !== undefined) return;

    queue.sending = true;
    const send = this.#send(transport, queue, delivery).then(() => {
      queue.sending = false;
      if (queue.deliveries.length === 0) this.#rooms.delete(room);
      this.#pump(room);
      this.#sends.delete(send);
    });
    this.#sends.add(send);
  }

  async #send(transport: Transport, queue: RoomQueue, delivery: Waiting): Promise<void> {
    try {
      const result = await transport.send(delivery.room, delivery.message, delivery.id);
      queue.failures = 0;
      queue.retryAt = 0;
      if (result === "gone") return this.#giveUp(delivery, "the room is out of reach");
      this.#settle(delivery);
      await this.receipts.sync();
    } catch (error) {
      const wait = Math.min(1000 * 2 ** queue.failures++, LONGEST_BACK_OFF);
      queue.retryAt = this.settings.now() + wait;
      // The message alone: a network error as a whole may hold the request's address, and so a token.
      const reason = error instanceof Error ? error.message : "unknown";
      this.settings.log.warn(
        { room: delivery.room, reason, wait },
        "A message could not be sent and will be tried again",
      );
    }
  }

  #giveUp(delivery: Waiting, reason: string): void {
    this.settings.log.warn({ room: delivery.room, reason }, "A message was dropped");
    this.#settle(delivery);
  }

  #settle(delivery: Waiting): void {
    const queue = this.#rooms.get(delivery.room);
    if (!queue || !this.#deliveries.delete(delivery.id)) return;
    queue.deliveries.splice(queue.deliveries.indexOf(delivery), 1);
    if (queue.deliveries.length === 0 && !queue.sending) this.#rooms.delete(delivery.room);
    this.receipts.add(delivery.holder, delivery.id);
  }
}
