import { command, type Finding, phrase } from "../phrase.js";
import { type Carried, reminderFrom } from "./log.js";
import { isComputer, isMeant } from "./people.js";
import { holderOf, postsOf, turnOf } from "./posts.js";
import { type Actor, invalid, noPost } from "./refusals.js";
import type { Refusal, Run } from "./run.js";
import type { Drill, Handover, Member, Person } from "./state.js";

export const handoverTo = (drill: Drill, person: Person): Handover | undefined =>
  drill.handovers.find(({ from, to }) => from.id !== person.id && isMeant(to, person));

const handoverFrom = (drill: Drill, person: string) => drill.handovers.find(({ from }) => from.id === person);

/** An offer lapses when it is made anew, or when its author's posts change. */
export function withdrawHandover(run: Run, by: Member, from: string): void {
  const handover = handoverFrom(run.drill, from);
  if (handover) run.record({ type: "handover-closed", handover, result: "withdrawn", by, instant: run.instant });
}

/** How things stand at these posts, ready to be offered. */
export function draftHandover(
  run: Run,
  parties: Pick<Handover, "posts" | "from" | "to">,
  carried: readonly Carried[],
): Handover {
  const { railway, drill } = run;
  return {
    ...parties,
    summary: railway.status(drill.railway, { ...run.situation, posts: parties.posts }),
    secrets: parties.posts.flatMap((post) => railway.secret?.(drill.railway, post) ?? []),
    notes: carried.map(({ text }) => text),
    noteNumbers: carried.map(({ number }) => number),
    remind: reminderFrom(run),
  };
}

export function offerHandover(
  run: Run,
  { member }: Actor,
  { to, note, carried = [] }: { to: Handover["to"]; note?: string; carried?: readonly Carried[] },
): Refusal | undefined {
  const { posts } = turnOf(run.drill, member.id, run.now);
  if (posts.length === 0) return noPost();
  if (isMeant(to, member)) return toSelf();
  const draft = draftHandover(run, { posts, from: member, to }, carried);
  run.recordTurn(member);
  withdrawHandover(run, member, member.id);
  const handover = note ? { ...draft, notes: [...draft.notes, note] } : draft;
  run.record({ type: "handover-offered", handover, instant: run.instant });
  return undefined;
}

export const toSelf = (): Refusal => invalid(phrase("handover-to-self"), phrase("handover-name-other"));

const computerOfferAt = (drill: Drill, post: string) =>
  drill.handovers.find(({ from, posts }) => isComputer(from) && posts.includes(post));

/** A summary with an error in it is a test, which taking the post some other way must not skip. */
export function unlessBeingChecked(drill: Drill, post: string): Refusal | undefined {
  const offer = computerOfferAt(drill, post);
  if (!offer?.flaw) return undefined;
  const commands = { takeover: command({ verb: "takeover" }), dispute: command({ verb: "dispute" }) };
  return invalid(
    phrase("relief-reserved", { post: { post }, to: offer.to.name }),
    phrase("relief-reserved.next", commands),
  );
}

export function withdrawComputerOffer(run: Run, by: Member, post: string): void {
  const offer = computerOfferAt(run.drill, post);
  if (offer) withdrawHandover(run, by, offer.from.id);
}

export function nothingOffered(waiting: readonly Pick<Handover, "to">[]): Refusal {
  const others = waiting.map(({ to }) => to.name);
  return invalid(
    others.length > 0 ? phrase("handover-for-others", { people: others }) : phrase("handover-none"),
    phrase("handover-ask-holder", { command: command({ verb: "handover" }) }),
  );
}

/** `control` is the number that the incoming operator read on the box. */
export function takeOver(run: Run, { member }: Actor, control?: number): Refusal | undefined {
  const { railway, drill } = run;
  const handover = handoverTo(drill, member);
  if (!handover) return nothingOffered(drill.handovers);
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
  const wrongNumber = misread.length === handover.posts.length ? misread.slice(0, 1) : [];
  const stopped = drill.setup.mode === "guided";
  const breaches = [...wrongNumber, ...overlooked(handover, stopped)].slice(0, stopped ? 1 : undefined);
  run.recordTurn(member);
  for (const { post, finding } of breaches) run.recordBreach(post, finding, stopped, member.id);
  if (breaches.length === 0 || !stopped) relieve(run, handover, member);
  return breaches[0] && { outcome: "breach", finding: breaches[0].finding };
}

/** A guided drill says only that there is an error, since the trainee has still to find it. */
function overlooked({ flaw, posts: [post] }: Handover, stopped: boolean): { post: string; finding: Finding }[] {
  if (!flaw || post === undefined) return [];
  const commands = { status: command({ verb: "status" }), dispute: command({ verb: "dispute" }) };
  const holds = stopped
    ? phrase("relief-unchecked")
    : phrase("relief-overlooked", { item: flaw.item, truth: flaw.truth });
  return [{ post, finding: { rules: [], holds, next: phrase(`${holds.key}.next`, commands) } }];
}

export function signBooks(run: Run, post: string, from: Person, to: Person, person: string): void {
  const relief = { post, from: from.name, to: to.name };
  run.recordOnRailway(run.railway.relieve?.(run.drill.railway, relief, run.situation) ?? [], person);
}

function relieve(run: Run, handover: Handover, member: Member): void {
  const { from, posts } = handover;
  run.record({ type: "handover-closed", handover, result: "accepted", by: member, instant: run.instant });
  const stillHeld = isComputer(from)
    ? posts.filter((post) => !holderOf(run.drill, post))
    : postsOf(run.drill, from.id).filter((post) => posts.includes(post));
  for (const post of stillHeld.reverse()) {
    run.record({ type: "post-taken", post, by: member });
    signBooks(run, post, from, member, member.id);
  }
}

export function dispute(run: Run, { member }: Actor, reason: string): Refusal | undefined {
  const handover = handoverTo(run.drill, member);
  if (!handover) return nothingOffered(run.drill.handovers);
  run.recordTurn(member);
  run.record({ type: "handover-closed", handover, result: "disputed", by: member, reason, instant: run.instant });
  return undefined;
}
