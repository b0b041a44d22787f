import { replay } from "../../../core/drill/history.js";
import { isComputer } from "../../../core/drill/people.js";
import { holderOf, situationOf } from "../../../core/drill/posts.js";
import type { Railway } from "../../../core/drill/railway.js";
import { reliefStep } from "../../../core/drill/relief.js";
import type { Action } from "../../../core/phrase.js";
import { DAY } from "../../../core/time.js";
import type { Reply } from "../../conversation/port.js";
import type { Button } from "../../formats/message.js";
import { parseMessage } from "../../language/commands/parse.js";
import { argsOf } from "../../language/commands/write.js";
import type { Store } from "../../store/port.js";
import { catalogue, table } from "../features.js";

/** A chat in which buttons can be pressed. */
export interface Pressable {
  readonly bot: { readonly store: Store };
  press(who: string, button: Button): Promise<Reply>;
}

/** The room's drill as its stored events leave it. */
export async function drillIn(chat: Pick<Pressable, "bot">, room = "terminal:main") {
  const record = await chat.bot.store.rooms.get(room);
  const history = await chat.bot.store.drills.history(record?.drills?.at(-1) ?? "");
  const [started] = history;
  const railway = started?.type === "started" ? catalogue.railway(started.setup.railway) : undefined;
  if (!railway) throw new Error(`There is no drill in ${room}.`);
  return { railway, history, drill: replay(railway, history) };
}

/** What is right for people to do now, the most pressing first. */
export const rightActions = ({ railway, drill }: Awaited<ReturnType<typeof drillIn>>): Action[] => [
  ...drill.handovers.filter(({ from }) => isComputer(from)).map((offer) => reliefStep(offer).action),
  ...railway
    .nextSteps(drill.railway, situationOf(drill, drill.now))
    .flatMap(({ post, action }) => (holderOf(drill, post) ? [action] : [])),
];

export function commandOn(button: Button, railway: Railway) {
  const parsed = parseMessage(table, button.command, { railway });
  return parsed.kind === "command" ? parsed : undefined;
}

const words = (text: unknown) => `${text} `.replace(/[,;.] /g, " ");

/** The button that spells out most of an action and contradicts none of it. */
export function buttonTowards(reply: Pick<Reply, "buttons">, action: Action, railway: Railway): Button | undefined {
  const wanted = argsOf(action);
  const candidates = reply.buttons.flat().flatMap((button) => {
    const parsed = commandOn(button, railway);
    if (parsed?.row.name !== action.verb) return [];
    const leads = ([id, value]: [string, unknown]) =>
      wanted[id] === value ||
      (parsed.row.params[id]?.kind === "time" && Number(wanted[id]) % DAY === value) ||
      (parsed.row.params[id]?.kind === "text" && words(wanted[id]).startsWith(words(value)));
    return Object.entries(parsed.args).every(leads) ? [{ button, size: JSON.stringify(parsed.args).length }] : [];
  });
  return candidates.sort((a, b) => b.size - a.size)[0]?.button;
}

const MAX_PRESSES = 5000;

/** Presses on until an action is carried out. `onPress` sees each reply with the button that is chosen from it. */
export async function pressThrough(
  chat: Pressable,
  who: string,
  [opening, action, railway]: [Reply, Action, Railway],
  onPress?: (shown: Reply, button: Button) => void,
): Promise<Reply> {
  let reply = opening;
  for (let presses = 0; presses < 30; presses++) {
    const button = buttonTowards(reply, action, railway);
    const shown = reply.buttons.flat().map(({ command }) => command);
    if (!button)
      throw new Error(`No button leads to ${JSON.stringify(action)} after "${reply.text}":\n${shown.join("\n")}`);
    onPress?.(reply, button);
    reply = await chat.press(who, button);
    if (reply.outcome !== "done") throw new Error(`${button.command} was ${reply.outcome}: ${reply.text}`);
    if (reply.delivery) return reply;
  }
  throw new Error(`The buttons for ${JSON.stringify(action)} go round in a circle.`);
}

/** Works the room's drill to its end as someone who knows each right step and never types. Gives the last reply. */
export async function finishWithButtons(
  chat: Pressable,
  who: string,
  opening: Reply,
  onPress?: (shown: Reply, button: Button) => void,
): Promise<Reply> {
  let reply = opening;
  for (let steps = 0; steps < MAX_PRESSES; steps++) {
    const now = await drillIn(chat);
    if (now.drill.ended) return reply;
    const waiting = [{ verb: "next" }, { verb: "skip" }].find((wait) => buttonTowards(reply, wait, now.railway));
    const action = rightActions(now)[0] ?? waiting ?? { verb: "next" };
    reply = await pressThrough(chat, who, [reply, action, now.railway], onPress);
  }
  throw new Error("The drill does not end.");
}
