import type { Interlocking } from "../../../../core/interlocking/index.js";
import { allLines, cabinOf } from "../../../../core/interlocking/layout/station.js";
import { cellsDue } from "../../../../core/interlocking/traffic/book.js";
import { makeRoman } from "../../../../core/text.js";
import { makeTime } from "../../../../core/time.js";
import {
  defineGrounding,
  numberedCells,
  numberIn,
  only,
  textIn,
} from "../../../conversation/understanding/grounding.js";
import { WORKING } from "../actions.js";

import { differ, ownEnds, type Supply } from "./clues.js";
import { barrier, cabinIn, crank, signal } from "./handles.js";
import { entry, exit, release, route } from "./routes.js";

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
