// What an interaction asks of the bot.
import {
  type AutocompleteInteraction,
  type BaseInteraction,
  type ChatInputCommandInteraction,
  InteractionContextType,
  InteractionResponseType,
  type REST,
  Routes,
} from "discord.js";
import type { Asker, Chat, Incoming } from "../../conversation/port.js";
import { languageOfLocale } from "../../formats/languages.js";
import { clip } from "../../formats/text.js";
import { modalOf } from "./forms.js";
import { fileOf, mayManage, parentOf, personOf, roomOf, withNames } from "./incoming.js";
import { CATCH_ALL, LONGEST_LABEL, MOST_CHOICES, type SlashCommand } from "./menu.js";
import { picked } from "./picker.js";

export type Request = Pick<Incoming, "input" | "mentions" | "files">;

type Slash = ChatInputCommandInteraction | AutocompleteInteraction;

export interface Desk {
  readonly chat: Chat;
  readonly rest: REST;
  readonly commands: ReadonlyMap<string, SlashCommand>;
}

export function askerOf(interaction: BaseInteraction): Asker {
  // People's own chats have no server either, but more than one reader.
  const isShared = interaction.context === InteractionContextType.PrivateChannel;
  const place = roomOf(interaction.channelId, interaction.guildId, parentOf(interaction.channel));
  const room = isShared ? { ...place, private: false } : place;
  const isAdmin = async () => room.private || mayManage(interaction.memberPermissions);
  return { room, sender: { ...personOf(interaction.user), locale: interaction.locale, isAdmin } };
}

/** The command, and the word that the person saw in the menu, since it may decide the language of the reply. */
function commandOf({ commandName, options, locale }: Slash, commands: Desk["commands"]) {
  const name = options.getSubcommand(false) ?? commandName;
  const command = commands.get(name);
  const isRomanian = command?.naming === "en" && languageOfLocale(locale) === "ro";
  return { command, word: isRomanian ? command.entry.names.ro : name };
}

export function slashRequest(interaction: ChatInputCommandInteraction, commands: Desk["commands"]): Request {
  const { command, word } = commandOf(interaction, commands);
  const { data, resolved } = interaction.options;
  const given = interaction.options.getSubcommand(false) ? (data[0]?.options ?? []) : data;
  const mentions = resolved?.users?.map(personOf) ?? [];
  const files = given.flatMap(({ attachment }) => (attachment ? [fileOf(attachment)] : []));
  const options: Record<string, string> = {};
  for (const { name, value, user, attachment } of given) {
    if (attachment) continue;
    options[command?.options.get(name)?.id ?? name] = withNames(
      user ? picked(user.id, interaction.client) : String(value),
      mentions,
    );
  }
  if (interaction.commandName === CATCH_ALL)
    return { input: { kind: "text", text: options.text ?? "" }, mentions, files };
  return { input: { kind: "slash", name: word, options }, mentions, files };
}

const respond = (rest: REST, { id, token }: BaseInteraction, type: InteractionResponseType, data: object) =>
  rest.post(Routes.interactionCallback(id, token), { body: { type, data }, auth: false });

/** Whether a command that has a form came with no options. Any other takes its turn in the room without delay. */
export function wantsForm(interaction: ChatInputCommandInteraction, { input }: Request, { commands }: Desk): boolean {
  const isBare = input.kind === "slash" && Object.keys(input.options).length === 0;
  return isBare && commandOf(interaction, commands).command?.entry.hasForm === true;
}

/** False where the form does not apply. */
export async function openForm(
  interaction: ChatInputCommandInteraction,
  { chat, rest, commands }: Desk,
): Promise<boolean> {
  const { word } = commandOf(interaction, commands);
  const form = await chat.formFor(askerOf(interaction), word);
  if (form) await respond(rest, interaction, InteractionResponseType.Modal, modalOf(word, form));
  return form !== undefined;
}

export async function complete(interaction: AutocompleteInteraction, { chat, rest, commands }: Desk): Promise<void> {
  const { name, value: typed } = interaction.options.getFocused(true);
  const { command, word } = commandOf(interaction, commands);
  const asker = askerOf(interaction);
  const completions = await (interaction.commandName === CATCH_ALL
    ? chat.completeLine(asker, typed)
    : chat.completeOption(asker, word, command?.options.get(name)?.id ?? name, typed));
  const choices = completions
    .filter(({ value }) => value.length > 0 && value.length <= LONGEST_LABEL)
    .slice(0, MOST_CHOICES)
    .map(({ label, value }) => ({ name: clip(label || value, LONGEST_LABEL), value }));
  await respond(rest, interaction, InteractionResponseType.ApplicationCommandAutocompleteResult, { choices });
}
