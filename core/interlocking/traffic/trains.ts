import { MINUTE, type Time } from "../../time.js";
import { frameOf } from "../apparatus/apparatus.js";
import type { Kind } from "../layout/layout.js";
import { allLines, directionOf, linesTo, type RouteId, type Station } from "../layout/station.js";
import type { Booking, Scene, StationState, Train } from "../state/state.js";
import { OVER_POINTS, SHORT_STOP, STABLING, WINDOW } from "./times.js";

export const findTrain = (state: StationState, id: string): Train | undefined =>
  state.trains.find((train) => train.id === id);

export const nextFrom = (state: StationState, direction: string | undefined): Train | undefined =>
  state.trains.find((train) => train.phase === "coming" && train.from === direction);

/** The train that is on a line, or on its way onto it. */
export const trainOn = (state: StationState, line: number): Train | undefined =>
  state.trains.find((train) => train.line === line && !["leaving", "drawn-out", "gone"].includes(train.phase));

/** No train is on the line, and none is to be set back onto it. */
export const isEmpty = (state: StationState, line: number): boolean =>
  !trainOn(state, line) && !(state.shunt?.train !== undefined && state.shunt.line === line);

const unusedCommands = (state: StationState): RouteId[] =>
  Object.values(state.apparatus.frames).flatMap(({ command, served }) => (command && !served ? [command] : []));

export const exitFrom = (state: StationState, line: number): RouteId | undefined =>
  unusedCommands(state).find((route) => route.kind === "exit" && route.line === line);

export const entryOnto = (state: StationState, line: number): RouteId | undefined =>
  unusedCommands(state).find((route) => route.kind === "entry" && route.line === line);

/** Empty, with no entry commanded onto it. The block may still show it as occupied. */
export const isVacant = (state: StationState, line: number): boolean => isEmpty(state, line) && !entryOnto(state, line);

/** The block shows a vacant line as occupied, until an exit signal from it is cleared and put back. */
export const needsFreeing = (state: StationState, line: number): boolean =>
  state.apparatus.barred.includes(line) && isVacant(state, line);

/** The train that would take an exit from a line: the one on it, or else the one commanded onto it. */
export function trainOffLine(state: StationState, line: number): Train | undefined {
  const entry = entryOnto(state, line);
  return trainOn(state, line) ?? (entry && nextFrom(state, entry.direction));
}

export const isSettingBack = (state: StationState, train: Train): boolean => state.shunt?.train === train.id;

export const headsFor = (state: StationState, train: Train): string | undefined =>
  isSettingBack(state, train) ? state.shunt?.direction : train.to;

/** The train that a route would serve. */
export function trainFor(state: StationState, route: RouteId): Train | undefined {
  if (route.kind === "entry") return nextFrom(state, route.direction);
  const train = trainOffLine(state, route.line);
  const ready = train && train.phase !== "wrecked" && train.phase !== "pushing";
  return ready && headsFor(state, train) === route.direction ? train : undefined;
}

/** The train that waits for the command standing in a direction. */
export function trainAwaited(state: StationState, direction: string): Train | undefined {
  const { command, served } = frameOf(state.apparatus, direction);
  return command && !served ? trainFor(state, command) : undefined;
}

/** The one line for a train that runs through to or from a branch. */
export function throughLine(station: Station, { from, to }: Pick<Booking, "from" | "to">): number | undefined {
  if (!from || !to || from === to) return undefined;
  return directionOf(station, from).throughLine ?? directionOf(station, to).throughLine;
}

export function permittedLines(station: Station, train: Pick<Booking, "from" | "to">): number[] {
  const only = throughLine(station, train);
  const serves = (line: number) => [train.from, train.to].every((end) => !end || linesTo(station, end).includes(line));
  return allLines(station).filter((line) => serves(line) && line === (only ?? line));
}

/** It stands on a line from which no route leads its way. */
export const isStranded = (station: Station, { to, line }: Train): boolean =>
  to !== undefined && line !== undefined && !linesTo(station, to).includes(line);

/** Whether others may wait for a train. One that cannot come in until another leaves must not hold that one up. */
export function canProceed({ station, state }: Scene, train: Train): boolean {
  if (train.phase !== "coming") return train.phase !== "wrecked" && !isStranded(station, train);
  const first = nextFrom(state, train.from);
  if (!first?.from) return false;
  const { command } = frameOf(state.apparatus, first.from);
  if (command?.kind === "entry" && trainAwaited(state, first.from)) return true;
  return permittedLines(station, first).some((line) => isVacant(state, line));
}

export const stopsBriefly = (station: Station, train: Train): boolean =>
  station.system === "judel" && train.from !== undefined && train.departure - train.arrival <= SHORT_STOP;

export const timeOf = (train: Train, kind: Kind): Time => (kind === "entry" ? train.arrival : train.departure);

export const windowOpens = (train: Train, kind: Kind): Time => timeOf(train, kind) - WINDOW[kind];

/** When the train reaches the signal, which must be clear by then. */
export const neededAt = (train: Train, kind: Kind): Time => timeOf(train, kind) - (kind === "entry" ? OVER_POINTS : 0);

/** A late train makes up time by cutting its stop to a minute. */
export function runningLate(train: Train, arrival: Time): Pick<Train, "arrival" | "departure"> {
  const shortestStop = Math.min(train.departs - train.arrives, train.to ? MINUTE : STABLING);
  return { arrival, departure: Math.max(train.departure, arrival + shortestStop) };
}

/** From when the train waits for this signal and nothing else. A train that is not in yet does not wait for its exit. */
export const waitingFrom = (train: Train, kind: Kind): Time | undefined =>
  (kind === "entry" ? train.approach !== "held-back" : train.phase === "standing") ? neededAt(train, kind) : undefined;
