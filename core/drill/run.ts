import type { Action, Finding } from "../phrase.js";
import type { Time } from "../time.js";
import { charges, noteDuties, owedIn, sparedBy, unlapsed } from "./duties.js";
import { evolve } from "./evolve.js";
import { holding } from "./holding.js";
import type { Owed } from "./ledger.js";
import { holderOf, situationOf } from "./posts.js";
import type { Duty, Railway, Situation, Step } from "./railway.js";
import type { Clock, Drill, DrillEvent, Fact, Instant, Member } from "./state.js";

/** Far more than any railway does in one moment. Past it, the computer is going round in circles. */
const MAX_ROUNDS = 2000;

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
  /** The person who is moving the clock on. */
  #mover: string | undefined;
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

  /** `inBreach` tells that the events come of a breach by `person`. */
  recordOnRailway(events: readonly unknown[], person?: string, inBreach = false): void {
    for (const event of events) {
      const accident = this.railway.accidentIn?.(event, this.drill.railway);
      this.record({ type: "railway", event, ...(person && { person }) });
      if (accident) this.record({ type: "accident", ...accident, ...(inBreach && person && { person }) });
      const lapse = this.railway.lapseIn?.(event);
      if (!lapse) continue;
      const holder = holderOf(this.drill, lapse.post)?.id;
      if (holder && holder !== (this.#mover ?? holder)) continue;
      this.record({ type: "breached", ...lapse, stopped: false, ...(holder && { person: holder }) });
    }
  }

  /** Lets the scenario, the trains and the computer do all that they can at this moment. */
  settle(): void {
    for (let round = 0; !this.drill.ended; round++) {
      if (round === MAX_ROUNDS) throw new Error(`The railway "${this.railway.id}" does not come to rest.`);
      if (this.#playScript() || this.#letHappen()) continue;
      const steps = this.steps();
      const computerWorks = this.drill.clock.paused !== "unstaffed";
      if (computerWorks && steps.some((step) => !holderOf(this.drill, step.post) && this.#playStep(step))) continue;
      this.#noteDuties();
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

  /** Moves on to `target`, stopping at each moment when something is due. With a `mover`, it costs nobody else. */
  advanceTo(target: Time, mover?: string): void {
    this.#mover = mover;
    while (this.now < target && !this.drill.ended) {
      const spared = sparedBy(this.drill, mover);
      const running = unlapsed(this.drill).filter((owed) => !spared.includes(owed));
      if (this.charge(running.filter(({ due }) => due <= this.now))) {
        this.settle();
        continue;
      }
      const due = this.nextDue();
      const limits = running.flatMap((owed) => (owed.due > this.now ? [owed.due] : []));
      this.#passTime(Math.min(due ?? target, target, ...limits), spared);
      if (due === this.now) this.settle();
    }
    this.#mover = undefined;
  }

  duties(): readonly Duty[] {
    return this.railway.duties?.(this.drill.railway, this.situation) ?? [];
  }

  /** Charges duties as left undone. Tells whether there were any. */
  charge(lapsing: readonly Owed[]): boolean {
    const facts = lapsing.length > 0 ? charges(lapsing, this.duties()) : [];
    for (const fact of facts) this.record(fact);
    return facts.length > 0;
  }

  #noteDuties(): void {
    if (this.drill.holders.length + owedIn(this.drill).length === 0) return;
    for (const fact of noteDuties(this.drill, this.duties(), this.now)) this.record(fact);
  }

  #passTime(until: Time, spared: readonly Owed[]): void {
    const from = this.now;
    const { railway, drill } = this;
    const holds =
      drill.holders.length > 0 ? [...this.steps(), ...(railway.holds?.(drill.railway, this.situation) ?? [])] : [];
    const facts = holding(drill, holds, from, until, this.#mover);
    this.now = until;
    for (const fact of facts) this.record(fact);
    if (spared.length > 0)
      this.record({ type: "duties-deferred", duties: spared.map(({ id }) => id), seconds: until - from });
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
