import { type Action, command, phrase, type Value } from "../../../core/phrase.js";
import type { Answer, Suggestion } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import { writeMoment } from "../../language/moments/write.js";
import { type Classmate, classmate, type Homework, type TrainingClass } from "./class.js";
import { classesOf } from "./ledger.js";
import { handedIn, homeworkTitle, standingOf, standingsOf, startOf } from "./marks.js";
import { labelsIn } from "./roster.js";

const MOST_BUTTONS = 4;

const worded = ({ catalogue, speaker: { language }, received }: Context, group: TrainingClass, homework: Homework) => ({
  title: homeworkTitle(catalogue, homework, language),
  due: writeMoment(homework.due, received.record.timeZone ?? group.timeZone, language),
});

async function forInstructor(context: Context, group: TrainingClass): Promise<Answer> {
  const standings = await standingsOf(context.services, group);
  const label = labelsIn(group);
  const lines = group.homework.flatMap((homework): Value[] => {
    const results = standings.map((standing) => ({ ...standing, result: handedIn(group, homework, standing) }));
    const owing = results.filter(({ result }) => !result).map(({ member }) => label(member));
    const late = results.filter(({ result }) => result && result.endedAt > homework.due);
    const counts = { done: standings.length - owing.length, all: standings.length };
    return [
      phrase("homework-line", { ...worded(context, group, homework), count: phrase("homework-count", counts) }),
      ...(owing.length > 0 ? [phrase("homework-owed-by", { names: owing })] : []),
      ...(late.length > 0 ? [phrase("homework-late-by", { names: late.map(({ member }) => label(member)) })] : []),
    ];
  });
  const due = context.speaker.text("homework-example-due");
  const example = command({ verb: "homework", name: "first-train", mode: "exam", due } as Action);
  return { lines: [...lines, phrase("homework-how-to-set", { command: example })] };
}

async function forTrainee(context: Context, group: TrainingClass, member: Classmate): Promise<Answer> {
  const standing = await standingOf(context.services, member);
  const owed = group.homework.filter((homework) => !handedIn(group, homework, standing));
  const lines = owed.map((homework) =>
    phrase(homework.due <= context.now ? "homework-line-overdue" : "homework-line-owed", {
      ...worded(context, group, homework),
      command: command(startOf(homework)),
    }),
  );
  const suggestions = owed.map(
    (homework): Suggestion => ({ label: worded(context, group, homework).title, action: startOf(homework) }),
  );
  const counts = { done: group.homework.length - owed.length, all: group.homework.length };
  const summary = phrase(owed.length > 0 ? "homework-done-so-far" : "homework-nothing-owed", counts);
  return { lines: [...lines, summary], suggestions };
}

/** What the sender owes in every class, and who owes what in the present one if they instruct it. */
export async function listHomework(context: Context): Promise<Answer> {
  const lines: Value[] = [];
  const suggestions: Suggestion[] = [];
  for (const [index, group] of (await classesOf(context)).toReversed().entries()) {
    const member = classmate(group, context.sender.id);
    if (!member || (member.instructs && index > 0)) continue;
    const part = await (member.instructs ? forInstructor(context, group) : forTrainee(context, group, member));
    lines.push(phrase("homework-heading", { class: group.name }), ...part.lines);
    suggestions.push(...(part.suggestions ?? []));
  }
  return { lines, suggestions: suggestions.slice(0, MOST_BUTTONS) };
}
