import type { Decision, Turn } from "../../drill/railway.js";
import { MAX_TRAINS } from "../../drill/railway.js";
import { command, type Finding, type Phrase, phrase } from "../../phrase.js";

type Values = Phrase["values"];

/** The message `key` says what holds, and its `.next` attribute what to do. Rules are named by their topic alone. */
export const finding = (key: string, values: Values, topics: readonly string[], reconstructed = false): Finding => ({
  rules: topics.map((topic) => (topic.includes(":") ? topic : `block:${topic}`)),
  holds: phrase(key, values),
  next: phrase(`${key}.next`, values),
  ...(reconstructed && { reconstructed }),
});

export const invalid = (key: string, values?: Values, ...topics: string[]): Decision<never> => ({
  outcome: "invalid",
  finding: finding(key, values, topics),
});

export const locked = (key: string, values: Values, ...topics: string[]): Decision<never> => ({
  outcome: "locked",
  finding: finding(key, values, topics),
});

/** Done, unless there is an objection; an exam then carries it out all the same. */
export const carriedOut = <Event>(post: string, events: readonly Event[], objection?: Finding): Decision<Event> =>
  objection ? { outcome: "breach", post, finding: objection, events } : { outcome: "done", post, events };

export const unlessHeld = (turn: Turn, post: string): Decision<never> | undefined =>
  turn.posts.includes(post)
    ? undefined
    : invalid("block-not-your-post", { post: { post }, command: command({ verb: "post", post }) });

export const unknownTrain = (train: string): Decision<never> =>
  invalid("block-unknown-train", { train, command: command({ verb: "status" }) });

/** Refuses a new train whose number is in use, or for which there is no room. */
export function unlessRoom(trains: readonly unknown[], namesake: { id: string } | undefined) {
  if (namesake) return invalid("block-train-exists", { train: namesake.id });
  return trains.length >= MAX_TRAINS ? invalid("block-too-many-trains", { limit: MAX_TRAINS }) : undefined;
}
