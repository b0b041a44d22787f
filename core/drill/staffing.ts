import { command, phrase } from "../phrase.js";
import { owedIn, unlapsed } from "./duties.js";
import { unlessBeingChecked, withdrawComputerOffer, withdrawHandover } from "./handover.js";
import { holderOf, postsIn, postsOf } from "./posts.js";
import { type Actor, invalid, noPost, unlessInstructor } from "./refusals.js";
import type { Refusal, Run } from "./run.js";
import type { Member } from "./state.js";

const MAX_ROOMS = 6;

function unlessStaffable({ railway, drill }: Run, post: string): Refusal | undefined {
  if (drill.setup.demo) {
    const own = command({ verb: "drill", name: drill.setup.name });
    return invalid(phrase("drill-demo-has-no-posts"), phrase("drill-try-yourself", { command: own }));
  }
  if (railway.posts.includes(post)) return undefined;
  const posts = railway.posts.map((known) => command({ verb: "post", post: known }));
  return invalid(phrase("drill-unknown-post", { post }), phrase("drill-choose-post", { posts }));
}

/** Walking away from an exam leaves one's duties undone, however much time they had left. */
export function abandon(run: Run, person: string, post?: string): void {
  if (run.drill.setup.mode !== "exam") return;
  run.charge(unlapsed(run.drill).filter((owed) => owed.owner === person && owed.post === (post ?? owed.post)));
}

export function free(run: Run, by: Member, post: string): void {
  const holder = holderOf(run.drill, post);
  if (!holder) return;
  withdrawHandover(run, by, holder.id);
  const owes = owedIn(run.drill).some((owed) => owed.post === post && owed.owner === by.id);
  const deserts = owes && holder.id === by.id && run.drill.setup.mode === "exam";
  if (holder.id === by.id) abandon(run, by.id, post);
  // Someone who is taken off a post can no longer do what they owe there.
  const closed = unlapsed(run.drill).flatMap((owed) => (owed.post === post && owed.owner === holder.id ? owed.id : []));
  if (closed.length > 0) run.record({ type: "duties-noted", arisen: [], closed });
  run.record({ type: "post-freed", post, ...(deserts && { deserter: by.id }) });
}

/** Refuses a post that cannot be taken, or that someone other than `taker` holds. */
export function unlessVacant(run: Run, post: string, taker?: string): Refusal | undefined {
  const refusal = unlessStaffable(run, post);
  if (refusal) return refusal;
  const holder = holderOf(run.drill, post);
  if (holder && holder.id !== taker) {
    const commands = { handover: command({ verb: "handover" }), assign: command({ verb: "assign", post }) };
    return invalid(
      phrase("drill-post-held", { post: { post }, holder: holder.name }),
      phrase("drill-get-held-post", commands),
    );
  }
  return unlessBeingChecked(run.drill, post);
}

function staff(run: Run, post: string, by: Member): void {
  run.record({ type: "post-taken", post, by });
  if (run.drill.clock.paused === "unstaffed") run.setClock({ paused: undefined });
}

export function takePost(run: Run, { member }: Actor, post: string): Refusal | undefined {
  const refusal = unlessVacant(run, post, member.id);
  if (refusal) return refusal;
  run.recordTurn(member);
  withdrawComputerOffer(run, member, post);
  staff(run, post, member);
  return undefined;
}

/** Leaves one post, or all of the actor's, to the computer. */
export function leavePost(run: Run, { member }: Actor, post?: string): Refusal | undefined {
  const held = postsOf(run.drill, member.id);
  if (held.length === 0) return noPost();
  if (post !== undefined && !held.includes(post)) {
    const posts = held.map((own) => ({ post: own }));
    return invalid(phrase("drill-post-not-yours", { post: { post } }), phrase("drill-your-posts", { posts }));
  }
  run.recordTurn(member);
  for (const left of post === undefined ? held : [post]) free(run, member, left);
  return undefined;
}

/** Gives a post to someone, or with nobody named to the computer. */
export function assignPost(run: Run, actor: Actor, post: string, to?: Member): Refusal | undefined {
  const refusal =
    unlessInstructor(run.drill, actor) ?? unlessStaffable(run, post) ?? unlessBeingChecked(run.drill, post);
  if (refusal) return refusal;
  if (!to && !holderOf(run.drill, post)) {
    const take = phrase("drill-take-post", { command: command({ verb: "post", post }) });
    return invalid(phrase("drill-post-already-free", { post: { post } }), take);
  }
  run.recordTurn(actor.member);
  withdrawComputerOffer(run, actor.member, post);
  free(run, actor.member, post);
  if (to) staff(run, post, to);
  return undefined;
}

/** Joins the actor's room to the drill. The join code is their authority. */
export function linkRoom(run: Run, { member }: Actor): Refusal | undefined {
  if (run.drill.rooms.includes(member.room)) return undefined;
  if (run.drill.rooms.length >= MAX_ROOMS) {
    const unlink = command({ verb: "unlink" });
    return invalid(phrase("link-too-many-rooms", { limit: MAX_ROOMS }), phrase("link-make-room", { command: unlink }));
  }
  run.recordTurn(member);
  run.record({ type: "room-linked", room: member.room });
  return undefined;
}

/** A room that joined may leave at the word of its operators, or of anyone once it has none. */
export function unlinkRoom(run: Run, actor: Actor): Refusal | undefined {
  const { member } = actor;
  if (run.drill.rooms[0] === member.room) {
    return invalid(phrase("link-home-room"), phrase("link-end-instead", { command: command({ verb: "end" }) }));
  }
  const posts = postsIn(run.drill, member.room);
  const isOperator = posts.length === 0 || postsOf(run.drill, member.id).length > 0;
  const refusal = isOperator ? undefined : unlessInstructor(run.drill, actor);
  if (refusal) return refusal;
  run.recordTurn(member);
  for (const post of posts) free(run, member, post);
  run.record({ type: "room-unlinked", room: member.room });
  return undefined;
}
