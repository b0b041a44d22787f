import { joined, RATE, type Sound } from "../../formats/audio/sound.js";
import type { Language } from "../../formats/languages.js";

/** The most pressing first. */
const RANKS = ["alert", "answer", "telegram", "news"] as const;

export interface Saying {
  readonly rank: (typeof RANKS)[number];
  readonly text: string;
  readonly language: Language;
  /** The person whom it answers. */
  readonly to?: string;
}

interface Queued extends Saying {
  sound?: Promise<Sound | undefined>;
  done(): void;
}

export const MOST_QUEUED = 8;

const BELL_HERTZ = 1320;
const stroke = Float32Array.from(
  { length: RATE * 0.3 },
  (_, at) => 0.4 * Math.exp((-9 * at) / RATE) * Math.sin((2 * Math.PI * BELL_HERTZ * at) / RATE),
);
export const BELL = joined([stroke, stroke]);

/** Says one thing at a time, the most pressing first. */
export class Mouth {
  #queue: Queued[] = [];
  #present: { readonly saying: Queued; readonly stop: AbortController } | undefined;
  #holds = 0;
  #isClosed = false;

  /** `voice` gives nothing for a text that cannot be spoken. Neither function rejects. */
  constructor(
    private readonly voice: (text: string, language: Language) => Promise<Sound | undefined>,
    private readonly play: (sound: Sound, signal: AbortSignal) => Promise<void>,
  ) {}

  /** Resolves once it has been said or given up. */
  say(saying: Saying): Promise<void> {
    if (this.#isClosed) return Promise.resolve();
    return new Promise((done) => {
      this.#queue.push({ ...saying, done });
      if (saying.rank === "alert" && this.#present?.saying.rank !== "alert") this.#stop(() => true);
      this.#next();
    });
  }

  /**
   * Someone is speaking to the bot. It falls silent, drops what they have overtaken, and says nothing but new alerts
   * until the returned function is called.
   */
  yieldTo(person: string): () => void {
    this.#holds++;
    this.#stop(({ to }) => to !== undefined && to !== person);
    this.#drop(({ rank, to }) => rank === "news" || to === person);
    return () => {
      this.#holds--;
      this.#next();
    };
  }

  close(): void {
    this.#isClosed = true;
    this.#stop(() => false);
    this.#drop(() => true);
  }

  #stop(isSaidAgain: (saying: Saying) => boolean): void {
    if (!this.#present) return;
    const { saying, stop } = this.#present;
    this.#present = undefined;
    stop.abort();
    if (isSaidAgain(saying)) this.#queue.unshift(saying);
    else saying.done();
  }

  #drop(isDropped: (saying: Queued) => boolean): void {
    for (const saying of this.#queue.filter(isDropped)) saying.done();
    this.#queue = this.#queue.filter((saying) => !isDropped(saying));
  }

  #next(): void {
    this.#queue.sort((a, b) => RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank));
    if (this.#queue.length > MOST_QUEUED) {
      const stalest = this.#queue.find(({ rank }) => rank === this.#queue.at(-1)?.rank);
      this.#drop((saying) => saying === stalest);
    }
    const [saying] = this.#queue;
    if (!saying || this.#present || (this.#holds > 0 && saying.rank !== "alert")) return;
    this.#queue.shift();
    const stop = new AbortController();
    this.#present = { saying, stop };
    void this.#utter(saying, stop.signal);
  }

  async #utter(saying: Queued, signal: AbortSignal): Promise<void> {
    saying.sound ??= this.voice(saying.text, saying.language);
    const words = await saying.sound;
    // A bell alone still sends people to the text channel.
    const sound = saying.rank === "alert" ? joined(words ? [BELL, words] : [BELL]) : words;
    if (sound && !signal.aborted) await this.play(sound, signal);
    if (signal.aborted) return;
    this.#present = undefined;
    saying.done();
    this.#next();
  }
}
