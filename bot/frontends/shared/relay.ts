import { setMaxListeners } from "node:events";
import type { Chat, Incoming, Reply } from "../../conversation/port.js";
import { Lanes } from "../../lanes.js";
import type { Transport } from "../../store/port.js";
import { waitAtMost } from "../../waiting.js";
import { type FrontEndOptions, reasonOf } from "./front-end.js";

/** A room with so many messages unsent is being flooded, and gets no more replies that record nothing. */
const LONGEST_BACKLOG = 40;
const SHUTDOWN_GRACE_MS = 3000;

/**
 * Carries messages between a platform and the bot. Each room has one lane in and another out, so that a room which
 * the platform is slow to accept messages for still has its commands carried out.
 */
export class Relay {
  readonly #chat: Chat;
  readonly #options: FrontEndOptions;
  readonly #inward = new Lanes();
  readonly #outward = new Lanes();
  readonly #closing = new AbortController();

  constructor(chat: Chat, options: FrontEndOptions) {
    this.#chat = chat;
    this.#options = options;
    setMaxListeners(0, this.#closing.signal);
  }

  /** Fires when the time for sending is over. */
  get closed(): AbortSignal {
    return this.#closing.signal;
  }

  /** Runs a job after the room's earlier messages and before its later ones. It never rejects. */
  inTurn(room: string, job: () => Promise<void>): Promise<void> {
    return this.#inward.run(room, job).catch((error) => this.warn("A message could not be handled", error, room));
  }

  /** Resolves once the bot has handled the message. `answer` gives the job that sends its reply, if there is one. */
  take(incoming: Incoming, answer: (reply: Reply) => (() => Promise<unknown>) | undefined): Promise<void> {
    const room = incoming.room.id;
    return this.inTurn(room, async () => {
      const reply = await this.#chat.handle(incoming);
      const { delivery } = reply;
      const send = answer(reply);
      if (!send) return void (delivery && this.#chat.delivered(delivery));
      if (!delivery && this.#outward.length(room) >= LONGEST_BACKLOG) {
        return this.#options.log.debug({ room }, "A reply to a flooded room was dropped");
      }
      void this.#outward.run(room, async () => {
        try {
          this.closed.throwIfAborted();
          await send();
          if (delivery) this.#chat.delivered(delivery);
        } catch (error) {
          this.warn("A reply could not be sent", error, room);
          if (delivery) this.#chat.undelivered(delivery);
        }
      });
    });
  }

  /** Makes a transport whose messages wait their turn among the replies. */
  transport(
    send: (...delivery: Parameters<Transport["send"]>) => Promise<unknown>,
    isFinal: (error: unknown) => boolean,
  ): Transport {
    return {
      send: (room, message, key) =>
        this.#outward.run(room, async () => {
          try {
            this.closed.throwIfAborted();
            await send(room, message, key);
            return "sent";
          } catch (error) {
            if (!isFinal(error)) throw this.withoutToken(error);
            this.warn("The room refuses the bot's messages", error, room);
            return "gone";
          }
        }),
    };
  }

  /** The error in a form that the rest of the bot may log whole. */
  withoutToken(error: unknown): Error {
    return new Error(reasonOf(error, this.#options.token));
  }

  warn(what: string, error: unknown, room?: string): void {
    this.#options.log.warn({ room, reason: reasonOf(error, this.#options.token) }, what);
  }

  async close(): Promise<void> {
    await this.#inward.idle();
    await waitAtMost(SHUTDOWN_GRACE_MS, this.#outward.idle());
    this.#closing.abort();
    await waitAtMost(500, this.#outward.idle());
  }
}
