import { fold } from "../../../core/text.js";
import type { Completion } from "../port.js";
import type { Args } from "../command.js";
import { parseMessage } from "../../language/commands/parse.js";
import { writeCommand, writeValue } from "../../language/commands/write.js";
import { message } from "../../language/messages.js";
import { clip } from "../../formats/text.js";
import { chooseLanguage, Desk, scopeOf, type Visit } from "../call.js";
import { labelOf, nextQuestion, offersFor } from "../buttons/questions.js";
import type { Row, Services } from "../context.js";

const MAX_COMPLETIONS = 25;
const MAX_LENGTH = 100;

const within = (completions: readonly Completion[]): Completion[] =>
  completions
    .filter(({ value }) => value.length > 0 && value.length <= MAX_LENGTH)
    .slice(0, MAX_COMPLETIONS)
    .map(({ label, value }) => ({ label: clip(label, MAX_LENGTH), value }));

/** The values of one argument that fit what has been typed of it. */
async function valuesFor(desk: Desk, row: Row, id: string, args: Args, typed: string) {
  const param = row.params[id];
  if (!param) return [];
  const own = (await row.complete?.(id, typed, desk)) ?? [];
  if (own.length > 0) return own.map((completion) => ({ ...completion, argument: completion.value }));
  return offersFor(desk, row, id, args)
    .filter((offer) => !offer.more)
    .map((offer) => ({
      label: desk.speaker.say(labelOf(desk, id, param, offer)),
      value: writeValue(param, offer.value, desk.speaker.language),
      argument: offer.value,
    }))
    .filter(({ label, value }) => [label, value].some((text) => fold(text).includes(fold(typed.trim()))));
}

export async function completeOption(services: Services, visit: Visit, name: string, option: string, typed: string) {
  const word = services.table.words().get(fold(name));
  const row = word && services.table.find(word.name, visit.live?.railway.working);
  if (!row || (row.inDrill && !visit.live)) return [];
  const desk = new Desk(services, visit, chooseLanguage(visit, word.languages));
  return within(await valuesFor(desk, row, option, {}, typed.slice(0, MAX_LENGTH)));
}

export async function completeLine(services: Services, visit: Visit, line: string): Promise<Completion[]> {
  const typed = line.slice(0, MAX_LENGTH).trimStart().replace(/^\//, "");
  const cut = typed.search(/\S*$/);
  if (cut === 0) return within(commandsFrom(services, visit, fold(typed)));

  const [word = ""] = typed.split(/\s/, 1);
  const opening = parseMessage(services.table, `/${word}`, scopeOf(visit));
  if (opening.kind !== "command") return [];
  // A lone text argument is completed whole, however many words it has.
  const isOneText = Object.values(opening.row.params).every(({ kind }) => kind === "text");
  const parsed = isOneText ? opening : parseMessage(services.table, `/${typed.slice(0, cut)}`, scopeOf(visit));
  if (parsed.kind !== "command") return [];
  const { row, args } = parsed;
  const desk = new Desk(services, visit, chooseLanguage(visit, parsed.languages));
  const id = nextQuestion(desk, row, args, "whole") ?? Object.keys(row.params).find((key) => args[key] === undefined);
  if (id === undefined) return [];
  const values = await valuesFor(desk, row, id, args, typed.slice(isOneText ? word.length : cut).trim());
  return within(
    values.map(({ label, argument }) => {
      const value = writeCommand(row, { ...args, [id]: argument }, parsed.languages?.[0] ?? desk.speaker.language);
      return { label: isOneText ? label : value, value };
    }),
  );
}

function commandsFrom({ table }: Services, visit: Visit, start: string): Completion[] {
  const own = chooseLanguage(visit);
  return [...table.words()]
    .filter(([word, { name }]) => word.startsWith(start) && table.find(name, visit.live?.railway.working))
    .sort(([, a], [, b]) => Number(b.languages.includes(own)) - Number(a.languages.includes(own)))
    .map(([word, { name, languages }]) => {
      const about = message(languages.includes(own) ? own : (languages[0] ?? own), `command-${name}.about`);
      return { label: `/${word} · ${about}`, value: `/${word}` };
    });
}
