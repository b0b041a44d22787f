import { phrase } from "../../../core/phrase.js";
import type { Answer } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { phrasesOf, squash } from "../../language/commands/vocabulary.js";
import {
  barOf,
  CLASS_LIMITS,
  type Classmate,
  instructorsOf,
  instructs,
  newSecret,
  type TrainingClass,
  traineesOf,
  withMember,
  without,
} from "./class.js";
import { classAction, classCommand, invitation, makePresent } from "./joining.js";
import { changeClass, classesOf } from "./ledger.js";
import { lettersTo } from "./letters.js";
import { labelsIn } from "./roster.js";

/** Tells members of a change, unless they read the reply to it anyway. */
const tell = (context: Context, group: TrainingClass, members: readonly Classmate[], key: string, person = "") =>
  lettersTo(
    context.services,
    group,
    members,
    () => ({ lines: [phrase(key, { class: group.name, person })] }),
    context.room.id,
  );

export async function replaceCode(context: Context, group: TrainingClass): Promise<Answer> {
  const secret = newSecret();
  await changeClass(context, group, (latest) => ({ state: { ...latest, secret, barred: [] } }));
  return {
    lines: [phrase("class-code-replaced", { class: group.name }), ...invitation(context, { ...group, secret })],
  };
}

export async function removeMember(context: Context, group: TrainingClass, member: Classmate): Promise<Answer> {
  if (member.id === context.sender.id) return refusal(phrase("class-remove-self", { command: classCommand("leave") }));
  await changeClass(context, group, async (latest) => {
    const rest = without(latest, member.id);
    return {
      state: rest && { ...rest, barred: [...rest.barred, barOf(rest, member.id)] },
      deliveries: await tell(context, latest, [member], "class-you-were-removed", member.name),
    };
  });
  const values = { person: labelsIn(group)(member), class: group.name, command: classCommand("replace") };
  return { lines: [phrase("class-removed", values)] };
}

export async function appoint(context: Context, group: TrainingClass, member: Classmate): Promise<Answer> {
  const done = { lines: [phrase("class-appointed", { person: member.name, class: group.name })] };
  if (member.instructs) return done;
  if (instructorsOf(group).length >= CLASS_LIMITS.instructors) {
    return refusal(phrase("class-enough-instructors", { limit: CLASS_LIMITS.instructors }));
  }
  // Everyone is told, since one more person now sees their results.
  await changeClass(context, group, async (latest) => ({
    state: withMember(latest, member.id, { instructs: true }),
    deliveries: await tell(context, latest, traineesOf(latest), "class-appointed", member.name),
  }));
  return done;
}

export async function closeClass(context: Context, group: TrainingClass, typed: string | undefined): Promise<Answer> {
  if (!phrasesOf("forget-param-sure").some(([word]) => word === squash(typed ?? ""))) {
    const yes = context.speaker.text("forget-param-sure");
    const values = { class: group.name, count: traineesOf(group).length, csv: classCommand("csv") };
    return { lines: [phrase("class-close-sure", { ...values, command: classCommand("close", yes) })] };
  }
  await changeClass(context, group, async (latest) => ({
    state: undefined,
    deliveries: await tell(context, latest, latest.members, "class-closed"),
  }));
  return { lines: [phrase("class-closed", { class: group.name })] };
}

/** Lists the sender's classes, or makes one of them the present one. */
export async function chooseClass(context: Context, typed: string | undefined): Promise<Answer> {
  const classes = await classesOf(context);
  const wanted = squash(typed ?? "");
  const [named, namesake] = classes.filter(({ id, name }) => wanted && [id, name].map(squash).includes(wanted));
  if (named && !namesake) {
    await makePresent(context, named.id);
    return { lines: [phrase("class-chosen", { class: named.name, command: classCommand() })] };
  }
  const lines = classes.toReversed().map((group) =>
    phrase(instructs(group, context.sender.id) ? "class-listed-instructor" : "class-listed-trainee", {
      class: group.name,
      command: classCommand("use", group.id),
    }),
  );
  return {
    outcome: typed ? "invalid" : "done",
    lines: [phrase("class-list"), ...lines],
    suggestions: classes.slice(0, -1).map(({ id, name }) => ({ label: name, action: classAction("use", id) })),
  };
}
