// Players who know nothing of railways, to show that the buttons do not do the thinking.
import type { Railway } from "../../../core/drill/railway.js";
import { seeded } from "../../../core/random.js";
import type { Reply } from "../../conversation/port.js";
import type { Button } from "../../formats/message.js";
import { buttonTowards, commandOn, drillIn, type Pressable, rightActions } from "./presser.js";

/** The buttons that work the railway, as against those that only look, wait or explain. */
export const operatingButtons = (reply: Reply, railway: Railway): Button[] =>
  reply.buttons.flat().filter((button) => {
    const row = commandOn(button, railway)?.row;
    return row !== undefined && !row.harmless && railway.roles[row.name] === "operator";
  });

export const GUESSERS = ["first", "last", "random"] as const;

/**
 * Always presses the first, the last or a random operating button, and is even told when to press Next.
 * Says whether the drill was passed within so many taps.
 */
export async function guess(
  chat: Pressable,
  who: string,
  opening: Reply,
  guesser: (typeof GUESSERS)[number],
  taps: number,
): Promise<boolean> {
  const random = seeded(1);
  let reply = opening;
  let now = await drillIn(chat);
  for (let tap = 0; tap < taps && !now.drill.ended; tap++) {
    const { railway } = now;
    const buttons = operatingButtons(reply, railway);
    const next = buttonTowards(reply, { verb: "next" }, railway);
    const guessed =
      buttons.length > 0 && guesser === "random" ? random.pick(buttons) : buttons.at(guesser === "last" ? -1 : 0);
    const button =
      (rightActions(now).length === 0 && next) || guessed || buttonTowards(reply, { verb: "status" }, railway);
    if (!button) break;
    reply = await chat.press(who, button);
    if (reply.delivery) now = await drillIn(chat);
  }
  const { results = [] } = (await chat.bot.store.people.get(now.drill.instructor.id)) ?? {};
  return now.drill.ended === "finished" && results.at(-1)?.passed === true;
}
