import { setTimeout as sleep } from "node:timers/promises";
import type { DAVESession } from "@snazzah/davey";
import { Decoder } from "../../../../formats/audio/libopus.js";
import { opusPackets } from "../../../../formats/audio/opus.js";
import { fromPcm, RATE, type Sound } from "../../../../formats/audio/sound.js";
import type { Media } from "./media.js";

/** It travels without DAVE's encryption. */
export const SILENCE = Buffer.from([0xf8, 0xff, 0xfe]);
const AUDIO = 0;

/** A person's Discord client in a voice channel. */
export class Talker {
  /** The bot's frames, as this person could decrypt them. */
  readonly heard: Sound[] = [];
  onHeard = () => {};
  readonly #decoder = new Decoder({ channels: 1, sample_rate: RATE });

  constructor(
    readonly userId: string,
    readonly ssrc: number,
    readonly session: DAVESession,
    private readonly media: Media,
  ) {}

  /** Sends it all at once, in long frames that fit the bot's socket buffer, so that no timing can spoil it. */
  say(sound: Sound): void {
    for (const packet of opusPackets(sound, { frameMs: 60 })) this.#send(packet);
    this.#fallSilent();
  }

  /** Sends it as a real client does. Resolves with the time at which the sound was over. */
  async sayInRealTime(sound: Sound): Promise<number> {
    let due = performance.now();
    for (const packet of [...opusPackets(sound)]) {
      due += 20;
      await sleep(due - performance.now());
      this.#send(packet);
    }
    this.#fallSilent(1);
    return due;
  }

  /** A frame from around a change of keys may not open, on Discord as here. */
  receive(from: string, frame: Buffer): void {
    let packet: Buffer;
    try {
      packet = this.session.decrypt(from, AUDIO, frame);
    } catch {
      return;
    }
    this.heard.push(fromPcm(Buffer.from(this.#decoder.decode(packet))));
    this.onHeard();
  }

  #send(packet: Buffer): void {
    this.media.send(this.ssrc, this.session.encryptOpus(packet));
  }

  #fallSilent(frames = 5): void {
    for (let sent = 0; sent < frames; sent++) this.media.send(this.ssrc, SILENCE);
  }
}
