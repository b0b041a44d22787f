import type { VoiceReceiver } from "@discordjs/voice";
import { Decoder } from "../../../formats/audio/libopus.js";
import { fromPcm, RATE } from "../../../formats/audio/sound.js";
import { type Cut, Cutter } from "../../../voice/call/cutter.js";

/** One person's packets, decoded and cut into utterances. */
export class Microphone {
  readonly #decoder = new Decoder({ channels: 1, sample_rate: RATE });
  readonly #cutter: Cutter;
  #unsubscribe = () => {};
  #isActive = false;

  constructor(
    private readonly receiver: VoiceReceiver,
    private readonly user: string,
    tell: (cut: Cut) => void,
  ) {
    this.#cutter = new Cutter(tell);
    this.#subscribe();
  }

  /** Discord sends nothing in a silence. It is counted in ticks, so that a stalled process hears no false pause. */
  tick(ms: number): void {
    if (!this.#isActive) this.#cutter.idle(ms);
    this.#isActive = false;
  }

  close(): void {
    this.#unsubscribe();
    this.#decoder.drop();
  }

  #subscribe(): void {
    const stream = this.receiver.subscribe(this.user);
    const take = (packet: Buffer) => this.#take(packet);
    // One packet that cannot be decrypted ends the library's stream.
    const renew = () => this.#subscribe();
    stream.on("data", take).on("close", renew);
    stream.on("error", () => {});
    this.#unsubscribe = () => stream.off("data", take).off("close", renew).destroy();
  }

  #take(packet: Buffer): void {
    this.#isActive = true;
    let pcm: Uint8Array;
    try {
      pcm = this.#decoder.decode(packet);
    } catch {
      return;
    }
    this.#cutter.push(fromPcm(Buffer.from(pcm)));
  }
}
