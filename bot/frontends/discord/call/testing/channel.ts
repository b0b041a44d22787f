import { GatewayIntentBits } from "discord.js";
import { onTestFinished, vi } from "vitest";
import { scratchFolder } from "../../../../store/testing/scratch.js";
import { BOT_ROLE } from "../../testing/stand-in.js";
import { VoiceServer } from "./voice-server.js";

/** Gives the Discord stand-in's server a voice channel. */
export async function voiceChannel(discord, fields = {}) {
  const { gateway, guildId, me } = discord;
  const id = discord.nextId();
  const server = await new VoiceServer({ guild: guildId, channel: id, bot: me.id }, scratchFolder()).listen();
  vi.stubEnv("NODE_EXTRA_CA_CERTS", server.certificate);
  onTestFinished(() => server.close());

  const bot = { user: me, member: { roles: [BOT_ROLE], joined_at: "2024-01-01T00:00:00Z", flags: 0 } };
  gateway.dispatch("GUILD_MEMBER_ADD", { ...bot.member, user: me, guild_id: guildId });
  const made = { id, type: 2, name: "Telefon", guild_id: guildId, permission_overwrites: [], ...fields };
  gateway.dispatch("CHANNEL_CREATE", made);

  const states = new Map();
  const guild = discord.guild.bind(discord);
  discord.guild = () => {
    const { channels, ...rest } = guild();
    const members = [{ ...bot.member, user: me }];
    return { ...rest, channels: [...channels, made], members, voice_states: [...states.values()] };
  };

  function seat({ user, member }, channelId) {
    const state = { guild_id: guildId, channel_id: channelId, user_id: user.id, session_id: `voice${user.id}` };
    if (user === me) channel.hasBot = channelId === id;
    else states.set(user.id, state);
    if (!(gateway.intents & GatewayIntentBits.GuildVoiceStates)) return;
    gateway.dispatch("VOICE_STATE_UPDATE", { ...state, member: { ...member, user } });
  }
  gateway.onVoiceState = ({ channel_id: wanted, self_deaf: isDeaf }) => {
    seat(bot, wanted);
    if (wanted === id && !isDeaf) gateway.dispatch("VOICE_SERVER_UPDATE", server.invitation);
  };

  const channel = {
    server,
    hasBot: false,
    enter(name) {
      seat(discord.person(name), id);
      return server.enter(discord.person(name).user.id);
    },
    leave(talker) {
      seat(
        [...discord.people.values()].find(({ user }) => user.id === talker.userId),
        null,
      );
      return server.leave(talker);
    },
    /** As a moderator does. */
    removeBot() {
      server.drop(4014);
      seat(bot, null);
    },
  };
  return channel;
}
