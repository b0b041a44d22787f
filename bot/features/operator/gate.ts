import { RateLimiter, textOf } from "../../conversation/admission.js";
import type { Services } from "../../conversation/context.js";
import { type Chat, type Incoming, plainReply, type Reply } from "../../conversation/port.js";
import { languageOfLocale } from "../../formats/languages.js";
import { speakerFor } from "../../language/speaker.js";
import { idsOf } from "./settings.js";

const REFUSALS_A_MINUTE = 3;

export const UNHEARD = plainReply("en", "ignored", "");

/** Serves only whom the operator has listed. Of anyone else nothing is read, fetched or stored. */
export function gated<C extends Chat>(chat: C, { operator, now }: Services): C {
  const refusals = new RateLimiter(REFUSALS_A_MINUTE);
  function turnAway(incoming: Incoming): Reply {
    const { sender, overheard, input } = incoming;
    const language = languageOfLocale(sender.locale) ?? "en";
    const isAsked = (!overheard || textOf(input).startsWith("/")) && refusals.admit(sender.id, now()) === "admitted";
    if (!isAsked) return UNHEARD;
    const text = speakerFor(language).text("operator-not-listed", { ids: idsOf(incoming) });
    return { ...UNHEARD, outcome: "invalid", language, text, aside: true };
  }
  const gate: Pick<Chat, "handle" | "completeOption" | "completeLine" | "lookUp"> = {
    handle: async (incoming) => (operator.admits(incoming) ? chat.handle(incoming) : turnAway(incoming)),
    completeOption: async (asker, ...rest) => (operator.admits(asker) ? chat.completeOption(asker, ...rest) : []),
    completeLine: async (asker, typed) => (operator.admits(asker) ? chat.completeLine(asker, typed) : []),
    // An inline query does not tell which chat it comes from.
    lookUp: async (sender, query) =>
      operator.admits({ sender, room: { id: sender.id, private: true } }) ? chat.lookUp(sender, query) : [],
  };
  return { ...chat, ...gate };
}
