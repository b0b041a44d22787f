import { LRUCache } from "lru-cache";
import type { Refusal } from "../../../core/drill/run.js";
import type { Person as Account } from "../../../core/drill/state.js";
import type { Action } from "../../../core/phrase.js";
import type { Language } from "../../formats/languages.js";
import type { Speaker } from "../../language/speaker.js";
import type { Chosen } from "../buttons/buttons.js";
import { type Asker, askerKey } from "../port.js";

/** What the bot has put to a person, so that a bare "2" or "yes" can answer it. */
type Question =
  | {
      readonly kind: "value";
      readonly verb: string;
      readonly chosen: Chosen;
      readonly param: string;
      readonly wants: string | undefined;
    }
  | { readonly kind: "yes"; readonly actions: readonly Action[]; readonly mark: string }
  /** A sentence that lacked a value, to be read again with it. */
  | { readonly kind: "more"; readonly text: string };

/** A bare answer shows no language of its own, so it keeps that of the question. */
export type Awaited = Question & { readonly language: Language };

export interface Refused {
  readonly action: Action;
  readonly refusal: Refusal;
}

interface Noted<T> {
  readonly value: T;
  readonly drill: string | undefined;
  readonly at: number;
}

const AWAITED_FOR = 5 * 60_000;
const MOST_PEOPLE = 10_000;
const PRESENT_FOR = 24 * 60 * 60_000;
const MOST_ROOMS = 1000;
const MOST_PRESENT = 100;

type Person = Asker & { readonly live?: { readonly id: string } | undefined };

/** The thread of each person's talk in each room. It is no record: a restart or another drill drops it. */
export class Memory {
  readonly #awaited = new LRUCache<string, Noted<Awaited>>({ max: MOST_PEOPLE });
  readonly #refused = new LRUCache<string, Noted<Refused>>({ max: MOST_PEOPLE });
  readonly #present = new LRUCache<string, readonly (Account & { readonly at: number })[]>({ max: MOST_ROOMS });

  constructor(private readonly now: () => number) {}

  noteSender({ room, sender: { id, name, handle } }: Asker): void {
    if (room.private) return;
    const others = (this.#present.get(room.id) ?? []).filter((person) => person.id !== id);
    this.#present.set(
      room.id,
      [...others, { id, name, ...(handle && { handle }), at: this.now() }].slice(-MOST_PRESENT),
    );
  }

  /** Those who have written in a room within a day, for telling whom a name means. */
  presentIn(room: string): Account[] {
    return (this.#present.get(room) ?? []).filter(({ at }) => this.now() - at < PRESENT_FOR);
  }

  forgetSender(id: string): void {
    for (const [room, people] of [...this.#present.entries()])
      this.#present.set(
        room,
        people.filter((person) => person.id !== id),
      );
  }

  expect({ received: person, speaker }: { received: Person; speaker: Speaker }, question: Question | undefined): void {
    const value = question && { ...question, language: speaker.language };
    if (value) this.#awaited.set(askerKey(person), { value, drill: person.live?.id, at: this.now() });
    else this.#awaited.delete(askerKey(person));
  }

  awaited(person: Person): Awaited | undefined {
    const noted = this.#awaited.get(askerKey(person));
    return noted && noted.drill === person.live?.id && this.now() - noted.at < AWAITED_FOR ? noted.value : undefined;
  }

  noteRefusal(person: Person, value: Refused): void {
    this.#refused.set(askerKey(person), { value, drill: person.live?.id, at: this.now() });
  }

  lastRefusal(person: Person): Refused | undefined {
    const noted = this.#refused.get(askerKey(person));
    return noted?.drill === person.live?.id ? noted?.value : undefined;
  }
}
