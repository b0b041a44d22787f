import { hasEnded } from "../../../core/drill/refusals.js";
import { command, phrase } from "../../../core/phrase.js";
import type { Answer } from "../../conversation/command.js";
import { botCommand, type Context } from "../../conversation/context.js";
import { noDrill, refusal } from "../../conversation/replies/refusals.js";
import { isOwnerOrAdmin } from "../../features/permissions/owners.js";
import { choice, optional } from "../../language/commands/params.js";
import { Call } from "./call.js";
import { switchboardOf } from "./switchboard.js";

const ACTIONS = ["agree", "decline", "end"] as const;
type CallAction = (typeof ACTIONS)[number];

const actionOf = (action: CallAction) => ({ verb: "call", action });
const COMMANDS = Object.fromEntries(ACTIONS.map((action) => [action, command(actionOf(action))]));

/** What people need to know before they agree. */
function terms(call: Call, opening: string): Answer {
  const { channel } = call.parts;
  const heard = call.heard;
  return {
    lines: [
      phrase(opening, { channel: channel.name }),
      phrase("call-terms", COMMANDS),
      phrase("call-how"),
      ...(heard.length > 0 ? [phrase("call-heard", { people: heard })] : []),
    ],
    suggestions: ACTIONS.map((action) => ({ label: phrase(`call-button-${action}`), action: actionOf(action) })),
  };
}

function manage(context: Context, call: Call, action: CallAction): Answer {
  const { sender, speaker, view } = context;
  const values = { ...COMMANDS, name: sender.name, channel: call.parts.channel.name };
  if (action === "agree") {
    call.agree(sender, speaker.language);
    const hasPost = Boolean(view?.turn.posts.length);
    const unheard = hasPost ? [] : [phrase("call-needs-post", { command: command({ verb: "post" }) })];
    return { lines: [phrase("call-agreed", values), ...unheard] };
  }
  if (action === "decline") call.decline(sender.id);
  else call.end();
  return { lines: [phrase(action === "decline" ? "call-declined" : "call-ended", values)] };
}

async function run(action: CallAction | undefined, context: Context): Promise<Answer> {
  const { services, room, received } = context;
  const switchboard = switchboardOf(services);
  const exchange = switchboard?.exchangeOf(room.id);
  if (!switchboard || !exchange || room.private) return refusal(phrase("call-not-here"));
  const { live } = received;
  const takesPart = async () =>
    Boolean(context.view?.turn.posts.length) || isOwnerOrAdmin(context, live?.drill.instructor);
  const notTheirs = refusal(phrase("call-not-yours", { command: command({ verb: "post" }) }));

  const call = switchboard.calls.get(room.id);
  if (call && !action) return terms(call, "call-under-way");
  if (call && action) return action === "end" && !(await takesPart()) ? notTheirs : manage(context, call, action);
  if (action) return refusal(phrase("call-none", { command: command({ verb: "call" }) }));
  if (!live) return noDrill();
  if (live.drill.ended) return { ...hasEnded(), lines: [] };
  if (!(await takesPart())) return notTheirs;
  const opened = switchboard.open(context, exchange, live);
  return opened instanceof Call ? terms(opened, "call-joining") : refusal(opened);
}

export const callCommand = botCommand<{ action?: CallAction }>({
  name: "call",
  topic: "drill",
  shared: true,
  drastic: ({ action }) => action === "end",
  params: { action: optional(choice("call-action", ACTIONS, { key: "call-param-action" })) },
  run: ({ action }, context) => run(action, context),
});
