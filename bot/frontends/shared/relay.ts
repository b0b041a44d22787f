import { setMaxListeners } from "node:events";
import type { Board } from "../../conversation/board.js";
import type { Chat, Incoming, Reply } from "../../conversation/port.js";
import { Lanes } from "../../lanes.js";
import type { Transport } from "../../store/port.js";
import { waitAtMost } from "../../waiting.js";
import { type FrontEndOptions, reasonOf } from "./front-end.js";
import { PanelPacer } from "./panels.js";

/** A room with so many messages unsent is being flooded, and gets no more replies that record nothing. */
const LONGEST_BACKLOG = 40;
const SHUTDOWN_GRACE_MS = 3000;
/** Telegram shows the indicator for five seconds, and Discord for ten. */
const TYPING_MS = { after: 600, every: 4500 };

/** Talk that was only overheard will most likely get none. */
const awaitsAnswer = ({ overheard, input }: Incoming): boolean =>
  !overheard || (input.kind === "text" && input.text.startsWith("/"));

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
  #type: ((room: string) => Promise<unknown>) | undefined;
  #panels: PanelPacer | undefined;

  constructor(chat: Chat, options: FrontEndOptions) {
    this.#chat = chat;
    this.#options = options;
    setMaxListeners(0, this.#closing.signal);
  }

  /** Fires when the time for sending is over. */
  get closed(): AbortSignal {
    return this.#closing.signal;
  }

  /** From now on, a room that waits for slow work sees the bot typing. */
  showTyping(type: (room: string) => Promise<unknown>): void {
    this.#type = type;
  }

  /** From now on, a room's live panel is updated after whatever is sent to the room, with a rest between updates. */
  keepPanels(board: Board, restMs: (room: string) => number): void {
    const refresh = async (room: string) => {
      // The picture is drawn outside the lane, and the messages that wait in it go first.
      await this.#outward.run(room, async () => {});
      try {
        await this.#chat.refreshPanel(room, board);
        return true;
      } catch (error) {
        this.warn("A live panel could not be updated", error, room);
        return false;
      }
    };
    this.#panels = new PanelPacer(refresh, restMs, this.closed);
  }

  /** Sends something that records nothing, in its turn. */
  say(room: string, send: () => Promise<unknown>): void {
    this.#outward.run(room, send).catch((error) => this.warn("A message could not be sent", error, room));
  }

  /** Runs a job after the room's earlier messages and before its later ones. It never rejects. */
  inTurn(room: string, job: () => Promise<void>): Promise<void> {
    return this.#inward.run(room, job).catch((error) => this.warn("A message could not be handled", error, room));
  }

  /** Resolves once the bot has handled the message. `answer` gives the job that sends its reply, if there is one. */
  take(
    incoming: Incoming,
    answer: (reply: Reply) => (() => Promise<unknown>) | undefined,
    types = awaitsAnswer(incoming),
  ): Promise<void> {
    const room = incoming.room.id;
    return this.inTurn(room, async () => {
      const reply = await (types ? this.#whileTyping(room, this.#chat.handle(incoming)) : this.#chat.handle(incoming));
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
          this.#touchPanel(room);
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
            this.#touchPanel(room);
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

  #whileTyping<T>(room: string, work: Promise<T>): Promise<T> {
    const type = () => {
      timer = setTimeout(type, TYPING_MS.every);
      // It is only a courtesy, and the reply will meet whatever is wrong.
      this.#type?.(room).catch(() => {});
    };
    let timer = setTimeout(type, TYPING_MS.after);
    return work.finally(() => clearTimeout(timer));
  }

  #touchPanel(room: string): void {
    this.#chat.hasPanel(room).then(
      (has) => has && this.#panels?.touch(room),
      (error) => this.warn("A live panel could not be looked up", error, room),
    );
  }
}
