import { handoverTo } from "../../../core/drill/handover.js";
import type { Args } from "../../language/commands/signature.js";
import type { Supplied } from "../../language/sentences/clause.js";
import type { Said } from "../../language/sentences/match.js";
import type { Listener } from "../../language/sentences/read.js";
import type { Context } from "../context.js";
import { namesIn } from "../received.js";

/** Whether the room bears out a loose wording of one of the drill's own commands. */
function isPlain({ view, sender }: Context, verb: string): boolean {
  if (verb === "skip") return view?.drill.clock.manual === true;
  if (verb === "takeover") return view !== undefined && handoverTo(view.drill, sender) !== undefined;
  return verb === "drill" && (!view || view.drill.ended !== undefined);
}

export function supply(context: Context, verb: string, args: Args, said: Said): Supplied | undefined {
  const { view, services } = context;
  const supplier = services.hooks.groundings.find(({ working }) => working === view?.railway.working)?.suppliers[verb];
  return supplier && view ? supplier(args, said, view) : { args, plain: isPlain(context, verb) };
}

/** The room as the sentence reader sees it. */
export function listenerOf(context: Context): Listener {
  const { view, services, speaker, received } = context;
  return {
    table: services.table,
    language: speaker.language,
    railway: view?.railway,
    trains: new Set(view?.railway.runs(view.drill.railway).map(({ train }) => train)),
    people: [...new Set(namesIn(received))],
    supply: (verb, args, said) => supply(context, verb, args, said),
  };
}
