// A strict Bot API on loopback.
//   const telegram = await telegramStandIn();
//   await startTelegram(chat, { ...telegram.options, log });
//   const room = telegram.dm("ana");
//   room.tell("ana", "/drill titu");
//   const reply = await room.next();
import type { IncomingMessage, ServerResponse } from "node:http";
import { readBody, StandIn, sendJson, type Upload } from "../../shared/testing/server.js";
import type { Shown, ShownFile } from "../../shared/testing/transcript.js";
import { TelegramRoom } from "./room.js";
import {
  checkCommands,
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
}

const UPLOADS: Record<string, [field: string, kind: ShownFile["kind"]]> = {
  sendPhoto: ["photo", "picture"],
  sendDocument: ["document", "document"],
  sendVoice: ["voice", "voice"],
};
const JSON_FIELDS = ["chat_id", "message_thread_id", "duration", "reply_markup", "reply_parameters"];

export class TelegramStandIn extends StandIn {
  token = "7000001:stand-in_Token-0123456789abcdefghij";
  readonly me: User;
  readonly rooms = new Map<string, TelegramRoom>();
  /** The command menus by language code; the default one is under "". */
  readonly menus = new Map<string, MenuEntry[]>();
  /** How often each method has been called. */
  readonly calls: Record<string, number> = {};
  /** The updates that the bot has not confirmed. */
  unconfirmed: { update_id: number }[] = [];
  webhook = "";
  readonly #settings: Settings;
  readonly #users = new Map<string, User>();
  readonly #files = new Map<string, Uint8Array>();
  readonly #queries = new Map<string, (answer: Fields) => void>();
  readonly #sent: { chat: number; at: number }[] = [];
  #lastId = 100;
  #lastUpdateId = 500_000;
  #wanted: string[] | undefined;
  #poll: { wake(): void; refuse(refusal: Refusal): void } | undefined;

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

  /** An idle week passes, after which the update ids start afresh. */
  async restartUpdateIds(from: number): Promise<void> {
    for (let polls = 0; polls < 2; polls++) {
      while (!this.#poll) await new Promise((resolve) => setTimeout(resolve, 5));
      if (polls === 0) this.#poll.wake();
    }
    this.#lastUpdateId = from - 1;
  }

  /** Makes every button press and inline query so far too old to answer. */
  expireQueries(): void {
    this.#queries.clear();
  }

  nextId(): number {
    return ++this.#lastId;
  }

  push(update: object): void {
    if (this.#wanted && !this.#wanted.includes(Object.keys(update)[0] ?? "")) return;
    this.unconfirmed.push({ update_id: ++this.#lastUpdateId, ...update });
    this.#poll?.wake();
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
        return this.#getUpdates(fields, response);
      case "sendMessage":
      case "sendPhoto":
      case "sendDocument":
      case "sendVoice":
        return this.#send(this.#reach(room), fields, method, uploads);
      case "editMessageText":
        return this.#edit(fields);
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
        if (fields.drop_pending_updates) this.unconfirmed = [];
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
        demand(file.length <= 20 * 1024 * 1024, "file is too big");
        return { file_id: fields.file_id, file_path: fields.file_id };
      }
      default:
        throw new Refusal(404, "Not Found");
    }
  }

  async #getUpdates({ offset, limit = 100, timeout = 0, allowed_updates: wanted }: Fields, response: ServerResponse) {
    if (this.webhook) throw new Refusal(409, "Conflict: can't use getUpdates method while webhook is active");
    this.#poll?.refuse(new Refusal(409, "Conflict: terminated by other getUpdates request"));
    this.#wanted = wanted ?? this.#wanted;
    const confirm = () => {
      if (offset) this.unconfirmed = this.unconfirmed.filter((update) => update.update_id >= offset);
    };
    confirm();
    if (this.unconfirmed.length === 0 && timeout > 0) {
      await new Promise<void>((resolve, reject) => {
        const end = (settle: (refusal?: Refusal) => void) => (refusal?: Refusal) => {
          clearTimeout(timer);
          if (this.#poll === poll) this.#poll = undefined;
          settle(refusal);
        };
        const poll = { wake: end(() => resolve()), refuse: end(reject) };
        const timer = setTimeout(poll.wake, timeout * 1000);
        response.once("close", poll.wake);
        this.#poll = poll;
      });
      confirm();
    }
    return this.unconfirmed.slice(0, limit);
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
      kind === "voice" ? "VOICE_MESSAGES_FORBIDDEN" : `not enough rights to send ${field}s to the chat`,
    );
    const message = room.envelope();
    const files = file && kind ? [{ name: file.name, kind, data: file.data, seconds: fields.duration }] : [];
    this.#show(room, { id: String(message.message_id), files }, fields);
    return { ...message, from: this.me, text: fields.text };
  }

  #edit(fields: Fields) {
    const id = String(fields.message_id);
    const holds = (room: TelegramRoom) =>
      room.chat.id === fields.chat_id && room.shown.some((shown) => shown.id === id);
    const room = [...this.rooms.values()].find(holds);
    const earlier = room && this.#reach(room.id).shown.findLast((shown) => shown.id === id);
    demand(earlier, "message to edit not found");
    const { files, raw } = earlier;
    demand(files.length === 0, "there is no text in the message to edit");
    checkText(fields.text);
    const look = ({ text, reply_markup: markup }: Shown["raw"]) => JSON.stringify([text, markup]);
    demand(look(raw) !== look(fields), "message is not modified");
    this.#show(room, { id, files, edited: true }, fields);
    return { ...room.envelope(fields.message_id), from: this.me, text: fields.text };
  }

  #show(room: TelegramRoom, message: Pick<Shown, "id" | "files" | "edited">, raw: Fields): void {
    checkKeyboard(raw.reply_markup);
    if (this.#settings.rateLimits) checkRate(this.#sent, room.chat.id, performance.now());
    const text = raw.text ?? raw.caption ?? "";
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
