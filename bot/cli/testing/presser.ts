import { replay } from "../../../core/drill/history.js";
import { situationOf } from "../../../core/drill/posts.js";
import { parseMessage } from "../../language/commands/parse.js";
import { argsOf } from "../../language/commands/write.js";
import { catalogue, table } from "../features.js";

/** The room's drill as its stored events leave it. */
export async function drillIn(chat, room = "terminal:main") {
  const { drills } = await chat.bot.store.rooms.get(room);
  const history = await chat.bot.store.drills.history(drills.at(-1));
  const railway = catalogue.railway(history[0].setup.railway);
  return { railway, history, drill: replay(railway, history) };
}

/** The button that spells out most of an action and contradicts none of it. */
export function buttonTowards(reply, action, railway) {
  const wanted = argsOf(action);
  const candidates = reply.buttons.flat().flatMap((button) => {
    const parsed = parseMessage(table, button.command, { railway });
    if (parsed.kind !== "command" || parsed.row.name !== action.verb) return [];
    const leads = ([id, value]) =>
      wanted[id] === value ||
      (parsed.row.params[id].kind === "time" && wanted[id] % 86_400 === value) ||
      (parsed.row.params[id].kind === "text" &&
        `${wanted[id]} `.replace(/[,;.] /g, " ").startsWith(`${value} `.replace(/[,;.] /g, " ")));
    return Object.entries(parsed.args).every(leads) ? [{ button, size: JSON.stringify(parsed.args).length }] : [];
  });
  return candidates.sort((a, b) => b.size - a.size)[0]?.button;
}

/** Works the room's drill to its end as someone who knows each right step and never types. Gives the last reply. */
export async function finishWithButtons(chat, who, opening) {
  let reply = opening;
  for (let presses = 0; presses < 5000; presses++) {
    const { railway, drill } = await drillIn(chat);
    if (drill.ended) return reply;
    const [step] = railway.nextSteps(drill.railway, situationOf(drill, drill.now));
    const action = step?.action ?? { verb: "skip" };
    do {
      const button = buttonTowards(reply, action, railway);
      const shown = reply.buttons.flat().map(({ command }) => command);
      if (!button)
        throw new Error(`No button leads to ${JSON.stringify(action)} after "${reply.text}":\n${shown.join("\n")}`);
      reply = await chat.press(who, button);
      if (reply.outcome !== "done") throw new Error(`${button.command} was ${reply.outcome}: ${reply.text}`);
    } while (!reply.delivery && ++presses < 5000);
  }
  throw new Error("The drill does not end.");
}
