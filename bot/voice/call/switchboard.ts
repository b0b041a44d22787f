import { command, type Phrase, phrase } from "../../../core/phrase.js";
import type { Context, Services } from "../../conversation/context.js";
import type { Live } from "../../conversation/drills.js";
import type { Chat } from "../../conversation/port.js";
import type { Store } from "../../store/port.js";
import { isInstalled, SPEECH_PARTS } from "../check.js";
import type { Env } from "../program.js";
import type { Voice } from "../voice.js";
import { Call } from "./call.js";
import type { Exchange, TakesCalls } from "./exchange.js";
import { mostCalls } from "./limit.js";

/** One bot's calls, by their rooms. */
export class Switchboard {
  readonly calls = new Map<string, Call>();
  readonly exchanges = new Map<string, Exchange>();

  constructor(
    private readonly services: Services,
    private readonly voice: Voice,
    private readonly env: Env,
  ) {}

  exchangeOf(room: string): Exchange | undefined {
    return this.exchanges.get(room.split(":", 1)[0] ?? "");
  }

  /** Gives the call at once, or why there can be none. Joining takes a while, and text does not wait for it. */
  open({ room, sender, speaker }: Context, exchange: Exchange, live: Live): Call | Phrase {
    const { services, voice, env, calls } = this;
    const limit = mostCalls(env);
    if (limit === 0) return phrase("call-switched-off");
    const missing = SPEECH_PARTS.find((part) => !isInstalled(part, env));
    if (missing) return phrase("voice-missing-program", { detail: missing });
    const caller = { room, sender };
    const channel = exchange.channelOf(caller);
    if ("key" in channel) return channel;
    const other = [...calls.values()].find(({ parts }) => parts.channel.server === channel.server);
    const end = command({ verb: "call", action: "end" });
    if (other) return phrase("call-server-busy", { channel: other.parts.channel.name, command: end });
    if (calls.size >= limit) return phrase("call-all-busy", { limit });
    const onEnd = () => calls.delete(room.id);
    const call = new Call({ services, voice, exchange, channel, caller, language: speaker.language, live, onEnd });
    calls.set(room.id, call);
    return call;
  }

  hangUp(exchange: Exchange): void {
    for (const call of this.calls.values()) if (call.parts.exchange === exchange) call.end("stopping");
  }
}

/** All bots in a process share the command table, so `/call` finds its own switchboard by the store. */
const switchboards = new WeakMap<Store, Switchboard>();

export const switchboardOf = ({ store }: Services): Switchboard | undefined => switchboards.get(store);

/** Lets a room's call hear of all that the room is told. */
export function withCalls<C extends Chat & Voice>(chat: C, services: Services, env: Env): C & TakesCalls {
  const switchboard = new Switchboard(services, chat, env);
  switchboards.set(services.store, switchboard);
  const { calls, exchanges } = switchboard;
  const relayed: Pick<Chat, "handle" | "connect"> = {
    async handle(incoming) {
      const reply = await chat.handle(incoming);
      // Only a reply that was saved with a change holds news.
      calls.get(incoming.room.id)?.tell(reply, reply.personal ? undefined : reply.delivery);
      return reply;
    },
    connect: (platform, transport) =>
      chat.connect(platform, {
        ...transport,
        send(room, message, key) {
          calls.get(room)?.tell(message, key);
          return transport.send(room, message, key);
        },
      }),
  };
  return {
    ...chat,
    ...relayed,
    connectCalls(platform, exchange) {
      exchanges.set(platform, exchange);
      return () => {
        exchanges.delete(platform);
        switchboard.hangUp(exchange);
      };
    },
  };
}
