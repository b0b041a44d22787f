// Replies that carry nothing out: a doubtful command offered back, and an attempt at a prescribed form.
import { randomBytes } from "node:crypto";
import { type Action, command, phrase, type Value } from "../../../core/phrase.js";
import { actionOf, commandSpeaker } from "../../language/commands/write.js";
import { wordList } from "../../language/messages.js";
import type { Meant } from "../../language/sentences/clause.js";
import { arrange } from "../buttons/grid.js";
import { keyboard } from "../buttons/keyboard.js";
import type { Context } from "../context.js";
import type { Outcome, Reply } from "../port.js";

/** The data of a button that answers an offer. The mark ties it to that one offer. */
export const answerButton = (answer: "yes" | "no", mark: string): string => `answer:${answer}:${mark}`;

export const actionsOf = (commands: readonly Pick<Meant, "row" | "args">[]): Action[] =>
  commands.map(({ row, args }) => actionOf(row.name, args));

/** Commands as `understood` lists them. */
export function inEnglish({ services, view }: Context, actions: readonly Action[]): string[] {
  const { say } = commandSpeaker(services.table, "en", view?.railway);
  return actions.map((action) => say(command(action)));
}

/** Says that nothing was done, with the post's buttons. */
export const standBy = ({ composer }: Context, outcome: Outcome, ...lines: Value[]): Reply =>
  composer.reply({ outcome, lines }, keyboard(composer));

export function offer(
  context: Context,
  actions: readonly Action[],
  lines?: readonly Value[],
  caveats: readonly Value[] = [],
): Reply {
  const { composer, speaker, services } = context;
  const mark = randomBytes(6).toString("hex");
  services.memory.expect(context, { kind: "yes", actions, mark });
  const [yes, no] = (["yes", "no"] as const).map((answer) => {
    const [word = answer] = wordList(speaker.language, `speech-${answer}`);
    return { label: speaker.text(`sentence-${answer}`), data: answerButton(answer, mark), command: word };
  });
  // A lone command's button carries it whole, and so outlives a restart.
  const [whole] =
    actions.length === 1 ? actions.flatMap((action) => composer.suggest({ label: yes?.label, action })) : [];
  const asked = phrase("sentence-offer", {
    commands: actions.map((action) => speaker.say(command(action))).join(" · "),
  });
  return {
    ...composer.reply({ outcome: "confirm", lines: [...caveats, ...(lines ?? [asked])] }),
    buttons: arrange([[whole ?? yes ?? [], no ?? []].flat()]),
    understood: inEnglish(context, actions),
  };
}

/** A paraphrase is never sent. It comes back in the prescribed form, with the sender's own values. */
export function showForm(
  context: Context,
  meant: Pick<Meant, "row" | "args" | "attempt">,
  typed: string | undefined,
): Reply {
  const { means, lacks = [] } = meant.attempt ?? {};
  const actions = actionsOf([meant]);
  const lines = [phrase("sentence-form", { form: String(meant.args.text) }), ...(means ? [means] : [])];
  const isGuided = context.view?.drill.setup.mode === "guided";
  if (isGuided && lacks.length === 0) return offer(context, actions, [...lines, phrase("sentence-form-send")]);
  const asks = typed !== undefined && isGuided && lacks.length <= 2;
  if (asks) context.services.memory.expect(context, { kind: "more", text: typed });
  const next = asks ? phrase("sentence-form-lacks", { lacks }) : phrase(`sentence-form-${isGuided ? "fill" : "exam"}`);
  return { ...standBy(context, "invalid", ...lines, next), understood: inEnglish(context, actions) };
}
