import { command, phrase } from "../phrase.js";
import { DAY, HOUR, type Time } from "../time.js";
import { IDLE_LIMIT, instantOf, isRunning, timeAt } from "./clock.js";
import { unlapsed } from "./duties.js";
import { reminderTimes, remindUntaken } from "./log.js";
import { holderOf } from "./posts.js";
import type { Railway, Step } from "./railway.js";
import { type Actor, invalid, unlessInstructor, unlessTakingPart } from "./refusals.js";
import { type Refusal, Run } from "./run.js";
import type { Drill, DrillEvent, Instant } from "./state.js";

export const MAX_WAIT = DAY;
export const MAX_SPEED = 60;

/** Brings a drill up to the present. Its events are empty where nothing has happened meanwhile. */
export function catchUp(railway: Railway, drill: Drill, instant: Instant): Run {
  const run = new Run(railway, drill, instant);
  if (!drill.ended && isRunning(drill.clock)) {
    const idleAt = drill.lastActive + IDLE_LIMIT;
    run.advanceTo(timeAt(drill.clock, Math.min(instant, idleAt)));
    if (instant >= idleAt && !run.drill.ended) run.setClock({ paused: "idle" });
  }
  remindUntaken(run);
  return run;
}

/** When `catchUp` will next have something to do. */
export function dueAt(run: Run): Instant | undefined {
  const { clock, ended, lastActive } = run.drill;
  if (ended) return undefined;
  const reminders = reminderTimes(run.drill);
  if (!isRunning(clock)) return reminders.length > 0 ? Math.min(...reminders) : undefined;
  // A duty is on time at its due moment, and has lapsed a second later.
  const times = [run.nextDue() ?? [], unlapsed(run.drill).map(({ due }) => due + 1)].flat();
  return Math.min(lastActive + IDLE_LIMIT, ...reminders, ...times.map((time) => instantOf(clock, time)));
}

/** Stops the clock where the record stops, so that no alert is stale and none is lost. */
export function pauseAfterOutage(railway: Railway, drill: Drill, instant: Instant): Run {
  const run = new Run(railway, drill, instant);
  if (!drill.ended && isRunning(drill.clock)) run.setClock({ paused: "outage" });
  return run;
}

/** A clock that stopped by itself starts again as soon as work does. */
export function wake(run: Run): void {
  const { paused } = run.drill.clock;
  if (paused && paused !== "asked") run.setClock({ paused: undefined });
}

/** Operators move a manual clock, since nothing else does. A running one is the instructor's. */
const unlessTimekeeper = (drill: Drill, actor: Actor) =>
  drill.clock.manual ? unlessTakingPart(drill, actor) : unlessInstructor(drill, actor);

function moveClock(run: Run, actor: Actor, move: () => void): undefined {
  run.recordTurn(actor.member, true);
  wake(run);
  move();
  if (run.drill.ended) return;
  run.record({ type: "waited" });
  run.setClock();
}

export function wait(run: Run, actor: Actor, until: Time): Refusal | undefined {
  const refusal = unlessTimekeeper(run.drill, actor);
  if (refusal) return refusal;
  const example = phrase("drill-wait-example", { command: command({ verb: "wait", minutes: 5 }) });
  if (until < run.now)
    return invalid(phrase("drill-wait-past", { now: { time: run.now }, until: { time: until } }), example);
  if (until > run.now + MAX_WAIT) return invalid(phrase("drill-wait-too-long", { hours: MAX_WAIT / HOUR }), example);
  return moveClock(run, actor, () => run.advanceTo(until, actor.member.id));
}

function hasNews(railway: Railway, before: unknown, events: readonly DrillEvent[]): boolean {
  let state = before;
  return events.some((event) => {
    if (event.type !== "railway") return event.type === "breached";
    state = railway.evolve(state, event.event, event.at);
    return railway.narrate(event.event, state).length > 0;
  });
}

/** Moves on until something happens, or a person has something new to do. */
export function skip(run: Run, actor: Actor): Refusal | undefined {
  const refusal = unlessTimekeeper(run.drill, actor);
  if (refusal) return refusal;
  if (run.nextDue() === undefined) {
    return invalid(phrase("drill-nothing-due"), phrase("drill-try-hint", { command: command({ verb: "hint" }) }));
  }
  const peopleSteps = () => run.steps().filter((step) => holderOf(run.drill, step.post)).length;
  return moveClock(run, actor, () => {
    const [steps, limit] = [peopleSteps(), run.now + MAX_WAIT];
    for (let due = run.nextDue(); due !== undefined && run.now < limit; due = run.nextDue()) {
      const [before, recorded] = [run.drill.railway, run.events.length];
      run.advanceTo(Math.min(due, limit), actor.member.id);
      if (hasNews(run.railway, before, run.events.slice(recorded)) || peopleSteps() > steps) return;
    }
  });
}

/** The first step that waits for a person, the given one's before anyone else's. */
export function stepAwaited(run: Run, person: string): Step | undefined {
  const holder = ({ post }: Step) => holderOf(run.drill, post)?.id;
  return run.steps().find((step) => holder(step) === person) ?? run.steps().find(holder);
}

/**
 * Moves on until the actor has something to do, and not at all if they have already. It stops for a colleague's work
 * too, which the trains would otherwise wait for. Where the computer holds every post, it is `skip`.
 */
export function next(run: Run, actor: Actor): Refusal | undefined {
  const refusal = unlessTimekeeper(run.drill, actor);
  if (refusal) return refusal;
  if (stepAwaited(run, actor.member.id)) return undefined;
  if (run.drill.holders.length === 0 || run.nextDue() === undefined) return skip(run, actor);
  return moveClock(run, actor, () => {
    const limit = run.now + MAX_WAIT;
    for (let due = run.nextDue(); due !== undefined && run.now < limit; due = run.nextDue()) {
      run.advanceTo(Math.min(due, limit), actor.member.id);
      if (stepAwaited(run, actor.member.id)) return;
    }
  });
}

function unlessRunningKind(drill: Drill): Refusal | undefined {
  if (!drill.clock.manual) return undefined;
  const commands = { wait: command({ verb: "wait", minutes: 5 }), skip: command({ verb: "skip" }) };
  return invalid(phrase("drill-clock-is-manual"), phrase("drill-move-manual-clock", commands));
}

export function pause(run: Run, actor: Actor): Refusal | undefined {
  const refusal = unlessInstructor(run.drill, actor) ?? unlessRunningKind(run.drill);
  if (refusal) return refusal;
  run.recordTurn(actor.member);
  run.setClock({ paused: "asked" });
  return undefined;
}

export function resume(run: Run, actor: Actor): Refusal | undefined {
  const unlessAllowed = run.drill.clock.paused === "asked" ? unlessInstructor : unlessTakingPart;
  const refusal = unlessAllowed(run.drill, actor) ?? unlessRunningKind(run.drill);
  if (refusal) return refusal;
  run.recordTurn(actor.member);
  run.setClock({ paused: undefined });
  return undefined;
}

export function setSpeed(run: Run, actor: Actor, speed: number): Refusal | undefined {
  const refusal = unlessInstructor(run.drill, actor) ?? unlessRunningKind(run.drill);
  if (refusal) return refusal;
  run.recordTurn(actor.member);
  run.setClock({ speed });
  return undefined;
}
