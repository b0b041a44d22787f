// A timetabled train that starts here waits in the sidings, so that it does not hold a line for hours.
import { MINUTE, type Time } from "../../time.js";
import { directionOf } from "../layout/station.js";
import type { Due, Scene, StationState, Train } from "../state/state.js";
import { isSettingBack, isVacant, permittedLines, trainOn, windowOpens } from "./trains.js";

/** How long before its departure it takes its line. The books give no figure. */
export const BRINGING_OUT = 10 * MINUTE;

export const bringingOutTimes = ({ trains }: StationState): Time[] =>
  trains.filter(({ phase }) => phase === "in-sidings").map(({ departure }) => departure - BRINGING_OUT);

/** A train that has ended on a line, and whose stock can form a new one. */
export function stockOn(state: StationState, line: number): Train | undefined {
  const there = trainOn(state, line);
  return there?.phase === "standing" && !there.to && !isSettingBack(state, there) ? there : undefined;
}

/** Until an exit is wholly put back, its signal would clear the line on the block under the new train. */
function canTake(state: StationState, line: number): boolean {
  const routes = Object.values(state.apparatus.frames).flatMap(({ command, crank }) => [command, crank]);
  if (routes.some((route) => route?.kind === "exit" && route.line === line)) return false;
  return isVacant(state, line) || stockOn(state, line) !== undefined;
}

/** Another train is to come in on the line before this one has left it. */
const isWanted = ({ station, state }: Scene, train: Train, line: number): boolean =>
  state.trains.some((other) => {
    if (other.phase !== "coming" || other.arrival > train.departure) return false;
    const lines = other.bookedLine ? [other.bookedLine] : permittedLines(station, other);
    return lines.length === 1 && lines[0] === line;
  });

/** It waits for its booked line until its exit window opens, and then takes any. */
function lineFor(scene: Scene, train: Train): number | undefined {
  const { station, state, now } = scene;
  const { bookedLine, to = "" } = train;
  const cost = (line: number) =>
    (isWanted(scene, train, line) ? 1000 : 0) +
    (line === bookedLine ? 0 : 200) +
    (stockOn(state, line) ? 0 : 100) +
    (directionOf(station, to).keepsAbove ? -line : line);
  const [best] = permittedLines(station, train)
    .filter((line) => canTake(state, line))
    .sort((a, b) => cost(a) - cost(b));
  if (best === undefined || now >= windowOpens(train, "exit")) return best;
  return best === (bookedLine ?? best) && !isWanted(scene, train, best) ? best : undefined;
}

export function bringingOut(scene: Scene, train: Train): Due[] {
  const { state, now } = scene;
  if (train.phase !== "in-sidings" || now < train.departure - BRINGING_OUT) return [];
  const line = lineFor(scene, train);
  if (line === undefined) return [];
  const stock = stockOn(state, line)?.id;
  return [{ at: now, event: { type: "train-brought-out", train: train.id, line, ...(stock && { stock }) } }];
}
