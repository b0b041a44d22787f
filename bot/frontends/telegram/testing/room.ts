import { buttonOn, type Shown, Transcript } from "../../shared/testing/transcript.js";
import type { Chat, Fields, User } from "./wire.js";

/** What a room needs of the stand-in. */
interface Service {
  readonly me: User;
  readonly rooms: Map<string, TelegramRoom>;
  user(name: string): User;
  group(): TelegramRoom;
  nextId(): number;
  push(update: object): void;
  ask<T>(kind: string, query: object, onAnswer: (answer: Fields) => T): Promise<T>;
  keepFile(data: Uint8Array, size?: number): object;
}

export interface Manner {
  /** Sent as a reply to this message. */
  replyTo?: Shown;
  /** An admin writes in the group's name. */
  anonymous?: boolean;
  /** People picked from the list, who appear in the text by first name. */
  mentions?: string[];
  /** More fields for the message. */
  fields?: object;
}

/** A private chat, a group or a forum topic, as the people in it use it. */
export class TelegramRoom extends Transcript {
  readonly #service: Service;
  readonly chat: Chat;
  readonly topic: number | undefined;
  readonly admins = new Set<string>();
  /** What the bot may not send or do here. */
  readonly forbidden = new Set<"picture" | "document" | "voice" | "pin">();
  /** Telegram has two wordings for it. */
  voiceRefusal = "VOICE_MESSAGES_FORBIDDEN";
  /** Ids of the bot's messages. */
  readonly pinned = new Set<string>();
  readonly deleted = new Set<string>();
  /** How often the bot has been shown as typing. */
  typing = 0;
  hasBot = true;
  migratedTo: number | undefined;

  constructor(service: Service, chat: Chat, topic?: number) {
    super();
    this.#service = service;
    this.chat = chat;
    this.topic = topic;
    service.rooms.set(this.id, this);
  }

  /** As the bot knows it. */
  get id(): string {
    return `telegram:${this.chat.id}${this.topic ? `/${this.topic}` : ""}`;
  }

  openTopic(): TelegramRoom {
    this.chat.is_forum = true;
    return new TelegramRoom(this.#service, this.chat, this.#service.nextId());
  }

  /** Types a message, and gives it. Under privacy mode, a group's plain text never reaches the bot. */
  type(name: string, text: string, manner: Manner = {}) {
    return this.#post(name, { text, entities: this.#entities(text, manner) }, manner);
  }

  /** Says something to the bot in the way that always reaches it: in a group, plain text goes as a reply. */
  tell(name: string, text: string) {
    return this.type(name, text, text.startsWith("/") ? {} : this.#toBot());
  }

  edit(message: { date: number }, text: string): void {
    this.#service.push({ edited_message: { ...message, text, edit_date: message.date + 1 } });
  }

  sendFile(
    name: string,
    file: { name: string; data: Uint8Array; size?: number; type?: string },
    caption = "",
    manner: Manner = {},
  ) {
    const document = { ...this.#service.keepFile(file.data, file.size), file_name: file.name, mime_type: file.type };
    return this.#post(
      name,
      { document, ...(caption && { caption, caption_entities: this.#entities(caption, manner) }) },
      manner,
    );
  }

  /** In a group it is a reply to the bot's last message, if there is one. `size` is what Telegram states. */
  sendVoice(name: string, data: Uint8Array, { seconds = 3, size = data.length } = {}) {
    const voice = { ...this.#service.keepFile(data, size), duration: seconds, mime_type: "audio/ogg" };
    return this.#post(name, { voice }, this.#toBot());
  }

  /** Resolves when the button stops spinning. A callback alert then appears in the room, `only` for the presser. */
  press(name: string, message: Shown, button: string | RegExp): Promise<void> {
    const { text } = message;
    const content = message.files.length > 0 ? { caption: text } : { text };
    const query = {
      from: this.#service.user(name),
      chat_instance: String(this.chat.id),
      data: buttonOn(message, button).data,
      // A message that the bot can no longer reach comes with no topic.
      message: this.deleted.has(message.id)
        ? { chat: this.chat, message_id: Number(message.id), date: 0 }
        : { ...this.envelope(Number(message.id)), from: this.#service.me, ...content },
    };
    return this.#service.ask("callback_query", query, ({ text: alert, ...raw }) => {
      if (alert) this.add({ id: "", text: alert, raw, files: [], buttons: [], only: name, pings: [] });
    });
  }

  /** Turns the group into a supergroup, and gives that. Unless `announced`, the bot learns of it only by sending. */
  migrate({ announced = true } = {}): TelegramRoom {
    const supergroup = this.#service.group();
    this.migratedTo = supergroup.chat.id;
    if (announced) {
      this.#service.push({ message: { ...this.envelope(), migrate_to_chat_id: supergroup.chat.id } });
      this.#service.push({ message: { ...supergroup.envelope(), migrate_from_chat_id: this.chat.id } });
    }
    return supergroup;
  }

  /** Someone changes the bot's standing in the group: by default, adds it. */
  changeBot(name: string, from = "left", to = "member"): void {
    const [old_chat_member, new_chat_member] = [from, to].map((status) => ({ user: this.#service.me, status }));
    const change = { chat: this.chat, from: this.#service.user(name), date: 1, old_chat_member, new_chat_member };
    this.#service.push({ my_chat_member: change });
  }

  removeBot(): void {
    this.hasBot = false;
  }

  envelope(id = this.#service.nextId()) {
    const topic = this.topic && { message_thread_id: this.topic, is_topic_message: true };
    return { message_id: id, date: 1_700_000_000, chat: this.chat, ...topic };
  }

  #toBot(): Manner {
    return this.chat.type === "private" ? {} : { replyTo: this.shown.findLast((shown) => !shown.only) };
  }

  #entities(text: string, { mentions = [] }: Manner) {
    const marked = [...text.matchAll(/(?<!\S)(\/\w+(@\w+)?|@\w{5,})/g)].map(({ 0: word, index }) => ({
      type: word.startsWith("/") ? "bot_command" : "mention",
      offset: index,
      length: word.length,
    }));
    const picked = mentions.map((name) => ({
      type: "text_mention",
      offset: text.indexOf(name),
      length: name.length,
      user: this.#service.user(name),
    }));
    return [...marked, ...picked].sort((a, b) => a.offset - b.offset);
  }

  #post(name: string, content: Fields, { replyTo, anonymous, fields }: Manner) {
    const { me } = this.#service;
    const author = anonymous
      ? { from: { id: 1087968824, is_bot: true, first_name: "Group" }, sender_chat: this.chat }
      : { from: this.#service.user(name) };
    const opening = this.topic && { ...this.envelope(this.topic), from: me, forum_topic_created: { name: "Drills" } };
    const quoted = replyTo ? { ...this.envelope(Number(replyTo.id)), from: me, text: replyTo.text } : opening;
    const message = {
      ...this.envelope(),
      ...(replyTo && !this.topic && this.chat.type === "supergroup" && { message_thread_id: Number(replyTo.id) }),
      ...author,
      ...content,
      reply_to_message: quoted,
      ...fields,
    };
    const isCommand = (content.text ?? content.caption)?.startsWith("/");
    if (this.hasBot && (this.chat.type === "private" || me.can_read_all_group_messages || isCommand || replyTo)) {
      this.#service.push({ message });
    }
    return message;
  }
}
