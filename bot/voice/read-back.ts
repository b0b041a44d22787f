import { randomBytes } from "node:crypto";
import { LRUCache } from "lru-cache";
import { fold } from "../../core/text.js";
import type { Asker, Input } from "../conversation/port.js";
import { LANGUAGES, type Language } from "../formats/languages.js";
import type { Button } from "../formats/message.js";
import { wordList } from "../language/messages.js";
import { CONFIRM_SECONDS } from "./limits.js";

/** A spoken command, ready to be given as if typed. */
export interface Spoken {
  readonly typed: string;
  /** Its English form. */
  readonly heard: string;
  readonly language: Language;
  /** The voice message's own id, so that it is applied once however it is confirmed. */
  readonly id: string | undefined;
}

const ANSWERS = ["yes", "no"] as const;
const PREFIX = "voice:";

const keyOf = ({ room, sender }: Asker) => `${room.id} ${sender.id}`;

export const isReadBackButton = (input: Input): boolean => input.kind === "button" && input.data.startsWith(PREFIX);

/** The doubtful commands that await yes or no: one for each person in each room. A restart drops them unapplied. */
export class ReadBacks {
  readonly #pending = new LRUCache<string, Spoken & { nonce: string; expires: number }>({ max: 10_000 });

  constructor(private readonly now: () => number) {}

  ask(asker: Asker, spoken: Spoken): Button[] {
    const nonce = randomBytes(6).toString("hex");
    this.#pending.set(keyOf(asker), { ...spoken, nonce, expires: this.now() + CONFIRM_SECONDS * 1000 });
    return ANSWERS.map((answer) => {
      const [word = answer] = wordList(spoken.language, `speech-${answer}`);
      return { label: word, data: `${PREFIX}${answer}:${nonce}`, command: word };
    });
  }

  waiting(asker: Asker) {
    const pending = this.#pending.get(keyOf(asker));
    return pending && pending.expires > this.now() ? pending : undefined;
  }

  drop(asker: Asker): void {
    this.#pending.delete(keyOf(asker));
  }

  /** Whether a text or a button says yes or no to the person's own read-back. */
  answerIn(asker: Asker, input: Input): boolean | undefined {
    const nonce = this.waiting(asker)?.nonce;
    if (nonce === undefined) return undefined;
    const said = input.kind === "text" ? fold(input.text).replace(/^[\s/]+|[\s.!]+$/g, "") : undefined;
    const answer = ANSWERS.find((word) =>
      input.kind === "button"
        ? input.data === `${PREFIX}${word}:${nonce}`
        : LANGUAGES.some((language) => wordList(language, `speech-${word}`).some((known) => fold(known) === said)),
    );
    return answer && answer === "yes";
  }
}
