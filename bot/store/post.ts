import { randomUUID } from "node:crypto";
import type { Instant } from "../../core/drill/state.js";
import type { StoreSettings } from "./layout.js";
import { type StoredDelivery, StoredOutbox } from "./outbox.js";
import type { Delivery } from "./port.js";
import { Receipts } from "./receipts.js";

const TIDY_AFTER = 5 * 60_000;
const TIDY_AT_ONCE = 8;
const SEND_PATIENCE = 3000;

/** Takes the deliveries that have gone out from the document that holds them. */
type Shed = (holder: string, sent: readonly string[]) => Promise<void>;

/** The one outbox, and its receipts, for every document that holds outgoing messages. */
export class Post {
  readonly outbox: StoredOutbox;
  readonly receipts: Receipts;
  readonly #sheds: Shed[] = [];
  #lastQueued = 0;
  #tidying = false;

  constructor(private readonly settings: StoreSettings) {
    this.receipts = new Receipts(settings);
    this.outbox = new StoredOutbox(settings, this.receipts, (now) => void this.#tidy(now));
  }

  onTidy(shed: Shed): void {
    this.#sheds.push(shed);
  }

  stamp({ room, message }: Delivery): StoredDelivery {
    this.#lastQueued = Math.max(this.settings.now() * 1000, this.#lastQueued + 1);
    // Field by field, since a reply passed as a message may carry a secret.
    const { language, text, notices, files, buttons } = message;
    return { id: randomUUID(), room, posted: this.#lastQueued, message: { language, text, notices, files, buttons } };
  }

  /** Queues again what a document held when the last run ended, unless it went out. */
  takeUp(holder: string, deliveries: readonly StoredDelivery[]): void {
    for (const delivery of deliveries) {
      this.#lastQueued = Math.max(this.#lastQueued, delivery.posted);
      if (!this.receipts.has(holder, delivery.id)) this.outbox.enqueue(holder, delivery);
    }
  }

  stopSending(): Promise<void> {
    return this.outbox.stop(SEND_PATIENCE);
  }

  /** A busy document sheds its sent deliveries with its next change. A quiet one sheds them here. */
  async #tidy(now: Instant): Promise<void> {
    if (this.#tidying) return;
    this.#tidying = true;
    for (const holder of this.receipts.quietSince(now - TIDY_AFTER, TIDY_AT_ONCE)) {
      const sent = this.receipts.of(holder);
      try {
        for (const shed of this.#sheds) await shed(holder, sent);
        this.receipts.forget(holder, sent);
      } catch {
        // The receipts stay, so nothing is sent twice, and the document's next change reports the fault.
      }
    }
    this.#tidying = false;
  }
}
