import { noPost } from "../../../core/drill/refusals.js";
import { phrase } from "../../../core/phrase.js";
import type { Language } from "../../formats/languages.js";
import { type Parsed, parseMessage, parseOptions } from "../../language/commands/parse.js";
import { fits } from "../../language/commands/values.js";
import { type Chosen, drillMark, ownerMark, type Press, type Stage, turnsOf } from "../buttons/buttons.js";
import { keyboard } from "../buttons/keyboard.js";
import type { Answer } from "../command.js";
import type { Context, Row, Services } from "../context.js";
import type { Incoming, Reply } from "../port.js";
import { type Received, scopeOf } from "../received.js";
import { refusal } from "../replies/refusals.js";
import { misunderstood } from "./misunderstood.js";

/** A command with as many of its arguments as have been given. */
export interface Order {
  readonly row: Row;
  readonly chosen: Chosen;
  /** Missing for a command that was typed. */
  readonly stage?: Stage;
  /** It answers a question, whose message its reply may replace. */
  readonly replaces?: boolean;
}

/** What a message asks for, or else the reply that says why nothing can be done with it. */
export type Understanding = { readonly context: Context; readonly order: Order } | { readonly reply: Reply };

/** `open` gives the sender's context, in their language or else one of those that the message hints at. */
export function understand(
  services: Services,
  received: Received,
  { input, overheard }: Incoming,
  open: (hinted?: readonly Language[]) => Context,
): Understanding {
  const scope = scopeOf(received);
  const fromParsed = (parsed: Parsed<Row>): Understanding => {
    const context = open(parsed.languages);
    if (parsed.kind === "command") return { context, order: { row: parsed.row, chosen: parsed.args } };
    return { reply: context.composer.reply(misunderstood(context, parsed)) };
  };
  switch (input.kind) {
    case "text":
      return fromParsed(parseMessage(services.table, input.text, { ...scope, overheard }));
    case "slash":
      return fromParsed(parseOptions(services.table, input.name, input.options, scope));
    case "button": {
      const press = services.buttons.decode(input.data);
      return fromPress(open(press && [press.language]), press);
    }
    case "voice":
      return fromParsed({ kind: "small-talk" });
  }
}

function fromPress(context: Context, press: Press | undefined): Understanding {
  const { services, received } = context;
  if (press?.validity.owner && press.validity.owner !== ownerMark(context.sender.id)) {
    return aside(context, refusal(phrase("button-not-yours")));
  }
  const row = press && services.table.find(press.verb, received.live?.railway.working);
  const chosen = row && (!row.inDrill || received.live) && isFresh(received, press) && chosenIn(context, row, press);
  if (!chosen) return aside(context, refusal(phrase("button-stale")));
  if (isForOthers(context, row)) {
    const holdsPost = (context.view?.turn.posts.length ?? 0) > 0;
    return aside(context, holdsPost ? refusal(phrase("button-other-post")) : { ...noPost(), lines: [] });
  }
  // Only a question's buttons have an owner and come open, and a question that has been answered may go.
  const replaces = press.validity.owner !== undefined && press.stage !== "whole";
  return { context, order: { row, chosen, stage: press.stage, replaces } };
}

const aside = (context: Context, answer: Answer): Understanding => ({
  reply: { ...context.composer.reply(answer, keyboard(context.composer)), aside: true },
});

function isFresh({ live, sender, room }: Received, { validity }: Press): boolean {
  if (validity.drill !== undefined && validity.drill !== drillMark(live)) return false;
  const turns = turnsOf(live?.drill, (member) => (validity.owner ? member.id === sender.id : member.room === room.id));
  return validity.turns === undefined || validity.turns === turns;
}

function chosenIn(context: Context, row: Row, { values }: Press): Chosen | undefined {
  const entries = Object.entries(row.params).map(([id, param], index) => ({ id, param, value: values[index] }));
  const isSound = ({ param, value }: (typeof entries)[number]) =>
    value === undefined || (value === null && param.optional) || fits(param, value, context.view?.railway);
  if (!entries.every(isSound)) return undefined;
  return Object.fromEntries(entries.map(({ id, value }) => [id, value])) as Chosen;
}

/** A room's keyboard has the verbs of every post held there. */
function isForOthers({ view }: Context, row: Row): boolean {
  if (!view || view.drill.ended || view.railway.roles[row.name] !== "operator") return false;
  const { railway, drill, turn } = view;
  const has = (post: string) => railway.verbsAt(drill.railway, post).includes(row.name);
  return railway.posts.some(has) && !turn.posts.some(has);
}
