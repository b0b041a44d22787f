// Replies to a message that is neither a command nor an order.
import { command, phrase } from "../../../core/phrase.js";
import { clip } from "../../formats/text.js";
import type { Parsed } from "../../language/commands/parse.js";
import { isOf } from "../../language/sentences/item.js";
import { readSentence, type Sentence } from "../../language/sentences/read.js";
import type { Context, Row } from "../context.js";
import { noDrill } from "../replies/refusals.js";
import { listenerOf } from "./listener.js";
import { misunderstood } from "./misunderstood.js";
import { actionsOf, offer, standBy } from "./offer.js";
import type { Understanding } from "./order.js";

import { fromParsed, type Open } from "./parsed.js";

/** An unknown or misspelt command is only ever offered, as the whole message reads. */
export function nearMiss(parsed: Parsed<Row>, text: string, open: Open): Understanding {
  const sentence = readSentence(text.replace("/", " "), listenerOf(open(parsed.languages)));
  const context = open(sentence.isLanguageClear ? [sentence.language] : parsed.languages);
  const reading = sentence.readings.find(
    ({ commands, mood, cost }) =>
      mood === "order" &&
      cost < 1.4 &&
      !commands.some(({ row, args, attempt }) => attempt || row.drastic?.(args, true) || (row as Row).knows),
  );
  if (!reading || (parsed.kind !== "unknown" && parsed.kind !== "stuck")) return fromParsed(parsed, open);
  if (parsed.kind === "stuck" && reading.commands[0]?.row !== parsed.row) return fromParsed(parsed, open);
  const actions = actionsOf(reading.commands);
  const [fault = ""] = misunderstood(context, parsed).lines;
  const lines = [fault, phrase("did-you-mean", { command: actions.map(command) })];
  return { reply: { ...offer(context, actions, lines), outcome: "invalid" } };
}

export function notUnderstood(context: Context, { onTopic, items }: Sentence, text: string): Understanding {
  const isWorking = context.view !== undefined && !context.view.drill.ended;
  if (!isWorking) {
    const { lines } = misunderstood(context, { kind: "small-talk" });
    return {
      reply: context.composer.reply({
        ...noDrill(),
        outcome: "ignored",
        lines: [...lines, phrase("sentence-no-drill")],
      }),
    };
  }
  if (items.every((item) => isOf(item, "skip", "and") && !isOf(item, "give", "take")))
    return { reply: standBy(context, "ignored", phrase("sentence-idle")) };
  const values = { typed: clip(text.trim(), 60), help: command({ verb: "help" }) };
  return { reply: standBy(context, onTopic ? "invalid" : "ignored", phrase("sentence-unread", values)) };
}
