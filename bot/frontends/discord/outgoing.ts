import { createHash } from "node:crypto";
import {
  type APIChannel,
  ButtonStyle,
  ComponentType,
  MessageFlags,
  type RawFile,
  type REST,
  RESTJSONErrorCodes,
  type RESTPostAPIChannelMessageJSONBody,
  Routes,
} from "discord.js";
import type { Attachment, Message } from "../../formats/message.js";
import { clip } from "../../formats/text.js";
import { type Line, pagesOf } from "../shared/layout.js";
import { withinSize, withoutFiles } from "../shared/messages.js";
import { hasCode, isFinal } from "./api.js";

const LONGEST_TEXT = 2000;
const LARGEST_FILE_MB = 10;
const MOST_FILES = 10;
/** Discord requires a waveform to draw. Ours is level, since a true one would mean decoding the speech. */
const WAVEFORM = Buffer.alloc(64, 128).toString("base64");

/** One Discord message. */
export interface Part {
  readonly body: RESTPostAPIChannelMessageJSONBody;
  readonly files: RawFile[];
}

/** discord.js's `escapeMarkdown` lets mentions, quotes, small print and some unpaired marks through. */
export const asPlainText = (text: string): string =>
  text
    .replace(/[\\*_~`|[<@]/g, "\\$&")
    .replace(/^([ \t]*)([>#-])/gm, "$1\\$2")
    .replace(/^([ \t]*\d+)\.(?=\s)/gm, "$1\\.");

const MARKS = { strong: "**", faint: "*" };

/** The line's own text has been escaped. */
function markedUp({ text, emphasis, quoted }: Line): string {
  const marked = emphasis && text.trim() ? `${MARKS[emphasis]}${text.trim()}${MARKS[emphasis]}` : text;
  return quoted ? `> ${marked}` : marked;
}

const rawFile = ({ name, data, kind }: Attachment): RawFile => ({
  name,
  data,
  contentType: kind === "voice" ? "audio/ogg" : undefined,
});

const componentsOf = ({ buttons }: Message): Part["body"]["components"] =>
  buttons.map((row) => ({
    type: ComponentType.ActionRow,
    components: row.map(({ label, data }) => ({
      type: ComponentType.Button,
      style: ButtonStyle.Secondary,
      label: clip(label, 80),
      custom_id: data,
    })),
  }));

/** The text in as many messages as it needs, with the files and buttons on the last. */
export function partsOf(whole: Message): Part[] {
  const message = withinSize(whole, LARGEST_FILE_MB);
  const files = message.files.slice(0, MOST_FILES);
  const texts = pagesOf(message, LONGEST_TEXT, asPlainText, true).map((page) => page.map(markedUp).join("\n"));
  if (texts.length === 0 && files.length > 0) texts.push("");
  return texts.map((content, index) => {
    const isLast = index === texts.length - 1;
    const attached = isLast ? files : [];
    return {
      body: {
        content,
        allowed_mentions: { parse: [] },
        components: isLast ? componentsOf(message) : [],
        attachments: attached.map(({ name, description }, id) => ({
          id,
          filename: name,
          description: description && clip(description, 1024),
        })),
      },
      files: attached.map(rawFile),
    };
  });
}

/** A voice message may carry nothing else, so it is always sent apart from the text. */
export const withoutVoice = (message: Message): Message => ({
  ...message,
  files: message.files.filter((file) => file.kind !== "voice"),
});

/** Sends ordinary channel messages, which need no interaction token. */
export class Outgoing {
  readonly #rest: REST;

  constructor(rest: REST) {
    this.#rest = rest;
  }

  /** Within a few minutes, Discord shows a message only once for each `key`. */
  async send(channel: string, message: Message, key: string, replyTo?: string): Promise<void> {
    const written = withoutVoice(message);
    try {
      await this.#post(channel, partsOf(written), key, replyTo);
    } catch (error) {
      const forbidden = hasCode(error, RESTJSONErrorCodes.MissingPermissions);
      const noHistory = hasCode(error, RESTJSONErrorCodes.CannotReplyWithoutPermissionToReadMessageHistory);
      if (replyTo && (noHistory || forbidden)) return this.send(channel, message, key);
      if (!forbidden || written.files.length === 0) throw error;
      await this.#post(channel, partsOf(withoutFiles(written)), key);
    }
    await this.speak(channel, message, key);
  }

  async sendPrivately(person: string, message: Message, key: string): Promise<void> {
    const direct = (await this.#rest.post(Routes.userChannels(), { body: { recipient_id: person } })) as APIChannel;
    await this.send(direct.id, message, key);
  }

  /** Sends the message's voice attachments. Where voice messages are forbidden they go as files, or not at all. */
  async speak(channel: string, message: Message, key: string): Promise<void> {
    const unlessTransient = (error: unknown) => (isFinal(error) ? undefined : Promise.reject(error));
    for (const [index, file] of message.files.entries()) {
      if (file.kind !== "voice") continue;
      const post = (body: Part["body"]) =>
        this.#post(channel, [{ body, files: [rawFile(file)] }], `${key}/voice${index}`);
      const attachment = { id: 0, filename: file.name };
      await post({
        flags: MessageFlags.IsVoiceMessage,
        attachments: [{ ...attachment, duration_secs: file.seconds ?? 1, waveform: WAVEFORM }],
      }).catch((error) => unlessTransient(error) ?? post({ attachments: [attachment] }).catch(unlessTransient));
    }
  }

  async #post(channel: string, parts: readonly Part[], key: string, replyTo?: string): Promise<void> {
    for (const [index, { body, files }] of parts.entries()) {
      const nonce = createHash("sha256").update(`${channel}/${key}/${index}`).digest("base64url").slice(0, 25);
      const quoted = replyTo && index === 0 ? { message_id: replyTo, fail_if_not_exists: false } : undefined;
      await this.#rest.post(Routes.channelMessages(channel), {
        body: { flags: MessageFlags.SuppressEmbeds, ...body, nonce, enforce_nonce: true, message_reference: quoted },
        files,
      });
    }
  }
}
