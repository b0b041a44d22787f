// All that a platform gives a call, and is told in return.
import type { Phrase } from "../../../core/phrase.js";
import type { Asker, Reply } from "../../conversation/port.js";
import type { Sound } from "../../formats/audio/sound.js";
import type { Cut } from "./cutter.js";

/** People go by their senders' ids. */
export interface LineEvents {
  /** Sound passes both ways, for the first time or after a drop. */
  connected(): void;
  heard(person: string, cut: Cut): void;
  /** Everyone in the channel who is no bot, at the start and after each change. */
  present(people: readonly string[]): void;
  /** The line is closed for good. */
  lost(why: "removed" | "unreachable"): void;
}

/** The bot's place in a voice channel. It reconnects by itself. */
export interface Line {
  /** Nobody else's sound is decrypted. */
  listenTo(people: readonly string[]): void;
  /** Resolves when the sound has been played or the signal has fired. It waits for a line that is down. */
  play(sound: Sound, signal: AbortSignal): Promise<void>;
  close(): void;
}

export interface VoiceChannel {
  readonly name: string;
  /** A bot can sit in only one channel of a server. */
  readonly server: string;
  /** No event comes before it has returned. */
  dial(events: LineEvents): Line;
}

export interface Exchange {
  /** The channel in which the sender sits, or why the bot cannot join them. */
  channelOf(asker: Asker): VoiceChannel | Phrase;
  /** Writes a reply to the sender in their room. It rejects if that failed. */
  post(asker: Asker, reply: Reply, key: string): Promise<unknown>;
}

export interface TakesCalls {
  /** From now on, `/call` works in rooms whose id starts with `platform:`. Gives the way to end all those calls. */
  connectCalls(platform: string, exchange: Exchange): () => void;
}
