// What a sentence at an interlocked station may leave unsaid.

import { frameOf } from "../../../core/interlocking/apparatus/apparatus.js";
import type { Interlocking, RouteId } from "../../../core/interlocking/index.js";
import { KINDS } from "../../../core/interlocking/layout/layout.js";
import { allLines, CABINS, cabinOf, postAt, routeOf, signalOf } from "../../../core/interlocking/layout/station.js";
import { cellsDue, everyTrain } from "../../../core/interlocking/traffic/book.js";
import { phrase } from "../../../core/phrase.js";
import { makeRoman } from "../../../core/text.js";
import { makeTime } from "../../../core/time.js";
import type { DrillView } from "../../conversation/command.js";
import {
  defineGrounding,
  numberedCells,
  numberIn,
  only,
  type Supplier,
  textIn,
} from "../../conversation/understanding/grounding.js";
import type { Said } from "../../language/sentences/match.js";
import { WORKING } from "./actions.js";

type View = DrillView<Interlocking>;
type Supply = Supplier<Interlocking>;

const trainIn = (said: Said, { drill }: View) =>
  everyTrain(drill.railway).findLast(({ id }) => id === textIn(said, "train"));
const unknownTrain = (said: Said, found: object | undefined) =>
  said.values.train && !found ? phrase("answer-no-train", { train: textIn(said, "train") ?? "" }) : undefined;
const frameAt = ({ drill }: View, direction: string) => frameOf(drill.railway.apparatus, direction);
const kindIn = (said: Said) => only(KINDS.filter((kind) => said.words.has(kind)));
const differ = (said: unknown, known: unknown) => said !== undefined && said !== known;
const commandsAt = (view: View): RouteId[] =>
  view.railway.station.directions.flatMap(({ id }) => frameAt(view, id).command ?? []);

/** The directions that the sender's cabins work, or the one that they named. */
function ownEnds(said: Said, { railway: { station }, turn }: View) {
  const named = station.directions.filter(({ id }) => id === textIn(said, "direction"));
  const own = station.directions.filter((end) => turn.posts.includes(postAt(station, end)));
  return named.length > 0 ? named : own.length > 0 ? own : station.directions;
}

const entry: Supply = (args, said, view) => {
  const train = trainIn(said, view);
  const coming = view.drill.railway.trains.filter(({ phase }) => phase === "coming");
  const announced = coming.filter(({ alerts, from }) => alerts.length > 0 && !frameAt(view, from ?? "").command);
  const unnamed = only(coming.map(({ from }) => from)) ?? only(announced.map(({ from }) => from));
  const direction = args.direction ?? (said.values.train ? train?.from : unnamed);
  return {
    args: { ...args, direction },
    caveat: unknownTrain(said, train),
    doubtful: said.values.train && (train?.phase !== "coming" || train.from !== direction),
    plain: train ? train.phase === "coming" : !said.values.train && coming.some(({ from }) => from === direction),
  };
};

const exit: Supply = (args, said, view) => {
  const bound = view.drill.railway.trains.filter(
    ({ to, phase }) => to && ["coming", "entering", "standing"].includes(phase),
  );
  const fitting = bound.filter(
    ({ to, line }) => line !== undefined && !differ(args.direction, to) && !differ(args.line, line),
  );
  const train = said.values.train ? trainIn(said, view) : only(fitting);
  // A train that is not in yet is on the line of its entry command.
  const received = train?.from ? frameAt(view, train.from).command : undefined;
  const isNext = train === bound.find(({ from, phase }) => from === train?.from && phase === "coming");
  const line = train?.line ?? (received?.kind === "entry" && isNext ? received.line : undefined);
  return {
    args: { ...args, direction: args.direction ?? train?.to, line: args.line ?? line },
    caveat: unknownTrain(said, train),
    doubtful: said.values.train && (!train || !bound.includes(train) || differ(args.line, line ?? args.line)),
    plain: line !== undefined || (args.direction !== undefined && args.line !== undefined),
  };
};

const release: Supply = (args, said, view) => {
  const train = trainIn(said, view);
  const isTrains = ({ kind, direction, line }: RouteId) =>
    direction === (kind === "entry" ? train?.from : train?.to) && !differ(train?.line ?? train?.receivedOn, line);
  const routes = commandsAt(view).filter(
    (route) =>
      !differ(kindIn(said), route.kind) &&
      !differ(numberIn(said, "line"), route.line) &&
      (!said.values.train || isTrains(route)),
  );
  const served = routes.filter(({ direction }) => frameAt(view, direction).served);
  const direction = args.direction ?? (only(routes) ?? only(served))?.direction;
  return { args: { direction }, doubtful: said.values.train && !routes.some((route) => route.direction === direction) };
};

const barrier: Supply = (args, said, view) => {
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

const signal: Supply = (args, said, view) => {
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
function cabinIn(said: Said, { railway: { station }, turn }: View): number | undefined {
  const own = CABINS.filter((cabin) => turn.posts.includes(cabinOf(station, cabin).post));
  return own.length > 1 ? own.find((cabin) => cabinOf(station, cabin).post === textIn(said, "post")) : undefined;
}

const crank: Supply = (args, said, view) => {
  const turned = ownEnds(said, view).flatMap(({ id }) => frameAt(view, id).crank ?? []);
  const name =
    args.position === "normal" ? only(turned.map((id) => routeOf(view.railway.station, id).crank)) : undefined;
  return { args: { ...args, crank: args.crank ?? name, cabin: cabinIn(said, view) } };
};

const write: Supply = (args, said, { drill: { railway: state } }) => {
  const [line, arrives, departs] = [
    numberIn(said, "line"),
    numberIn(said, "arrives") ?? numberIn(said, "time"),
    numberIn(said, "departs"),
  ];
  const numbered = numberedCells(said);
  const cells = [
    line === undefined ? [] : `3=${makeRoman(line)}`,
    arrives === undefined ? [] : `4=${makeTime(arrives)}`,
    departs === undefined ? [] : `5=${makeTime(departs)}`,
    numbered.cells,
  ].flat();
  const train = args.train ?? only(state.trains.filter((one) => cellsDue(state, one).length > 0))?.id;
  return {
    args: { train, cells: cells.join(" ") || undefined },
    doubtful: numbered.uneven,
    plain: state.book === "self",
  };
};

/** With no route named, "which levers?" is about the one that the block has commanded, except in an exam. */
const route: Supply = (_, said, view) => {
  const { direction = [], line = [] } = said.values;
  const train = trainIn(said, view);
  const kind = kindIn(said) ?? (train && train.phase !== "coming" ? "exit" : "entry");
  const places =
    direction.length > 0
      ? direction
      : [(kind === "entry" ? train?.from : train?.to) ?? only(ownEnds(said, view))?.id ?? []].flat();
  const named = places.slice(0, line.length).map((place, at) => `${kind} ${place} ${line[at]}`);
  const commanded = only(commandsAt(view).filter((one) => ownEnds(said, view).some(({ id }) => id === one.direction)));
  const standing =
    commanded && line.length === 0 && view.drill.setup.mode === "guided"
      ? `${commanded.kind} ${commanded.direction} ${commanded.line}`
      : undefined;
  return { args: { routes: named.join(", ") || standing } };
};

export const stationGrounding = defineGrounding<Interlocking>({
  working: WORKING,
  suppliers: {
    entry,
    exit,
    release,
    barrier,
    signal,
    crank,
    write,
    route,
    aspect: (_, said) => ({ args: { signal: textIn(said, "signal") } }),
    // "Work lever 3" and "put 3 back" are plain only of a lever that lies the other way.
    lever(args, said, view) {
      const { station } = view.railway;
      const points = ownEnds(said, view).flatMap((end) =>
        cabinOf(station, end.cabin).points.filter(({ lever }) => lever === args.lever),
      );
      const isNormal = !points.some(({ name }) => view.drill.railway.apparatus.reversed.includes(name));
      return { args: { ...args, cabin: cabinIn(said, view) }, plain: isNormal === (args.position === "reverse") };
    },
    shunt(args, _, { drill }) {
      const waiting = drill.railway.wagons.filter(({ line }) => !differ(args.line, line));
      return { args: { ...args, direction: args.direction ?? only(waiting.map(({ direction }) => direction)) } };
    },
    setback(args, said, { drill }) {
      const standing = drill.railway.trains.filter(
        ({ phase, line }) => phase === "standing" && !differ(numberIn(said, "origin"), line),
      );
      const train = args.train ?? only(standing)?.id;
      return { args: { ...args, train }, plain: standing.some(({ id }) => id === train) };
    },
    defect: (args, _, { drill }) => ({
      args: { ...args, part: args.part ?? only(drill.railway.defects.map(({ part }) => part)) },
    }),
  },
  freeLines: ({ railway, drill: { railway: state } }) =>
    allLines(railway.station).filter(
      (line) =>
        !state.apparatus.barred.includes(line) &&
        !state.trains.some((train) => train.line === line && train.phase !== "gone"),
    ),
});
