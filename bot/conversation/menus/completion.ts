import { fold } from "../../../core/text.js";
import { clip } from "../../formats/text.js";
import { parseMessage } from "../../language/commands/parse.js";
import type { Args } from "../../language/commands/signature.js";
import { writeCommand, writeValue } from "../../language/commands/write.js";
import { message } from "../../language/messages.js";
import { labelOf, nextQuestion, offersFor } from "../buttons/questions.js";
import type { Context, Row, Services } from "../context.js";
import { contextOf } from "../pipeline.js";
import type { Completion } from "../port.js";
import { chooseLanguage, type Received, scopeOf } from "../received.js";

const MAX_COMPLETIONS = 25;
const MAX_LENGTH = 100;

const within = (completions: readonly Completion[]): Completion[] =>
  completions
    .filter(({ value }) => value.length > 0 && value.length <= MAX_LENGTH)
    .slice(0, MAX_COMPLETIONS)
    .map(({ label, value }) => ({ label: clip(label, MAX_LENGTH), value }));

/** The values of one argument that fit what has been typed of it. */
async function valuesFor(context: Context, row: Row, id: string, args: Args, typed: string) {
  const param = row.params[id];
  if (!param) return [];
  const own = (await row.complete?.(id, typed, context)) ?? [];
  if (own.length > 0) return own.map((completion) => ({ ...completion, argument: completion.value }));
  return offersFor(context, row, id, args)
    .filter((offer) => !offer.more)
    .map((offer) => ({
      label: context.speaker.say(labelOf(context, id, param, offer)),
      value: writeValue(param, offer.value, context.speaker.language),
      argument: offer.value,
    }))
    .filter(({ label, value }) => [label, value].some((text) => fold(text).includes(fold(typed.trim()))));
}

export async function completeOption(
  services: Services,
  received: Received,
  name: string,
  option: string,
  typed: string,
) {
  const word = services.table.words().get(fold(name));
  const row = word && services.table.find(word.name, received.live?.railway.working);
  if (!row || (row.inDrill && !received.live)) return [];
  const context = contextOf(services, received, word.languages);
  return within(await valuesFor(context, row, option, {}, typed.slice(0, MAX_LENGTH)));
}

export async function completeLine(services: Services, received: Received, line: string): Promise<Completion[]> {
  const typed = line.slice(0, MAX_LENGTH).trimStart().replace(/^\//, "");
  const cut = typed.search(/\S*$/);
  if (cut === 0) return within(commandsFrom(services, received, fold(typed)));

  const [word = ""] = typed.split(/\s/, 1);
  const opening = parseMessage(services.table, `/${word}`, scopeOf(received));
  if (opening.kind !== "command") return [];
  // A lone text argument is completed whole, however many words it has.
  const isOneText = Object.values(opening.row.params).every(({ kind }) => kind === "text");
  const parsed = isOneText ? opening : parseMessage(services.table, `/${typed.slice(0, cut)}`, scopeOf(received));
  if (parsed.kind !== "command") return [];
  const { row, args } = parsed;
  const context = contextOf(services, received, parsed.languages);
  const id =
    nextQuestion(context, row, args, "whole") ?? Object.keys(row.params).find((key) => args[key] === undefined);
  if (id === undefined) return [];
  const values = await valuesFor(context, row, id, args, typed.slice(isOneText ? word.length : cut).trim());
  return within(
    values.map(({ label, argument }) => {
      const value = writeCommand(row, { ...args, [id]: argument }, parsed.languages?.[0] ?? context.speaker.language);
      return { label: isOneText ? label : value, value };
    }),
  );
}

function commandsFrom({ table }: Services, received: Received, start: string): Completion[] {
  const own = chooseLanguage(received);
  return [...table.words()]
    .filter(([word, { name }]) => word.startsWith(start) && table.find(name, received.live?.railway.working))
    .sort(([, a], [, b]) => Number(b.languages.includes(own)) - Number(a.languages.includes(own)))
    .map(([word, { name, languages }]) => {
      const about = message(languages.includes(own) ? own : (languages[0] ?? own), `command-${name}.about`);
      return { label: `/${word} · ${about}`, value: `/${word}` };
    });
}
