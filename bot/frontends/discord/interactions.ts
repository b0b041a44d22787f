import {
  type AutocompleteInteraction,
  type BaseInteraction,
  type ButtonInteraction,
  type ChatInputCommandInteraction,
  type Interaction,
  InteractionResponseType,
  type MessageContextMenuCommandInteraction,
  MessageFlags,
  type REST,
  Routes,
} from "discord.js";
import type { Asker, Chat, Incoming, Reply } from "../../conversation/port.js";
import { languageOfLocale } from "../../formats/languages.js";
import type { Message } from "../../formats/message.js";
import { clip } from "../../formats/text.js";
import { message as translated } from "../../language/messages.js";
import { inTheOpen, isEmpty, withSecret } from "../shared/messages.js";
import type { Relay } from "../shared/relay.js";
import { channelOf, fileOf, mayManage, personOf, recordingIn, roomOf, withNames } from "./incoming.js";
import { CATCH_ALL, LONGEST_LABEL, MOST_CHOICES, type SlashCommand } from "./menu.js";
import { type Outgoing, partsOf, withoutVoice } from "./outgoing.js";
import { InteractionResponse } from "./response.js";

export interface Surroundings {
  readonly chat: Chat;
  readonly relay: Relay;
  readonly rest: REST;
  readonly outgoing: Outgoing;
  readonly commands: ReadonlyMap<string, SlashCommand>;
}

type Request = Pick<Incoming, "input" | "mentions" | "files">;
type Answerable = ChatInputCommandInteraction | ButtonInteraction | MessageContextMenuCommandInteraction;

function askerOf(interaction: BaseInteraction): Asker {
  const room = roomOf(interaction.channelId, interaction.guildId);
  const isAdmin = async () => room.private || mayManage(interaction.memberPermissions);
  return { room, sender: { ...personOf(interaction.user), locale: interaction.locale, isAdmin } };
}

/** The word that the person saw in the menu, since it may decide the language of the reply. */
function wordOf(
  { commandName, locale }: ChatInputCommandInteraction | AutocompleteInteraction,
  command?: SlashCommand,
) {
  return command?.naming === "en" && languageOfLocale(locale) === "ro" ? command.entry.names.ro : commandName;
}

function slashRequest(interaction: ChatInputCommandInteraction, command: SlashCommand | undefined): Request {
  const mentions = interaction.options.resolved?.users?.map(personOf) ?? [];
  const files = interaction.options.data.flatMap(({ attachment }) => (attachment ? [fileOf(attachment)] : []));
  const options: Record<string, string> = {};
  for (const { name, value, user, attachment } of interaction.options.data) {
    if (attachment) continue;
    options[command?.options.get(name)?.id ?? name] = withNames(user ? `<@${user.id}>` : String(value), mentions);
  }
  if (interaction.commandName === CATCH_ALL)
    return { input: { kind: "text", text: options.text ?? "" }, mentions, files };
  return { input: { kind: "slash", name: wordOf(interaction, command), options }, mentions, files };
}

async function complete(interaction: AutocompleteInteraction, { chat, rest, commands }: Surroundings): Promise<void> {
  const { name, value: typed } = interaction.options.getFocused(true);
  const command = commands.get(interaction.commandName);
  const asker = askerOf(interaction);
  const completions = await (interaction.commandName === CATCH_ALL
    ? chat.completeLine(asker, typed)
    : chat.completeOption(asker, wordOf(interaction, command), command?.options.get(name)?.id ?? name, typed));
  const choices = completions
    .filter(({ value }) => value.length > 0 && value.length <= LONGEST_LABEL)
    .slice(0, MOST_CHOICES)
    .map(({ label, value }) => ({ name: clip(label || value, LONGEST_LABEL), value }));
  await rest.post(Routes.interactionCallback(interaction.id, interaction.token), {
    body: { type: InteractionResponseType.ApplicationCommandAutocompleteResult, data: { choices } },
    auth: false,
  });
}

/** Shows the reply through the interaction. `onShown` tells that the room has all that is meant for it. */
async function present(interaction: Answerable, response: InteractionResponse, reply: Reply, onShown: () => void) {
  const isPrivate = !interaction.guildId;
  const forSenderAlone = !isPrivate && (Boolean(reply.aside) || isEmpty(reply));
  const main = withoutVoice(isPrivate || forSenderAlone ? withSecret(reply) : reply);
  const inPlace =
    reply.replaces &&
    interaction.isButton() &&
    interaction.message.flags.has(MessageFlags.Ephemeral) === forSenderAlone;

  const parts = partsOf(main);
  const [only, more] = parts;
  if (inPlace && only && !more) await response.replace(only);
  else for (const part of parts) await response.show(part, forSenderAlone);
  if (only) onShown();

  const secret = isPrivate || forSenderAlone ? undefined : reply.secret;
  const whispers = secret ? partsOf(plain(reply.language, secret.text)) : [];
  for (const part of whispers) await response.show(part, true);
  if (!only && !secret) await response.dismiss();
}

const plain = (language: Message["language"], text: string): Message => ({
  language,
  text,
  notices: [],
  files: [],
  buttons: [],
});

function carryOut(
  interaction: Answerable,
  request: Request,
  { chat, relay, rest, outgoing }: Surroundings,
): Promise<void> {
  const { room, sender } = askerOf(interaction);
  const channel = channelOf(room.id);
  const whispered = !room.private && chat.isSecret(request.input);
  const response = new InteractionResponse(
    rest,
    interaction,
    interaction.isButton() ? "unseen" : whispered ? "whispered" : "public",
  );

  return relay.take({ id: `discord:${interaction.id}`, room, sender, ...request }, (reply) => async () => {
    const key = reply.delivery ?? interaction.id;
    let shown = false;
    try {
      await present(interaction, response, reply, () => {
        shown = true;
      });
    } catch (error) {
      // The command has been carried out, so its reply goes as an ordinary message.
      relay.warn("An interaction could not be answered", error, room.id);
      const unsent = shown ? { ...reply, ...plain(reply.language, "") } : reply;
      return outgoing.send(channel, inTheOpen(unsent, sender, room.private), key);
    }
    if (room.private || !reply.aside) {
      await outgoing
        .speak(channel, reply, key)
        .catch((error) => relay.warn("A voice message was not sent", error, room.id));
    }
  });
}

async function hear(interaction: MessageContextMenuCommandInteraction, surroundings: Surroundings): Promise<void> {
  const recording = recordingIn(interaction.targetMessage);
  if (recording) return carryOut(interaction, { input: { kind: "voice", audio: fileOf(recording) } }, surroundings);
  const isEstonian = interaction.commandName === translated("et", "platform-hear");
  const language = isEstonian ? "et" : (languageOfLocale(interaction.locale) ?? "en");
  const response = new InteractionResponse(surroundings.rest, interaction, "whispered");
  for (const part of partsOf(plain(language, translated(language, "platform-hear-no-voice"))))
    await response.show(part, true);
}

export async function handleInteraction(interaction: Interaction, surroundings: Surroundings): Promise<void> {
  if (interaction.isAutocomplete()) return complete(interaction, surroundings);
  if (interaction.isMessageContextMenuCommand()) return hear(interaction, surroundings);
  if (interaction.isButton()) {
    return carryOut(interaction, { input: { kind: "button", data: interaction.customId } }, surroundings);
  }
  if (interaction.isChatInputCommand()) {
    const command = surroundings.commands.get(interaction.commandName);
    return carryOut(interaction, slashRequest(interaction, command), surroundings);
  }
}
