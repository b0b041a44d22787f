import type { Time } from "../time.js";

/** Remembers the answer for a state and a moment. Steps, duties and delays all ask for the same costly steps. */
export function oncePerMoment<State extends object, Answer>(
  find: (state: State, now: Time) => Answer,
): (state: State, moment: { readonly now: Time }) => Answer {
  // They ask one after the other, so the last answer is enough. A weak map of them all would burden the collector.
  let last: { state: State; now: Time; answer: Answer } | undefined;
  return (state, { now }) => {
    if (last?.state !== state || last.now !== now) last = { state, now, answer: find(state, now) };
    return last.answer;
  };
}
