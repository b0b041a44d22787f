import { joined, RATE, type Sound } from "../../formats/audio/sound.js";
import { loudness } from "../find-speech.js";

/** What is known so far of one utterance. Each sound runs from the utterance's start. */
export type Cut =
  /** Enough has been said to tell whom it is for. */
  | { readonly kind: "opening"; readonly sound: Sound }
  /** It may be whole, so recognition can start. `resumed` or `ended` follows. */
  | { readonly kind: "paused"; readonly sound: Sound }
  | { readonly kind: "resumed" | "ended" | "too-long" };

const BLOCK_MS = 20;
const BLOCK = (RATE * BLOCK_MS) / 1000;

export const LONGEST_SECONDS = 45;
export const OPENING_MS = 2500;
const MS = { leadIn: 200, leastSpeech: 80, pause: 250, end: 800, longest: LONGEST_SECONDS * 1000 };

/** Speech stands this far above the background, whose estimate falls at once and rises by `rise` with each block. */
const BACKGROUND = { faintest: 0.001, contrast: 3, rise: 1.01 };

/** Cuts one person's sound into utterances. It has no clock: time passes with the sound, or through `idle`. */
export class Cutter {
  #blocks: Sound[] = [];
  #spare: Sound = new Float32Array();
  #background = BACKGROUND.faintest;
  #state: "waiting" | "speaking" | "paused" | "too-long" = "waiting";
  #spokenMs = 0;
  #quietMs = 0;
  #isOpened = false;

  constructor(private readonly tell: (cut: Cut) => void) {}

  push(sound: Sound): void {
    let rest = joined([this.#spare, sound]);
    for (; rest.length >= BLOCK; rest = rest.subarray(BLOCK)) this.#take(rest.subarray(0, BLOCK));
    this.#spare = rest;
  }

  /** No sound came for this long. It adds no silence to the utterance, since the sound may only be late. */
  idle(ms: number): void {
    this.#quietMs += ms;
    if (this.#state === "speaking" && this.#quietMs >= MS.pause) {
      this.#state = "paused";
      this.tell({ kind: "paused", sound: joined(this.#blocks) });
    }
    if (this.#quietMs < MS.end) return;
    if (this.#state === "paused") this.tell({ kind: "ended" });
    if (this.#state !== "waiting") this.#blocks = [];
    this.#state = "waiting";
    this.#spokenMs = 0;
    this.#isOpened = false;
  }

  #take(block: Sound): void {
    const level = loudness(block);
    this.#background = Math.max(BACKGROUND.faintest, Math.min(level, this.#background * BACKGROUND.rise));
    if (this.#state !== "too-long") this.#blocks.push(block);
    if (level > this.#background * BACKGROUND.contrast) this.#spoken();
    else this.idle(BLOCK_MS);
    if (this.#spokenMs === 0) this.#blocks = this.#blocks.slice(-MS.leadIn / BLOCK_MS);
  }

  #spoken(): void {
    this.#quietMs = 0;
    this.#spokenMs += BLOCK_MS;
    if (this.#state === "too-long" || this.#spokenMs < MS.leastSpeech) return;
    if (this.#state === "paused") this.tell({ kind: "resumed" });
    this.#state = "speaking";
    const length = this.#blocks.length * BLOCK_MS;
    if (length > MS.longest) {
      this.#state = "too-long";
      this.#blocks = [];
      this.tell({ kind: "too-long" });
    } else if (length >= OPENING_MS && !this.#isOpened) {
      this.#isOpened = true;
      this.tell({ kind: "opening", sound: joined(this.#blocks) });
    }
  }
}
