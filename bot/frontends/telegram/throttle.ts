import type { Transformer } from "grammy";
import { pause } from "../shared/waiting.js";

/** Requests do not arrive as evenly as they leave. */
const MARGIN_MS = 50;
const IN_A_CHAT = { count: 1, ms: 1000 };
const IN_A_GROUP = { count: 20, ms: 60_000 };
const OVERALL = { count: 30, ms: 1000 };

const waitUnder = (limit: typeof OVERALL, sent: readonly number[], now: number) =>
  (sent.at(-limit.count) ?? Number.NEGATIVE_INFINITY) + limit.ms + MARGIN_MS - now;

/** Telegram's limits on sending. */
export class SendLimits {
  /** The latest times of sending, with the chat that has been quiet longest first. */
  readonly #byChat = new Map<number, number[]>();
  #overall: number[] = [];

  /** Books a message and gives 0, or gives the milliseconds to wait before asking again. */
  admit(chat: number, now: number): number {
    const sent = this.#byChat.get(chat) ?? [];
    const wait = Math.max(
      waitUnder(IN_A_CHAT, sent, now),
      chat < 0 ? waitUnder(IN_A_GROUP, sent, now) : 0,
      waitUnder(OVERALL, this.#overall, now),
    );
    if (wait > 0) return wait;
    this.#overall = [...this.#overall, now].slice(-OVERALL.count);
    this.#byChat.delete(chat);
    this.#byChat.set(chat, [...sent, now].slice(-IN_A_GROUP.count));
    for (const [quiet, times] of this.#byChat) {
      if (waitUnder({ ...IN_A_GROUP, count: 1 }, times, now) > 0) break;
      this.#byChat.delete(quiet);
    }
    return 0;
  }
}

/** Holds each message back until the limits allow it. */
export function throttle(closed: AbortSignal): Transformer {
  const limits = new SendLimits();
  return async (call, method, payload, signal) => {
    if (/^(send(?!ChatAction)|edit|pin)/.test(method) && "chat_id" in payload) {
      const admit = () => limits.admit(Number(payload.chat_id), performance.now());
      for (let wait = admit(); wait > 0; wait = admit()) {
        await pause(wait, closed);
        closed.throwIfAborted();
      }
    }
    return call(method, payload, signal);
  };
}
