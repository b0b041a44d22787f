import type { Offer, Term, Turn } from "../../drill/railway.js";
import { MAX_OFFERS } from "../../drill/railway.js";
import { makeRoman } from "../../text.js";
import { MINUTE, makeTime, timeOfDay, wholeMinute } from "../../time.js";
import { partsOpenTo } from "../judge/faults.js";
import { IMPIEGAT } from "../layout/layout.js";
import {
  allLines,
  cabinOf,
  leverNumbers,
  leversOf,
  linesTo,
  postAt,
  type Station,
  signalsOf,
} from "../layout/station.js";
import type { ActionOf, StationAction } from "../state/actions.js";
import { BOOK_COLUMNS, type Scene, type StationState } from "../state/state.js";
import { cellsDue } from "../traffic/book.js";
import { findTrain } from "../traffic/trains.js";

const distinct = <T>(values: readonly T[]): T[] => [...new Set(values)];

const crankTerm = (name: string): Term => {
  const primed = name.endsWith("'") ? ["′", " prim", " prime", " priim"].map((mark) => name.slice(0, -1) + mark) : [];
  return { id: name, name, aliases: primed };
};

const pointsTerm = (name: string): Term => {
  const number = name.replace("a/b", "");
  return { id: name, name, aliases: number === name ? [] : [number, `${number}a`, `${number}b`, `${number}ab`] };
};

export function termsOf(station: Station): Record<string, Term[]> {
  const plain = (name: string): Term => ({ id: name, name });
  const signal = signalsOf(station)
    .map(({ name }) => name)
    .sort()
    .map(plain);
  const barrier = station.directions
    .flatMap((end) => end.barrier ?? [])
    .sort()
    .map(plain);
  const points = station.handPoints.map(({ name }) => pointsTerm(name));
  return {
    place: station.directions.map(({ id, name, aliases }) => ({ id, name, aliases })),
    crank: distinct(station.routes.map(({ crank }) => crank)).map(crankTerm),
    signal,
    barrier,
    points,
    part: [...leversOf(station).map((lever) => pointsTerm(lever.points.name)), ...points, ...signal, ...barrier],
  };
}

export function verbsAt(station: Station, state: StationState, post: string): string[] {
  const ends = station.directions.filter((end) => postAt(station, end) === post);
  const block = post === IMPIEGAT;
  const cabin = ends.length > 0;
  // The impiegat who also works a cabin has too many verbs for one keyboard, so the rare ones show when they can apply.
  const roomy = !(block && cabin);
  const verbs: [StationAction["verb"], boolean][] = [
    ["entry", block],
    ["exit", block],
    ["release", block],
    ["barrier", ends.some((end) => end.barrier)],
    ["lever", cabin],
    ["crank", cabin],
    ["signal", cabin],
    ["points", block && station.handPoints.length > 0],
    ["write", block && state.book === "self"],
    ["defect", roomy || state.defects.length > 0],
    ["shunt", block && (roomy || state.wagons.length > 0)],
    ["setback", block && (roomy || state.trains.some(({ phase }) => phase === "standing"))],
  ];
  return verbs.flatMap(([verb, shown]) => (shown ? [verb] : [])).slice(0, 10);
}

/** For each cell that is due, the right value among its neighbours. */
function cellOffers({ station, state }: Scene, id: string | undefined): string[] {
  const train = findTrain(state, id ?? "");
  const due = train ? cellsDue(state, train) : [];
  return BOOK_COLUMNS.flatMap((column) => {
    const cell = due.find((each) => each.column === column);
    if (!cell) return [];
    if (column === 3) return allLines(station).map((line) => `3=${makeRoman(line)}`);
    const first = Math.floor(cell.since / (5 * MINUTE)) * 5;
    return [0, 1, 2, 3, 4].map((minute) => `${column}=${makeTime((first + minute) * MINUTE)}`);
  });
}

/** A new train is asked for step by step, but only until it makes sense as it stands. */
function trainOffers({ station, state, now }: Scene, soFar: Partial<ActionOf<"train">>, param: string) {
  const places = station.directions.map(({ id }) => ({ value: id, label: { place: id } }));
  const times = (after: number, minutes: number[]) =>
    minutes.map((minute) => timeOfDay(after + minute * MINUTE)).map((time) => ({ value: time, label: { time } }));
  const untimed = soFar.arrives === undefined && soFar.departs === undefined;
  if (param === "train") {
    return ["21", "22", "23", "24", "25", "26"].filter((id) => !findTrain(state, id)).map((value) => ({ value }));
  }
  if (param === "from" && untimed && soFar.on === undefined) return places;
  if (param === "to" && untimed) return places;
  if (param === (soFar.from ? "arrives" : "departs") && untimed) return times(wholeMinute(now), [5, 10, 15, 20]);
  return undefined;
}

function valuesFor(scene: Scene, soFar: Partial<StationAction>, param: string, turn: Turn) {
  const { station, state } = scene;
  const held = (cabin: 1 | 2) => turn.posts.includes(cabinOf(station, cabin).post) || turn.posts.length === 0;
  const ends = station.directions.filter(({ cabin }) => held(cabin));
  if (soFar.verb === "fault") {
    if (soFar.kind !== "wagons") return param === "part" && soFar.kind ? partsOpenTo(scene, soFar.kind) : undefined;
    if (param === "direction") return station.directions.map(({ id }) => id);
    return param === "on" && soFar.direction ? linesTo(station, soFar.direction) : undefined;
  }
  switch (param) {
    case "line":
      return allLines(station);
    case "lever":
      return distinct(leverNumbers(leversOf(station).flatMap(({ cabin, points }) => (held(cabin) ? [points] : []))));
    case "crank":
      return distinct(ends.flatMap((end) => end.cranks.map(({ name }) => name)));
    case "signal":
      return ends.flatMap((end) => [end.entrySignal, end.exitSignal]).sort();
    case "barrier":
      return ends.flatMap((end) => end.barrier ?? []).sort();
    case "part":
      return distinct([...state.defects.map(({ part }) => part), ...signalsOf(station).map(({ name }) => name)]).sort();
    case "train":
      return state.trains.map(({ id }) => id);
    case "minutes":
      return [2, 5, 10, 15, 30];
    case "cells":
      return soFar.verb === "write" ? cellOffers(scene, soFar.train) : undefined;
    default:
      return undefined;
  }
}

export function offers(scene: Scene, soFar: Partial<StationAction>, param: string, turn: Turn): Offer[] | undefined {
  if (soFar.verb === "train") return trainOffers(scene, soFar, param);
  const values = valuesFor(scene, soFar, param, turn)?.slice(0, MAX_OFFERS);
  return values?.map((value): Offer => {
    if (param === "direction") return { value, label: { place: String(value) } };
    return param === "line" || param === "on" ? { value, label: { line: Number(value) } } : { value };
  });
}
