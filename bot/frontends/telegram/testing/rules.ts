// What the Bot API refuses, in its own words.
import { isOggOpus } from "../../shared/testing/transcript.js";
import type { Entity, InlineResult, Keyboard, MenuEntry } from "./wire.js";

export class Refusal extends Error {
  readonly code: number;
  readonly parameters: object | undefined;

  constructor(code: number, description: string, parameters?: object) {
    super(description);
    this.code = code;
    this.parameters = parameters;
  }
}

export function demand(holds: unknown, otherwise: string): asserts holds {
  if (!holds) throw new Refusal(400, `Bad Request: ${otherwise}`);
}

const MB = 1024 * 1024;

export function checkText(text: string | undefined): void {
  demand(text && /\S/.test(text), "message text is empty");
  demand(text.length <= 4096, "message is too long");
  demand(!/\p{Surrogate}/u.test(text), "strings must be encoded in UTF-8");
}

export function checkEntities(text: string, entities: Entity[] = []): void {
  demand(entities.length <= 100, "ENTITIES_TOO_LONG");
  for (const { offset, length } of entities) {
    demand(offset >= 0 && length > 0 && offset + length <= text.length, "ENTITY_BOUNDS_INVALID");
  }
}

export function checkKeyboard(markup: Keyboard | undefined): void {
  const rows = markup?.inline_keyboard ?? [];
  demand(rows.flat().length <= 100 && rows.every((row) => row.length <= 8), "reply markup is too long");
  for (const { text, callback_data: data } of rows.flat()) {
    demand(text, "text buttons are unallowed in the inline keyboard");
    demand(data && Buffer.byteLength(data) <= 64, "BUTTON_DATA_INVALID");
  }
}

export function checkUpload(kind: string, data: Buffer | undefined, caption = ""): void {
  demand(data?.length, "file must be non-empty");
  demand(caption.length <= 1024, "message caption is too long");
  if (data.length > 50 * MB) throw new Refusal(413, "Request Entity Too Large");
  if (kind === "voice") demand(isOggOpus(data), "wrong file type: a voice message is Ogg Opus");
  if (kind !== "picture") return;
  demand(data.toString("latin1", 1, 4) === "PNG", "IMAGE_PROCESS_FAILED");
  demand(data.length <= 10 * MB, "file is too big for a photo");
  const [width, height] = [data.readUInt32BE(16), data.readUInt32BE(20)];
  demand(width + height <= 10_000 && width / height <= 20 && height / width <= 20, "PHOTO_INVALID_DIMENSIONS");
}

export function checkCommands(commands: MenuEntry[]): void {
  demand(commands.length <= 100, "BOT_COMMANDS_TOO_MUCH");
  for (const { command, description } of commands) {
    demand(/^[a-z0-9_]{1,32}$/.test(command), "BOT_COMMAND_INVALID");
    demand(description && description.length <= 256, "BOT_COMMAND_DESCRIPTION_INVALID");
  }
}

export function checkInlineResults(results: InlineResult[]): void {
  demand(results.length <= 50, "RESULTS_TOO_MUCH");
  demand(new Set(results.map(({ id }) => id)).size === results.length, "RESULT_ID_DUPLICATE");
  for (const { id, title, input_message_content: content } of results) {
    demand(id && Buffer.byteLength(id) <= 64, "RESULT_ID_INVALID");
    demand(title, "ARTICLE_TITLE_EMPTY");
    checkText(content.message_text);
  }
}

/** One message a second in a chat, twenty a minute in a group, thirty a second in all. */
export function checkRate(sent: { chat: number; at: number }[], chat: number, now: number): void {
  const within = (ms: number) => sent.filter(({ at }) => now - at < ms);
  const here = (ms: number) => within(ms).filter((one) => one.chat === chat).length;
  // Half a second, since a busy machine may delay one request and not the next.
  if (here(500) >= 1 || (chat < 0 && here(60_000) >= 20) || within(500).length >= 30) {
    throw new Refusal(429, "Too Many Requests: retry after 1", { retry_after: 1 });
  }
  sent.push({ chat, at: now });
}
