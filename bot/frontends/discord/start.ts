import { Events, type Guild, type Message, Routes } from "discord.js";
import type { Chat } from "../../conversation/port.js";
import type { TakesCalls } from "../../voice/call/exchange.js";
import type { FrontEnd } from "../shared/front-end.js";
import { inTheOpen, isEmpty } from "../shared/messages.js";
import { Relay } from "../shared/relay.js";
import { isFinal, isForbidden, openRest } from "./api.js";
import { discordBoard } from "./board.js";
import { DiscordExchange } from "./call/exchange.js";
import { type GatewayOptions, openGateway } from "./gateway.js";
import { channelOf, incomingOf } from "./incoming.js";
import { handleInteraction, type Surroundings } from "./interactions.js";
import { slashCommands } from "./menu.js";
import { Outgoing } from "./outgoing.js";
import { Reach } from "./reach.js";
import { Registrar } from "./registrar.js";
import { greetServer } from "./welcome.js";

export interface DiscordOptions extends GatewayOptions {
  /** The rest between a live panel's updates. */
  readonly panelRestMs?: number | undefined;
}

/** A channel takes about five messages in five seconds, and replies come first. */
const PANEL_REST_MS = 5000;

async function handleMessage(message: Message, { relay, outgoing, reach }: Surroundings): Promise<void> {
  const incoming = incomingOf(message);
  if (!incoming) return;
  const { room, sender } = incoming;
  await relay.take(incoming, (reply) => {
    const shown = inTheOpen(reply, sender, room.private);
    if (isEmpty(shown)) return undefined;
    return async () => {
      try {
        await outgoing.send(
          message.channelId,
          shown,
          reply.delivery ?? message.id,
          room.private ? undefined : message.id,
        );
      } catch (error) {
        // Their direct messages may be closed too.
        if (isForbidden(error) && !incoming.overheard) await reach.explain(message, reply).catch(() => {});
        throw error;
      }
    };
  });
}

/** Registers the commands and connects the bot to Discord. It keeps trying an unreachable service, and rejects a bad token. */
export async function startDiscord(chat: Chat & Partial<TakesCalls>, options: DiscordOptions): Promise<FrontEnd> {
  const relay = new Relay(chat, options);
  // Apart from the gateway's client, so that sending goes on while that is replaced.
  const rest = openRest(options);
  const outgoing = new Outgoing(rest);
  const commands = slashCommands(chat.menu());
  const registrar = new Registrar(options, commands);
  const application = await registrar.identify();
  await registrar.registerGlobally(application);

  relay.showTyping((room) => rest.post(Routes.channelTyping(channelOf(room))));
  relay.keepPanels(discordBoard(rest, outgoing), () => options.panelRestMs ?? PANEL_REST_MS);
  const surroundings = { chat, relay, rest, outgoing, commands, reach: new Reach(outgoing) };
  const report = (error: unknown) => relay.warn("A Discord event could not be handled", error);
  const register = (server: Guild) => registrar.registerIn(application.id, server.id);
  const transport = relay.transport((room, message, key) => outgoing.send(channelOf(room), message, key), isFinal);
  const exchange = new DiscordExchange(
    ({ room, sender }, reply, key) => transport.send(room.id, inTheOpen(reply, sender, room.private), key),
    (reason) => relay.warn("A call lost its connection", reason),
  );
  const gateway = await openGateway(options, (client) => {
    exchange.follow(client);
    client.on(Events.MessageCreate, (message) => handleMessage(message, surroundings).catch(report));
    client.on(Events.InteractionCreate, (interaction) => handleInteraction(interaction, surroundings).catch(report));
    client.on(Events.ClientReady, ({ guilds }) => guilds.cache.forEach(register));
    client.on(Events.GuildCreate, register);
    client.on(Events.GuildCreate, (server) => greetServer(server, outgoing).catch(report));
    client.on(Events.GuildDelete, (server) => registrar.forget(server.id));
  }).catch((error) => {
    registrar.stop();
    throw error;
  });
  chat.connect("discord", transport);
  const hangUp = chat.connectCalls?.("discord", exchange);
  options.log.info(`Connected to Discord as ${application.name}`);

  return {
    isHealthy: gateway.isHealthy,
    async stop() {
      registrar.stop();
      hangUp?.();
      await gateway.stop();
      await relay.close();
    },
  };
}
