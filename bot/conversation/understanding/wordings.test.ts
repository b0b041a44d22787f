import { expect, it } from "vitest";
import { fold } from "../../../core/text.js";
import { askerOf, conversation } from "../../cli/testing/conversation.js";
import { LANGUAGES } from "../../formats/languages.js";
import { onlyLooks } from "../../language/sentences/read.js";
import { actionIn } from "../replies/frame.js";
import { inEnglish } from "./offer.js";
import { labelledSentences, readersOn } from "./testing/sets.js";

/** Commands whose own words, or whose way of asking, are not compared. */
const BY_VERB = /^\/(status|route|why|help|rule|glossary|register|telegram|note|refuse|dispute)\b/;
const keyOf = (command) => BY_VERB.exec(command)?.[0] ?? fold(command);

it("reads the tuning sentences of each language as labelled, and none as another order", async () => {
  const chat = await conversation();
  const readerIn = readersOn(chat.bot.store);
  const prepared = new Set();
  for (const language of LANGUAGES) {
    const [missed, wrong, readers] = [[], [], new Map()];
    // A bare answer needs the question before it, which the other tests cover.
    const cases = labelledSentences("tuning", language).filter(({ situation }) => situation !== "titu-which-line");
    for (const { situation, setup, text, intended } of cases) {
      if (!prepared.has(situation)) for (const line of setup) await chat.say(`#${situation} ana: ${line}`);
      prepared.add(situation);
      if (!readers.has(situation)) readers.set(situation, await readerIn(askerOf("ana", situation), language));
      const { context, orders = [], reply } = await readers.get(situation)(text);
      const understood = reply ? (reply.understood ?? []) : inEnglish(context, orders.map(actionIn));
      const acts = !orders.every(onlyLooks);
      const isRight = intended.length === 0 ? !acts : understood.map(keyOf).join() === intended.map(keyOf).join();
      // A later order's unsaid values are supplied only when its turn comes.
      const verbs = (commands) => commands.map((command) => command.split(" ")[0]).join();
      const isOpen = orders.length > 1 && verbs(understood) === verbs(intended);
      if (!isRight && !isOpen) (acts ? wrong : missed).push(`${text} → ${understood}`);
    }
    expect(wrong).toEqual([]);
    expect(missed.length, missed.join("\n")).toBeLessThan(cases.length * 0.02);
  }
});
