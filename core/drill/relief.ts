// Handovers between a person and the computer.
import { command, type Phrase, phrase } from "../phrase.js";
import type { Time } from "../time.js";
import { unlapsed } from "./duties.js";
import {
  dispute,
  draftHandover,
  handoverTo,
  signBooks,
  unlessBeingChecked,
  withdrawComputerOffer,
  withdrawHandover,
} from "./handover.js";
import type { Carried } from "./log.js";
import { COMPUTER, isComputer } from "./people.js";
import { postsOf } from "./posts.js";
import type { Step } from "./railway.js";
import { type Actor, invalid, noPost } from "./refusals.js";
import type { Refusal, Run } from "./run.js";
import { free, unlessVacant } from "./staffing.js";
import type { Drill, Flaw, Handover, Member, Person } from "./state.js";

/** An error for the computer's summary: what it says in place of the true item. */
export interface Misstatement extends Flaw {
  readonly says: Phrase;
}

export interface ReliefTerms {
  readonly posts: readonly string[];
  readonly carried?: readonly Carried[];
  readonly misstatement?: Misstatement | undefined;
}

/** What is owed stays with the person: a guided drill has them do it first, and an exam charges it as left undone. */
export function handToComputer(run: Run, { member }: Actor, carried: readonly Carried[] = []): Refusal | undefined {
  const posts = postsOf(run.drill, member.id);
  if (posts.length === 0) return noPost();
  const ids = unlapsed(run.drill).flatMap(({ id, owner, post }) =>
    owner === member.id && posts.includes(post) ? id : [],
  );
  const owed = run.duties().flatMap(({ id, what }) => (ids.includes(id) ? [what] : []));
  if (owed.length > 0 && run.drill.setup.mode === "guided")
    return invalid(phrase("relief-owed", { owed }), phrase("relief-owed.next", { hint: command({ verb: "hint" }) }));

  const handover = draftHandover(run, { posts, from: member, to: COMPUTER }, carried);
  run.recordTurn(member);
  withdrawHandover(run, member, member.id);
  const by = { ...COMPUTER, room: member.room };
  run.record({ type: "handover-closed", handover, result: "accepted", by, instant: run.instant });
  for (const post of posts) {
    signBooks(run, post, member, COMPUTER, member.id);
    free(run, member, post);
  }
  return undefined;
}

function offer(run: Run, to: Member, { posts, carried = [], misstatement }: ReliefTerms): void {
  // A drill keeps one offer for each author, and the computer may be at several posts.
  const from = { ...COMPUTER, id: `${COMPUTER.id}:${posts[0]}`, room: to.room };
  let handover = draftHandover(run, { posts, from, to: { id: to.id, name: to.name } }, carried);
  if (misstatement) {
    const { says, ...flaw } = misstatement;
    handover = { ...handover, flaw, summary: handover.summary.with(flaw.item - 1, says) };
  }
  run.record({ type: "handover-offered", handover, instant: run.instant });
}

/** Has the computer offer its posts. An offer that it has already made to the actor is made anew. */
export function askRelief(run: Run, { member }: Actor, terms: ReliefTerms): Refusal | undefined {
  const earlier = reliefTo(run.drill, member);
  const asked = terms.posts.filter((post) => !earlier?.posts.includes(post));
  const [refusal] = asked.flatMap((post) => unlessVacant(run, post) ?? unlessBeingChecked(run.drill, post) ?? []);
  if (refusal) return refusal;
  run.recordTurn(member);
  for (const post of terms.posts) withdrawComputerOffer(run, member, post);
  offer(run, member, terms);
  return undefined;
}

/** The computer works the starter's posts until `time`, and then offers them. */
export function openWithRelief(run: Run, time: Time, termsFor: (posts: readonly string[]) => ReliefTerms): void {
  const { instructor } = run.drill;
  const posts = postsOf(run.drill, instructor.id);
  // It is not their own leaving, so an exam charges them nothing that the first moment brought.
  for (const post of posts) free(run, { ...COMPUTER, room: instructor.room }, post);
  run.settle();
  run.advanceTo(time);
  if (run.drill.ended) return;
  run.setClock();
  offer(run, instructor, termsFor(posts));
}

export function reliefTo(drill: Drill, person: Person): Handover | undefined {
  const handover = handoverTo(drill, person);
  return handover && isComputer(handover.from) ? handover : undefined;
}

export const trueSummary = ({ summary, flaw }: Handover): readonly Phrase[] =>
  flaw ? summary.with(flaw.item - 1, flaw.truth) : summary;

/** Judges the item of the computer's summary that is said to be wrong. The right one brings a corrected summary. */
export function challenge(
  run: Run,
  actor: Actor,
  { item, reason, carried }: { item: number; reason: string; carried?: readonly Carried[] },
): Refusal | undefined {
  const { member } = actor;
  const handover = reliefTo(run.drill, member);
  if (!handover?.flaw) return dispute(run, actor, reason);
  const { posts, flaw } = handover;
  run.recordTurn(member);
  if (item === flaw.item) {
    run.record({ type: "handover-closed", handover, result: "disputed", by: member, reason, instant: run.instant });
    offer(run, member, { posts, carried });
    return undefined;
  }
  const next = phrase("relief-item-true.next", { status: command({ verb: "status" }) });
  const finding = { rules: [], holds: phrase("relief-item-true", { item }), next };
  run.recordBreach(posts[0] ?? "", finding, run.drill.setup.mode === "guided", member.id);
  return { outcome: "breach", finding };
}

/** The right answer to the computer's offer, for a hint. */
export function reliefStep({ posts: [post = ""], flaw }: Handover): Step {
  const status = command({ verb: "status" });
  if (!flaw) return { post, action: { verb: "takeover" }, why: phrase("relief-why-sign"), rules: [] };
  const action = { verb: "dispute", reason: String(flaw.item) };
  return { post, action, why: phrase("relief-why-dispute", { item: flaw.item, status }), rules: [] };
}
