import { COSTS } from "../../../core/drill/debrief.js";
import { phrase } from "../../../core/phrase.js";
import { onlyLooks, type Reading } from "../../language/sentences/read.js";
import type { Context, Row } from "../context.js";
import { actionsOf, inEnglish, offer, showForm, standBy } from "./offer.js";
import type { Understanding } from "./order.js";

/** Acts on a sure order, tries a question on a copy, offers what is in doubt, and leaves the rest alone. */
export function follow(context: Context, { commands, mood, sure }: Reading, text: string): Understanding {
  const { view } = context;
  const actions = actionsOf(commands);
  const [first] = commands;
  const isDrastic = commands.some(({ row, args }) => row.drastic?.(args, view?.drill.ended === undefined && !!view));
  if (mood === "denial") return { reply: standBy(context, "ignored", phrase("sentence-denied")) };
  const why = context.rowOf("why");
  if (mood === "question" && why && first && !(first.row as Row).run) {
    return { context, orders: [{ row: why, chosen: { command: inEnglish(context, actions)[0]?.slice(1) } }] };
  }
  if (mood === "musing" || (isDrastic && !sure))
    return { reply: standBy(context, "ignored", phrase("sentence-unsure")) };

  // What follows a paraphrase waits for it, and what goes before is done first.
  const attempt = commands.findIndex((one) => one.attempt);
  if (first?.attempt) return { reply: showForm(context, first, text) };
  const costsPoints = view?.drill.setup.mode === "exam" && commands.some(({ row }) => row.asks && row !== why);
  const isSafe = commands.every(onlyLooks) && !costsPoints;
  if (!isSafe && (!sure || mood === "question" || costsPoints)) {
    const caveats = [
      ...commands.flatMap(({ caveat }) => caveat ?? []),
      ...(costsPoints ? [phrase("hint-costs", { points: COSTS.hint })] : []),
    ];
    return { reply: offer(context, attempt < 0 ? actions : actions.slice(0, attempt), undefined, caveats) };
  }
  const orders = commands.map(({ row, args, wants, stated, said }) => ({
    row: row as Row,
    chosen: args,
    wants,
    meant: { stated, said },
  }));
  return { context, orders };
}
