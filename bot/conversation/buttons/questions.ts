import type { Offer } from "../../../core/drill/railway.js";
import { command, phrase, type Value } from "../../../core/phrase.js";
import { type Param, paramKey } from "../../language/commands/params.js";
import type { Args } from "../../language/commands/signature.js";
import { termsOf } from "../../language/commands/vocabulary.js";
import { actionOf, writeCommand, writeUsage, writeValue } from "../../language/commands/write.js";
import { findMessage } from "../../language/messages.js";
import type { Context, Row } from "../context.js";
import type { Reply } from "../port.js";
import { givenArgs } from "../replies/composer.js";
import type { Chosen, Stage } from "./buttons.js";
import { capitalised } from "./keyboard.js";

const MAX_OFFERS = 23;

function ownOffers(context: Context, row: Row, id: string, args: Args): readonly Offer[] | undefined {
  const { view } = context;
  const fromRow = row.offers?.(id, args, context);
  if (fromRow || row.run || !view) return fromRow;
  return view.railway.offers(view.drill.railway, actionOf(row.name, args), id, view.turn);
}

/** The values to choose from for one argument. */
export function offersFor(context: Context, row: Row, id: string, args: Args): readonly Offer[] {
  const param = row.params[id];
  const own = ownOffers(context, row, id, args);
  if (own) return own;
  if (param?.kind === "name") return termsOf(context.view?.railway, param.domain).map((term) => ({ value: term.id }));
  if (param?.kind === "choice") return param.values.map((value) => ({ value }));
  return param?.kind === "flag" ? [{ value: true }] : [];
}

export function labelOf(context: Context, id: string, param: Param, { value, label }: Offer): Value {
  if (label !== undefined) return label;
  if (param.kind === "line") return { line: Number(value) };
  if (param.kind === "flag") return phrase(value ? paramKey(id, param) : "button-without");
  if (param.kind !== "name") return writeValue(param, value, context.speaker.language);
  if (param.domain === "post") return capitalised(context.speaker.say({ post: String(value) }));
  const worded = findMessage(context.speaker.language, `${param.domain}-${value}`);
  return (
    worded ?? termsOf(context.view?.railway, param.domain).find((term) => term.id === value)?.name ?? String(value)
  );
}

/** The argument to ask for next, if any. Only buttons go on to the optional ones. */
export function nextQuestion(context: Context, row: Row, chosen: Chosen, stage: Stage): string | undefined {
  const entries = Object.entries(row.params);
  if (stage === "more") return entries.findLast(([, param]) => param.kind === "text")?.[0];
  const isAsked = ([id, param]: [string, Param]) =>
    chosen[id] === undefined &&
    (!param.optional || (stage === "open" && (ownOffers(context, row, id, givenArgs(chosen))?.length ?? 0) > 0));
  return entries.find(isAsked)?.[0];
}

/** Asks for one argument, with its values as buttons. */
export function ask(context: Context, row: Row, chosen: Chosen, id: string, typed: boolean): Reply {
  const { composer, speaker } = context;
  const param = row.params[id];
  if (!param) throw new Error(`The command "${row.name}" has no argument "${id}".`);
  const args = givenArgs(chosen);
  const validity = composer.ownValidity();
  const offers = offersFor(context, row, id, args).slice(0, MAX_OFFERS);
  const values = offers.map((offer) => {
    const label = labelOf(context, id, param, offer);
    return composer.button(label, row, { ...chosen, [id]: offer.value }, validity, offer.more ? "more" : "open");
  });
  const passable = param.optional && chosen[id] === undefined && !offers.some(({ value }) => value === false);
  const others = [
    ...(passable ? [composer.button(phrase("button-without"), row, { ...chosen, [id]: null }, validity, "open")] : []),
    ...(context.view ? composer.suggest({ label: phrase("button-cancel"), action: { verb: "status" } }) : []),
  ];
  const question = findMessage(speaker.language, `${paramKey(id, param)}.ask`) ?? speaker.text("ask-value");
  const lines = [`${speaker.say(command(actionOf(row.name, args)))} …`, question];
  return composer.reply(
    {
      outcome: typed ? "invalid" : "done",
      lines: typed || offers.length === 0 ? [...lines, ...howToType(context, row)] : lines,
    },
    [values, others],
  );
}

export function howToType({ speaker: { language } }: Context, row: Row): Value[] {
  const usage = phrase("help-usage", { usage: writeUsage(row, language) });
  return row.example ? [usage, phrase("help-example", { command: writeCommand(row, row.example, language) })] : [usage];
}
