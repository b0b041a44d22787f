// A strict Discord on loopback: the REST API, the gateway and the file host, with one server.
//   const discord = await discordStandIn();
//   await startDiscord(chat, { ...discord.options, log });
//   const room = discord.channel();
//   room.slash("ana", "drill", { name: "titu" });
//   const reply = await room.next();
import type { IncomingMessage, ServerResponse } from "node:http";
import { PermissionsBitField } from "discord.js";
import { readBody, StandIn, sendJson } from "../../shared/testing/server.js";
import { Gateway } from "./gateway.js";
import type { OpenInteraction } from "./interaction.js";
import { DiscordRoom } from "./room.js";
import { checkCommands, demand, Refusal } from "./rules.js";

export interface Settings {
  /** The message content intent is switched on in the developer portal. */
  messageContent?: boolean;
  /** User installs are switched on in the developer portal. */
  userInstall?: boolean;
  heartbeatMs?: number;
  /** The time to acknowledge an interaction. Discord's three seconds unless given. */
  deadlineMs?: number;
}

const ADMIN_ROLE = "900000000000000003";
export const BOT_ROLE = "900000000000000004";

export class DiscordStandIn extends StandIn {
  token = "c3RhbmQtaW4.Loopback.token_0123456789-abcdef";
  readonly me = { id: "900000000000000001", username: "Semafor", discriminator: "0", bot: true };
  readonly guildId = "900000000000000002";
  readonly settings: Settings;
  readonly gateway = new Gateway(this);
  readonly rooms = new Map<string, DiscordRoom>();
  readonly people = new Map();
  readonly interactions = new Map<string, OpenInteraction>();
  /** As the bot last registered them. */
  commands = [];
  /** Each server's own, by its id. */
  readonly serverCommands = new Map();
  description = "";
  /** The bot's permissions in the server, as `semafor doctor` sees them. */
  permissions =
    PermissionsBitField.Default |
    PermissionsBitField.Flags.SendMessagesInThreads |
    PermissionsBitField.Flags.SendVoiceMessages;
  downloads = 0;
  readonly #files = new Map<string, Uint8Array>();
  #lastId = 910000000000000000n;

  constructor(settings: Settings) {
    super();
    this.settings = settings;
    this.server.on("upgrade", (request, socket, head) =>
      this.isDown ? socket.destroy() : this.gateway.accept(request, socket, head),
    );
  }

  /** For `startDiscord`. */
  get options() {
    return { token: this.token, apiUrl: `${this.origin}/api`, messageContent: this.settings.messageContent };
  }

  /** The account of that name, which a test may change: `discord.person("ana").locale = "ro"`. */
  person(name: string) {
    if (!this.people.has(name)) {
      const user = { id: this.nextId(), username: name, global_name: name, discriminator: "0" };
      this.people.set(name, {
        user,
        locale: "en-GB",
        member: { roles: [], joined_at: "2024-01-01T00:00:00Z", flags: 0 },
      });
    }
    return this.people.get(name);
  }

  makeAdmin(name: string): void {
    this.person(name).member.roles = [ADMIN_ROLE];
  }

  dm(name: string): DiscordRoom {
    const person = this.person(name);
    person.dm ??= new DiscordRoom(this, { type: 1, recipients: [person.user] });
    return person.dm;
  }

  channel(): DiscordRoom {
    const room = new DiscordRoom(this, { type: 0, name: "drills", guild_id: this.guildId, permission_overwrites: [] });
    this.gateway.dispatch("CHANNEL_CREATE", room.channel);
    return room;
  }

  /** People's own chat, which the bot is not in. */
  groupDm(): DiscordRoom {
    return Object.assign(new DiscordRoom(this, { type: 3, recipients: [] }), { hasBot: false });
  }

  /** Another server adds the bot. Gives its channels, the last of which is its system channel. */
  joinServer(preferredLocale = "en-US"): DiscordRoom[] {
    const id = this.nextId();
    const rooms = [0, 1].map(
      (position) => new DiscordRoom(this, { type: 0, name: "hall", position, guild_id: id, permission_overwrites: [] }),
    );
    const channels = rooms.map(({ channel }) => channel);
    const own = { id, channels, threads: [], system_channel_id: channels[1].id, preferred_locale: preferredLocale };
    this.gateway.dispatch("GUILD_CREATE", { ...this.guild(), ...own });
    return rooms;
  }

  /** The addresses of all files so far stop working. */
  expireFiles(): void {
    this.#files.clear();
  }

  override goDown(): void {
    super.goDown();
    this.gateway.drop();
  }

  nextId(): string {
    return String(++this.#lastId);
  }

  keepFile({ name, data, size = data.length }) {
    const id = this.nextId();
    this.#files.set(`/attachments/${id}`, data);
    return { id, filename: name, size, url: `${this.origin}/attachments/${id}` };
  }

  guild() {
    const role = (id: string, permissions: bigint, more = {}) => ({
      id,
      name: id,
      permissions: String(permissions),
      position: 0,
      ...more,
    });
    const channels = [...this.rooms.values()].map((room) => room.channel);
    return {
      id: this.guildId,
      name: "Railway school",
      owner_id: "900000000000000005",
      roles: [
        role(this.guildId, PermissionsBitField.Default),
        role(ADMIN_ROLE, PermissionsBitField.Flags.ManageChannels),
        role(BOT_ROLE, this.permissions, { managed: true, tags: { bot_id: this.me.id } }),
      ],
      channels: channels.filter(({ type, guild_id: guild }) => type === 0 && guild === this.guildId),
      threads: channels.filter(({ thread_metadata: thread }) => thread && !thread.archived),
      members: [],
    };
  }

  protected async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = decodeURIComponent(request.url.split("?")[0]);
    if (path.startsWith("/attachments/")) {
      this.downloads++;
      return void response.writeHead(this.#files.has(path) ? 200 : 404).end(this.#files.get(path));
    }
    const { fields, uploads } = await readBody(request);
    const route = `${request.method} ${path.replace("/api/v10", "")}`;
    if (!/ \/(interactions|webhooks)\//.test(route) && request.headers.authorization !== `Bot ${this.token}`) {
      return sendJson(response, 401, { code: 0, message: "401: Unauthorized" });
    }
    const fault = this.takeFault(route, `discord:${route.match(/channels\/(\d+)/)?.[1]}`);
    if (fault?.with === "drop") return void request.socket.resetAndDestroy();
    if (typeof fault?.with === "number") {
      const wait = fault.retryAfter ?? 1;
      return sendJson(
        response,
        fault.with,
        { code: 0, message: "Injected fault" },
        fault.with === 429 ? { "retry-after": wait } : {},
      );
    }
    try {
      const result = this.#call(route, fields.payload_json ? JSON.parse(fields.payload_json) : fields, [
        ...uploads.values(),
      ]);
      if (fault) request.socket.resetAndDestroy();
      else if (result) sendJson(response, 200, result);
      else response.writeHead(204).end();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.refusals.push(`${route.replace(/[\w-]*\d{9,}/g, "_")}: ${error.message}`);
      sendJson(response, error.status, { code: error.code, message: error.message });
    }
  }

  #call(route: string, body, uploads) {
    const interaction = this.interactions.get(route.match(/interaction-token-\d+/)?.[0]);
    const ids = route.match(/\d{9,}/g);
    const room = () => {
      if (!this.rooms.has(ids[0])) throw new Refusal(404, 10003, "Unknown Channel");
      return this.rooms.get(ids[0]);
    };
    switch (route.replaceAll(this.me.id, "app").replace(/[\w-]*\d{9,}/g, "_")) {
      case "GET /gateway/bot":
        return {
          url: this.gateway.url,
          shards: 1,
          session_start_limit: { total: 1000, remaining: 999, reset_after: 1e7, max_concurrency: 1 },
        };
      case "GET /applications/@me":
        return {
          id: this.me.id,
          name: "Semafor",
          description: this.description,
          flags: this.settings.messageContent ? 1 << 19 : 0,
          integration_types_config: { 0: {}, ...(this.settings.userInstall && { 1: {} }) },
        };
      case "PATCH /applications/@me":
        demand(body.description.length <= 400, "description must be 400 or fewer in length");
        this.description = body.description;
        return {};
      case "POST /users/@me/channels":
        return this.dm([...this.people].find(([, { user }]) => user.id === body.recipient_id)[0]).channel;
      case "PUT /applications/app/guilds/_/commands":
        checkCommands(body);
        this.serverCommands.set(
          ids[1],
          body.map((command) => ({ ...command, id: this.nextId() })),
        );
        return this.serverCommands.get(ids[1]);
      case "GET /users/@me/guilds":
        return [{ id: this.guildId, name: this.guild().name, permissions: String(this.permissions) }];
      case "PUT /applications/app/commands":
        checkCommands(body, this.settings.userInstall);
        this.commands = body.map((command) => ({ ...command, id: this.nextId() }));
        return this.commands;
      case "POST /channels/_/messages":
        return { id: room().post(body, uploads).id };
      case "PATCH /channels/_/messages/_":
        return { id: room().patch(ids[1], body, uploads).id };
      case "PUT /channels/_/messages/pins/_":
      case "DELETE /channels/_/messages/pins/_":
        return room().pin(ids[1], route.startsWith("PUT"));
      case "POST /channels/_/typing":
        return void room().typing++;
      case "POST /interactions/_/_/callback":
        return interaction.callback(body, uploads, this.settings.deadlineMs ?? 3000);
      case "POST /webhooks/app/_":
        return { id: interaction.followUp(body, uploads).id };
      case "PATCH /webhooks/app/_/messages/@original":
        return { id: interaction.editOriginal(body, uploads).id };
      case "DELETE /webhooks/app/_/messages/@original":
        return interaction.deleteOriginal();
      default:
        throw new Refusal(404, 0, "404: Not Found");
    }
  }
}

export const discordStandIn = (settings: Settings = {}): Promise<DiscordStandIn> =>
  new DiscordStandIn(settings).listen();
