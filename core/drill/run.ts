import type { Action, Finding } from "../phrase.js";
import { MINUTE, type Time } from "../time.js";
import { evolve } from "./evolve.js";
import { holderOf, situationOf } from "./posts.js";
import type { Railway, Situation, Step } from "./railway.js";
import type { Clock, Drill, DrillEvent, Fact, Instant, Member } from "./state.js";

/** Far more than any railway does in one moment. Past it, the computer is going round in circles. */
const MAX_ROUNDS = 2000;

/** A person has this long for each step before the delay to a train is counted against them. */
const GRACE = MINUTE;

export interface Refusal {
  readonly outcome: "locked" | "breach" | "invalid";
  readonly finding: Finding;
  /** The instructor would not have been refused. */
  readonly needsInstructor?: boolean;
}

/** A drill in motion: it collects the events of one command or one sweep, and the state that they lead to. */
export class Run {
  readonly events: DrillEvent[] = [];
  /** Steps that `nextSteps` gave and `decide` refused. A sound railway leaves this empty. */
  readonly refusedSteps: { step: Step; finding: Finding }[] = [];
  now: Time;
  #steps: { readonly of: readonly unknown[]; readonly steps: readonly Step[] } | undefined;

  constructor(
    readonly railway: Railway,
    public drill: Drill,
    readonly instant: Instant,
  ) {
    this.now = drill.now;
  }

  get situation(): Situation {
    return situationOf(this.drill, this.now);
  }

  record(fact: Fact): void {
    const event = { ...fact, at: this.now };
    this.events.push(event);
    this.drill = evolve(this.railway, this.drill, event);
  }

  recordTurn(by: Member, undoable = false): void {
    this.record({ type: "turn-taken", by, instant: this.instant, ...(undoable && { undoable }) });
  }

  /** Sets the clock to the run's time, from this instant on. */
  setClock(change: Partial<Pick<Clock, "speed" | "paused">> = {}): void {
    this.record({ type: "clock-set", clock: { ...this.drill.clock, ...change, time: this.now, since: this.instant } });
  }

  recordBreach(post: string, finding: Finding, stopped: boolean, person = holderOf(this.drill, post)?.id): void {
    this.record({ type: "breached", post, finding, stopped, ...(person && { person }) });
  }

  recordOnRailway(events: readonly unknown[], person?: string): void {
    for (const event of events) {
      this.record({ type: "railway", event, ...(person && { person }) });
      const lapse = this.railway.lapseIn?.(event);
      if (lapse) this.recordBreach(lapse.post, lapse.finding, false);
    }
  }

  /** Lets the scenario, the trains and the computer do all that they can at this moment. */
  settle(): void {
    for (let round = 0; !this.drill.ended; round++) {
      if (round === MAX_ROUNDS) throw new Error(`The railway "${this.railway.id}" does not come to rest.`);
      if (this.#playScript() || this.#letHappen()) continue;
      const steps = this.steps();
      if (steps.some((step) => !holderOf(this.drill, step.post) && this.#playStep(step))) continue;
      if (steps.length === 0 && this.#isOver()) this.record({ type: "ended", how: "finished", instant: this.instant });
      return;
    }
  }

  /** The costliest question of all, and often asked twice of one moment. */
  steps(): readonly Step[] {
    const of = [this.drill.railway, this.drill.holders, this.now];
    if (!this.#steps?.of.every((part, at) => part === of[at]))
      this.#steps = { of, steps: this.railway.nextSteps(this.drill.railway, this.situation) };
    return this.#steps.steps;
  }

  nextDue(): Time | undefined {
    if (this.drill.ended) return undefined;
    const times = [
      this.railway.nextDue(this.drill.railway, this.situation),
      this.drill.setup.script[this.drill.scriptPlayed]?.at,
    ].filter((time): time is Time => time !== undefined && time > this.now);
    return times.length > 0 ? Math.min(...times) : undefined;
  }

  /** Moves on to `target`, stopping at each moment when something is due. */
  advanceTo(target: Time): void {
    while (this.now < target && !this.drill.ended) {
      const due = this.nextDue();
      this.#passTime(Math.min(due ?? target, target));
      if (due === this.now) this.settle();
    }
  }

  #passTime(until: Time): void {
    const since = this.now;
    const overdue = until - since > GRACE ? this.steps() : [];
    this.now = until;
    const held = new Map<string, number>();
    for (const { post, deadline } of overdue) {
      const person = holderOf(this.drill, post)?.id;
      const seconds = deadline === undefined ? 0 : until - Math.max(since, deadline) - GRACE;
      if (person && seconds > (held.get(person) ?? 0)) held.set(person, seconds);
    }
    for (const [person, seconds] of held) this.record({ type: "held-train", person, seconds });
  }

  #decide(action: Action, posts: readonly string[]) {
    return this.railway.decide(this.drill.railway, action, { ...this.situation, posts });
  }

  #playScript(): boolean {
    const line = this.drill.setup.script[this.drill.scriptPlayed];
    if (!line || line.at > this.now) return false;
    const decision = this.#decide(line.action, []);
    if (decision.outcome !== "done") {
      this.record({ type: "script-advanced", refused: decision.finding });
      return true;
    }
    this.record({ type: "script-advanced" });
    this.recordOnRailway(decision.events);
    return true;
  }

  #letHappen(): boolean {
    const events = this.railway.happen(this.drill.railway, this.situation);
    this.recordOnRailway(events);
    return events.length > 0;
  }

  #playStep(step: Step): boolean {
    const { post, action, why, rules } = step;
    const decision = this.#decide(action, [post]);
    if (decision.outcome === "done" || (decision.outcome === "breach" && step.deliberate)) {
      this.record({ type: "acted", post, action, ...(this.drill.setup.demo && { why, rules }) });
      this.recordOnRailway(decision.events);
      return true;
    }
    this.refusedSteps.push({ step, finding: decision.finding });
    return false;
  }

  #isOver(): boolean {
    const { setup, scriptPlayed, railway } = this.drill;
    return setup.script.length > 0 && scriptPlayed === setup.script.length && this.railway.isFinished(railway);
  }
}
