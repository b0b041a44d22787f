import { ChannelType, type Guild } from "discord.js";
import { languageOfLocale } from "../../formats/languages.js";
import { greeting } from "../shared/greeting.js";
import { isFinal } from "./api.js";
import type { Outgoing } from "./outgoing.js";

const CHANNELS_TRIED = 3;

/** Greets a server that has just added the bot: in its system channel, or else the first that takes the message. */
export async function greetServer(server: Guild, outgoing: Outgoing): Promise<void> {
  const { me } = server.members;
  const rank = (channel: { id: string; rawPosition: number }) =>
    channel.id === server.systemChannelId ? -1 : channel.rawPosition;
  const channels = [...server.channels.cache.values()]
    .filter((channel) => channel.type === ChannelType.GuildText)
    .filter((channel) => !me || channel.permissionsFor(me).has(["ViewChannel", "SendMessages"]))
    .sort((a, b) => rank(a) - rank(b));
  const hello = greeting(languageOfLocale(server.preferredLocale) ?? "en", "platform-greeting-mentions");
  for (const channel of channels.slice(0, CHANNELS_TRIED)) {
    try {
      return await outgoing.send(channel.id, hello, `greeting/${server.id}`);
    } catch (error) {
      if (!isFinal(error)) throw error;
    }
  }
}
