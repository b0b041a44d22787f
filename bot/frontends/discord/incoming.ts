import {
  type Attachment,
  type Channel,
  type Message,
  PermissionFlagsBits,
  type PermissionsBitField,
  type User,
} from "discord.js";
import type { Person } from "../../../core/drill/state.js";
import type { Incoming, IncomingFile, Room } from "../../conversation/port.js";
import { download, tooLarge } from "../shared/download.js";

/** A thread is a channel of its own, and so a room of its own. */
export const roomOf = (channel: string | null, guild: string | null, parent?: string | null): Room => ({
  id: `discord:${channel}`,
  private: !guild,
  within: [parent, guild].flatMap((id) => (id ? `discord:${id}` : [])),
});

export const parentOf = (channel: Channel | null): string | null => (channel?.isThread() ? channel.parentId : null);

export const channelOf = (room: string): string => room.slice("discord:".length);

export const personOf = (user: User): Person => ({
  id: `discord:${user.id}`,
  name: user.displayName,
  handle: user.username,
});

/** Whoever may manage the channel is its admin. */
export const mayManage = (permissions: Readonly<PermissionsBitField> | null | undefined): boolean =>
  permissions?.any([PermissionFlagsBits.ManageChannels, PermissionFlagsBits.ManageGuild]) ?? false;

export const fileOf = ({ name, size, duration, url }: Attachment): IncomingFile => ({
  name,
  size,
  seconds: duration ?? undefined,
  read: (maxBytes) => (size > maxBytes ? Promise.reject(tooLarge(maxBytes)) : download(url, maxBytes)),
});

export const recordingIn = (message: Message): Attachment | undefined =>
  message.attachments.find((file) => file.duration !== null || file.contentType?.startsWith("audio/"));

/** Turns Discord's `<@id>` into `@name`. */
export const withNames = (text: string, people: readonly Person[]): string =>
  text.replace(/<@!?(\d+)>/g, (mention, id) => {
    const person = people.find((someone) => someone.id === `discord:${id}`);
    return person ? `@${person.name}` : mention;
  });

/** Nothing, where the message is not a person's or Discord has withheld its content. */
export function incomingOf(message: Message): Incoming | undefined {
  if (message.author.bot || message.system) return undefined;
  const me = message.client.user;
  // Discord offers the bot's role beside the bot, under the same name.
  const ownName = new RegExp(`<@!?${me.id}>|<@&${message.guild?.roles.botRoleFor(me)?.id}>`, "g");
  const written = message.content.replace(ownName, "");
  const named = written !== message.content;
  const room = roomOf(message.channelId, message.guildId, parentOf(message.channel));
  const isAdmin = async () =>
    !message.inGuild() || mayManage(message.member && message.channel.permissionsFor(message.member));
  const envelope = {
    id: `discord:${message.id}`,
    room,
    sender: { ...personOf(message.author), isAdmin },
    overheard: !(room.private || named || message.mentions.repliedUser?.id === me.id),
  };

  const recording = recordingIn(message);
  if (recording && !written.trim()) return { ...envelope, input: { kind: "voice", audio: fileOf(recording) } };
  const files = message.attachments.map(fileOf);
  const mentions = message.mentions.users.filter((user) => written.includes(user.id)).map(personOf);
  const text = withNames(written, mentions).trim();
  if (!text && !named && files.length === 0) return undefined;
  return { ...envelope, input: { kind: "text", text: text || (files.length > 0 ? "" : "/start") }, mentions, files };
}
