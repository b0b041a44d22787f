import { holderOf, postsIn } from "../../../core/drill/posts.js";
import type { Button } from "../port.js";
import { missingParams } from "../../language/commands/arguments.js";
import { message } from "../../language/messages.js";
import type { Audience } from "../replies/composer.js";
import { drillMark } from "./buttons.js";

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const MAX_VERBS = 18;

function verbButtons(audience: Audience, verbs: readonly string[]): Button[] {
  const { services, live, language } = audience;
  return [...new Set(verbs)].flatMap((verb) => {
    const row = services.table.find(verb, live?.railway.working);
    if (!row) return [];
    // A button that only looks, or only opens a question, never goes stale.
    const actsAtOnce = !row.harmless && missingParams(row.params, {}).length === 0 && verb !== "hint";
    const ticket = actsAtOnce ? audience.roomTicket() : { drill: drillMark(live) };
    const label = capitalised(message(language, `command-${verb}`));
    return [audience.button(label, row, {}, ticket, row.run ? "whole" : "open")];
  });
}

/** The buttons under every message of a drill. They are the same whatever step is right. */
export function keyboard(audience: Audience): Button[][] {
  if (!audience.live || audience.live.drill.ended) return [];
  const { drill, railway } = audience.live;
  if (drill.setup.demo) return [verbButtons(audience, ["skip", "panel", "status", "end"])];
  const isOwn = (post: string) => Number(holderOf(drill, post)?.id === audience.person);
  const posts = postsIn(drill, audience.room).sort((a, b) => isOwn(b) - isOwn(a));
  if (posts.length === 0) {
    const free = railway.posts.filter((post) => !holderOf(drill, post));
    const takes = free.flatMap((post) => {
      const action = { verb: "post", post };
      return audience.suggest({ label: capitalised(audience.speaker.say({ post })), action });
    });
    return [takes, verbButtons(audience, ["status", "panel", "skip"])];
  }
  const verbs = new Set(posts.flatMap((post) => railway.verbsAt(drill.railway, post)));
  const aids =
    drill.setup.mode === "guided" ? ["hint", "skip", "status", "panel", "undo"] : ["skip", "status", "panel"];
  const planning = drill.setup.script.length === 0 ? ["train"] : [];
  return [verbButtons(audience, [...verbs, ...planning].slice(0, MAX_VERBS)), verbButtons(audience, aids)];
}
