import { command, phrase } from "../phrase.js";
import { fold } from "../text.js";
import { postsOf, turnOf } from "./posts.js";
import { type Actor, invalid, noPost } from "./refusals.js";
import type { Refusal, Run } from "./run.js";
import type { Drill, Handover, Member, Person } from "./state.js";

export const MAX_NOTES = 10;

/** Someone who was mentioned is known by id alone, so that taking their name does not take their post. */
export function isMeant({ id, name }: Handover["to"], person: Person): boolean {
  if (id !== undefined) return id === person.id;
  return [person.handle, person.name].some((known) => known !== undefined && fold(known) === fold(name));
}

export const handoverTo = (drill: Drill, person: Person): Handover | undefined =>
  drill.handovers.find(({ from, to }) => from.id !== person.id && isMeant(to, person));

const handoverFrom = (drill: Drill, person: string) => drill.handovers.find(({ from }) => from.id === person);

/** An offer lapses when it is made anew, or when its author's posts change. */
export function withdrawHandover(run: Run, by: Member, from: string): void {
  const handover = handoverFrom(run.drill, from);
  if (handover) run.record({ type: "handover-closed", handover, result: "withdrawn", by, instant: run.instant });
}

export function offerHandover(run: Run, { member }: Actor, to: Handover["to"], note?: string): Refusal | undefined {
  const { railway, drill } = run;
  const turn = turnOf(drill, member.id, run.now);
  if (turn.posts.length === 0) return noPost();
  if (isMeant(to, member)) return invalid(phrase("handover-to-self"), phrase("handover-name-other"));
  const handover = {
    posts: turn.posts,
    from: member,
    to,
    summary: railway.status(drill.railway, turn),
    secrets: turn.posts.flatMap((post) => railway.secret?.(drill.railway, post) ?? []),
    notes: note ? [note] : [],
  };
  run.recordTurn(member);
  withdrawHandover(run, member, member.id);
  run.record({ type: "handover-offered", handover, instant: run.instant });
  return undefined;
}

export function addNote(run: Run, { member }: Actor, note: string): Refusal | undefined {
  const handover = handoverFrom(run.drill, member.id);
  const begin = phrase("handover-begin", { command: command({ verb: "handover" }) });
  if (!handover) return invalid(phrase("handover-none-from-you"), begin);
  if (handover.notes.length >= MAX_NOTES) return invalid(phrase("handover-notes-full", { limit: MAX_NOTES }), begin);
  run.recordTurn(member);
  run.record({ type: "handover-noted", from: member.id, note });
  return undefined;
}

function nothingOffered(drill: Drill): Refusal {
  const others = drill.handovers.map(({ to }) => to.name);
  return invalid(
    others.length > 0 ? phrase("handover-for-others", { people: others }) : phrase("handover-none"),
    phrase("handover-ask-holder", { command: command({ verb: "handover" }) }),
  );
}

/** `control` is the number that the incoming operator read on the box. */
export function takeOver(run: Run, { member }: Actor, control?: number): Refusal | undefined {
  const { railway, drill } = run;
  const handover = handoverTo(drill, member);
  if (!handover) return nothingOffered(drill);
  const hasNumber = (post: string) => railway.checkTakeover && (railway.showsControl?.(drill.railway, post) ?? true);
  if (control === undefined && drill.setup.mode === "exam" && handover.posts.some(hasNumber)) {
    const commands = { apparatus: command({ verb: "apparatus" }), takeover: command({ verb: "takeover" }) };
    return invalid(phrase("takeover-needs-control"), phrase("takeover-needs-control.next", commands));
  }
  const misread = handover.posts.flatMap((post) => {
    const finding = control === undefined ? undefined : railway.checkTakeover?.(drill.railway, post, control);
    return finding ? [{ post, finding }] : [];
  });
  // One number is said, so with several boxes it has to fit one of them.
  const [breach] = misread.length === handover.posts.length ? misread : [];
  const stopped = drill.setup.mode === "guided";
  run.recordTurn(member);
  if (breach) run.recordBreach(breach.post, breach.finding, stopped, member.id);
  if (!breach || !stopped) relieve(run, handover, member);
  return breach && { outcome: "breach", finding: breach.finding };
}

function relieve(run: Run, handover: Handover, member: Member): void {
  run.record({ type: "handover-closed", handover, result: "accepted", by: member, instant: run.instant });
  const stillHeld = postsOf(run.drill, handover.from.id).filter((post) => handover.posts.includes(post));
  for (const post of stillHeld.reverse()) {
    run.record({ type: "post-taken", post, by: member });
    const relief = { post, from: handover.from.name, to: member.name };
    run.recordOnRailway(run.railway.relieve?.(run.drill.railway, relief, run.situation) ?? [], member.id);
  }
}

export function dispute(run: Run, { member }: Actor, reason: string): Refusal | undefined {
  const handover = handoverTo(run.drill, member);
  if (!handover) return nothingOffered(run.drill);
  run.recordTurn(member);
  run.record({ type: "handover-closed", handover, result: "disputed", by: member, reason, instant: run.instant });
  return undefined;
}
