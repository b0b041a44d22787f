import { Events, type Message, Routes } from "discord.js";
import type { Chat } from "../../conversation/port.js";
import type { FrontEnd } from "../shared/front-end.js";
import { inTheOpen, isEmpty } from "../shared/messages.js";
import { Relay } from "../shared/relay.js";
import { persist } from "../shared/waiting.js";
import { identify, isFinal, openRest } from "./api.js";
import { type GatewayOptions, openGateway } from "./gateway.js";
import { channelOf, incomingOf } from "./incoming.js";
import { handleInteraction, type Surroundings } from "./interactions.js";
import { registration, slashCommands } from "./menu.js";
import { Outgoing } from "./outgoing.js";

export type DiscordOptions = GatewayOptions;

async function handleMessage(message: Message, { relay, outgoing }: Surroundings): Promise<void> {
  const incoming = incomingOf(message);
  if (!incoming) return;
  const { room, sender } = incoming;
  await relay.take(incoming, (reply) => {
    const shown = inTheOpen(reply, sender, room.private);
    if (isEmpty(shown)) return undefined;
    return () =>
      outgoing.send(message.channelId, shown, reply.delivery ?? message.id, room.private ? undefined : message.id);
  });
}

/** Registers the commands and connects the bot to Discord. It keeps trying an unreachable service, and rejects a bad token. */
export async function startDiscord(chat: Chat, options: DiscordOptions): Promise<FrontEnd> {
  const relay = new Relay(chat, options);
  // Apart from the gateway's client, so that sending goes on while that is replaced.
  const rest = openRest(options);
  const outgoing = new Outgoing(rest);
  const commands = slashCommands(chat.menu());
  const body = registration(commands);
  const application = await persist(
    async () => {
      const found = await identify(rest);
      await rest.put(Routes.applicationCommands(found.id), { body }).catch((error) => {
        if (!isFinal(error)) throw error;
        relay.warn("Discord refused the slash commands; mentions and direct messages still work", error);
      });
      return found;
    },
    (error) => relay.warn("Discord cannot be reached; trying again", error),
    options.signal,
  );

  const surroundings = { chat, relay, rest, outgoing, commands };
  const report = (error: unknown) => relay.warn("A Discord event could not be handled", error);
  const gateway = await openGateway(options, (client) => {
    client.on(Events.MessageCreate, (message) => handleMessage(message, surroundings).catch(report));
    client.on(Events.InteractionCreate, (interaction) => handleInteraction(interaction, surroundings).catch(report));
  });
  chat.connect(
    "discord",
    relay.transport((room, message, key) => outgoing.send(channelOf(room), message, key), isFinal),
  );
  options.log.info(`Connected to Discord as ${application.name}`);

  return {
    isHealthy: gateway.isHealthy,
    async stop() {
      await gateway.stop();
      await relay.close();
    },
  };
}
