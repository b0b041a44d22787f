// Which slash commands go where. Discord takes 100 for everywhere and 100 more for each server.
import {
  type APIApplicationCommandSubcommandOption,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  InteractionContextType,
  type RESTPostAPIApplicationCommandsJSONBody,
} from "discord.js";
import { bodyOf, inRomanian, inWords, LONGEST_COMMAND, lengthOf, type Naming, type SlashCommand } from "./menu.js";

type Body = RESTPostAPIApplicationCommandsJSONBody;
type Commands = ReadonlyMap<string, SlashCommand>;

const MOST_COMMANDS = 100;
const MOST_SUBCOMMANDS = 25;

const WITH_THE_BOT = {
  contexts: [InteractionContextType.Guild, InteractionContextType.BotDM],
  integration_types: [ApplicationIntegrationType.GuildInstall],
};

const ANYWHERE = {
  contexts: [...WITH_THE_BOT.contexts, InteractionContextType.PrivateChannel],
  integration_types: [...WITH_THE_BOT.integration_types, ApplicationIntegrationType.UserInstall],
};

/** The first slash commands, and the two names of the message menu's item. */
export function globalCommands(commands: Commands, allowsUserInstall: boolean): Body[] {
  const slash = [...commands].slice(0, MOST_COMMANDS).map(([name, command]) => ({
    ...(allowsUserInstall && command.entry.portable ? ANYWHERE : WITH_THE_BOT),
    ...bodyOf(name, command, commands),
  }));
  const hear = inWords("platform-hear");
  return [
    ...slash,
    { ...WITH_THE_BOT, type: ApplicationCommandType.Message, name: hear.en, name_localizations: { ro: hear.ro } },
    { ...WITH_THE_BOT, type: ApplicationCommandType.Message, name: hear.et },
  ];
}

/** The commands of one naming as subcommands of `/more`, `/more2` and so on. */
function grouped(rest: readonly [string, SlashCommand][], naming: Naming, commands: Commands): Body[] {
  const [word, about] = [inWords("platform-more"), inWords("platform-more.about")];
  const open = (count: number) => ({
    name: `${word[naming]}${count > 0 ? count + 1 : ""}`,
    name_localizations: inRomanian(naming, `${word.ro}${count > 0 ? count + 1 : ""}`),
    description: about[naming],
    description_localizations: inRomanian(naming, about.ro),
    options: [] as APIApplicationCommandSubcommandOption[],
  });
  const groups: ReturnType<typeof open>[] = [];
  for (const [name, command] of rest.filter(([, one]) => one.naming === naming)) {
    const inner = { ...bodyOf(name, command, commands), type: ApplicationCommandOptionType.Subcommand } as const;
    const last = groups.at(-1);
    const fits = last && last.options.length < MOST_SUBCOMMANDS && lengthOf(last) + lengthOf(inner) <= LONGEST_COMMAND;
    if (!fits) groups.push(open(groups.length));
    groups.at(-1)?.options.push(inner);
  }
  return groups;
}

/** All the other slash commands: under their own names while there is room, and then as subcommands. */
export function serverCommands(commands: Commands): Body[] {
  const rest = [...commands].slice(MOST_COMMANDS);
  for (let own = MOST_COMMANDS; ; own--) {
    const groups = (["en", "et"] as const).flatMap((naming) => grouped(rest.slice(own), naming, commands));
    if (own + groups.length > MOST_COMMANDS && own > 0) continue;
    return [...rest.slice(0, own).map(([name, command]) => bodyOf(name, command, commands)), ...groups];
  }
}
