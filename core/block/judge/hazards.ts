// Which breach a collision comes of.
import type { Accident, Decision } from "../../drill/railway.js";
import type { BlockEvent } from "../state/state.js";

/** Two trains may be in the section beyond a post, and this is one of them. */
export const tooClose = (post: string, train: string): string => `close ${post} ${train}`;
const against = (train: string) => `against ${train}`;
const openAt = (post: string) => `open ${post}`;

/** These are discourtesies to a crew, and endanger nobody. */
const HARMLESS = ["block-crew-untold", "block-crew-unwarned", "block-seal-cut"];

export function withHazards(decision: Decision<BlockEvent>): Decision<BlockEvent> {
  if (decision.outcome !== "breach" || HARMLESS.includes(decision.finding.holds.key)) return decision;
  const { post, events } = decision;
  const hazards = events.flatMap((event) => {
    if (event.type === "section-released") {
      // A section freed under its train also lets the instruments take an opposing one.
      const unseen = decision.finding.holds.key === "block-weerde" ? [against(event.train)] : [];
      return [tooClose(event.from, event.train), tooClose(event.to, event.train), ...unseen];
    }
    if (event.type !== "signal-cleared") return [];
    return event.train ? [tooClose(post, event.train), against(event.train)] : [openAt(post)];
  });
  return { ...decision, hazards };
}

export function accidentIn(event: BlockEvent): Accident | undefined {
  if (event.type !== "trains-collided") return undefined;
  const { trains, from, headOn } = event;
  return {
    causes: headOn ? trains.map(against) : [...trains.map((train) => tooClose(from, train)), openAt(from)],
    closes: true,
  };
}
