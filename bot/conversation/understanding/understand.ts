import { noPost } from "../../../core/drill/refusals.js";
import { phrase } from "../../../core/phrase.js";
import { parseOptions } from "../../language/commands/parse.js";
import { fits } from "../../language/commands/values.js";
import { type Chosen, drillMark, ownerMark, type Press, turnsOf } from "../buttons/buttons.js";
import { keyboard } from "../buttons/keyboard.js";
import type { Answer } from "../command.js";
import type { Context, Row } from "../context.js";
import type { Incoming } from "../port.js";
import { type Received, scopeOf } from "../received.js";
import { refusal } from "../replies/refusals.js";
import { settle } from "./answers.js";
import { answerButton } from "./offer.js";
import type { Understanding } from "./order.js";
import { fromParsed, type Open } from "./parsed.js";
import { understandText } from "./text.js";

/** Turns a message of any kind into orders, or into the reply that says why it is none. */
export function understand({ input, overheard = false }: Incoming, open: Open): Understanding | Promise<Understanding> {
  if (input.kind === "text") return understandText(input.text, overheard, open);
  if (input.kind === "voice") return fromParsed({ kind: "small-talk" }, open);
  const context = open();
  const { services, received } = context;
  if (input.kind === "slash")
    return fromParsed(parseOptions(services.table, input.name, input.options, scopeOf(received)), open);
  const answer = (["yes", "no"] as const).find((word) => input.data.startsWith(answerButton(word, "")));
  if (answer) {
    const awaited = services.memory.awaited(received);
    const isOpen = awaited?.kind === "yes" && input.data === answerButton(answer, awaited.mark);
    return (
      (isOpen && settle(open([awaited.language]), awaited, answer)) || aside(context, refusal(phrase("button-stale")))
    );
  }
  const press = services.buttons.decode(input.data);
  return fromPress(open(press && [press.language]), press);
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
  return { context, orders: [{ row, chosen, stage: press.stage, replaces }] };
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
