import type { Decision, Turn } from "../../drill/railway.js";
import { command, type Finding, type Phrase } from "../../phrase.js";
import { cite, finding, foremost } from "../layout/rules.js";
import type { Scene, StationEvent } from "../state/state.js";

export type Verdict = Decision<StationEvent>;

export const invalid = (key: string, values?: Phrase["values"], rules: readonly string[] = []): Verdict => ({
  outcome: "invalid",
  finding: finding(rules, key, values),
});

export const notHere = (name: string | number, known: readonly (string | number)[]): Verdict =>
  known.length > 0 ? invalid("not-here", { name: String(name), known }) : invalid("none-here", { name: String(name) });

export const notYours = ({ station }: Scene, post: string): Verdict =>
  invalid("not-your-post", { post: { post }, take: command({ verb: "post", post }) }, cite(station, "posts"));

export const asPost = (scene: Scene, turn: Turn, post: string, judge: () => Verdict): Verdict =>
  turn.posts.includes(post) ? judge() : notYours(scene, post);

export function carriedOut(
  post: string,
  events: readonly StationEvent[],
  breaches: readonly Finding[] = [],
  hazards: readonly string[] = [],
): Verdict {
  const found = foremost(breaches);
  return found ? { outcome: "breach", post, finding: found, events, hazards } : { outcome: "done", post, events };
}
