// What Discord's API refuses.
import { Locale } from "discord.js";
import { isOggOpus } from "../../shared/testing/transcript.js";

export const EPHEMERAL = 1 << 6;
export const VOICE_MESSAGE = 1 << 13;

export class Refusal extends Error {
  readonly status: number;
  readonly code: number;

  constructor(status: number, code: number, message: string) {
    super(message);
    this.status = status;
    this.code = code;
  }
}

export function demand(holds: unknown, otherwise: string): void {
  if (!holds) throw new Refusal(400, 50035, `Invalid Form Body: ${otherwise}`);
}

const isWithin = (text, most: number) => typeof text === "string" && text.length >= 1 && text.length <= most;
const areDistinct = (values) => new Set(values).size === values.length;
const wordings = (part, field) => [part[field], ...Object.values(part[`${field}_localizations`] ?? {})];
const isName = (name) => /^[-_'\p{L}\p{N}]{1,32}$/u.test(name) && name === name.toLowerCase();

export function checkMessage(
  { content = "", components = [], flags = 0, attachments = [], nonce = "" },
  uploads,
): void {
  if (!content.trim() && uploads.length === 0) throw new Refusal(400, 50006, "Cannot send an empty message");
  if (uploads.some(({ data }) => data.length > 10 * 1024 * 1024))
    throw new Refusal(413, 40005, "Request entity too large");
  demand(content.length <= 2000 && content.isWellFormed(), "content must be 2000 or fewer in length");
  demand(
    uploads.length <= 10 && attachments.length === uploads.length,
    "each of at most 10 files needs its attachment",
  );
  demand(
    attachments.every(({ description = "" }) => description.length <= 1024),
    "attachment description is too long",
  );
  demand(nonce.length <= 25, "nonce is too long");
  demand(components.length <= 5, "at most 5 rows");
  demand(
    components.every((row) => row.components.length >= 1 && row.components.length <= 5),
    "1 to 5 buttons a row",
  );
  const buttons = components.flatMap((row) => row.components);
  demand(
    buttons.every((button) => isWithin(button.label, 80) && isWithin(button.custom_id, 100)),
    "label or custom_id length",
  );
  demand(areDistinct(buttons.map((button) => button.custom_id)), "custom_id cannot be duplicated");
  if (!(flags & VOICE_MESSAGE)) return;
  if (content || components.length > 0)
    throw new Refusal(400, 50159, "Voice messages do not support additional content");
  if (uploads.length !== 1 || !uploads[0].type.startsWith("audio/") || !isOggOpus(uploads[0].data)) {
    throw new Refusal(400, 50160, "Voice messages must have a single audio attachment");
  }
  if (!attachments[0].duration_secs || !attachments[0].waveform) {
    throw new Refusal(400, 50161, "Voice messages must have supporting metadata");
  }
}

export function checkChoices(choices): void {
  demand(choices.length <= 25, "at most 25 choices");
  for (const choice of choices) {
    demand(
      [...wordings(choice, "name"), choice.value].every((text) => isWithin(text, 100)),
      `choice ${choice.value}`,
    );
  }
}

/** Among commands, or one command's options, no name may stand for two in any locale. */
function checkSiblings(parts): void {
  demand(areDistinct(parts.flatMap((part) => [...new Set(wordings(part, "name"))])), "names must be unique");
  for (const part of parts) {
    const locales = Object.keys({ ...part.name_localizations, ...part.description_localizations });
    demand(
      locales.every((locale) => Object.values(Locale).includes(locale)),
      `unknown locale among ${locales}`,
    );
    demand(wordings(part, "name").every(isName), `name ${wordings(part, "name")}`);
    demand(
      wordings(part, "description").every((text) => isWithin(text, 100)),
      `description of ${part.name}`,
    );
  }
}

const sizeOf = (part) =>
  ["name", "description", "value"].reduce(
    (sum, field) => sum + Math.max(...wordings(part, field).map((text) => text?.length ?? 0)),
    0,
  ) + (part.options ?? part.choices ?? []).reduce((sum, inner) => sum + sizeOf(inner), 0);

export function checkForm({ custom_id: id, title, components }): void {
  demand(isWithin(id, 100) && isWithin(title, 45), "a modal's custom_id or title length");
  demand(components.length >= 1 && components.length <= 5, "1 to 5 components a modal");
  demand(areDistinct(components.map(({ component }) => component.custom_id)), "custom_id cannot be duplicated");
  for (const { type, label, description = "-", component } of components) {
    const { placeholder = "-", max_length: longest = 1, required = true, min_values: least = 1 } = component;
    demand(type === 18 && isWithin(label, 45) && isWithin(description, 100), `label ${label}`);
    demand([3, 4, 5].includes(component.type) && isWithin(placeholder, 100) && longest <= 4000, `field ${label}`);
    demand(!required || least > 0, "a required select takes at least one value");
  }
}

export function checkCommands(commands, userInstall = false): void {
  demand(
    userInstall || !commands.some(({ integration_types: types = [] }) => types.includes(1)),
    "the application does not support user installs",
  );
  const slash = commands.filter(({ type = 1 }) => type === 1);
  const menuItems = commands.filter(({ type }) => type === 3);
  if (slash.length > 100 || menuItems.length > 5)
    throw new Refusal(400, 30032, "Maximum number of application commands reached");
  demand(
    menuItems.every((item) => !item.description && wordings(item, "name").every((name) => isWithin(name, 32))),
    "menu item",
  );
  checkSiblings(slash);
  const isSubcommand = ({ type }) => type === 1;
  for (const command of [...slash, ...slash.flatMap(({ options = [] }) => options.filter(isSubcommand))]) {
    const { options = [] } = command;
    demand(sizeOf(command) <= 8000, `${command.name} exceeds maximum size (8000)`);
    demand(new Set(options.map(isSubcommand)).size < 2, "subcommands exclude other options");
    demand(options.length <= 25, "at most 25 options");
    demand(
      options.every((option, index) => !option.required || index === 0 || options[index - 1].required),
      "required options first",
    );
    demand(!options.some((option) => option.choices && option.autocomplete), "choices exclude autocomplete");
    checkSiblings(options);
    for (const option of options) checkChoices(option.choices ?? []);
  }
}

/** Whom a message would notify. */
export const pingsOf = ({ content = "", allowed_mentions: allowed }): string[] =>
  allowed && !allowed.parse?.length ? [] : (content.match(/@everyone|@here|<@[!&]?\d+>/g) ?? []);
