// What a drill records of the shift log: notes, and the reminder of an untaken handover.
import { MINUTE } from "../time.js";
import { postsOf } from "./posts.js";
import { type Actor, unlessTakingPart } from "./refusals.js";
import type { Run } from "./run.js";
import type { Drill, Handover, Instant } from "./state.js";

/** An offer that has waited this long is reminded once. */
export const REMIND_MINUTES = 10;

/** An open note of the room's log. */
export interface Carried {
  readonly number: number;
  readonly text: string;
}

/** A note is about its author's posts; one from anybody else is about them all. */
export function postsNoted({ railway, drill }: Pick<Run, "railway" | "drill">, person: string): readonly string[] {
  const held = postsOf(drill, person);
  return held.length > 0 ? held : railway.posts;
}

/** An onlooker may write in the log, but does not join the drill by it. */
function recordOwnTurn(run: Run, actor: Actor): void {
  if (!unlessTakingPart(run.drill, actor)) run.recordTurn(actor.member);
}

export function addNote(run: Run, actor: Actor, note: string, number?: number): undefined {
  const { member } = actor;
  recordOwnTurn(run, actor);
  const posts = postsNoted(run, member.id);
  run.record({ type: "handover-noted", from: member.id, note, by: member, posts, ...(number && { number }) });
}

export function closeNote(run: Run, actor: Actor, { number, text }: Carried, remark?: string): undefined {
  recordOwnTurn(run, actor);
  run.record({ type: "note-closed", number, note: text, by: actor.member, ...(remark && { remark }) });
}

export const reminderFrom = ({ instant, now }: Run): Handover["remind"] => ({
  instant: instant + REMIND_MINUTES * 60_000,
  time: now + REMIND_MINUTES * MINUTE,
});

export const reminderTimes = ({ handovers }: Drill): Instant[] =>
  handovers.flatMap(({ remind }) => remind?.instant ?? []);

/** A manual clock can pass the time in a moment, so its minutes count too. */
export function remindUntaken(run: Run): void {
  const { ended, handovers, clock } = run.drill;
  for (const { from, remind } of ended ? [] : handovers) {
    if (remind && (run.instant >= remind.instant || (clock.manual && run.now >= remind.time)))
      run.record({ type: "handover-reminded", from: from.id });
  }
}
