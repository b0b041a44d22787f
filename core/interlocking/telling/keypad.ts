// The keypad is the frame as it stands and the timetable as it is booked. It never asks which step is right.
import { byName, type Key, key, mayHappen, verbKey } from "../../drill/keypad.js";
import { phrase } from "../../phrase.js";
import { frameOf } from "../apparatus/apparatus.js";
import { KINDS, type Kind } from "../layout/layout.js";
import { cabinOf, leversOf, linesTo, postAt, type Station, sameRoute, signalOf } from "../layout/station.js";
import { leverPosition, type StationAction } from "../state/actions.js";
import type { StationState, Train } from "../state/state.js";
import { verbsAt } from "./keyboard.js";

/** The routes of this many movements are on the keyboard itself. */
const MOVEMENTS_SHOWN = 2;
const SHORT_NAME = 3;

/** The fewest first letters that tell a direction from the others. */
function shortName({ directions }: Station, id: string): string {
  const name = directions.find((end) => end.id === id)?.name ?? id;
  const isShared = (start: string) => directions.some((end) => end.id !== id && end.name.startsWith(start));
  let length = SHORT_NAME;
  while (length < name.length && isShared(name.slice(0, length))) length++;
  return name.slice(0, length);
}

/** The timetable's next entries and exits that have no command yet, whether or not their time has come. */
function nextMovements({ trains, apparatus }: StationState): string[] {
  const movement = (kind: Kind, direction: string | undefined, at: number) =>
    direction && frameOf(apparatus, direction).command?.kind !== kind ? [{ id: `${kind} ${direction}`, at }] : [];
  const movements = trains.flatMap(({ phase, from, to, arrival, departure }) => [
    ...(phase === "coming" ? movement("entry", from, arrival) : []),
    ...(["coming", "entering", "standing"].includes(phase) ? movement("exit", to, departure) : []),
  ]);
  return [...new Set(movements.sort((a, b) => a.at - b.at).map(({ id }) => id))].slice(0, MOVEMENTS_SHOWN);
}

/** Each station's routes as keys, for the keyboard itself and for the menu. They never change. */
const routesOf = new WeakMap<Station, { movement: string; atHand: Key; inMenu: Key }[]>();

function routeKeys(station: Station, state: StationState): Key[] {
  const routes =
    routesOf.get(station) ??
    KINDS.flatMap((verb) => station.routes.filter(({ kind }) => kind === verb)).map(({ kind, direction, line }) => {
      const label = phrase(`key-${kind}`, { place: shortName(station, direction), line: { line } });
      const keyed = (inMenu: boolean) =>
        key({ verb: kind, direction, line }, label, { inMenu, legend: phrase("key-legend-routes") });
      return { movement: `${kind} ${direction}`, atHand: keyed(false), inMenu: keyed(true) };
    });
  routesOf.set(station, routes);
  const shown = nextMovements(state);
  return routes.map(({ movement, atHand, inMenu }) => (shown.includes(movement) ? atHand : inMenu));
}

const releaseKeys = (station: Station, state: StationState): Key[] =>
  station.directions
    .filter(({ id }) => frameOf(state.apparatus, id).command)
    .map(({ id }) => key({ verb: "release", direction: id }, phrase("key-release", { place: shortName(station, id) })));

/** Each handle is offered the way that it can move. */
function cabinKeys(station: Station, { apparatus }: StationState, posts: readonly string[]): Key[] {
  const ends = station.directions.filter((end) => posts.includes(postAt(station, end)));
  if (ends.length === 0) return [];
  const legend = phrase("key-legend-cabin");
  const levers = leversOf(station)
    .filter(({ cabin }) => posts.includes(cabinOf(station, cabin).post))
    .sort((a, b) => a.points.lever - b.points.lever)
    .map(({ points: { name, lever } }) => {
      const position = leverPosition(!apparatus.reversed.includes(name));
      return key({ verb: "lever", lever, position }, phrase(`key-lever-${position}`, { lever }), { legend });
    });
  const barriers = ends
    .flatMap((end) => end.barrier ?? [])
    .map((barrier) => {
      const position = apparatus.closedBarriers.includes(barrier) ? "open" : "close";
      return key({ verb: "barrier", barrier, position }, phrase(`key-barrier-${position}`, { barrier }));
    });
  const signals = ends.flatMap((end) =>
    KINDS.map((kind) => {
      const [signal, aspect] = [signalOf(end, kind), frameOf(apparatus, end.id).signal === kind ? "stop" : "clear"];
      return key({ verb: "signal", signal, aspect }, phrase(`key-signal-${aspect}`, { signal }));
    }),
  );
  const cranks = station.routes
    .filter(({ end }) => ends.includes(end))
    .map((route) => {
      const { crank } = route;
      const isTurned = sameRoute(frameOf(apparatus, route.direction).crank, route);
      const position = isTurned ? "normal" : route.throw;
      return key({ verb: "crank", crank, position }, phrase(`key-crank-${position}`, { crank }), { inMenu: !isTurned });
    });
  return [...levers, ...barriers, ...signals, ...cranks];
}

/** Verbs for what goes wrong are there all through a drill in which it can, so that their coming is no cue. */
function rareKeys(station: Station, state: StationState, script: readonly StationAction[]): Key[] {
  const hasFault = (matches: (kind: string) => boolean) =>
    mayHappen(script, (action) => action.verb === "fault" && matches(action.kind));
  const isReversed = (name: string) => state.apparatus.reversed.includes(name);
  const thrown = hasFault((kind) => kind === "hand") || station.handPoints.some(({ name }) => isReversed(name));
  const points = (thrown ? station.handPoints : []).map(({ name }) => {
    const position = leverPosition(!isReversed(name));
    const label = phrase(`key-lever-${position}`, { lever: name });
    return key({ verb: "points", points: name, position }, label, { inMenu: true });
  });
  const mayBeInTheWay = ({ phase, to }: Train) =>
    phase === "standing" && (state.trains.length > 1 || !to || linesTo(station, to).length < station.lines);
  return [
    ...points,
    ...verbKey("defect", state.defects.length > 0 || hasFault((kind) => kind !== "hand" && kind !== "wagons")),
    ...verbKey("shunt", state.wagons.length > 0 || hasFault((kind) => kind === "wagons")),
    ...verbKey("setback", state.trains.some(mayBeInTheWay)),
  ];
}

const bookKeys = ({ trains }: StationState): Key[] =>
  trains
    .flatMap(({ id, phase }) => (phase === "coming" ? [] : [id]))
    .sort(byName)
    .map((train) => key({ verb: "write", train }, phrase("key-write", { train }), { unfinished: true }));

export function keypad(
  station: Station,
  state: StationState,
  posts: readonly string[],
  script: readonly StationAction[],
): Key[] {
  const verbs = posts.flatMap((post) => verbsAt(station, state, post));
  return [
    ...cabinKeys(station, state, posts),
    ...routeKeys(station, state),
    ...rareKeys(station, state, script),
    ...bookKeys(state),
    ...releaseKeys(station, state),
  ].filter(({ action }) => verbs.includes(action.verb));
}
