import type { Api } from "grammy";
import type { Message, User, UserFromGetMe } from "grammy/types";
import type { Person } from "../../../core/drill/state.js";
import type { Incoming, Sender } from "../../conversation/port.js";
import { clip } from "../../formats/text.js";
import { fileOf, type Source } from "./files.js";
import { roomOf } from "./rooms.js";

export interface Reader extends Source {
  readonly me: UserFromGetMe;
}

const LONGEST_NAME = 64;

const personOf = ({ id, first_name: first, last_name: last, username }: User): Person => ({
  id: `telegram:${id}`,
  name: clip(last ? `${first} ${last}` : first, LONGEST_NAME),
  handle: username,
});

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

/** The text without the bot's own name, and whom it names. There is none where it is another bot's command. */
function wordsOf(message: Message, me: UserFromGetMe) {
  const written = message.text ?? message.caption ?? "";
  const ownName = me.username.toLowerCase();
  const mentions: Person[] = [];
  const handles: string[] = [];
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
      replacement = `@${personOf(entity.user).name}`;
    } else {
      if (entity.type === "mention" && name) handles.push(name);
      continue;
    }
    text += written.slice(copied, entity.offset) + replacement;
    copied = entity.offset + entity.length;
  }
  return { text: (text + written.slice(copied)).trim(), mentions, handles, named };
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

  // Browsers record sound as WebM, which Telegram takes for video.
  const isRecording = !words.text && /^audio\/|^video\/webm/.test(message.document?.mime_type ?? "");
  const audio = message.voice ?? message.audio ?? (isRecording ? message.document : undefined);
  if (audio) return { ...envelope, input: { kind: "voice", audio: fileOf(audio, "voice.ogg", reader) } };
  const document = message.document ?? (answersBot ? undefined : quoted?.document);
  if (!words.text && !words.named && !message.document) return undefined;
  return {
    ...envelope,
    input: { kind: "text", text: words.text || (document ? "" : "/start") },
    mentions: words.mentions,
    handles: words.handles,
    files: document ? [fileOf(document, "file", reader)] : [],
  };
}
