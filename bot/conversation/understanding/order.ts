import type { Meant } from "../../language/sentences/clause.js";
import type { Chosen, Stage } from "../buttons/buttons.js";
import type { Context, Row } from "../context.js";
import type { Reply } from "../port.js";

/** A command with as many of its arguments as have been given. */
export interface Order {
  readonly row: Row;
  readonly chosen: Chosen;
  /** Missing for a command that was typed. */
  readonly stage?: Stage;
  /** It answers a question, whose message its reply may replace. */
  readonly replaces?: boolean;
  /** An optional argument that must be asked for all the same. */
  readonly wants?: string | undefined;
  /** The sentence's part that it came from. The reply then shows the command. */
  readonly meant?: Pick<Meant, "stated" | "said"> | "answer";
}

/** What a message asks for, or else the reply that says why nothing is done. */
export type Understanding =
  { readonly context: Context; readonly orders: readonly Order[] } | { readonly reply: Reply };
