// What a sentence says of the station beside its command's own arguments.
import { frameOf } from "../../../../core/interlocking/apparatus/apparatus.js";
import type { Interlocking, RouteId } from "../../../../core/interlocking/index.js";
import { KINDS } from "../../../../core/interlocking/layout/layout.js";
import { postAt } from "../../../../core/interlocking/layout/station.js";
import { everyTrain } from "../../../../core/interlocking/traffic/book.js";
import { phrase } from "../../../../core/phrase.js";
import type { DrillView } from "../../../conversation/command.js";
import { only, type Supplier, textIn } from "../../../conversation/understanding/grounding.js";
import type { Said } from "../../../language/sentences/match.js";

export type View = DrillView<Interlocking>;
export type Supply = Supplier<Interlocking>;

export const trainIn = (said: Said, { drill }: View) =>
  everyTrain(drill.railway).findLast(({ id }) => id === textIn(said, "train"));
export const unknownTrain = (said: Said, found: object | undefined) =>
  said.values.train && !found ? phrase("answer-no-train", { train: textIn(said, "train") ?? "" }) : undefined;
export const frameAt = ({ drill }: View, direction: string) => frameOf(drill.railway.apparatus, direction);
export const kindIn = (said: Said) => only(KINDS.filter((kind) => said.words.has(kind)));
export const differ = (said: unknown, known: unknown) => said !== undefined && said !== known;
export const commandsAt = (view: View): RouteId[] =>
  view.railway.station.directions.flatMap(({ id }) => frameAt(view, id).command ?? []);

/** The directions that the sender's cabins work, or the one that they named. */
export function ownEnds(said: Said, { railway: { station }, turn }: View) {
  const named = station.directions.filter(({ id }) => id === textIn(said, "direction"));
  const own = station.directions.filter((end) => turn.posts.includes(postAt(station, end)));
  return named.length > 0 ? named : own.length > 0 ? own : station.directions;
}
