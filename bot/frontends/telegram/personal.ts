import { LRUCache } from "lru-cache";
import type { Asker, Incoming, Reply, Sender } from "../../conversation/port.js";
import { languageOfLocale } from "../../formats/languages.js";
import type { Message } from "../../formats/message.js";
import { message as translated } from "../../language/messages.js";
import { plain } from "../shared/messages.js";
import { isFinal } from "./api.js";
import type { Outgoing } from "./outgoing.js";

const START = "marks";
const HELD_FOR = 60 * 60_000;
const MOST_HELD = 200;

export const deepLink = (bot: string, start: string): string => `https://t.me/${bot}?start=${start}`;

/**
 * Gets an answer that was asked for in a group to the asker alone. An alert is too short for it, so it goes to their
 * private chat. A bot cannot open one, so for a newcomer it is held until they do, through a link.
 */
export class PersonalReplies {
  readonly #held = new LRUCache<string, Message>({ max: MOST_HELD, ttl: HELD_FOR });

  constructor(
    private readonly bot: string,
    private readonly outgoing: Outgoing,
  ) {}

  async answer(reply: Reply, { room, sender }: Asker, replyTo?: number): Promise<void> {
    await this.outgoing.send(room.id, await this.#divert(reply, sender), replyTo);
  }

  /** Resolves with what the group is told in its place. */
  async #divert(reply: Reply, { id, name }: Sender): Promise<Message> {
    const note = (key: string) => plain(reply.language, translated(reply.language, key, { name, link }));
    const link = deepLink(this.bot, START);
    // An anonymous admin writes under the id of the group itself. A person's id is that of their private chat.
    if (!/^telegram:\d+$/.test(id)) return note("personal-anonymous");
    const message = { ...reply, buttons: reply.personal?.portable ? reply.buttons : [] };
    try {
      await this.outgoing.send(id, message);
      return note("personal-sent");
    } catch (error) {
      if (!isFinal(error)) throw error;
      this.#held.set(id, message);
      return note("personal-open");
    }
  }

  /** The answer to a message that came by the link. Whoever follows it gets only what is held for them. */
  claim({ room, sender, input }: Incoming): Message | undefined {
    if (!room.private || input.kind !== "text" || input.text !== `/start ${START}`) return undefined;
    const held = this.#held.get(sender.id);
    this.#held.delete(sender.id);
    const language = languageOfLocale(sender.locale) ?? "en";
    return held ?? plain(language, translated(language, "personal-ask-again"));
  }
}
