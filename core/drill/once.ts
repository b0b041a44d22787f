import type { Time } from "../time.js";

/** Remembers the answer for a state and a moment. Steps, duties and delays all ask for the same costly steps. */
export function oncePerMoment<State extends object, Answer>(
  find: (state: State, now: Time) => Answer,
): (state: State, moment: { readonly now: Time }) => Answer {
  const known = new WeakMap<State, { now: Time; answer: Answer }>();
  return (state, { now }) => {
    const found = known.get(state);
    if (found?.now === now) return found.answer;
    const answer = find(state, now);
    known.set(state, { now, answer });
    return answer;
  };
}
