import type { RouteId } from "../../../../core/interlocking/index.js";
import { numberIn, only } from "../../../conversation/understanding/grounding.js";

import { commandsAt, differ, frameAt, kindIn, ownEnds, type Supply, trainIn, unknownTrain } from "./clues.js";

export const entry: Supply = (args, said, view) => {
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

export const exit: Supply = (args, said, view) => {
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

export const release: Supply = (args, said, view) => {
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

/** With no route named, "which levers?" is about the one that the block has commanded, except in an exam. */
export const route: Supply = (_, said, view) => {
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
