import type { MaybeInaccessibleMessage, UserFromGetMe } from "grammy/types";
import type { Room } from "../../conversation/port.js";

/** Where a message is sent, in the Bot API's own words. */
export interface Address {
  readonly chat_id: number;
  readonly message_thread_id?: number;
}

export const makeRoomId = (chat: number, topic?: number): string => `telegram:${chat}${topic ? `/${topic}` : ""}`;

export function parseRoomId(room: string): Address {
  const [chat, topic] = room.slice("telegram:".length).split("/");
  return topic ? { chat_id: Number(chat), message_thread_id: Number(topic) } : { chat_id: Number(chat) };
}

export function roomOf(message: MaybeInaccessibleMessage): Room {
  // Outside forums a chain of replies has a thread id too, and is no room of its own.
  const topic = "is_topic_message" in message && message.is_topic_message ? message.message_thread_id : undefined;
  return { id: makeRoomId(message.chat.id, topic), private: message.chat.type === "private" };
}

/** A message that the bot can no longer reach comes without its topic, which in a chat with topics hides its room. */
export const hasLostTopic = ({ date, chat }: MaybeInaccessibleMessage, me: UserFromGetMe): boolean =>
  date === 0 && (chat.type === "private" ? me.has_topics_enabled : chat.is_forum) === true;
