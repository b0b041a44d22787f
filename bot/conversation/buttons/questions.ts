import type { Offer } from "../../../core/drill/railway.js";
import { command, phrase, type Value } from "../../../core/phrase.js";
import type { Reply } from "../port.js";
import type { Args } from "../command.js";
import { type Param, paramKey } from "../../language/commands/params.js";
import { termsOf } from "../../language/commands/vocabulary.js";
import { actionOf, writeCommand, writeUsage, writeValue } from "../../language/commands/write.js";
import { findMessage } from "../../language/messages.js";
import { givenArgs } from "../replies/composer.js";
import type { Chosen, Stage } from "./buttons.js";
import type { Desk } from "../call.js";
import { capitalised } from "./keyboard.js";
import type { Row } from "../context.js";

const MAX_OFFERS = 23;

function ownOffers(desk: Desk, row: Row, id: string, args: Args): readonly Offer[] | undefined {
  const { view } = desk;
  const fromRow = row.offers?.(id, args, desk);
  if (fromRow || row.run || !view) return fromRow;
  return view.railway.offers(view.drill.railway, actionOf(row.name, args), id, view.turn);
}

/** The values to choose from for one argument. */
export function offersFor(desk: Desk, row: Row, id: string, args: Args): readonly Offer[] {
  const param = row.params[id];
  const own = ownOffers(desk, row, id, args);
  if (own) return own;
  if (param?.kind === "name") return termsOf(desk.view?.railway, param.domain).map((term) => ({ value: term.id }));
  if (param?.kind === "choice") return param.values.map((value) => ({ value }));
  return param?.kind === "flag" ? [{ value: true }] : [];
}

export function labelOf(desk: Desk, id: string, param: Param, { value, label }: Offer): Value {
  if (label !== undefined) return label;
  if (param.kind === "line") return { line: Number(value) };
  if (param.kind === "flag") return phrase(value ? paramKey(id, param) : "button-without");
  if (param.kind !== "name") return writeValue(param, value, desk.speaker.language);
  if (param.domain === "post") return capitalised(desk.speaker.say({ post: String(value) }));
  const worded = findMessage(desk.speaker.language, `${param.domain}-${value}`);
  return worded ?? termsOf(desk.view?.railway, param.domain).find((term) => term.id === value)?.name ?? String(value);
}

/** The argument to ask for next, if any. Only buttons go on to the optional ones. */
export function nextQuestion(desk: Desk, row: Row, chosen: Chosen, stage: Stage): string | undefined {
  const entries = Object.entries(row.params);
  if (stage === "more") return entries.findLast(([, param]) => param.kind === "text")?.[0];
  const isAsked = ([id, param]: [string, Param]) =>
    chosen[id] === undefined &&
    (!param.optional || (stage === "open" && (ownOffers(desk, row, id, givenArgs(chosen))?.length ?? 0) > 0));
  return entries.find(isAsked)?.[0];
}

/** Asks for one argument, with its values as buttons. */
export function ask(desk: Desk, row: Row, chosen: Chosen, id: string, typed: boolean): Reply {
  const { audience, speaker } = desk;
  const param = row.params[id];
  if (!param) throw new Error(`The command "${row.name}" has no argument "${id}".`);
  const args = givenArgs(chosen);
  const ticket = audience.ownTicket();
  const offers = offersFor(desk, row, id, args).slice(0, MAX_OFFERS);
  const values = offers.map((offer) => {
    const label = labelOf(desk, id, param, offer);
    return audience.button(label, row, { ...chosen, [id]: offer.value }, ticket, offer.more ? "more" : "open");
  });
  const passable = param.optional && chosen[id] === undefined && !offers.some(({ value }) => value === false);
  const others = [
    ...(passable ? [audience.button(phrase("button-without"), row, { ...chosen, [id]: null }, ticket, "open")] : []),
    ...(desk.view ? audience.suggest({ label: phrase("button-cancel"), action: { verb: "status" } }) : []),
  ];
  const question = findMessage(speaker.language, `${paramKey(id, param)}.ask`) ?? speaker.text("ask-value");
  const lines = [`${speaker.say(command(actionOf(row.name, args)))} …`, question];
  return audience.reply(
    {
      outcome: typed ? "invalid" : "done",
      lines: typed || offers.length === 0 ? [...lines, ...howToType(desk, row)] : lines,
    },
    [values, others],
  );
}

export function howToType({ speaker: { language } }: Desk, row: Row): Value[] {
  const usage = phrase("help-usage", { usage: writeUsage(row, language) });
  return row.example ? [usage, phrase("help-example", { command: writeCommand(row, row.example, language) })] : [usage];
}
