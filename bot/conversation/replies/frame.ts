import { command, phrase } from "../../../core/phrase.js";
import { actionOf } from "../../language/commands/write.js";
import { onlyLooks } from "../../language/sentences/read.js";
import { arrange } from "../buttons/grid.js";
import type { Context } from "../context.js";
import type { Reply } from "../port.js";
import { inEnglish } from "../understanding/offer.js";
import type { Order } from "../understanding/order.js";
import { givenArgs } from "./composer.js";

/** One order of a message, with the others and the reply to those that went before. */
export interface Place {
  readonly orders: readonly Order[];
  readonly at: number;
  readonly earlier: Reply | undefined;
}

const MOST_BUTTONS = 25;

export const actionIn = ({ row, chosen }: Order) => actionOf(row.name, givenArgs(chosen));

/** Makes one order's reply into the message's: it shows the command, and takes in the replies so far. */
export function framed(context: Context, { orders, at, earlier }: Place, reply: Reply): Reply {
  const { speaker, composer } = context;
  const order = orders[at];
  const written = order?.meant && !onlyLooks(order) ? speaker.say(command(actionIn(order))) : undefined;
  // A question for a missing value opens with the command already.
  const shown = written && !reply.text.startsWith(written) ? speaker.text("sentence-taken", { command: written }) : "";
  const undone = reply.outcome === "done" ? [] : orders.slice(at + 1).map((one) => command(actionIn(one)));
  const rest = undone.length > 0 ? speaker.text("sentence-stopped", { commands: undone }) : "";
  const isRefused = reply.outcome === "locked" || reply.outcome === "breach";
  const why =
    isRefused && reply.buttons.flat().length < MOST_BUTTONS && !context.view?.drill.ended
      ? composer.suggest({ label: phrase("button-why"), action: { verb: "why" } })
      : [];
  const [first = [], ...others] = reply.buttons;
  return {
    ...earlier,
    ...reply,
    text: [earlier?.text, shown, reply.text, rest].filter(Boolean).join("\n"),
    rules: [...new Set([...reply.rules, ...(earlier?.rules ?? [])])],
    notices: [...(earlier?.notices.filter(({ kind }) => kind !== "move") ?? []), ...reply.notices],
    files: [...(earlier?.files ?? []), ...reply.files],
    buttons: why.length > 0 ? arrange([[...why, ...first], ...others]) : reply.buttons,
    understood: inEnglish(context, orders.map(actionIn)),
  };
}
