import { phrase } from "../../../core/phrase.js";
import { fold } from "../../../core/text.js";
import type { Answer } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import type { Completion } from "../../conversation/port.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { clip } from "../../formats/text.js";
import { tellApart } from "../../language/namesakes.js";
import { type Classmate, instructs, type TrainingClass } from "./class.js";
import { classCommand } from "./joining.js";
import { presentClass } from "./ledger.js";

const MOST_NAMED = 10;

/** How a class's lists write a member: `3. Ion`. A name stays on its line, so it cannot pose as another row. */
export function labelsIn(group: TrainingClass): (member: Classmate) => string {
  const nameOf = tellApart(group.members);
  return (member) => `${member.number}. ${nameOf(member).replace(/[\s\p{Cc}]+/gu, " ")}`;
}

export function classmatesMeant({ received }: Context, { members }: TrainingClass, typed: string): Classmate[] {
  const wanted = fold(typed).trim();
  // A number is the roster's even if somebody has taken it for their name.
  if (/^#?\d+\.?$/.test(wanted)) return members.filter(({ number }) => number === Number(wanted.replace(/\D/g, "")));
  const mention = received.mentions?.find(({ name }) => wanted === `@${fold(name)}`);
  if (mention) return members.filter(({ id }) => id === mention.id);
  if (wanted.startsWith("@")) return members.filter(({ handle }) => fold(handle ?? "") === wanted.slice(1));
  const isNamed = ({ name, handle }: Classmate) =>
    ` ${fold(name)} `.includes(` ${wanted} `) || fold(handle ?? "") === wanted;
  return members.filter(isNamed);
}

/** Answers for the member whom a number, a mention or a name means. It asks where a name fits several. */
export async function withClassmate(
  context: Context,
  group: TrainingClass,
  typed: string | undefined,
  answer: (member: Classmate) => Promise<Answer>,
): Promise<Answer> {
  if (!typed) return refusal(phrase("class-name-someone", { command: classCommand() }));
  const [member, ...others] = classmatesMeant(context, group, typed);
  if (member && others.length === 0) return answer(member);
  const values = { typed: clip(typed, 40), class: group.name };
  if (!member) return refusal(phrase("class-nobody", { ...values, table: classCommand(), help: classCommand("help") }));
  const names = [member, ...others].slice(0, MOST_NAMED).map(labelsIn(group));
  return refusal(phrase("class-which", { typed: values.typed, names }));
}

/** The roster is offered to its instructors alone. */
export async function completeClassmate(typed: string, context: Context): Promise<Completion[]> {
  const group = await presentClass(context);
  if (!group || !instructs(group, context.sender.id)) return [];
  const label = labelsIn(group);
  return group.members
    .map((member) => ({ label: label(member), value: String(member.number) }))
    .filter((completion) => fold(completion.label).includes(fold(typed)));
}
