import { handoverTo } from "../../../core/drill/handover.js";
import type { Args } from "../../language/commands/signature.js";
import type { Supplied } from "../../language/sentences/clause.js";
import type { Said } from "../../language/sentences/match.js";
import type { Listener } from "../../language/sentences/read.js";
import type { Context } from "../context.js";
import { namesIn } from "../received.js";

/** What the room makes plain for the drill's own commands. */
function supplyOwn({ view, sender }: Context, verb: string, args: Args, { words }: Said): Supplied {
  if (verb === "skip") return { args, plain: view?.drill.clock.manual };
  if (verb === "takeover") return { args, plain: view && handoverTo(view.drill, sender) !== undefined };
  if (verb === "wait")
    return { args, ...(args.minutes === undefined && args.time === undefined && { wants: "minutes" }) };
  if (verb === "start") return { args, plain: !view || !!view.drill.ended };
  if (verb !== "drill") return { args };
  if (!view || !(words.has("restart") || words.has("again"))) return { args, plain: !view || !!view.drill.ended };
  const { name, mode, manual, seed } = view.drill.setup;
  return { args: { name, mode, manual, seed }, plain: true };
}

export function supply(context: Context, verb: string, args: Args, said: Said): Supplied | undefined {
  const { view, services } = context;
  const supplier = services.hooks.groundings.find(({ working }) => working === view?.railway.working)?.suppliers[verb];
  return supplier && view ? supplier(args, said, view) : supplyOwn(context, verb, args, said);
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
