import { holderOf, postsIn } from "../../../core/drill/posts.js";
import type { Button } from "../../formats/message.js";
import { missingParams } from "../../language/commands/arguments.js";
import { message } from "../../language/messages.js";
import type { Composer } from "../replies/composer.js";
import { drillMark } from "./buttons.js";

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const MAX_VERBS = 18;

function verbButtons(composer: Composer, verbs: readonly string[]): Button[] {
  const { services, live, language } = composer;
  return [...new Set(verbs)].flatMap((verb) => {
    const row = services.table.find(verb, live?.railway.working);
    if (!row) return [];
    // A button that only looks, or only opens a question, never goes stale.
    const actsAtOnce = !row.harmless && missingParams(row.params, {}).length === 0 && verb !== "hint";
    const validity = actsAtOnce ? composer.roomValidity() : { drill: drillMark(live) };
    const label = capitalised(message(language, `command-${verb}`));
    return [composer.button(label, row, {}, validity, "run" in row ? "whole" : "open")];
  });
}

/** The buttons under every message of a drill. They are the same whatever step is right. */
export function keyboard(composer: Composer): Button[][] {
  if (!composer.live || composer.live.drill.ended) return [];
  const { drill, railway } = composer.live;
  if (drill.setup.demo) return [verbButtons(composer, ["skip", "panel", "status", "end"])];
  const isOwn = (post: string) => Number(holderOf(drill, post)?.id === composer.person);
  const posts = postsIn(drill, composer.room).sort((a, b) => isOwn(b) - isOwn(a));
  if (posts.length === 0) {
    const free = railway.posts.filter((post) => !holderOf(drill, post));
    const takes = free.flatMap((post) => {
      const action = { verb: "post", post };
      return composer.suggest({ label: capitalised(composer.speaker.say({ post })), action });
    });
    return [takes, verbButtons(composer, ["status", "panel", "skip"])];
  }
  const verbs = new Set(posts.flatMap((post) => railway.verbsAt(drill.railway, post)));
  const aids =
    drill.setup.mode === "guided" ? ["hint", "skip", "status", "panel", "undo"] : ["skip", "status", "panel"];
  const planning = drill.setup.script.length === 0 ? ["train"] : [];
  return [verbButtons(composer, [...verbs, ...planning].slice(0, MAX_VERBS)), verbButtons(composer, aids)];
}
