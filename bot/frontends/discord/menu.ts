import { type APIApplicationCommandBasicOption, ApplicationCommandOptionType } from "discord.js";
import type { MenuEntry, MenuOption } from "../../conversation/port.js";
import { inEachLanguage, type Language, type Translated } from "../../formats/languages.js";
import { clip } from "../../formats/text.js";
import { message } from "../../language/messages.js";
import { GLOBAL_NAMES } from "./global-names.js";

/** The command through which every other one works, in any language. */
export const CATCH_ALL = "semafor";
export const MOST_CHOICES = 25;
export const LONGEST_LABEL = 100;
const MOST_OPTIONS = 25;
export const LONGEST_COMMAND = 8000;
/** The name and description of the command that may hold it. */
const ROOM_FOR_A_GROUP = 132;

/** Romanian is a Discord locale and rides on the English commands. Estonian is not, and needs commands of its own. */
export type Naming = "en" | "et";

export interface SlashCommand {
  readonly entry: MenuEntry;
  readonly naming: Naming;
  /** By their registered names. */
  readonly options: ReadonlyMap<string, MenuOption>;
}

export const inWords = (key: string): Translated => inEachLanguage((language) => message(language, key));
const label = (text: string) => clip(text, LONGEST_LABEL);
export const inRomanian = (naming: Naming, text: string) => (naming === "en" ? { ro: text } : undefined);

/** Names that Discord accepts. Two options may share a word in some language; the second is then numbered. */
function optionNames(options: readonly MenuOption[], language: Language): string[] {
  const names = options.map(({ names, id }) =>
    (names[language] || id)
      .normalize("NFC")
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_-]+/gu, "_")
      .slice(0, 29),
  );
  return names.map((name, index) => (names.indexOf(name) === index ? name : `${name}_${index + 1}`));
}

function optionsOf({ options, naming }: SlashCommand, withChoices: boolean): APIApplicationCommandBasicOption[] {
  const names = [...options.keys()];
  const romanian = optionNames([...options.values()], "ro");
  return [...options].map(([name, { kind, about, choices }], index) => {
    const local = romanian[index] ?? name;
    const common = {
      name,
      // Discord refuses a translation that is another option's own name.
      name_localizations: names.includes(local) ? undefined : inRomanian(naming, local),
      description: label(about[naming]),
      description_localizations: inRomanian(naming, label(about.ro)),
    };
    if (kind === "person") return { ...common, type: ApplicationCommandOptionType.User };
    if (kind === "file") return { ...common, type: ApplicationCommandOptionType.Attachment };
    const type = ApplicationCommandOptionType.String;
    if (!withChoices || !choices?.length || choices.length > MOST_CHOICES)
      return { ...common, type, autocomplete: true };
    return {
      ...common,
      type,
      choices: choices.map(({ value, names }) => ({
        value,
        name: label(names[naming]),
        name_localizations: inRomanian(naming, label(names.ro)),
      })),
    };
  });
}

const catchAllEntry = (): MenuEntry => ({
  names: inEachLanguage(() => CATCH_ALL),
  about: inWords("platform-any-about"),
  everyday: true,
  options: (["text", "file"] as const).map((kind) => ({
    id: kind,
    kind,
    names: inWords(`platform-any-${kind}`),
    about: inWords(`platform-any-${kind}.about`),
  })),
});

/** Every slash command by name, in the order in which they get Discord's places. */
export function slashCommands(menu: readonly MenuEntry[]): Map<string, SlashCommand> {
  const commands = new Map<string, SlashCommand>();
  const everyday = [catchAllEntry(), ...menu.filter((entry) => entry.everyday)];
  for (const entries of [everyday, menu.filter((entry) => !entry.everyday)]) {
    for (const naming of ["en", "et"] as const) {
      for (const entry of entries.filter(({ names }) => !commands.has(names[naming]))) {
        const listed = entry.options.slice(0, MOST_OPTIONS);
        const names = optionNames(listed, naming);
        const options = new Map(listed.map((option, index) => [names[index] ?? option.id, option]));
        commands.set(entry.names[naming], { entry, naming, options });
      }
    }
  }
  const isKnown = ([name]: [string, SlashCommand]) => Number(GLOBAL_NAMES.has(name));
  return new Map([...commands].sort((a, b) => isKnown(b) - isKnown(a)));
}

interface Worded {
  readonly name: string;
  readonly name_localizations?: { readonly ro?: string | null } | null;
  readonly description?: string;
  readonly description_localizations?: { readonly ro?: string | null } | null;
  readonly value?: string | number;
  readonly options?: readonly Worded[];
  readonly choices?: readonly Worded[];
}

/** Discord counts the longest translation of each field. */
export const lengthOf = (part: Worded): number =>
  Math.max(part.name.length, part.name_localizations?.ro?.length ?? 0) +
  Math.max(part.description?.length ?? 0, part.description_localizations?.ro?.length ?? 0) +
  String(part.value ?? "").length +
  (part.options ?? part.choices ?? []).reduce((sum, inner) => sum + lengthOf(inner), 0);

/** A command as Discord takes it, alone or as a subcommand. */
export function bodyOf(name: string, command: SlashCommand, all: ReadonlyMap<string, SlashCommand>) {
  const { entry, naming } = command;
  const body = (withChoices: boolean) => ({
    name,
    name_localizations: all.has(entry.names.ro) ? undefined : inRomanian(naming, entry.names.ro),
    description: label(entry.about[naming]),
    description_localizations: inRomanian(naming, label(entry.about.ro)),
    // With its text required, Discord opens the field as soon as the catch-all is picked.
    options: optionsOf(command, withChoices).map((option, index) => ({
      ...option,
      required: name === CATCH_ALL && index === 0,
    })),
  });
  return lengthOf(body(true)) <= LONGEST_COMMAND - ROOM_FOR_A_GROUP ? body(true) : body(false);
}
