import { KINDS } from "../../../../core/interlocking/layout/layout.js";
import { CABINS, cabinOf, routeOf, signalOf } from "../../../../core/interlocking/layout/station.js";
import { only, textIn } from "../../../conversation/understanding/grounding.js";
import type { Said } from "../../../language/sentences/match.js";

import { differ, frameAt, kindIn, ownEnds, type Supply, trainIn, type View } from "./clues.js";

export const barrier: Supply = (args, said, view) => {
  const ends = ownEnds(said, view);
  const closed = ends.filter((end) => view.drill.railway.apparatus.closedBarriers.includes(end.barrier ?? ""));
  const plain =
    args.barrier ??
    only(ends.map((end) => end.barrier)) ??
    (args.position === "open" ? only(closed)?.barrier : undefined);
  const rung = ends.filter((end) => frameAt(view, end.id).command && !closed.includes(end));
  const guess = args.position === "close" ? only(rung)?.barrier : undefined;
  return { args: { ...args, barrier: plain ?? guess }, doubtful: plain === undefined && guess !== undefined };
};

export const signal: Supply = (args, said, view) => {
  const train = trainIn(said, view);
  const signals = ownEnds(said, view).flatMap((end) =>
    KINDS.filter(
      (kind) => !differ(kindIn(said), kind) && (!train || end.id === (kind === "entry" ? train.from : train.to)),
    ).map((kind) => ({ name: signalOf(end, kind), kind, frame: frameAt(view, end.id) })),
  );
  const cleared = args.aspect === "stop" ? signals.filter(({ kind, frame }) => frame.signal === kind) : [];
  const plain = args.signal ?? (only(signals) ?? only(cleared))?.name;
  const guess = only(signals.filter(({ kind, frame }) => frame.command?.kind === kind))?.name;
  return { args: { ...args, signal: plain ?? guess }, doubtful: plain === undefined && guess !== undefined };
};

/** A cabin that is named matters only to someone who works both. */
export function cabinIn(said: Said, { railway: { station }, turn }: View): number | undefined {
  const own = CABINS.filter((cabin) => turn.posts.includes(cabinOf(station, cabin).post));
  return own.length > 1 ? own.find((cabin) => cabinOf(station, cabin).post === textIn(said, "post")) : undefined;
}

export const crank: Supply = (args, said, view) => {
  const turned = ownEnds(said, view).flatMap(({ id }) => frameAt(view, id).crank ?? []);
  const name =
    args.position === "normal" ? only(turned.map((id) => routeOf(view.railway.station, id).crank)) : undefined;
  return { args: { ...args, crank: args.crank ?? name, cabin: cabinIn(said, view) } };
};
