import type { Finding } from "../phrase.js";
import { MINUTE, type Time } from "../time.js";
import {
  accidentBy,
  didTheWork,
  isFirstMarking,
  isGuesswork,
  leftAStep,
  neglected,
  tookAStep,
  workOf,
} from "./earning.js";
import { standingEvents } from "./history.js";
import type { TrainRun } from "./railway.js";
import type { Drill, DrillEvent, Member } from "./state.js";

/** What each mistake takes from 100 points. */
export const COSTS = { stoppedBreach: 5, breach: 10, hint: 5, heldMinute: 1, mostForHolding: 30 } as const;

export interface Scorecard {
  readonly member: Member;
  readonly posts: readonly string[];
  readonly actions: number;
  readonly breaches: readonly { readonly at: Time; readonly finding: Finding; readonly stopped: boolean }[];
  /** Hints taken in an exam. */
  readonly hints: number;
  /** How long trains waited for this person. */
  readonly heldMinutes: number;
  readonly score: number;
  /** They took no step that was due, and gave no command that was a breach or left a train waiting. The score is then 0. */
  readonly unworked?: boolean;
  /** When the first accident happened that they caused. */
  readonly accidentAt?: Time;
  /** Why it is not a pass; missing where it is one. `practice`: they changed the drill's trains or faults, or eased it. */
  readonly failure?: "unfinished" | "score" | "computer" | "accident" | "practice" | "guesswork" | "left" | "neglected";
}

/** One card for everyone who held a post. Each event counts against the person that it names, and nobody else. */
export function scorecards(drill: Drill, history: readonly DrillEvent[]): Scorecard[] {
  const events = standingEvents(history);
  const takings = events.filter((event) => event.type === "post-taken");
  const members = new Map(takings.map(({ by }) => [by.id, by]));
  return [...members.values()].map((member) => {
    const posts = [...new Set(takings.flatMap(({ by, post }) => (by.id === member.id ? [post] : [])))];
    return scorecard(drill, events, member, posts);
  });
}

function scorecard(drill: Drill, events: readonly DrillEvent[], member: Member, posts: string[]): Scorecard {
  const own = events.filter((event) => "person" in event && event.person === member.id);
  const work = workOf(events, member.id, posts);
  const actions = work.length;
  const breaches = distinctBreaches(own);
  const hints = own.filter((event) => event.type === "hinted").length;
  const heldSeconds = own.reduce((sum, event) => sum + (event.type === "held-train" ? event.seconds : 0), 0);
  const heldMinutes = Math.floor(heldSeconds / MINUTE);
  const lost =
    breaches.reduce((sum, { stopped }) => sum + (stopped ? COSTS.stoppedBreach : COSTS.breach), 0) +
    hints * COSTS.hint +
    Math.min(COSTS.mostForHolding, heldMinutes * COSTS.heldMinute);
  const acted = own.some((event) => event.type === "acted");
  const erred = own.some((event) => event.type === "breached" && (event.stopped || (acted && !event.omitted)));
  const delayed = actions > 0 && heldMinutes > 0;
  const unworked = !tookAStep(work) && !erred && !delayed && !isFirstMarking(events);
  const score = unworked ? 0 : Math.max(0, 100 - lost);
  const accidentAt = accidentBy(events, member.id);
  const card = { member, posts, actions, breaches, hints, heldMinutes, score, ...(unworked && { unworked }) };
  if (accidentAt !== undefined) return { ...card, accidentAt, failure: "accident" };
  const altered = own.some((event) => event.type === "acted" && event.worth === "setting");
  if (drill.setup.eased || (altered && drill.setup.script.length > 0)) return { ...card, failure: "practice" };
  const cutShort = events.some(
    (event) =>
      (event.type === "accident" && event.closes) || (event.type === "post-freed" && event.deserter === member.id),
  );
  if (drill.ended !== "finished" || cutShort) return { ...card, failure: "unfinished" };
  if (!didTheWork(events, member.id, posts)) return { ...card, failure: "computer" };
  if (drill.setup.mode === "exam" && leftAStep(events, member.id)) return { ...card, failure: "left" };
  if (isGuesswork(events, member.id, actions, drill.setup.mode)) return { ...card, failure: "guesswork" };
  if (score < drill.setup.passMark) return { ...card, failure: "score" };
  return neglected(own, work) ? { ...card, failure: "neglected" } : card;
}

/** Trying the same stopped thing again straight away is one mistake, not two. */
function distinctBreaches(own: readonly DrillEvent[]): Scorecard["breaches"] {
  return own.flatMap((event, index) => {
    if (event.type !== "breached") return [];
    const before = own[index - 1];
    const repeated =
      event.stopped && before?.type === "breached" && before.finding.holds.key === event.finding.holds.key;
    return repeated ? [] : [{ at: event.at, finding: event.finding, stopped: event.stopped }];
  });
}

/** Whole minutes late at the train's last call, or undefined where it has not got there. */
export function minutesLate({ calls }: TrainRun): number | undefined {
  const last = calls.at(-1);
  return last?.actual === undefined ? undefined : Math.max(0, Math.floor((last.actual - last.booked) / MINUTE));
}
