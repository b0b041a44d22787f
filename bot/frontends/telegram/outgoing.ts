import { type Api, GrammyError, InputFile } from "grammy";
import type { InlineKeyboardMarkup } from "grammy/types";
import type { Attachment, Message } from "../../formats/message.js";
import { refusedFileLine, withinSize } from "../shared/messages.js";
import { isFinal, saysThat } from "./api.js";
import { type Address, parseRoomId } from "./rooms.js";
import { type StyledText, textsOf, withoutPings } from "./text.js";

export const LONGEST_CAPTION = 1024;
const LARGEST_FILE_MB = 50;
export const NO_PREVIEW = { is_disabled: true };

/** One Telegram message. */
interface Part extends Partial<StyledText> {
  readonly file?: Attachment | undefined;
}

/** A text that fits is the last file's caption, so that one command gets one message. */
function partsOf(message: Message): Part[] {
  const texts = textsOf(message);
  const files: Part[] = message.files.map((file) => ({ file }));
  const [caption] = texts;
  if (files.length === 0 || texts.length > 1 || (caption?.text.length ?? 0) > LONGEST_CAPTION)
    return [...files, ...texts];
  return [...files.slice(0, -1), { ...files.at(-1), ...caption }];
}

/** Telegram has many wordings for a file that it or the reader will not take. The text must arrive whichever it is. */
const isFileRefused = (error: unknown): boolean =>
  error instanceof GrammyError && [400, 403, 413].includes(error.error_code) && !error.parameters.migrate_to_chat_id;

const keyboardOf = ({ buttons }: Message): InlineKeyboardMarkup | undefined =>
  buttons.length === 0
    ? undefined
    : { inline_keyboard: buttons.map((row) => row.map(({ label, data }) => ({ text: label, callback_data: data }))) };

interface Common extends Address {
  readonly reply_markup: InlineKeyboardMarkup | undefined;
  readonly reply_parameters: { message_id: number; allow_sending_without_reply: true } | undefined;
}

/** Sends the bot's messages. */
export class Outgoing {
  readonly #api: Api;
  readonly #onMigration: (from: number, to: number) => void;

  constructor(api: Api, onMigration: (from: number, to: number) => void) {
    this.#api = api;
    this.#onMigration = onMigration;
  }

  async send(room: string, message: Message, replyTo?: number): Promise<void> {
    const address = parseRoomId(room);
    try {
      await this.#sendParts(address, withinSize(message, LARGEST_FILE_MB), replyTo);
    } catch (error) {
      const supergroup = error instanceof GrammyError && error.parameters.migrate_to_chat_id;
      if (!supergroup) throw error;
      this.#onMigration(address.chat_id, supergroup);
      await this.#sendParts({ chat_id: supergroup }, withinSize(message, LARGEST_FILE_MB));
    }
  }

  /** Puts the message in the place of an earlier text, or below it where that cannot be done. */
  async replace(room: string, earlier: number, message: Message): Promise<void> {
    const [part, more] = partsOf(message);
    if (!part?.text || part.file || more) return this.send(room, message);
    try {
      await this.#api.editMessageText(parseRoomId(room).chat_id, earlier, part.text, {
        entities: part.entities,
        reply_markup: keyboardOf(message),
        link_preview_options: NO_PREVIEW,
      });
    } catch (error) {
      if (!isFinal(error)) throw error;
      if (!saysThat(error, /not modified/)) await this.send(room, message);
    }
  }

  async #sendParts(address: Address, message: Message, replyTo?: number): Promise<void> {
    const parts = partsOf(message);
    for (const [index, part] of parts.entries()) {
      const common: Common = {
        ...address,
        reply_markup: index === parts.length - 1 ? keyboardOf(message) : undefined,
        reply_parameters:
          replyTo && index === 0 ? { message_id: replyTo, allow_sending_without_reply: true } : undefined,
      };
      try {
        await this.#sendPart(common, part);
      } catch (error) {
        if (!part.file || !isFileRefused(error)) throw error;
        const line = part.file.kind === "voice" ? undefined : withoutPings(refusedFileLine(message, part.file));
        await this.#sendPart(common, { text: [part.text, line].filter(Boolean).join("\n"), entities: part.entities });
      }
    }
  }

  async #sendPart(common: Common, { text, entities, file }: Part): Promise<unknown> {
    const { raw } = this.#api;
    if (!file) return text && raw.sendMessage({ ...common, text, entities, link_preview_options: NO_PREVIEW });
    // grammY writes the name into a header unquoted.
    const upload = new InputFile(file.data, file.name.replace(/[^\p{L}\p{N}.-]/gu, "_"));
    const captioned = { ...common, caption: text, caption_entities: entities };
    const asDocument = () => raw.sendDocument({ ...captioned, document: upload });
    if (file.kind === "document") return asDocument();
    if (file.kind === "voice") {
      return raw.sendVoice({ ...captioned, voice: upload, duration: file.seconds && Math.ceil(file.seconds) });
    }
    return raw.sendPhoto({ ...captioned, photo: upload }).catch((error) => {
      if (!saysThat(error, /PHOTO_INVALID|IMAGE_PROCESS|too big/)) throw error;
      return asDocument();
    });
  }
}
