// Explores all that operators can do to a few trains without a breach, against the same judge that a drill uses.
import { type Action, command, phrase } from "../phrase.js";
import { HOUR, MINUTE, type Time } from "../time.js";
import type { Proof, Railway, Scripted } from "./railway.js";

export const PROOF_START = 10 * HOUR;
const HORIZON = PROOF_START + 30 * MINUTE;
const LATE_MINUTES = 6;
const MAX_STATES = 100_000;

export interface Order<A extends Action> {
  readonly post: string;
  readonly action: A;
}

export interface Study<State, A extends Action> {
  /** The commands that add the trains and set the scene. */
  readonly opening: readonly A[];
  readonly trains: readonly string[];
  /** Every command to try, right or wrong. */
  readonly orders: readonly Order<A>[];
  /** The steps of those who only ever do what is right, all that is due in one go. */
  isFaithful?(step: Order<A>): boolean;
  /** They may do it however late. Otherwise they do it at once, as the computer does. */
  readonly dawdling?: boolean;
  /** Stated from where the trains are, and not from the rules under test. */
  meet(state: State): boolean;
  /** All of a state that bears on what can happen next. */
  keyOf(state: State): unknown;
}

interface Visit<State> {
  readonly state: State;
  readonly now: Time;
  readonly late?: boolean;
  readonly met?: boolean;
  readonly done: readonly Scripted[];
  readonly before?: Visit<State>;
}

export interface TrafficResult {
  readonly states: number;
  readonly complete: boolean;
  /** The way to a meeting. */
  readonly meeting?: readonly Scripted[];
}

function movesOf<State, A extends Action>(railway: Railway<State, A>, study: Study<State, A>, breaches: boolean) {
  // With a person at no post and one beside them, nobody is alerted.
  const operators = { "": "" };

  /** Undefined where an omission comes to light, which is a breach too. */
  function settled(visit: Visit<State>, first: readonly unknown[]): Visit<State> | undefined {
    let { state, met } = visit;
    const situation = { now: visit.now, operators };
    let events = first.length > 0 ? first : railway.happen(state, situation);
    for (; events.length > 0; events = railway.happen(state, situation)) {
      for (const event of events) {
        if (!breaches && railway.lapseIn?.(event)) return undefined;
        met ||= railway.accidentIn?.(event, state) !== undefined;
        state = railway.evolve(state, event, visit.now);
        met ||= study.meet(state);
      }
    }
    return { ...visit, state, met };
  }

  function after(visit: Visit<State>, action: A, post?: string): Visit<State> | undefined {
    const { state, now } = visit;
    const decision = railway.decide(state, action, { now, operators, posts: post ? [post] : [] });
    if (!("events" in decision) || (decision.outcome === "breach" && !breaches)) return undefined;
    return settled({ ...visit, done: [{ at: now, action }], before: visit }, decision.events);
  }

  function caughtUp(start: Visit<State>): Visit<State> {
    let visit = start;
    for (;;) {
      const step = railway.nextSteps(visit.state, { now: visit.now, operators }).find((due) => study.isFaithful?.(due));
      const next = step && after(visit, step.action, step.post);
      if (!next) return visit;
      visit = next;
    }
  }

  function onward(visit: Visit<State>): (Visit<State> | undefined)[] {
    const due = railway.nextDue(visit.state, { now: visit.now, operators });
    const delayed = (train: string) =>
      after({ ...visit, late: true }, { verb: "delay", train, minutes: LATE_MINUTES } as Action as A);
    return [
      ...study.orders.map(({ post, action }) => after(visit, action, post)),
      study.dawdling ? caughtUp(visit) : undefined,
      ...(visit.late ? [] : study.trains.map(delayed)),
      due !== undefined && due <= HORIZON ? settled({ ...visit, now: due, done: [], before: visit }, []) : undefined,
    ].map((next) => (next && study.isFaithful && !study.dawdling ? caughtUp(next) : next));
  }
  return { after, onward };
}

const pathTo = <State>(visit: Visit<State> | undefined): Scripted[] =>
  visit ? [...pathTo(visit.before), ...visit.done] : [];

/** Breadth first. With `breaches` they are carried out too, which shows that the search can find a meeting. */
export function exploreTraffic<State, A extends Action>(
  railway: Railway<State, A>,
  studies: readonly Study<State, A>[],
  breaches = false,
): TrafficResult {
  let states = 0;
  for (const study of studies) {
    const { after, onward } = movesOf(railway, study, breaches);
    const state = railway.initialState({ mode: "exam", book: "auto", start: PROOF_START });
    let start: Visit<State> | undefined = { state, now: PROOF_START, done: [] };
    for (const action of study.opening) start &&= after(start, action);
    if (!start)
      throw new Error(`"${railway.id}" refuses the trains of its own proof: ${JSON.stringify(study.opening)}`);
    const queue = [start];
    const seen = new Set<string>();
    for (const visit of queue) {
      if (++states > MAX_STATES) return { states: MAX_STATES, complete: false };
      for (const next of onward(visit)) {
        if (!next) continue;
        if (next.met) return { states, complete: true, meeting: pathTo(next) };
        const key = JSON.stringify([next.now, next.late, study.keyOf(next.state)]);
        if (!seen.has(key)) queue.push(next);
        seen.add(key);
      }
    }
  }
  return { states, complete: true };
}

export function proveTraffic<State, A extends Action>(
  railway: Railway<State, A>,
  studies: readonly Study<State, A>[],
): Proof {
  const { states, complete, meeting } = exploreTraffic(railway, studies);
  if (!meeting)
    return {
      safe: true,
      report: [phrase(complete ? "traffic-proof-holds" : "traffic-proof-partial", { states, cases: studies.length })],
    };
  const steps = meeting.map(({ at, action }) =>
    phrase("traffic-proof-step", { time: { time: at }, command: command(action) }),
  );
  return { safe: false, report: [phrase("traffic-proof-fails"), ...steps] };
}
