import { InteractionResponseType, MessageFlags, type REST, RESTJSONErrorCodes, Routes } from "discord.js";
import { hasCode } from "./api.js";
import type { Part } from "./outgoing.js";

/** Discord waits three seconds. A quicker reply is its own acknowledgement, which saves a request. */
const DEFER_AFTER_MS = 1200;

export interface Occasion {
  readonly id: string;
  readonly token: string;
  readonly applicationId: string;
}

const flagsFor = (whisper: boolean) => MessageFlags.SuppressEmbeds | (whisper ? MessageFlags.Ephemeral : 0);

/** The answer to one interaction: acknowledged in time, then shown to the room or to the sender alone. */
export class InteractionResponse {
  readonly #rest: REST;
  readonly #occasion: Occasion;
  /** How a slow answer is awaited: a button shows nothing, a command shows "thinking" to the room or the sender. */
  readonly #waiting: "unseen" | "public" | "whispered";
  readonly #timer: NodeJS.Timeout;
  #acknowledged: Promise<unknown> | undefined;
  #thinking = false;

  constructor(rest: REST, occasion: Occasion, waiting: "unseen" | "public" | "whispered") {
    this.#rest = rest;
    this.#occasion = occasion;
    this.#waiting = waiting;
    // Whoever answers next meets the failure.
    this.#timer = setTimeout(() => this.#defer().catch(() => {}), DEFER_AFTER_MS).unref();
  }

  async show(part: Part, whisper: boolean): Promise<void> {
    const body = { ...part.body, flags: flagsFor(whisper) };
    // An upload might outlast the three seconds.
    if (!this.#acknowledged && part.files.length === 0) {
      return void (await this.#acknowledge(InteractionResponseType.ChannelMessageWithSource, body));
    }
    await this.#defer();
    if (this.#thinking && whisper === (this.#waiting === "whispered")) return this.#editOriginal(part);
    // A follow-up would take the place of "thinking", and its readers too: a secret would be shown to the room.
    const misplaced = this.#thinking;
    if (misplaced) await this.#editOriginal({ body: { content: "…" }, files: [] });
    const { applicationId, token } = this.#occasion;
    await this.#rest.post(Routes.webhook(applicationId, token), { body, files: part.files, auth: false });
    if (misplaced) await this.#deleteOriginal().catch(() => {});
  }

  /** Puts the part in the place of the message whose button was pressed. */
  async replace(part: Part): Promise<void> {
    if (!this.#acknowledged && part.files.length === 0) {
      return void (await this.#acknowledge(InteractionResponseType.UpdateMessage, part.body));
    }
    await this.#defer();
    await this.#editOriginal(part);
  }

  /** Ends the waiting where there is nothing to show. */
  async dismiss(): Promise<void> {
    await this.#defer();
    if (this.#thinking) await this.#deleteOriginal();
  }

  #defer(): Promise<unknown> {
    if (this.#acknowledged) return this.#acknowledged;
    if (this.#waiting === "unseen") return this.#acknowledge(InteractionResponseType.DeferredMessageUpdate);
    this.#thinking = true;
    const flags = this.#waiting === "whispered" ? MessageFlags.Ephemeral : 0;
    return this.#acknowledge(InteractionResponseType.DeferredChannelMessageWithSource, { flags });
  }

  #acknowledge(type: InteractionResponseType, data?: object): Promise<unknown> {
    clearTimeout(this.#timer);
    const { id, token } = this.#occasion;
    this.#acknowledged = this.#rest
      .post(Routes.interactionCallback(id, token), { body: { type, data }, auth: false })
      .catch((error) => {
        // The first try got through after all, and only its answer was lost.
        if (!hasCode(error, RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged)) throw error;
      });
    return this.#acknowledged;
  }

  async #editOriginal({ body, files }: Part): Promise<void> {
    await this.#rest.patch(this.#original(), {
      body: { ...body, flags: MessageFlags.SuppressEmbeds },
      files,
      auth: false,
    });
    this.#thinking = false;
  }

  async #deleteOriginal(): Promise<void> {
    await this.#rest.delete(this.#original(), { auth: false });
  }

  #original() {
    return Routes.webhookMessage(this.#occasion.applicationId, this.#occasion.token);
  }
}
