// Which breach an accident comes of. A danger is named by the movement that it threatens.
import type { Accident } from "../../drill/railway.js";
import type { Finding } from "../../phrase.js";
import { frameOf, type Move } from "../apparatus/apparatus.js";
import type { Kind } from "../layout/layout.js";
import type { Scene, Shunt, StationEvent, StationState } from "../state/state.js";
import { trainMovingAt } from "../traffic/movements.js";
import { findTrain, trainFor } from "../traffic/trains.js";

/** The other breaches, such as a command given early, endanger nobody. */
const DANGEROUS = [
  "line-not-clear",
  "shunting-under-way",
  "wait-crossing",
  "wait-on-line",
  "entry-no-train",
  "exit-no-train",
  "exit-wrong-way",
  "entry-release-early",
  "exit-release-early",
  "no-cancelling",
  "points-unfit",
  "route-fouled",
].map((key) => `station-${key}`);

const ofTrain = (train: string, kind: Kind) => `${kind} ${train}`;

export const ofShunt = ({ direction, line }: Shunt): string => `shunt ${direction} ${line}`;

export function hazardsOf(scene: Scene, move: Move, breaches: readonly Finding[]): string[] {
  if (!breaches.some(({ holds }) => DANGEROUS.includes(holds.key))) return [];
  const { state } = scene;
  const route = "route" in move ? move.route : "direction" in move && frameOf(state.apparatus, move.direction).crank;
  if (!route) return [];
  const train = (move.type === "route-released" && trainMovingAt(scene, route.direction)) || trainFor(state, route);
  // A command that no train awaits endangers whichever takes it later.
  return [train ? ofTrain(train.id, route.kind) : `${route.kind} ${route.direction} ${route.line}`];
}

export function accidentIn(event: StationEvent, state: StationState): Accident | undefined {
  const trains = event.type === "trains-collided" ? event.trains : event.type === "train-derailed" && [event.train];
  if (!trains) return event.type === "shunt-derailed" ? { causes: [] } : undefined;
  const causes = trains.flatMap((id) => {
    const over = findTrain(state, id)?.over;
    if (!over) return [];
    const unmeant = event.type === "trains-collided" ? [`${over.kind} ${over.direction} ${over.line}`] : [];
    return [ofTrain(id, over.kind), ...unmeant];
  });
  const withEngine = event.type === "trains-collided" && trains.length === 1 && state.shunt;
  return { causes: withEngine ? [...causes, ofShunt(withEngine)] : causes };
}
