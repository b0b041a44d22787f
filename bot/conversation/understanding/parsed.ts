import type { Language } from "../../formats/languages.js";
import type { Parsed } from "../../language/commands/parse.js";
import type { Context, Row } from "../context.js";
import { misunderstood } from "./misunderstood.js";
import type { Understanding } from "./order.js";

/** Gives the sender's context, in their language or else one of those that the message hints at. */
export type Open = (hinted?: readonly Language[]) => Context;

export function fromParsed(parsed: Parsed<Row>, open: Open): Understanding {
  const context = open(parsed.languages);
  if (parsed.kind === "command") return { context, orders: [{ row: parsed.row, chosen: parsed.args }] };
  return { reply: context.composer.reply(misunderstood(context, parsed)) };
}
