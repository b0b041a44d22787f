import { command, type Phrase, phrase } from "../phrase.js";
import { postsOf } from "./posts.js";
import type { Refusal } from "./run.js";
import type { Drill, Member } from "./state.js";

/** A person giving a command. A chat admin has the instructor's rights. */
export interface Actor {
  readonly member: Member;
  readonly admin?: boolean;
}

export const invalid = (holds: Phrase, next: Phrase, rules: readonly string[] = []): Refusal => ({
  outcome: "invalid",
  finding: { rules, holds, next },
});

export function unlessInstructor(drill: Drill, { member, admin }: Actor): Refusal | undefined {
  if (admin || member.id === drill.instructor.id) return undefined;
  const refusal = invalid(
    phrase("drill-instructor-only"),
    phrase("drill-ask-instructor", { instructor: drill.instructor.name }),
  );
  return { ...refusal, needsInstructor: true };
}

export const noPost = (): Refusal =>
  invalid(phrase("drill-no-post"), phrase("drill-take-post", { command: command({ verb: "post" }) }));

/** Refuses an onlooker: someone who neither holds a post nor instructs. */
export function unlessTakingPart(drill: Drill, actor: Actor): Refusal | undefined {
  if (postsOf(drill, actor.member.id).length > 0 || !unlessInstructor(drill, actor)) return undefined;
  return { ...noPost(), needsInstructor: true };
}

export const hasEnded = (): Refusal =>
  invalid(
    phrase("drill-has-ended"),
    phrase("drill-after-end", { debrief: command({ verb: "debrief" }), drill: command({ verb: "drill" }) }),
  );
