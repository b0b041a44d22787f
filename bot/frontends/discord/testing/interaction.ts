import type { Shown } from "../../shared/testing/transcript.js";
import { checkChoices, checkForm, demand, EPHEMERAL, Refusal } from "./rules.js";

const TOKEN_LIFE_MS = 15 * 60_000;

/** One interaction's life on Discord's side. */
export class OpenInteraction {
  /** Resolves with the body of the bot's first response. */
  readonly acknowledged: Promise<{ type: number; data?: { choices?: object[]; flags?: number } }>;
  /** Set it back to make the interaction older. */
  createdAt = Date.now();
  /** "Semafor is thinking" is on show. */
  thinking = false;
  readonly #room;
  readonly #user: string;
  readonly #pressed: Shown | undefined;
  #acknowledge: ((response) => void) | undefined;
  #original: Pick<Shown, "id" | "only"> | undefined;

  constructor(room, user: string, pressed?: Shown) {
    this.#room = room;
    this.#user = user;
    this.#pressed = pressed;
    this.acknowledged = new Promise((resolve) => {
      this.#acknowledge = resolve;
    });
  }

  callback(response, uploads, deadlineMs: number): void {
    const { type, data = {} } = response;
    if (!this.#acknowledge) throw new Refusal(400, 40060, "Interaction has already been acknowledged.");
    if (Date.now() - this.createdAt > deadlineMs) throw new Refusal(404, 10062, "Unknown interaction");
    demand(this.#pressed || (type !== 6 && type !== 7), "only a component's message can be updated");
    if (type === 8) checkChoices(data.choices);
    if (type === 9) checkForm(data);
    if (type === 4) this.#original = this.#room.show(data, uploads, { only: this.#readers(data) });
    if (type === 5) this.#original = { id: this.#room.nextId(), only: this.#readers(data) };
    if (type === 6 || type === 7) this.#original = this.#pressed;
    if (type === 7) this.#replace(data, uploads);
    this.thinking = type === 5;
    this.#acknowledge(response);
    this.#acknowledge = undefined;
  }

  /** As on Discord, a follow-up to "thinking" takes its place and its readers, whatever its flags say. */
  followUp(body, uploads): Shown {
    this.#checkToken();
    return this.thinking ? this.#replace(body, uploads) : this.#room.show(body, uploads, { only: this.#readers(body) });
  }

  editOriginal(body, uploads): Shown {
    this.#checkToken();
    return this.#replace(body, uploads);
  }

  deleteOriginal(): void {
    this.#checkToken();
    this.thinking = false;
    this.#room.deleted.push(this.#original.id);
  }

  #replace(body, uploads): Shown {
    const { id, only } = this.#original;
    const shown = this.#room.show(body, uploads, { id, only, ...(!this.thinking && { edited: true }) });
    this.thinking = false;
    return shown;
  }

  #readers({ flags = 0 }) {
    return flags & EPHEMERAL ? this.#user : undefined;
  }

  #checkToken(): void {
    if (this.#acknowledge) throw new Refusal(404, 10015, "Unknown Webhook");
    if (Date.now() - this.createdAt > TOKEN_LIFE_MS) throw new Refusal(401, 50027, "Invalid Webhook Token");
  }
}
