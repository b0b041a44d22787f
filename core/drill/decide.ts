import type { Action, Finding } from "../phrase.js";
import type { Time } from "../time.js";
import { act } from "./act.js";
import { IDLE_LIMIT } from "./clock.js";
import { initialDrill } from "./evolve.js";
import { dispute, offerHandover, takeOver, withdrawHandover } from "./handover.js";
import { addNote, type Carried, closeNote, remindUntaken } from "./log.js";
import type { Railway } from "./railway.js";
import { type Actor, hasEnded, unlessInstructor } from "./refusals.js";
import { askRelief, challenge, handToComputer, type ReliefTerms } from "./relief.js";
import { type Refusal, Run } from "./run.js";
import { abandon, assignPost, leavePost, linkRoom, takePost, unlinkRoom } from "./staffing.js";
import { type DrillEvent, type Handover, type Instant, MARKING, type Member, type Setup } from "./state.js";
import { next, pause, resume, setSpeed, skip, wait } from "./timekeeping.js";

export type DrillCommand =
  | { readonly type: "act"; readonly action: Action }
  | { readonly type: "take-post"; readonly post: string }
  | { readonly type: "leave-post"; readonly post?: string }
  | { readonly type: "assign-post"; readonly post: string; readonly to?: Member }
  | { readonly type: "wait"; readonly until: Time }
  | { readonly type: "skip" | "next" | "pause" | "resume" | "take-hint" | "link-room" | "unlink-room" }
  | { readonly type: "set-speed"; readonly speed: number }
  | {
      readonly type: "offer-handover";
      readonly to: Handover["to"];
      readonly note?: string;
      readonly carried?: readonly Carried[];
    }
  | { readonly type: "hand-to-computer"; readonly carried?: readonly Carried[] }
  | ({ readonly type: "ask-relief" } & ReliefTerms)
  | {
      readonly type: "challenge";
      readonly item: number;
      readonly reason: string;
      readonly carried?: readonly Carried[];
    }
  | { readonly type: "add-note"; readonly note: string; readonly number?: number }
  | { readonly type: "close-note"; readonly note: Carried; readonly remark?: string }
  | { readonly type: "take-over"; readonly control?: number }
  | { readonly type: "dispute"; readonly reason: string }
  | { readonly type: "end"; readonly how: "ended" | "replaced" };

/** Opens a drill, with the given posts in its starter's hands. */
export function startDrill(
  railway: Railway,
  setup: Setup,
  by: Member,
  instant: Instant,
  posts: readonly string[] = [],
): Run | Finding {
  const finding = railway.checkOptions?.(setup);
  if (finding) return finding;
  const started: DrillEvent = { type: "started", setup, by, instant, marking: MARKING, at: setup.start };
  const run = new Run(railway, initialDrill(railway, started), instant);
  run.events.push(started);
  for (const post of posts.toReversed()) run.record({ type: "post-taken", post, by });
  if (setup.waitsForStaff) run.setClock({ paused: "unstaffed" });
  run.settle();
  return run;
}

/**
 * Judges a command, and adds to the run all that follows from it. A command that is locked or invalid is at most counted.
 * The run comes from `catchUp`.
 */
export function decide(run: Run, drillCommand: DrillCommand, actor: Actor): Refusal | undefined {
  if (run.drill.ended) return hasEnded();
  const recorded = run.events.length;
  const refusal = judge(run, drillCommand, actor);
  if (run.events.length === recorded) return refusal;
  run.settle();
  remindUntaken(run);
  return refusal;
}

function judge(run: Run, order: DrillCommand, actor: Actor): Refusal | undefined {
  switch (order.type) {
    case "act":
      return act(run, actor, order.action);
    case "take-post":
      return takePost(run, actor, order.post);
    case "leave-post":
      return leavePost(run, actor, order.post);
    case "assign-post":
      return assignPost(run, actor, order.post, order.to);
    case "link-room":
      return linkRoom(run, actor);
    case "unlink-room":
      return unlinkRoom(run, actor);
    case "wait":
      return wait(run, actor, order.until);
    case "skip":
      return skip(run, actor);
    case "next":
      return next(run, actor);
    case "pause":
      return pause(run, actor);
    case "resume":
      return resume(run, actor);
    case "set-speed":
      return setSpeed(run, actor, order.speed);
    case "take-hint":
      return takeHint(run, actor);
    case "offer-handover":
      return offerHandover(run, actor, order);
    case "hand-to-computer":
      return handToComputer(run, actor, order.carried);
    case "ask-relief":
      return askRelief(run, actor, order);
    case "challenge":
      return challenge(run, actor, order);
    case "add-note":
      return addNote(run, actor, order.note, order.number);
    case "close-note":
      return closeNote(run, actor, order.note, order.remark);
    case "take-over":
      return takeOver(run, actor, order.control);
    case "dispute":
      return dispute(run, actor, order.reason);
    case "end":
      return end(run, actor, order.how);
  }
}

/** Only an exam keeps count of hints. */
function takeHint(run: Run, { member }: Actor): undefined {
  if (run.drill.setup.mode === "exam") run.record({ type: "hinted", person: member.id });
}

function end(run: Run, actor: Actor, how: "ended" | "replaced"): Refusal | undefined {
  // Otherwise someone who starts a drill and walks away would block the room for good.
  const abandoned = how === "replaced" && run.instant - run.drill.lastActive >= IDLE_LIMIT;
  const refusal = abandoned ? undefined : unlessInstructor(run.drill, actor);
  if (refusal) return refusal;
  for (const { from } of run.drill.handovers) withdrawHandover(run, actor.member, from.id);
  abandon(run, actor.member.id);
  run.record({ type: "ended", how, instant: run.instant });
  return undefined;
}
