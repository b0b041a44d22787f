export interface ShownFile {
  name: string;
  kind: "picture" | "document" | "voice";
  data: Buffer;
  seconds?: number;
  description?: string;
}

/** Something of the bot's that a person sees. */
export interface Shown {
  id: string;
  /** As it reads on the screen. */
  text: string;
  /** The request as the bot made it. */
  raw: Record<string, unknown>;
  files: ShownFile[];
  buttons: { label: string; data: string }[];
  /** The one person who sees it: an ephemeral message, or a callback alert. */
  only?: string;
  /** It took the place of an earlier message with the same id. */
  edited?: boolean;
  /** Whom it would notify. */
  pings: string[];
}

/** What the bot has shown in one room. */
export class Transcript {
  readonly shown: Shown[] = [];
  #read = 0;
  #readers: ((shown: Shown) => void)[] = [];

  add(shown: Shown): void {
    this.shown.push(shown);
    if (this.#readers.length > 0) this.#read++;
    this.#readers.shift()?.(shown);
  }

  /** The first message not yet read, as soon as there is one. */
  next(): Promise<Shown> {
    const waiting = this.shown[this.#read];
    if (!waiting) return new Promise((resolve) => this.#readers.push(resolve));
    this.#read++;
    return Promise.resolve(waiting);
  }

  /** Reads all that has come so far. */
  unread(): Shown[] {
    const rest = this.shown.slice(this.#read);
    this.#read = this.shown.length;
    return rest;
  }
}

/** Finds a button by its label or its data. */
export function buttonOn(message: Shown, wanted: string | RegExp) {
  const button = message.buttons.find(({ label, data }) =>
    typeof wanted === "string" ? label === wanted || data === wanted : wanted.test(label),
  );
  if (!button) throw new Error(`No button ${wanted} among: ${message.buttons.map(({ label }) => label).join(" | ")}`);
  return button;
}

export const isOggOpus = (data: Buffer): boolean =>
  data.toString("latin1", 0, 4) === "OggS" && data.subarray(0, 64).includes("OpusHead");
