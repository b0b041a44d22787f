import type { TrainCall, TrainRun } from "../../drill/railway.js";
import type { Phrase } from "../../phrase.js";
import { frameOf, standingIn } from "../apparatus/apparatus.js";
import type { Direction } from "../layout/layout.js";
import { lineList, routeName, says } from "../layout/rules.js";
import { CABINS, cabinOf, directionOf, leverNumbers, type Station, sameRoute, signalOf } from "../layout/station.js";
import type { Scene, StationState, Train } from "../state/state.js";
import { everyTrain } from "../traffic/book.js";
import { faultName } from "../traffic/defects.js";
import { showsClear } from "../traffic/movements.js";
import { OVER_POINTS } from "../traffic/times.js";
import { bookingLine } from "./narrate.js";

const TRAINS_LISTED = 10;

function trainLine(train: Train): Phrase {
  const booking = bookingLine(train, train.arrival, train.departure);
  const phase =
    train.held && train.phase === "coming" ? "held" : (train.phase === "coming" && train.approach) || train.phase;
  return phase === "coming" ? booking : says(`is-${phase}`, { booking, line: { line: train.line ?? 0 } });
}

function frameLine(scene: Scene, end: Direction): Phrase[] {
  const frame = frameOf(scene.state.apparatus, end.id);
  const route = standingIn(frame) ?? frame.crank;
  if (!route) return [];
  const values = { route: routeName(route), signal: signalOf(end, route.kind) };
  if (frame.signal) return [says(showsClear(scene, end.id, frame.signal) ? "stage-clear" : "stage-dropped", values)];
  if (!frame.command) return [says("stage-released", values)];
  return [says(sameRoute(frame.crank, route) ? "stage-locked" : "stage-commanded", values)];
}

export function status(scene: Scene): Phrase[] {
  const { station, state } = scene;
  const { reversed, barred, closedBarriers } = state.apparatus;
  const trains = state.trains.filter(({ phase }) => phase !== "gone");
  const routes = station.directions.flatMap((end) => frameLine(scene, end));
  const listed = (key: string, list: NonNullable<Phrase["values"]>[string][], values?: Phrase["values"]) =>
    list.length > 0 ? [says(key, { list, ...values })] : [];
  return [
    ...(trains.length > 0 ? trains.slice(0, TRAINS_LISTED).map(trainLine) : [says("no-trains")]),
    ...(trains.length > TRAINS_LISTED ? [says("more-trains", { count: trains.length - TRAINS_LISTED })] : []),
    ...(routes.length > 0 ? routes : [says("no-routes")]),
    ...listed("lines-barred", lineList(barred.toSorted((a, b) => a - b))),
    ...CABINS.flatMap((cabin) => {
      const points = cabinOf(station, cabin).points.filter(({ name }) => reversed.includes(name));
      return listed("levers-reversed", leverNumbers(points), { cabin: { line: cabin } });
    }),
    ...station.handPoints.flatMap(({ name }) =>
      reversed.includes(name) ? says("hand-points-reversed", { points: name }) : [],
    ),
    ...listed("barriers-closed", closedBarriers.toSorted()),
    ...(state.shunt ? [says("shunting-under-way", { line: { line: state.shunt.line } })] : []),
    ...state.wagons.map(({ direction, line }) =>
      says("wagons-waiting", { place: { place: direction }, line: { line } }),
    ),
    ...listed("open-defects", state.defects.map(faultName)),
  ];
}

export function runs(station: Station, state: StationState): TrainRun[] {
  const outside = (id: string, booked: number, actual: number | undefined, offset: number): TrainCall => {
    const end = directionOf(station, id);
    const rank = station.directions.filter(({ cabin }) => cabin === end.cabin).indexOf(end);
    const distance = (end.cabin === 1 ? -1 : 1) * (1 + rank / 2);
    return {
      place: end.name,
      distance,
      booked: booked + offset,
      actual: actual === undefined ? undefined : actual + offset,
    };
  };
  const here = (booked: number, actual: number | undefined) => ({ place: station.name, distance: 0, booked, actual });
  return everyTrain(state).map(({ id, from, to, arrives, departs, arrived, left, lost }) => ({
    train: id,
    calls: [
      ...(from ? [outside(from, arrives, arrived, -OVER_POINTS), here(arrives, arrived)] : []),
      ...(to ? [here(departs, left), outside(to, departs, lost ? undefined : left, OVER_POINTS)] : []),
    ],
  }));
}
