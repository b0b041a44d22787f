import { inEachLanguage } from "../../formats/languages.js";
import { type Param, paramKey } from "../../language/commands/params.js";
import type { Signature } from "../../language/commands/signature.js";
import { type CommandTable, commandWord } from "../../language/commands/table.js";
import { writeValue } from "../../language/commands/write.js";
import { findMessage, message } from "../../language/messages.js";
import type { MenuEntry, MenuOption } from "../port.js";
import { WITH_FORM } from "./forms.js";

/** They lead every menu, in this order. */
const EVERYDAY = `start help drill hint status panel skip rule post train wait undo end language
  entry exit release barrier lever crank signal apparatus ask grant refuse withdraw give insert telegram
  register write handover takeover`.split(/\s+/);

/** Where a menu has no room for all the rest, these come first. */
const FREQUENT = `quiz calc glossary audit upload progress homework class schedule certificate
  handovers dispute note fault delay pause resume speed demo
  link join assign debrief replay results voice`.split(/\s+/);

const MAX_CHOICES = 25;
const MAX_OPTIONS = 25;

export function menuOf(table: CommandTable): MenuEntry[] {
  const names = [...new Set([...EVERYDAY, ...FREQUENT, ...table.names()])].filter(
    (name) => table.named(name).length > 0,
  );
  return names.map((name) => ({
    names: inEachLanguage((language) => commandWord(name, language)),
    about: inEachLanguage((language) => message(language, `command-${name}.about`)),
    options: optionsOf(table.named(name)),
    everyday: EVERYDAY.includes(name),
    portable: name === "rule",
    hasForm: WITH_FORM.includes(name),
  }));
}

/** Rows of one name share a menu entry, which has the arguments of them all. */
function optionsOf(rows: readonly Signature[]): MenuOption[] {
  const uses = new Map<string, [Param, ...Param[]]>();
  for (const [id, param] of rows.flatMap((row) => Object.entries(row.params))) {
    const earlier = uses.get(id);
    uses.set(id, earlier ? [...earlier, param] : [param]);
  }
  const files = rows.some((row) => row.takesFile) ? ["file", "second-file"].map(fileOption) : [];
  const options = [...uses].map(([id, params]) => optionOf(id, params));
  return [...files, ...options].slice(0, MAX_OPTIONS);
}

const wording = (key: string) => ({
  names: inEachLanguage((language) => message(language, key)),
  about: inEachLanguage((language) => findMessage(language, `${key}.ask`) ?? message(language, key)),
});

const fileOption = (id: string): MenuOption => ({ id, kind: "file", ...wording(`menu-${id}`) });

function optionOf(id: string, [param, ...others]: readonly [Param, ...Param[]]): MenuOption {
  const option = { id, kind: param.kind === "person" ? "person" : "text", ...wording(paramKey(id, param)) } as const;
  const values = (use: Param) => (use.kind === "choice" ? use.values.join() : use.kind);
  if (others.some((other) => values(other) !== values(param))) return option;
  if (param.kind === "flag") return { ...option, choices: [{ value: option.names.en, names: option.names }] };
  if (param.kind !== "choice" || param.values.length > MAX_CHOICES) return option;
  const choices = param.values.map((value) => ({
    value,
    names: inEachLanguage((language) => writeValue(param, value, language)),
  }));
  return { ...option, choices };
}
