import { PermissionFlagsBits, PermissionsBitField } from "discord.js";
import { buttonOn, type Shown, Transcript } from "../../shared/testing/transcript.js";
import { OpenInteraction } from "./interaction.js";
import { checkMessage, EPHEMERAL, pingsOf, Refusal, VOICE_MESSAGE } from "./rules.js";

const [DM, GROUP_DM, THREAD] = [1, 3, 11];
const TIMESTAMP = "2024-01-01T10:00:00.000Z";

type File = { name: string; data: Uint8Array; size?: number };

/** A direct-message channel, a server's channel or a thread, as the people in it use it. */
export class DiscordRoom extends Transcript {
  readonly #service;
  readonly channel;
  /** What the bot may not do here. */
  readonly denied = new Set<keyof typeof PermissionFlagsBits>();
  /** The ids of the messages that the bot has deleted. */
  readonly deleted: string[] = [];
  readonly pinned = new Set<string>();
  /** How often the bot has been shown as typing. */
  typing = 0;
  /** Without the bot, only the commands of a person's own install are offered. */
  hasBot = true;
  readonly #nonces = new Map<string, Shown>();

  constructor(service, fields: object) {
    super();
    this.#service = service;
    this.channel = { id: service.nextId(), ...fields };
    service.rooms.set(this.channel.id, this);
  }

  /** As the bot knows it. */
  get id(): string {
    return `discord:${this.channel.id}`;
  }

  openThread(): DiscordRoom {
    const thread = new DiscordRoom(this.#service, {
      type: THREAD,
      name: "drill",
      guild_id: this.channel.guild_id,
      parent_id: this.channel.id,
      thread_metadata: { archived: false, locked: false, auto_archive_duration: 60, archive_timestamp: TIMESTAMP },
    });
    this.#service.gateway.dispatch("THREAD_CREATE", thread.channel);
    return thread;
  }

  /** Types a message, and gives it. `@Semafor` and `@name` of a known person become mentions. */
  type(name: string, text: string, more: { replyTo?: Shown; fields?: object } = {}) {
    const { me, people } = this.#service;
    const mentions = more.replyTo ? [me] : [];
    const content = text.replace(/@(\w+)/g, (word, handle) => {
      const user = handle === me.username ? me : people.get(handle)?.user;
      if (user) mentions.push(user);
      return user ? `<@${user.id}>` : word;
    });
    const reply = more.replyTo && {
      type: 19,
      message_reference: { message_id: more.replyTo.id, channel_id: this.channel.id },
      referenced_message: this.#message(me, { id: more.replyTo.id }),
    };
    const { user, member } = this.#service.person(name);
    const message = this.#message(user, { content, mentions, ...reply, ...more.fields });
    const isReadable = this.channel.type === DM || this.#service.gateway.hearsContent || mentions.includes(me);
    this.#service.gateway.dispatch("MESSAGE_CREATE", {
      ...message,
      channel_type: this.channel.type,
      ...(this.channel.guild_id && { guild_id: this.channel.guild_id, member }),
      ...(!isReadable && { content: "", attachments: [] }),
    });
    return message;
  }

  /** Says something to the bot in the way that always reaches it: typed in a DM, and through /semafor in a server. */
  tell(name: string, text: string) {
    return this.channel.type === DM ? this.type(name, text) : this.slash(name, "semafor", { text });
  }

  edit(message, content: string): void {
    this.#service.gateway.dispatch("MESSAGE_UPDATE", { ...message, content, edited_timestamp: TIMESTAMP });
  }

  sendFile(name: string, file: File, caption = "") {
    return this.type(name, caption, { fields: { attachments: [this.#service.keepFile(file)] } });
  }

  /** In a server without the intent the bot gets none of it, until someone uses `menuItem` on the message. */
  sendVoice(name: string, data: Uint8Array, { seconds = 3, size = data.length } = {}) {
    const file = this.#service.keepFile({ name: "voice-message.ogg", data, size });
    const attachments = [{ ...file, content_type: "audio/ogg", duration_secs: seconds, waveform: "AAAA" }];
    return this.type(name, "", { fields: { flags: VOICE_MESSAGE, attachments } });
  }

  /** Uses a registered slash command, by the names that this person sees. A person option takes a name. */
  slash(name: string, command: string, values: Record<string, string | File> = {}): OpenInteraction {
    return this.#interact(name, 2, this.#commandData(name, command, values));
  }

  /** Types into one option of a slash command, and gives the choices offered. */
  async complete(name: string, command: string, option: string, typed: string) {
    const data = this.#commandData(name, command, { [option]: typed }, true);
    return (await this.#interact(name, 4, data).acknowledged).data.choices;
  }

  /** Fills in the form that an interaction opened, by its labels. A person or a choice is given by name. */
  async submit(name: string, opened: OpenInteraction, values: Record<string, string>): Promise<OpenInteraction> {
    const { type, data: form } = await opened.acknowledged;
    if (type !== 9) throw new Error("No form was opened.");
    const users = {};
    const components = form.components.map(({ label, component: { type, custom_id, options, required } }) => {
      const given = values[label];
      if (required && !given) throw new Error(`The form needs "${label}".`);
      if (type === 4) return { type: 18, component: { type, custom_id, value: given ?? "" } };
      const user = given && type === 5 && this.#service.person(given).user;
      if (user) users[user.id] = user;
      const picked = user ? user.id : options?.find((option) => option.label === given)?.value;
      return { type: 18, component: { type, custom_id, values: picked ? [picked] : [] } };
    });
    return this.#interact(name, 5, { custom_id: form.custom_id, components, resolved: { users } });
  }

  /** The slash commands that the app lists here. */
  offered() {
    const { commands, serverCommands } = this.#service;
    const listed = this.hasBot
      ? [...commands, ...((this.channel.guild_id && serverCommands.get(this.channel.guild_id)) || [])]
      : commands.filter((one) => one.integration_types?.includes(1) && one.contexts?.includes(this.#context()));
    return listed.filter(({ type = 1 }) => type === 1);
  }

  /** Chooses an item of the bot's from a message's Apps menu. */
  menuItem(name: string, message, item = "Hear as a command"): OpenInteraction {
    const { id, name: registered } = this.#pick(
      name,
      this.#service.commands.filter(({ type }) => type === 3),
      item,
    );
    return this.#interact(name, 2, {
      id,
      type: 3,
      name: registered,
      target_id: message.id,
      resolved: { messages: { [message.id]: message } },
    });
  }

  press(name: string, message: Shown, button: string | RegExp): OpenInteraction {
    if (message.only && message.only !== name) throw new Error(`${name} cannot see that message.`);
    return this.#interact(name, 3, { component_type: 2, custom_id: buttonOn(message, button).data }, message);
  }

  removeBot(): void {
    this.denied.add("ViewChannel");
  }

  nextId(): string {
    return this.#service.nextId();
  }

  /** The bot sends an ordinary message, for which it needs permissions. */
  post(body, uploads): Shown {
    const lacks = (permission) => this.denied.has(permission);
    const thread = this.channel.thread_metadata;
    if (lacks("ViewChannel") || !this.hasBot) throw new Refusal(403, 50001, "Missing Access");
    if (thread?.locked) throw new Refusal(403, 160005, "Thread is locked");
    if (lacks(thread ? "SendMessagesInThreads" : "SendMessages") || (uploads.length > 0 && lacks("AttachFiles"))) {
      throw new Refusal(403, 50013, "Missing Permissions");
    }
    if (body.message_reference && lacks("ReadMessageHistory"))
      throw new Refusal(400, 160002, "Cannot reply without permission to read message history");
    if (body.flags & VOICE_MESSAGE && lacks("SendVoiceMessages"))
      throw new Refusal(400, 50173, "You cannot send voice messages in this channel");
    if (thread) thread.archived = false;
    const shown = (body.enforce_nonce && this.#nonces.get(body.nonce)) || this.show(body, uploads, {});
    this.#nonces.set(body.nonce, shown);
    return shown;
  }

  /** The bot edits one of its ordinary messages. */
  patch(id: string, body, uploads): Shown {
    this.#find(id);
    return this.show(body, uploads, { id, edited: true });
  }

  pin(id: string, isPinned: boolean): void {
    this.#find(id);
    if (this.denied.has("PinMessages")) throw new Refusal(403, 50013, "Missing Permissions");
    this.pinned[isPinned ? "add" : "delete"](id);
  }

  #find(id: string): void {
    const isShown = this.shown.some((shown) => shown.id === id) && !this.deleted.includes(id);
    if (!isShown) throw new Refusal(404, 10008, "Unknown Message");
  }

  #context(): number {
    return this.channel.guild_id ? 0 : this.channel.type === GROUP_DM ? 2 : 1;
  }

  show(raw, uploads, placing: Partial<Shown>): Shown {
    checkMessage(raw, uploads);
    const files = uploads.map(({ name, type, data }, index) => ({
      name,
      data,
      kind: raw.flags & VOICE_MESSAGE ? "voice" : type.startsWith("image/") ? "picture" : "document",
      seconds: raw.attachments[index].duration_secs,
      description: raw.attachments[index].description,
    }));
    const buttons = (raw.components ?? [])
      .flatMap((row) => row.components)
      .map(({ label, custom_id: data }) => ({ label, data }));
    const text = (raw.content ?? "").replace(/^> |\*|\\([^\w\s]|_)/gm, "$1");
    const shown = { id: this.nextId(), text, raw, files, buttons, pings: pingsOf(raw), ...placing };
    this.add(shown);
    // The gateway tells a bot of its own messages too.
    if (!shown.only && !shown.edited) {
      const echo = this.#message(this.#service.me, { id: shown.id, content: raw.content ?? "" });
      this.#service.gateway.dispatch("MESSAGE_CREATE", {
        ...echo,
        channel_type: this.channel.type,
        guild_id: this.channel.guild_id,
      });
    }
    return shown;
  }

  #message(author, fields) {
    const blank = { type: 0, content: "", mentions: [], mention_roles: [], attachments: [], embeds: [], flags: 0 };
    return { ...blank, id: this.nextId(), channel_id: this.channel.id, author, timestamp: TIMESTAMP, ...fields };
  }

  #pick(name: string, listed, wanted: string) {
    const { locale } = this.#service.person(name);
    const found = listed.find((one) => one.name === wanted || one.name_localizations?.[locale] === wanted);
    if (!found) throw new Error(`Discord does not offer ${name} "${wanted}".`);
    return found;
  }

  #commandData(name: string, wanted: string, values, focused?: true) {
    const [word, inner] = wanted.split(" ");
    const outer = this.#pick(name, this.offered(), word);
    const command = inner ? this.#pick(name, outer.options, inner) : outer;
    const resolved = { users: {}, attachments: {} };
    const options = Object.entries(values).map(([key, given]) => {
      const option = this.#pick(name, command.options, key);
      if (focused && !option.autocomplete) throw new Error(`The option "${key}" has no autocomplete.`);
      const target =
        option.type === 6 ? this.#service.person(given).user : option.type === 11 && this.#service.keepFile(given);
      if (target) resolved[option.type === 6 ? "users" : "attachments"][target.id] = target;
      const value = target ? target.id : option.choices ? this.#pick(name, option.choices, given).value : given;
      return { name: option.name, type: option.type, value, focused };
    });
    const nested = inner ? [{ name: command.name, type: 1, options }] : options;
    return { id: outer.id, type: 1, name: outer.name, options: nested, resolved };
  }

  #interact(name: string, type: number, data, pressed?: Shown): OpenInteraction {
    const { me, interactions, gateway } = this.#service;
    const { user, member, locale } = this.#service.person(name);
    const id = this.nextId();
    const token = `interaction-token-${id}`;
    const interaction = new OpenInteraction(this, name, pressed);
    interactions.set(token, interaction);
    const permissions = member.roles.length > 0 ? String(PermissionFlagsBits.ManageChannels) : "0";
    gateway.dispatch("INTERACTION_CREATE", {
      id,
      token,
      type,
      data,
      locale,
      version: 1,
      application_id: me.id,
      app_permissions: String(new PermissionsBitField(this.#service.permissions).remove([...this.denied]).bitfield),
      context: this.#context(),
      entitlements: [],
      authorizing_integration_owners: this.hasBot ? { 0: this.channel.guild_id ?? "0" } : { 1: user.id },
      channel: this.channel,
      channel_id: this.channel.id,
      message: pressed && this.#message(me, { id: pressed.id, flags: pressed.only ? EPHEMERAL : 0 }),
      ...(this.channel.guild_id
        ? { guild_id: this.channel.guild_id, member: { ...member, user, permissions } }
        : { user }),
    });
    return interaction;
  }
}
