import type { Sender } from "../../conversation/port.js";
import type { Language } from "../../formats/languages.js";
import type { Ear } from "./ear.js";

/** Who has agreed to be heard, and an ear for each of them who may be. It lasts for one call, and is stored nowhere. */
export class Consent {
  readonly ears = new Map<string, Ear>();
  readonly #agreed = new Map<string, { readonly sender: Sender; readonly language: Language }>();

  constructor(private readonly earFor: (sender: Sender, language: Language) => Ear) {}

  /** The names of those who are being heard. */
  get heard(): string[] {
    return [...this.ears.keys()].flatMap((person) => this.#agreed.get(person)?.sender.name ?? []);
  }

  /** Being an admin is known only for the message at hand, so speech never counts as an admin's. */
  give({ isAdmin: _, ...sender }: Sender, language: Language): void {
    this.#agreed.set(sender.id, { sender, language });
  }

  withdraw(person: string): void {
    this.#agreed.delete(person);
  }

  /** Opens and closes ears to match, and gives the people to listen to. */
  apply(mayBeHeard: (person: string) => boolean): string[] {
    for (const [person, ear] of this.ears) {
      if (this.#agreed.has(person) && mayBeHeard(person)) continue;
      ear.close();
      this.ears.delete(person);
    }
    for (const [person, { sender, language }] of this.#agreed) {
      if (mayBeHeard(person) && !this.ears.has(person)) this.ears.set(person, this.earFor(sender, language));
    }
    return [...this.ears.keys()];
  }
}
