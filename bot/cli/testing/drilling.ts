import { argsOf, writeCommand } from "../../language/commands/write.js";
import type { Store } from "../../store/port.js";
import { table } from "../features.js";
import { drillIn, rightActions } from "./presser.js";

const MAX_STEPS = 500;

/** Works a room's drill to its end as someone who types each right step. */
export async function finishByTyping(store: Store, room: string, say: (text: string) => Promise<unknown>) {
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    const now = await drillIn({ bot: { store } }, room);
    if (now.drill.ended) return;
    const [action = { verb: "next" }] = rightActions(now);
    const row = table.find(action.verb, now.railway.working);
    if (row) await say(writeCommand(row, argsOf(action), "en"));
  }
  throw new Error("The drill does not end.");
}
