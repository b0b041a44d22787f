import { ChannelType, type Client, Events, type Guild, type PermissionsString } from "discord.js";
import { type Phrase, phrase } from "../../../../core/phrase.js";
import type { Asker } from "../../../conversation/port.js";
import type { Exchange, Line, LineEvents, VoiceChannel } from "../../../voice/call/exchange.js";
import { channelOf } from "../incoming.js";
import type { Seat } from "./attempt.js";
import { DiscordLine } from "./line.js";

export const CALL_PERMISSIONS = ["ViewChannel", "Connect", "Speak"] as const satisfies PermissionsString[];

interface Dialled extends Seat {
  readonly line: DiscordLine;
  readonly events: LineEvents;
}

/** Finds people in voice channels, and follows who comes and goes. */
export class DiscordExchange implements Exchange {
  readonly #dialled = new Set<Dialled>();
  #client: Client | undefined;

  constructor(
    readonly post: Exchange["post"],
    private readonly warn: (reason: string) => void,
  ) {}

  /** To be called for each new client. */
  follow(client: Client): void {
    this.#client = client;
    client.on(Events.VoiceStateUpdate, ({ guild }) => this.#count(guild));
    client.on(Events.GuildDelete, ({ id }) => {
      for (const { guildId, events } of this.#dialled) if (guildId === id) events.lost("removed");
    });
    // A seat belongs to the session that took it.
    client.on(Events.ShardReady, () => {
      for (const { line } of this.#dialled) line.redial("The main gateway has a new session.");
      for (const guild of client.guilds.cache.values()) this.#count(guild);
    });
  }

  channelOf({ room, sender }: Asker): VoiceChannel | Phrase {
    const text = this.#client?.channels.cache.get(channelOf(room.id));
    if (!text || text.isDMBased()) return phrase("call-not-here");
    const { guild } = text;
    const channel = guild.voiceStates.cache.find(({ id }) => `discord:${id}` === sender.id)?.channel;
    if (!channel) return phrase("call-join-first");
    if (channel.type === ChannelType.GuildStageVoice) return phrase("call-no-stage");
    const { name } = channel;
    const allowed = guild.members.me?.permissionsIn(channel);
    const missing = allowed?.missing(CALL_PERMISSIONS) ?? [];
    if (missing.length > 0) return phrase("call-lacks", { channel: name, missing });
    if (channel.full && !allowed?.has("MoveMembers")) return phrase("call-full", { channel: name });
    return { name, server: guild.id, dial: (events) => this.#dial(guild, channel.id, events) };
  }

  #dial(guild: Guild, channelId: string, events: LineEvents): Line {
    const seat = { guildId: guild.id, channelId };
    const adapter = () => {
      const client = this.#client;
      return client?.isReady() ? client.guilds.cache.get(guild.id)?.voiceAdapterCreator : undefined;
    };
    const line = new DiscordLine({ ...seat, adapter, warn: this.warn }, events);
    const dialled = { ...seat, line, events };
    this.#dialled.add(dialled);
    queueMicrotask(() => this.#count(guild));
    return {
      listenTo: (people) => line.listenTo(people),
      play: (sound, signal) => line.play(sound, signal),
      close: () => {
        this.#dialled.delete(dialled);
        line.close();
      },
    };
  }

  #count(guild: Guild): void {
    for (const { guildId, channelId, events } of this.#dialled) {
      if (guildId !== guild.id) continue;
      const people = guild.voiceStates.cache.filter(
        (state) => state.channelId === channelId && !state.member?.user.bot,
      );
      events.present(people.map(({ id }) => `discord:${id}`));
    }
  }
}
