// Short answers to what the bot has just asked: "2", "the second one", "yes".
import { phrase } from "../../../core/phrase.js";
import { LANGUAGES } from "../../formats/languages.js";
import { parseArguments } from "../../language/commands/arguments.js";
import type { Args } from "../../language/commands/signature.js";
import { wordsOf } from "../../language/commands/tokens.js";
import { argsOf } from "../../language/commands/write.js";
import { wordList } from "../../language/messages.js";
import { loneValue } from "../../language/sentences/lone-value.js";
import type { Context } from "../context.js";
import { scopeOf } from "../received.js";
import { listenerOf } from "./listener.js";
import type { Awaited } from "./memory.js";
import { standBy } from "./offer.js";
import type { Order, Understanding } from "./order.js";

export function yesOrNo(text: string): "yes" | "no" | undefined {
  const said = text.includes("?") ? "" : wordsOf(text.slice(0, 40)).join(" ");
  const isAmong = (key: string) =>
    LANGUAGES.some((language) => wordList(language, key).some((known) => wordsOf(known).join(" ") === said));
  return (["yes", "no"] as const).find((answer) => isAmong(`speech-${answer}`) || isAmong(`sentence-${answer}.also`));
}

export function settle(
  context: Context,
  awaited: Awaited | undefined,
  answer: "yes" | "no",
): Understanding | undefined {
  if (!awaited || (answer === "yes" && awaited.kind !== "yes")) return undefined;
  context.services.memory.expect(context, undefined);
  if (answer === "no" || awaited.kind !== "yes") return { reply: standBy(context, "done", phrase("sentence-dropped")) };
  const orders = awaited.actions.flatMap((action): Order[] => {
    const row = context.rowOf(action.verb);
    return row ? [{ row, chosen: argsOf(action), meant: "answer" }] : [];
  });
  return { context, orders };
}

/** `takesText`: the message has turned out to be nothing else, so it may be the free text that was asked for. */
export function withValue(
  context: Context,
  { verb, chosen, param: id, wants }: Awaited & { kind: "value" },
  text: string,
  takesText: boolean,
): Understanding | undefined {
  const row = context.rowOf(verb);
  const param = row?.params[id];
  if (!row || !param || ["text", "word", "person"].includes(param.kind) !== takesText) return undefined;
  if (text.includes("?") && param.kind !== "text") return undefined;
  const isOpen = ([key, { optional }]: [string, typeof param]) =>
    key === id || (chosen[key] === undefined && !optional);
  const parsed = parseArguments(
    Object.fromEntries(Object.entries(row.params).filter(isOpen)),
    text,
    scopeOf(context.received),
  );
  const listener = listenerOf(context);
  const lone = loneValue(text, row, id, listener);
  const given: Args = lone !== undefined ? { [id]: lone } : "args" in parsed ? parsed.args : {};
  // The parser takes any short word for a train's name.
  const isStray = param.kind === "train" && /\D/.test(String(given[id])) && !listener.trains.has(String(given[id]));
  if (given[id] === undefined || isStray) return undefined;
  return {
    context,
    orders: [
      {
        row,
        chosen: { ...chosen, ...given },
        wants: wants && given[wants] === undefined ? wants : undefined,
        meant: "answer",
      },
    ],
  };
}
