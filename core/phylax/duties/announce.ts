// What is scored, and what keeps a drill from ending, in words.
import { trainsLeft } from "../../drill/outstanding.js";
import type { Announced, Options } from "../../drill/railway.js";
import { command, type Phrase } from "../../phrase.js";
import { type Section, SIDES } from "../layout/section.js";
import { owedCells } from "../register/cells.js";
import type { State, Train } from "../state/state.js";
import { says } from "../telling/wording.js";
import { AT_ONCE_MINUTES, flawedReport, isOut, isReported, isWaiting } from "../traffic/trains.js";
import { type Kind, RESUME_MINUTES } from "./duties.js";

export function briefingOf({ book }: Options): Announced[] {
  const kinds: Kind[] = book === "self" ? ["telegram", "box", "register"] : ["telegram", "box"];
  const values = {
    minutes: AT_ONCE_MINUTES,
    resume: RESUME_MINUTES,
    command: command({ verb: "write", train: "7", cells: "3=8:05 4=20" }),
  };
  return kinds.map((kind) => ({ kind, says: says(`scored-${kind}`, values) }));
}

export function unfinishedIn(section: Section, state: State): Phrase[] {
  const listed = (say: (trains: string[]) => Phrase, test: (train: Train) => boolean) => {
    const trains = state.trains.filter(test).map(({ number }) => number);
    return trains.length > 0 ? [say(trains)] : [];
  };
  const isRunning = (train: Train) => isWaiting(train) || isOut(train);
  const lacksTelegram = (train: Train) => !isReported(train) || SIDES.some((side) => flawedReport(train, side));
  return [
    ...trainsLeft(state.trains.filter(isRunning).map(({ number }) => number)),
    ...listed(
      (trains) => says("unfinished-telegrams", { trains }),
      (train) => !isRunning(train) && lacksTelegram(train),
    ),
    ...SIDES.flatMap((side) => {
      const station = section[side].name;
      const isUnkept = (train: Train) => owedCells(state, train, side).length > 0;
      const holds = state.stations[side].hand.length > 0 && !state.trains.some(isRunning);
      return [
        ...listed((trains) => says("unfinished-rows", { station, trains }), isUnkept),
        ...(holds ? [says("unfinished-desk", { station })] : []),
      ];
    }),
    ...(state.losses.length > 0 ? [says("unfinished-loss")] : []),
    ...(state.regime.stage === "tokens" ? [] : [says("unfinished-regime")]),
  ];
}
