import { fold } from "../../../core/text.js";
import { type Param, paramKey } from "../../language/commands/params.js";
import { writeValue } from "../../language/commands/write.js";
import { findMessage } from "../../language/messages.js";
import type { Speaker } from "../../language/speaker.js";
import { capitalised } from "../buttons/keyboard.js";
import type { Services } from "../context.js";
import type { Form, FormField } from "../form.js";
import { contextOf } from "../pipeline.js";
import type { Received } from "../received.js";

/** The commands that take more writing than fits a line. Each has a title, `form-<name>`. */
export const WITH_FORM = ["telegram", "write", "handover"];
const LONGEST_WORD = 100;

function fieldOf(id: string, param: Param, example: string | undefined, speaker: Speaker): FormField {
  const key = paramKey(id, param);
  const word = speaker.text(key);
  return {
    id,
    label: capitalised(word),
    hint: param.kind === "person" ? undefined : findMessage(speaker.language, `${key}.ask`),
    kind: param.kind === "person" ? "person" : "text",
    // Where nobody is picked, the bot asks, and can then offer more than a list of members does.
    required: !param.optional && param.kind !== "person",
    longest: param.kind === "text" ? param.max : LONGEST_WORD,
    example,
    choices: param.kind === "flag" ? [{ label: speaker.text("form-yes"), value: word }] : undefined,
  };
}

/** The form for a command word, if it has one in the room's present drill. */
export function formFor(services: Services, received: Received, typed: string): Form | undefined {
  const word = services.table.words().get(fold(typed));
  const { live } = received;
  if (!word || !WITH_FORM.includes(word.name) || !live || live.drill.ended) return undefined;
  const row = services.table.find(word.name, live.railway.working);
  const { speaker, view } = contextOf(services, received, word.languages);
  // Someone with no post is better told so before they write.
  if (!row || view?.turn.posts.length === 0) return undefined;
  const fields = Object.entries(row.params).map(([id, param]) => {
    // An exam tests the prescribed wording, which an example would give away.
    const example = live.drill.setup.mode === "exam" ? undefined : row.example?.[id];
    return fieldOf(id, param, example === undefined ? example : writeValue(param, example, speaker.language), speaker);
  });
  return { title: speaker.text(`form-${row.name}`), fields };
}
