// An interaction can be answered where the bot may not post. Alerts cannot, so people must be told.
import { type BaseInteraction, InteractionContextType, type Message as Received } from "discord.js";
import { LRUCache } from "lru-cache";
import type { Reply } from "../../conversation/port.js";
import { message } from "../../language/messages.js";
import { plain, withLines } from "../shared/messages.js";
import type { Outgoing } from "./outgoing.js";

const REMIND_AFTER_MS = 10 * 60_000;

/** It came through a person's own install, in a server or a chat that the bot is not in. */
const isFromOutside = ({ context, authorizingIntegrationOwners: owners }: BaseInteraction): boolean =>
  context === InteractionContextType.PrivateChannel ||
  (context === InteractionContextType.Guild && owners.userId !== null && owners.guildId === null);

function obstacleTo(reply: Reply, interaction: BaseInteraction): string | undefined {
  const { language } = reply;
  if (isFromOutside(interaction)) return reply.delivery && message(language, "platform-not-a-member");
  if (!interaction.inGuild() || reply.outcome !== "done" || reply.aside) return undefined;
  const toSend = interaction.channel?.isThread() ? "SendMessagesInThreads" : "SendMessages";
  const missing = ["ViewChannel", toSend] as const;
  const names = missing.filter((name) => !interaction.appPermissions.has(name));
  const permissions = names.map((name) => message(language, `platform-permission-${name}`)).join(", ");
  return permissions && message(language, "platform-cannot-post", { permissions });
}

export class Reach {
  readonly #told = new LRUCache<string, true>({ max: 10_000, ttl: REMIND_AFTER_MS });

  constructor(private readonly outgoing: Outgoing) {}

  /** The reply, with a warning where the room's news would vanish: at each drill's start, and now and then. */
  warned(reply: Reply, interaction: BaseInteraction): Reply {
    const obstacle = obstacleTo(reply, interaction);
    const isDue = obstacle && (this.#isNews(String(interaction.channelId)) || reply.opensDrill);
    return isDue ? withLines(reply, [obstacle]) : reply;
  }

  /** A mention that could not be answered where it was made is answered with the reason, in private. */
  async explain({ id, author, channel }: Received, { language }: Reply): Promise<void> {
    if (channel.isDMBased() || !this.#isNews(`${channel.id}/${author.id}`)) return;
    const text = message(language, "platform-cannot-answer", { channel: channel.name });
    await this.outgoing.sendPrivately(author.id, plain(language, text), id);
  }

  #isNews(key: string): boolean {
    if (this.#told.has(key)) return false;
    this.#told.set(key, true);
    return true;
  }
}
