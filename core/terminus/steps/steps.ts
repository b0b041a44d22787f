import type { Step } from "../../drill/railway.js";
import { phrase } from "../../phrase.js";
import type { Time } from "../../time.js";
import { lockOn, objectionTo, type Station, soonestFirst, topicOf } from "../judge/decide.js";
import type { Semaphore } from "../layout/layout.js";
import { boundFor, nextLeg, type TerminusAction, type TerminusState } from "../state/state.js";

export function nextSteps(station: Station, state: TerminusState, now: Time): Step<TerminusAction>[] {
  if (state.wrecked) return [];
  const step = (semaphore: Semaphore, aspect: "clear" | "stop", why: string, train = "") => ({
    post: semaphore.post,
    action: { verb: "signal", signal: semaphore.id, aspect } as const,
    why: phrase(`nord-why-${why}`, { signal: semaphore.name, region: semaphore.region, train }),
    rules: ["block:nord-regions", `block:${topicOf(semaphore)}`],
  });
  const restores = station.semaphores.flatMap((semaphore) => {
    const clear = state.clear[semaphore.id];
    if (!clear) return [];
    if (clear.passed) return [step(semaphore, "stop", "cover", clear.train)];
    const wanted = clear.train && !objectionTo(state, semaphore, boundFor(state, semaphore.id), now);
    return wanted ? [] : [step(semaphore, "stop", "restore")];
  });
  // Each region is offered to one movement only, so that a computer's post does not take it from under a person's.
  const offered = new Set<string>();
  const clears = soonestFirst(state).flatMap((train) => {
    const semaphore = station.semaphores.find(({ id }) => id === nextLeg(train)?.semaphore);
    if (!semaphore || offered.has(semaphore.region)) return [];
    if (lockOn(station, state, semaphore, train) ?? objectionTo(state, semaphore, train, now)) return [];
    offered.add(semaphore.region);
    return [{ ...step(semaphore, "clear", "clear", train.id), deadline: train.due }];
  });
  return [...restores, ...clears];
}
