import {
  type APIComponentInLabel,
  type APIModalInteractionResponseCallbackData,
  ComponentType,
  type ModalSubmitInteraction,
  TextInputStyle,
} from "discord.js";
import type { Form, FormField } from "../../conversation/form.js";
import type { Incoming } from "../../conversation/port.js";
import { clip } from "../../formats/text.js";
import { personOf, withNames } from "./incoming.js";
import { picked } from "./picker.js";

const MOST_FIELDS = 5;
const LONGEST = { title: 45, hint: 100, value: 4000 };
/** A text that may be longer gets a box of several lines. */
const ONE_LINE = 100;

function inputOf({ id: custom_id, kind, required, longest, example, choices }: FormField): APIComponentInLabel {
  const select = { custom_id, required, min_values: Number(required) };
  if (kind === "person") return { ...select, type: ComponentType.UserSelect };
  if (choices) return { ...select, type: ComponentType.StringSelect, options: [...choices] };
  return {
    type: ComponentType.TextInput,
    custom_id,
    required,
    style: longest > ONE_LINE ? TextInputStyle.Paragraph : TextInputStyle.Short,
    max_length: Math.min(longest, LONGEST.value),
    placeholder: example && clip(example, LONGEST.hint),
  };
}

/** The form's id is the command's word, so that a form outlives a restart. */
export const modalOf = (word: string, { title, fields }: Form): APIModalInteractionResponseCallbackData => ({
  custom_id: word,
  title: clip(title, LONGEST.title),
  components: fields.slice(0, MOST_FIELDS).map((field) => ({
    type: ComponentType.Label,
    label: clip(field.label, LONGEST.title),
    description: field.hint && clip(field.hint, LONGEST.hint),
    component: inputOf(field),
  })),
});

/** A filled form is the slash command with those options. */
export function submitted({ customId, fields, client }: ModalSubmitInteraction): Pick<Incoming, "input" | "mentions"> {
  const given = [...fields.fields.values()];
  const mentions = given.flatMap((field) => ("users" in field && field.users?.map(personOf)) || []);
  const options: Record<string, string> = {};
  for (const field of given) {
    const [value] = "values" in field ? field.values : [field.value];
    if (typeof value !== "string" || !value.trim()) continue;
    const written = field.type === ComponentType.UserSelect ? picked(value, client) : value;
    options[field.customId] = withNames(written, mentions).replace(/\s+/g, " ").trim();
  }
  return { input: { kind: "slash", name: customId, options }, mentions };
}
