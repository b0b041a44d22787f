import type { Api } from "grammy";
import type { Message, User, UserFromGetMe } from "grammy/types";
import type { Person } from "../../../core/drill/state.js";
import type { Incoming, IncomingFile, Sender } from "../../conversation/port.js";
import { download, tooLarge } from "../shared/download.js";
import { apiRootOf, saysThat, type TelegramAccess } from "./api.js";
import { roomOf } from "./rooms.js";

export interface Reader {
  readonly api: Api;
  readonly me: UserFromGetMe;
  readonly access: TelegramAccess;
}

interface StatedFile {
  readonly file_id: string;
  readonly file_name?: string;
  readonly file_size?: number;
  readonly duration?: number;
}

const personOf = (user: User): Person => ({ id: `telegram:${user.id}`, name: user.first_name, handle: user.username });

export function senderOf(user: User, api: Api, chat?: Message["chat"]): Sender {
  const isAdmin = async () => {
    if (!chat || chat.type === "private") return chat !== undefined;
    const member = await api.getChatMember(chat.id, user.id).catch(() => undefined);
    return member?.status === "creator" || member?.status === "administrator";
  };
  return { ...personOf(user), locale: user.language_code, isAdmin };
}

function authorOf(
  { from, chat, sender_chat: mask, author_signature: signature }: Message,
  api: Api,
): Sender | undefined {
  if (!mask) return from && !from.is_bot ? senderOf(from, api, chat) : undefined;
  // `from` is then one fake account for the whole of Telegram. Only an admin can write as the group itself.
  return {
    id: `telegram:${mask.id}${signature ? `/${signature}` : ""}`,
    name: signature ?? mask.title ?? String(mask.id),
    isAdmin: async () => mask.id === chat.id,
  };
}

function fileOf(file: StatedFile, unnamed: string, { api, access }: Reader): IncomingFile {
  async function read(maxBytes: number): Promise<Uint8Array> {
    if ((file.file_size ?? 0) > maxBytes) throw tooLarge(maxBytes);
    const { file_path: path } = await api.getFile(file.file_id).catch((error) => {
      // grammY's error holds the token, so it goes no further.
      throw saysThat(error, /too big/) ? tooLarge(maxBytes) : new Error("Telegram did not hand over the file.");
    });
    return download(`${apiRootOf(access)}/file/bot${access.token}/${path}`, maxBytes);
  }
  return { name: file.file_name ?? unnamed, size: file.file_size, seconds: file.duration, read };
}

/** The text without the bot's own name, and whom it names. There is none where it is another bot's command. */
function wordsOf(message: Message, me: UserFromGetMe) {
  const written = message.text ?? message.caption ?? "";
  const ownName = me.username.toLowerCase();
  const mentions: Person[] = [];
  let named = false;
  let text = "";
  let copied = 0;
  for (const entity of message.entities ?? message.caption_entities ?? []) {
    const [word = "", name] = written.slice(entity.offset, entity.offset + entity.length).split("@");
    const isOwn = name?.toLowerCase() === ownName;
    let replacement: string;
    if (entity.type === "bot_command" && name && !isOwn && entity.offset === 0) return undefined;
    if (isOwn && (entity.type === "bot_command" || entity.type === "mention")) {
      named = true;
      replacement = word;
    } else if (entity.type === "text_mention") {
      mentions.push(personOf(entity.user));
      replacement = `@${entity.user.first_name}`;
    } else continue;
    text += written.slice(copied, entity.offset) + replacement;
    copied = entity.offset + entity.length;
  }
  return { text: (text + written.slice(copied)).trim(), mentions, named };
}

/** Nothing, where the message is not for the bot or holds nothing that it reads. */
export function incomingOf(message: Message, reader: Reader): Incoming | undefined {
  if (message.via_bot || message.is_automatic_forward) return undefined;
  const sender = authorOf(message, reader.api);
  const words = wordsOf(message, reader.me);
  if (!sender || !words) return undefined;

  // Every message in a topic counts as a reply to the topic's opening.
  const quoted = message.reply_to_message?.forum_topic_created ? undefined : message.reply_to_message;
  const answersBot = quoted?.from?.id === reader.me.id;
  const room = roomOf(message);
  const envelope = {
    // Not the update's id, which Telegram may use again.
    id: `telegram:${message.chat.id}:${message.message_id}`,
    room,
    sender,
    overheard: !(room.private || words.named || answersBot),
  };

  const audio = message.voice ?? message.audio;
  if (audio) return { ...envelope, input: { kind: "voice", audio: fileOf(audio, "voice.ogg", reader) } };
  const document = message.document ?? (answersBot ? undefined : quoted?.document);
  if (!words.text && !words.named && !message.document) return undefined;
  return {
    ...envelope,
    input: { kind: "text", text: words.text || (document ? "" : "/start") },
    mentions: words.mentions,
    files: document ? [fileOf(document, "file", reader)] : [],
  };
}
