import type { Offer } from "../../../core/drill/railway.js";
import { command, phrase, type Value } from "../../../core/phrase.js";
import type { Button } from "../../formats/message.js";
import { type Param, paramKey } from "../../language/commands/params.js";
import type { Args } from "../../language/commands/signature.js";
import { termsOf } from "../../language/commands/vocabulary.js";
import { actionOf, argsOf, writeCommand, writeUsage, writeValue } from "../../language/commands/write.js";
import { findMessage } from "../../language/messages.js";
import type { Context, Row } from "../context.js";
import type { Reply } from "../port.js";
import { givenArgs } from "../replies/composer.js";
import type { Chosen, Stage } from "./buttons.js";
import { arrange } from "./grid.js";
import { capitalised, hintButton, keyboard } from "./keyboard.js";
import { keysAt, stageOf } from "./keys.js";

const MAX_OFFERS = 23;

/** A control number, token, time, line or lever is what is being trained, and is asked for even if there is one. */
const PLAIN_KINDS: readonly Param["kind"][] = ["name", "train"];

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

/** Fills in each train or name for which there is only one choice. A typed command is never carried out on that. */
export function withOnlyChoices(context: Context, row: Row, chosen: Chosen, stage: Stage | undefined): Chosen {
  const id =
    row.run || context.view?.railway.roles[row.name] !== "operator"
      ? undefined
      : nextQuestion(context, row, chosen, "whole");
  const param = id === undefined ? undefined : row.params[id];
  if (id === undefined || !param || !PLAIN_KINDS.includes(param.kind)) return chosen;
  const [only, ...others] = offersFor(context, row, id, givenArgs(chosen));
  if (!only || others.length > 0) return chosen;
  const filled = { ...chosen, [id]: only.value };
  // A verb's own button never goes stale, so a second press of it must not act either.
  const mayAct = stage !== undefined && Object.keys(givenArgs(chosen)).length > 0;
  if (!mayAct && nextQuestion(context, row, filled, stage ?? "whole") === undefined) return chosen;
  return withOnlyChoices(context, row, filled, stage);
}

/** A verb's whole commands, where the post has keys for it and they fit. */
function wholeCommands({ view, composer }: Context, row: Row, args: Args): Button[] {
  const ofVerb = view ? keysAt(view, view.turn.posts).filter(({ action }) => action.verb === row.name) : [];
  if (ofVerb.some(({ label }) => label === undefined)) return [];
  const keys = ofVerb.filter(({ action }) => Object.entries(args).every(([id, value]) => argsOf(action)[id] === value));
  const validity = composer.ownValidity();
  const isLonger = ({ action }: (typeof keys)[number]) => Object.keys(argsOf(action)).length > Object.keys(args).length;
  if (keys.length > MAX_OFFERS || !keys.every(isLonger)) return [];
  return keys.map((key) => {
    const passed = key.unfinished ? {} : Object.fromEntries(optionalOf(row).map((id) => [id, null]));
    const stage = key.unfinished ? stageOf(row, key) : "open";
    return composer.button(key.label ?? "", row, { ...passed, ...argsOf(key.action) }, validity, stage);
  });
}

const optionalOf = ({ params }: Row): string[] => Object.keys(params).filter((id) => params[id]?.optional);

/** Asks for one argument, with its values as buttons. Someone who speaks `inWords` is spared the syntax. */
export function ask(context: Context, row: Row, chosen: Chosen, id: string, typed: boolean, inWords = false): Reply {
  const { composer, speaker } = context;
  const param = row.params[id];
  if (!param) throw new Error(`The command "${row.name}" has no argument "${id}".`);
  const args = givenArgs(chosen);
  const validity = composer.ownValidity();
  const whole = typed ? [] : wholeCommands(context, row, args);
  const offers = whole.length > 0 ? [] : offersFor(context, row, id, args).slice(0, MAX_OFFERS);
  const values = offers.map((offer) => {
    const label = labelOf(context, id, param, offer);
    return composer.button(label, row, { ...chosen, [id]: offer.value }, validity, offer.more ? "more" : "open");
  });
  const passable =
    whole.length === 0 && param.optional && chosen[id] === undefined && !offers.some(({ value }) => value === false);
  const others = [
    ...(passable ? [composer.button(phrase("button-without"), row, { ...chosen, [id]: null }, validity, "open")] : []),
    ...(context.view ? composer.suggest({ label: phrase("button-cancel"), action: { verb: "status" } }) : []),
    ...(typed && context.view?.turn.posts.length && !context.view.drill.ended ? hintButton(composer) : []),
  ];
  const heading = whole.length > 0 ? phrase("key-which") : offers[0]?.heading;
  const question = heading ?? findMessage(speaker.language, `${paramKey(id, param)}.ask`) ?? phrase("ask-value");
  const lines = [`${speaker.say(command(actionOf(row.name, args)))} …`, question];
  const choices = [...whole, ...values];
  const outcome = typed ? "invalid" : "done";
  const answer = {
    outcome,
    lines: (typed && !inWords) || choices.length === 0 ? [...lines, ...howToType(context, row)] : lines,
  } as const;
  // With values to choose from, the keyboard would only be in the way.
  if (choices.length > 0) return { ...composer.reply(answer), buttons: arrange([choices, others]) };
  return composer.reply(answer, [passable ? others.slice(0, 1) : [], ...keyboard(composer)]);
}

export function howToType({ speaker: { language } }: Context, row: Row): Value[] {
  const usage = phrase("help-usage", { usage: writeUsage(row, language) });
  return row.example ? [usage, phrase("help-example", { command: writeCommand(row, row.example, language) })] : [usage];
}
