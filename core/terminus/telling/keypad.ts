import { type Key, key } from "../../drill/keypad.js";
import { phrase } from "../../phrase.js";
import type { Station } from "../judge/decide.js";
import type { TerminusState } from "../state/state.js";

/** Every semaphore of the posts, the way that it can move. */
export const keypad = ({ semaphores }: Station, { clear }: TerminusState, posts: readonly string[]): Key[] =>
  semaphores
    .filter(({ post }) => posts.includes(post))
    .map(({ id, name }) => {
      const aspect = clear[id] ? "stop" : "clear";
      const label = phrase(`key-semaphore-${aspect}`, { signal: name });
      return key({ verb: "signal", signal: id, aspect }, label, { legend: phrase("key-legend-semaphores") });
    });
