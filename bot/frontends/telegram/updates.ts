import type { CallbackQuery, ChatMemberUpdated, InlineQuery, Message, Update } from "grammy/types";
import type { Board } from "../../conversation/board.js";
import type { Chat, Reply } from "../../conversation/port.js";
import { wholeText } from "../../formats/message.js";
import { clip } from "../../formats/text.js";
import { commandWord } from "../../language/commands/table.js";
import { message as translated } from "../../language/messages.js";
import type { Transport } from "../../store/port.js";
import { greeting } from "../shared/greeting.js";
import { inTheOpen, isEmpty, withSecret } from "../shared/messages.js";
import type { Relay } from "../shared/relay.js";
import { isFinal } from "./api.js";
import { telegramBoard } from "./board.js";
import { incomingOf, type Reader, senderOf } from "./incoming.js";
import { NO_PREVIEW, Outgoing } from "./outgoing.js";
import { PersonalReplies } from "./personal.js";
import { hasLostTopic, makeRoomId, parseRoomId, roomOf } from "./rooms.js";
import { LONGEST_TEXT, withoutPings } from "./text.js";

const LONGEST_ALERT = 200;
const MOST_INLINE_RESULTS = 50;

const fitsAnAlert = (reply: Reply) =>
  reply.files.length === 0 && reply.buttons.length === 0 && wholeText(reply).length <= LONGEST_ALERT;

/** What the bot does with each kind of update. */
export class Updates {
  readonly #chat: Chat;
  readonly #relay: Relay;
  readonly #reader: Reader;
  readonly #outgoing: Outgoing;
  readonly #personal: PersonalReplies;
  /** Telegram tells of a migration in the old chat, in the new one, and in answer to a send. */
  readonly #moves = new Map<number, Promise<void>>();

  constructor(chat: Chat, relay: Relay, reader: Reader) {
    this.#chat = chat;
    this.#relay = relay;
    this.#reader = reader;
    this.#outgoing = new Outgoing(reader.api, (from, to) => void this.#move(from, to));
    this.#personal = new PersonalReplies(reader.me.username, this.#outgoing);
    relay.showTyping((room) => reader.api.raw.sendChatAction({ ...parseRoomId(room), action: "typing" }));
  }

  transport(): Transport {
    return this.#relay.transport((room, message) => this.#outgoing.send(room, message), isFinal);
  }

  board(): Board {
    return telegramBoard(this.#reader.api, this.#outgoing);
  }

  /** Resolves once the update may be confirmed, and never rejects. An edit is not a new command. */
  async handle(update: Update): Promise<void> {
    try {
      if (update.message) await this.#read(update.message);
      else if (update.callback_query) await this.#press(update.callback_query);
      else if (update.inline_query) void this.#lookUp(update.inline_query);
      else if (update.my_chat_member) await this.#greet(update.my_chat_member);
    } catch (error) {
      this.#relay.warn("An update could not be read", error);
    }
  }

  #read(message: Message): Promise<void> | undefined {
    if (message.migrate_to_chat_id) return this.#move(message.chat.id, message.migrate_to_chat_id);
    if (message.migrate_from_chat_id) return this.#move(message.migrate_from_chat_id, message.chat.id);
    const incoming = incomingOf(message, this.#reader);
    if (!incoming) return undefined;
    const { room, sender } = incoming;
    const held = this.#personal.claim(incoming);
    if (held) return void this.#relay.say(room.id, () => this.#outgoing.send(room.id, held));
    return this.#relay.take(incoming, (reply) => {
      if (reply.personal) return () => this.#personal.answer(reply, incoming, message.message_id);
      const shown = inTheOpen(reply, sender, room.private);
      if (isEmpty(shown)) return undefined;
      return () => this.#outgoing.send(room.id, shown, room.private ? undefined : message.message_id);
    });
  }

  async #press({ id, from, data, message }: CallbackQuery): Promise<void> {
    const { api, me } = this.#reader;
    // Stops the button's spinner. It is not a message, so it does not wait its turn.
    const acknowledge = (alert?: string) =>
      void api
        .answerCallbackQuery(id, alert ? { text: clip(alert, LONGEST_ALERT), show_alert: true } : {})
        .catch((error) => this.#relay.warn("A button press could not be acknowledged", error));
    if (!message || data === undefined) return void acknowledge();

    const room = roomOf(message);
    const sender = senderOf(from, api, message.chat);
    if (hasLostTopic(message, me)) {
      const language = await this.#chat.languageOf({ room, sender });
      const command = `/${commandWord("status", language)}`;
      return acknowledge(translated(language, "platform-press-too-old", { command }));
    }
    return this.#relay.take({ id: `telegram:press:${id}`, room, sender, input: { kind: "button", data } }, (reply) => {
      if (reply.aside && !reply.secret && fitsAnAlert(reply)) return void acknowledge(wholeText(reply));
      acknowledge(room.private ? undefined : reply.secret?.text);
      if (reply.personal) return () => this.#personal.answer(reply, { room, sender });
      const shown = room.private ? withSecret(reply) : reply;
      if (isEmpty(shown)) return undefined;
      return reply.replaces && "text" in message
        ? () => this.#outgoing.replace(room.id, message.message_id, shown)
        : () => this.#outgoing.send(room.id, shown);
    });
  }

  #greet({
    chat,
    from,
    old_chat_member: before,
    new_chat_member: after,
  }: ChatMemberUpdated): Promise<void> | undefined {
    const isIn = (member: typeof before) =>
      member.status === "restricted" ? member.is_member : !["left", "kicked"].includes(member.status);
    if (!chat.type.endsWith("group") || isIn(before) || !isIn(after)) return undefined;
    const { api, me } = this.#reader;
    const room = { id: makeRoomId(chat.id), private: false };
    const hearsAll = me.can_read_all_group_messages || after.status === "administrator";
    return this.#relay.inTurn(room.id, async () => {
      const language = await this.#chat.languageOf({ room, sender: senderOf(from, api) });
      const hello = greeting(language, hearsAll ? "platform-greeting-mentions" : "platform-greeting-replies");
      this.#relay.say(room.id, () => this.#outgoing.send(room.id, hello));
    });
  }

  async #lookUp({ id, from, query }: InlineQuery): Promise<void> {
    const { api } = this.#reader;
    try {
      const cards = await this.#chat.lookUp(senderOf(from, api), query);
      const results = cards.slice(0, MOST_INLINE_RESULTS).map((card) => ({
        type: "article" as const,
        id: card.id,
        title: card.title,
        description: clip(card.text.replace(card.title, "").trim(), 150),
        input_message_content: {
          message_text: clip(withoutPings(card.text), LONGEST_TEXT),
          link_preview_options: NO_PREVIEW,
        },
      }));
      // The cards are in the asker's language, so Telegram must not show them to the next person.
      await api.answerInlineQuery(id, results, { is_personal: true, cache_time: 30 });
    } catch (error) {
      this.#relay.warn("An inline query could not be answered", error);
    }
  }

  /** The move comes after the old chat's messages and before the new chat's. */
  #move(from: number, to: number): Promise<void> {
    const [old, renamed] = [makeRoomId(from), makeRoomId(to)];
    const move = this.#moves.get(from) ?? this.#relay.inTurn(old, () => this.#chat.moveRoom(old, renamed));
    this.#moves.set(from, move);
    return this.#relay.inTurn(renamed, () => move);
  }
}
