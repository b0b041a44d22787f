// A strict Bot API on loopback.
//   const telegram = await telegramStandIn();
//   await startTelegram(chat, { ...telegram.options, log });
//   const room = telegram.dm("ana");
//   room.tell("ana", "/drill titu");
//   const reply = await room.next();
import { writeFileSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { readBody, StandIn, sendJson, type Upload } from "../../shared/testing/server.js";
import type { Shown, ShownFile } from "../../shared/testing/transcript.js";
import { UpdateQueue } from "./queue.js";
import { TelegramRoom } from "./room.js";
import {
  checkCommands,
  checkEntities,
  checkInlineResults,
  checkKeyboard,
  checkRate,
  checkText,
  checkUpload,
  demand,
  Refusal,
} from "./rules.js";
import type { Fields, MenuEntry, User } from "./wire.js";

export interface Settings {
  /** On unless `false`, as for a new bot. */
  privacy?: boolean;
  inline?: boolean;
  /** Answers 429 beyond Telegram's limits on sending. Off unless set, so that tests need not wait. */
  rateLimits?: boolean;
  /** A self-hosted server with `--local`: it puts files in this folder, and serves none. */
  localFolder?: string;
}

const UPLOADS: Record<string, [field: string, kind: ShownFile["kind"]]> = {
  sendPhoto: ["photo", "picture"],
  sendDocument: ["document", "document"],
  sendVoice: ["voice", "voice"],
};
const JSON_FIELDS = [
  "chat_id",
  "message_thread_id",
  "message_id",
  "duration",
  "reply_markup",
  "reply_parameters",
  "caption_entities",
  "media",
];

export class TelegramStandIn extends StandIn {
  token = "7000001:stand-in_Token-0123456789abcdefghij";
  readonly me: User;
  readonly rooms = new Map<string, TelegramRoom>();
  /** The command menus by language code; the default one is under "". */
  readonly menus = new Map<string, MenuEntry[]>();
  /** How often each method has been called. */
  readonly calls: Record<string, number> = {};
  /** By field and language code: `description/ro`, and `description/` for the default. */
  readonly descriptions = new Map<string, string>();
  readonly queue = new UpdateQueue();
  webhook = "";
  /** How long a file takes to come, which makes the command that reads it a slow one. */
  downloadMs = 0;
  readonly #settings: Settings;
  readonly #users = new Map<string, User>();
  readonly #files = new Map<string, Uint8Array>();
  readonly #queries = new Map<string, (answer: Fields) => void>();
  readonly #sent: { chat: number; at: number }[] = [];
  #lastId = 100;

  constructor(settings: Settings) {
    super();
    this.#settings = settings;
    this.me = {
      id: 7000001,
      is_bot: true,
      first_name: "Semafor",
      username: "SemaforBot",
      can_join_groups: true,
      can_read_all_group_messages: settings.privacy === false,
      supports_inline_queries: settings.inline !== false,
    };
  }

  /** For `startTelegram`. */
  get options() {
    return { token: this.token, apiRoot: this.origin, throttle: this.#settings.rateLimits === true };
  }

  /** The account of that name, which a test may change: `telegram.user("ana").language_code = "ro"`. */
  user(name: string): User {
    const user = this.#users.get(name) ?? { id: this.nextId(), is_bot: false, first_name: name, username: name };
    this.#users.set(name, user);
    return user;
  }

  dm(name: string): TelegramRoom {
    const { id } = this.user(name);
    return this.rooms.get(`telegram:${id}`) ?? new TelegramRoom(this, { id, type: "private", first_name: name });
  }

  group(type: "group" | "supergroup" = "supergroup"): TelegramRoom {
    const id = -this.nextId() - (type === "supergroup" ? 1e12 : 0);
    return new TelegramRoom(this, { id, type, title: "Trainees" });
  }

  /** Types `@SemaforBot query` somewhere, and gives the bot's answer. */
  inlineQuery(name: string, query: string) {
    return this.ask("inline_query", { from: this.user(name), query, offset: "" }, (answer) => answer);
  }

  /** The updates that the bot has not confirmed. */
  get unconfirmed() {
    return this.queue.unconfirmed;
  }

  restartUpdateIds(from: number): Promise<void> {
    return this.queue.restartIds(from);
  }

  /** Makes every button press and inline query so far too old to answer. */
  expireQueries(): void {
    this.#queries.clear();
  }

  nextId(): number {
    return ++this.#lastId;
  }

  push(update: object): void {
    this.queue.push(update);
  }

  ask<T>(kind: string, query: object, onAnswer: (answer: Fields) => T): Promise<T> {
    const id = String(this.nextId());
    this.push({ [kind]: { id, ...query } });
    return new Promise((resolve) => this.#queries.set(id, (answer) => resolve(onAnswer(answer))));
  }

  keepFile(data: Uint8Array, size = data.length) {
    const id = `file${this.nextId()}`;
    this.#files.set(id, data);
    return { file_id: id, file_unique_id: id, file_size: size };
  }

  protected async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [, isFile, token, method = ""] = request.url?.match(/^(\/file)?\/bot([^/]*)\/(.*)$/) ?? [];
    const { fields, uploads } = await readBody(request);
    if (uploads.size > 0) for (const key of JSON_FIELDS) fields[key] &&= JSON.parse(fields[key]);
    if (token !== this.token)
      return sendJson(response, 401, { ok: false, error_code: 401, description: "Unauthorized" });
    const name = isFile ? "download" : method;
    this.calls[name] = (this.calls[name] ?? 0) + 1;

    const room = `telegram:${fields.chat_id}${fields.message_thread_id ? `/${fields.message_thread_id}` : ""}`;
    const fault = this.takeFault(name, room);
    if (fault?.with === "drop") return void request.socket.destroy();
    if (typeof fault?.with === "number") {
      const parameters = fault.with === 429 ? { retry_after: fault.retryAfter ?? 1 } : undefined;
      return sendJson(response, fault.with, {
        ok: false,
        error_code: fault.with,
        description: "Injected fault",
        parameters,
      });
    }
    if (isFile && this.downloadMs > 0) await sleep(this.downloadMs, undefined, { ref: false });
    if (isFile && this.#settings.localFolder) return void response.writeHead(404).end();
    if (isFile) return void response.writeHead(this.#files.has(method) ? 200 : 404).end(this.#files.get(method));
    try {
      const result = await this.#call(method, fields, uploads, room, response);
      if (fault) request.socket.destroy();
      else sendJson(response, 200, { ok: true, result });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const { code, message, parameters } = error;
      this.refusals.push(`${method}: ${message}`);
      sendJson(response, code, { ok: false, error_code: code, description: message, parameters });
    }
  }

  #call(method: string, fields: Fields, uploads: Map<string, Upload>, room: string, response: ServerResponse) {
    switch (method) {
      case "getUpdates":
        if (this.webhook) throw new Refusal(409, "Conflict: can't use getUpdates method while webhook is active");
        return this.queue.get(fields, response);
      case "sendMessage":
      case "sendPhoto":
      case "sendDocument":
      case "sendVoice":
        return this.#send(this.#reach(room), fields, method, uploads);
      case "editMessageText":
        return this.#edit(fields);
      case "editMessageMedia":
        return this.#editPicture(fields, uploads);
      case "pinChatMessage":
      case "unpinChatMessage":
        return this.#pin(fields, method === "pinChatMessage");
      case "sendChatAction":
        demand(fields.action === "typing", "wrong parameter action in request");
        return ++this.#reach(room).typing > 0;
      case "getMyDescription":
      case "setMyDescription":
      case "getMyShortDescription":
      case "setMyShortDescription":
        return this.#describe(method, fields);
      case "answerCallbackQuery":
        demand((fields.text ?? "").length <= 200, "MESSAGE_TOO_LONG");
        return this.#answer(fields.callback_query_id, fields);
      case "answerInlineQuery":
        checkInlineResults(fields.results ?? []);
        return this.#answer(fields.inline_query_id, fields);
      case "getMe":
        return this.me;
      case "getWebhookInfo":
        return { url: this.webhook, has_custom_certificate: false, pending_update_count: this.unconfirmed.length };
      case "deleteWebhook":
        this.webhook = "";
        if (fields.drop_pending_updates) this.queue.unconfirmed = [];
        return true;
      case "setMyCommands":
        demand(fields.commands, 'parameter "commands" is required');
        checkCommands(fields.commands);
        this.menus.set(fields.language_code ?? "", fields.commands);
        return true;
      case "getChatMember": {
        const user = [...this.#users.values()].find(({ id }) => id === fields.user_id);
        demand(user, "user not found");
        return { user, status: this.#reach(room).admins.has(user.first_name) ? "administrator" : "member" };
      }
      case "getFile": {
        const file = this.#files.get(fields.file_id ?? "");
        demand(file, "invalid file_id");
        if (this.#settings.localFolder) {
          const path = join(this.#settings.localFolder, `${this.token}-${fields.file_id}`.replace(":", "~"));
          writeFileSync(path, file);
          return { file_id: fields.file_id, file_path: path };
        }
        demand(file.length <= 20 * 1024 * 1024, "file is too big");
        return { file_id: fields.file_id, file_path: fields.file_id };
      }
      default:
        throw new Refusal(404, "Not Found");
    }
  }

  #reach(id: string): TelegramRoom {
    const room = this.rooms.get(id);
    if (!room && /^telegram:\d+$/.test(id))
      throw new Refusal(403, "Forbidden: bot can't initiate conversation with a user");
    demand(room, id.includes("/") ? "message thread not found" : "chat not found");
    if (room.migratedTo) {
      throw new Refusal(400, "Bad Request: group chat was upgraded to a supergroup chat", {
        migrate_to_chat_id: room.migratedTo,
      });
    }
    if (!room.hasBot) throw new Refusal(403, "Forbidden: bot was kicked from the chat");
    return room;
  }

  #send(room: TelegramRoom, fields: Fields, method: string, uploads: Map<string, Upload>) {
    const [field, kind] = UPLOADS[method] ?? [];
    const file = field ? uploads.get(String(fields[field]).replace("attach://", "")) : undefined;
    if (kind) checkUpload(kind, file?.data, fields.caption);
    else checkText(fields.text);
    demand(
      !kind || !room.forbidden.has(kind),
      kind === "voice" ? room.voiceRefusal : `not enough rights to send ${field}s to the chat`,
    );
    const message = room.envelope();
    const files = file && kind ? [{ name: file.name, kind, data: file.data, seconds: fields.duration }] : [];
    this.#show(room, { id: String(message.message_id), files }, fields);
    return { ...message, from: this.me, text: fields.text };
  }

  /** The room that shows one of the bot's messages, and the message as it now stands. */
  #find({ chat_id: chat, message_id: id }: Fields, purpose: string) {
    const isIt = (shown: Shown) => shown.id === String(id);
    const room = [...this.rooms.values()].find((one) => one.chat.id === chat && one.shown.some(isIt));
    const earlier = room && this.#reach(room.id).shown.findLast(isIt);
    demand(earlier && !room.deleted.has(earlier.id), `message to ${purpose} not found`);
    return { room, earlier };
  }

  #edit(fields: Fields) {
    const { room, earlier } = this.#find(fields, "edit");
    const { id, files, raw } = earlier;
    demand(files.length === 0, "there is no text in the message to edit");
    checkText(fields.text);
    const look = ({ text, reply_markup: markup }: Shown["raw"]) => JSON.stringify([text, markup]);
    demand(look(raw) !== look(fields), "message is not modified");
    this.#show(room, { id, files, edited: true }, fields);
    return { ...room.envelope(fields.message_id), from: this.me, text: fields.text };
  }

  #editPicture(fields: Fields, uploads: Map<string, Upload>) {
    const { room, earlier } = this.#find(fields, "edit");
    const { media = "", ...content } = fields.media ?? {};
    const file = uploads.get(media.replace("attach://", ""));
    demand(file, "media not found");
    checkUpload("picture", file.data, content.caption);
    const files = [{ name: file.name, kind: "picture" as const, data: file.data }];
    this.#show(room, { id: earlier.id, files, edited: true }, content);
    return { ...room.envelope(fields.message_id), from: this.me };
  }

  #pin(fields: Fields, isPinned: boolean): true {
    const { room, earlier } = this.#find(fields, isPinned ? "pin" : "unpin");
    demand(!room.forbidden.has("pin"), "not enough rights to manage pinned messages in the chat");
    room.pinned[isPinned ? "add" : "delete"](earlier.id);
    return true;
  }

  #describe(method: string, { language_code: language = "", ...given }: Fields) {
    const [field, most] = method.includes("Short") ? ["short_description", 120] : ["description", 512];
    const key = `${field}/${language}`;
    if (method.startsWith("get")) return { [field]: this.descriptions.get(key) ?? "" };
    demand(String(given[field]).length <= most, "BOT_DESC_INVALID");
    this.descriptions.set(key, String(given[field]));
    return true;
  }

  #show(room: TelegramRoom, message: Pick<Shown, "id" | "files" | "edited">, raw: Fields): void {
    checkKeyboard(raw.reply_markup);
    if (this.#settings.rateLimits) checkRate(this.#sent, room.chat.id, performance.now());
    const text = raw.text ?? raw.caption ?? "";
    checkEntities(text, raw.entities ?? raw.caption_entities);
    const buttons =
      raw.reply_markup?.inline_keyboard.flat().map((key) => ({ label: key.text, data: key.callback_data })) ?? [];
    room.add({
      ...message,
      raw,
      buttons,
      text: text.replaceAll("\u2060", ""),
      pings: text.match(/(?<!\w)@\w+/g) ?? [],
    });
  }

  #answer(id: string | undefined, fields: Fields): true {
    const answer = id && this.#queries.get(id);
    demand(answer, "query is too old and response timeout expired or query ID is invalid");
    this.#queries.delete(id);
    answer(fields);
    return true;
  }
}

export const telegramStandIn = (settings: Settings = {}): Promise<TelegramStandIn> =>
  new TelegramStandIn(settings).listen();
