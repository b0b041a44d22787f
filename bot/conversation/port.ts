// All that a front end knows of the bot. Front ends hold no railway logic.

import type { Person } from "../../core/drill/state.js";
import type { Language } from "../formats/languages.js";
import type { Button, Message } from "../formats/message.js";
import type { Inbox } from "../store/documents.js";
import type { Collection, Transport } from "../store/port.js";
import type { Board } from "./board.js";
import type { Form } from "./form.js";

export interface Room {
  /** The platform's name, a colon, then all that its transport needs to reach the room: `telegram:-100123/7`. */
  readonly id: string;
  /** One person alone reads it. */
  readonly private: boolean;
  /** The server that it lies in and, for a thread, its channel, written as ids of rooms are. */
  readonly within?: readonly string[];
}

export interface Sender extends Person {
  /** Asked only when it matters, since it may cost a request. */
  isAdmin?(): Promise<boolean>;
  /** The language of their app: the last resort, where nothing else tells. */
  readonly locale?: string;
}

export interface IncomingFile {
  readonly name: string;
  /** As the platform states them, so that limits are checked before any download. */
  readonly size?: number;
  readonly seconds?: number;
  /** Rejects with a RangeError as soon as more than `maxBytes` have come. */
  read(maxBytes: number): Promise<Uint8Array>;
}

export type Input =
  | { readonly kind: "text"; readonly text: string }
  /** A command word in any language, with its arguments by their English names. */
  | { readonly kind: "slash"; readonly name: string; readonly options: Readonly<Record<string, string>> }
  | { readonly kind: "button"; readonly data: string }
  | { readonly kind: "voice"; readonly audio: IncomingFile };

export interface Incoming {
  /** The platform's id for the message. One that comes again is not applied again. */
  readonly id?: string;
  readonly room: Room;
  readonly sender: Sender;
  readonly input: Input;
  /** The people mentioned. The text names each as `@name`. */
  readonly mentions?: readonly Person[];
  /** The account names mentioned, without `@`, where the platform does not say whose they are. */
  readonly handles?: readonly string[];
  readonly files?: readonly IncomingFile[];
  /** The bot only overheard it: anything but a slash command or a telegram is small talk. */
  readonly overheard?: boolean;
}

export type Outcome = "done" | "locked" | "breach" | "invalid" | "confirm" | "ignored";

export interface Reply extends Message {
  readonly outcome: Outcome;
  readonly rules: readonly string[];
  /** Present where the reply waits in the outbox. Pass it to `delivered` or `undelivered`. */
  readonly delivery?: string;
  /**
   * For the sender's eyes alone, in at most 200 characters; the rest of the reply may be empty. Where the platform
   * cannot whisper, show `button` instead: pressing it brings the secret again, for a callback alert.
   */
  readonly secret?: { readonly text: string; readonly button: Button };
  /**
   * The whole reply is for the sender alone, since it holds marks. Where the platform cannot whisper, `button` asks for
   * it again. `portable` tells that its buttons also work in the sender's private chat.
   */
  readonly personal?: { readonly button: Button; readonly portable: boolean };
  /** Of no interest to the room, such as the refusal of a stale button. */
  readonly aside?: boolean;
  /** It follows on from the question whose button was pressed, and may take that message's place. */
  readonly replaces?: boolean;
  /** The commands that the message was taken for, in their English form, whether done, refused or offered. */
  readonly understood?: readonly string[];
  /** It opens a drill in this room. */
  readonly opensDrill?: boolean;
  /** For voice, the command in its English form. */
  readonly heard?: string;
}

export const plainReply = (language: Language, outcome: Outcome, text: string): Reply => ({
  outcome,
  language,
  text,
  rules: [],
  notices: [],
  files: [],
  buttons: [],
});

export interface Completion {
  readonly label: string;
  readonly value: string;
}

export interface MenuOption {
  /** The key in a slash input's `options`. */
  readonly id: string;
  readonly names: Readonly<Record<Language, string>>;
  readonly about: Readonly<Record<Language, string>>;
  /** A `person` is passed as `@name` with a mention, and a `file` in `files`. */
  readonly kind: "text" | "person" | "file";
  /** Where the values are fixed. Other text options are completed as people type. */
  readonly choices?: readonly { readonly value: string; readonly names: Readonly<Record<Language, string>> }[];
}

/** A command as a platform's menu lists it. Every option may be left out: the bot then asks for it. */
export interface MenuEntry {
  /** `[a-z0-9_]`, and no two commands share one in any language. */
  readonly names: Readonly<Record<Language, string>>;
  readonly about: Readonly<Record<Language, string>>;
  readonly options: readonly MenuOption[];
  /** One of the everyday commands, which every menu must have in every language. */
  readonly everyday: boolean;
  /** It is of use in a room that the bot is not in. */
  readonly portable?: boolean;
  /** See `Chat.formFor`. */
  readonly hasForm?: boolean;
}

export interface Asker {
  readonly room: Room;
  readonly sender: Sender;
}

/** Tells one person in one room from all others. */
export const askerKey = ({ room, sender }: Asker): string => `${room.id} ${sender.id}`;

export interface Chat {
  /** Resolves once whatever the message changed is on disk. It never rejects. */
  handle(incoming: Incoming): Promise<Reply>;
  delivered(delivery: string): void;
  /** The reply could not be sent: the outbox tries again through the transport. */
  undelivered(delivery: string): void;
  /** From now on, messages for rooms whose id starts with `platform:` go through this transport. */
  connect(platform: string, transport: Transport): void;
  /** Where a front end stores what it has taken from its platform and not yet handled, under its account's id. */
  readonly inbox: Pick<Collection<Inbox>, "get" | "update">;
  /** The language that the asker would be answered in. */
  languageOf(asker: Asker): Promise<Language>;

  /** Tells how to write a link that opens a private chat with `/start` and a text, where the platform has such links. */
  offerLinks?(open: (start: string) => string): void;

  /** The most used first. */
  menu(): readonly MenuEntry[];
  /** Whether the reply will most likely be for the sender alone. Discord must know before it acknowledges. */
  isSecret(input: Input): boolean;
  /** At most 25 values for one option of a command. */
  completeOption(asker: Asker, command: string, option: string, typed: string): Promise<Completion[]>;
  /** At most 25 whole command lines that continue the typed one. */
  completeLine(asker: Asker, typed: string): Promise<Completion[]>;
  /** The form for a command word, if one applies to the asker now. */
  formFor(asker: Asker, command: string): Promise<Form | undefined>;
  /** Rule cards for an inline query, the best first. */
  lookUp(sender: Sender, query: string): Promise<{ id: string; title: string; text: string }[]>;

  /** Whether the room has a live panel to update or take down. */
  hasPanel(room: string): Promise<boolean>;
  /** Brings that panel up to date, if it is not. The front end sets the pace, and makes one call at a time. */
  refreshPanel(room: string, board: Board): Promise<void>;

  /** A room changed its id, as a Telegram group does on becoming a supergroup. */
  moveRoom(from: string, to: string): Promise<void>;
}
