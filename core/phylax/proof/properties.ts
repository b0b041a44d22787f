import { PLATE, stackingOrder } from "../apparatus/box.js";
import { shownAt } from "../judge/line-clear.js";
import { SIDES, type Side, tokenNumbers } from "../layout/section.js";
import type { Scene, State, Train } from "../state/state.js";
import { areOpposed } from "../traffic/movement.js";
import { isOut } from "../traffic/trains.js";

import type { Study } from "./studies.js";

export const PROPERTIES = ["conserved", "numbers", "opposing", "passing", "order"];

/** A train that followed it is in, and it is not. */
const hasPassed = ({ trains }: State, { number }: Train): boolean =>
  trains.some(({ request, arrived }) => request?.leader === number && arrived !== undefined);

/** The first property that a state breaks. */
export function brokenIn(scene: Scene, study: Study): string | undefined {
  const { section, state } = scene;
  const stations = SIDES.map((side) => state.stations[side]);
  const away = [
    ...stations.flatMap(({ hand }) => hand),
    ...state.trains.flatMap(({ carrying }) => carrying),
    ...state.losses.flatMap(({ tokens }) => tokens),
  ];
  const all = [...away, ...stations.flatMap(({ stack, hasPlate }) => [...stack, ...(hasPlate ? [PLATE] : [])])];
  const expected = [...tokenNumbers(section), ...(section.type === "B" ? [PLATE, PLATE] : [])];
  if (all.length !== expected.length || all.sort().join() !== expected.sort().join()) return "conserved";
  const [odd, even] = SIDES.map((side) => shownAt(scene, side));
  if ((odd !== undefined && odd === even) !== (away.length === 0)) return "numbers";
  if (study.lawless) return undefined;
  const out = state.trains.filter(isOut);
  if (out.some((a) => out.some((b) => areOpposed(state, a, b)))) return "opposing";
  if (out.some((train) => hasPassed(state, train))) return "passing";
  const inOrder = (side: Side) =>
    stackingOrder(side, state.stations[side].stack).join() === state.stations[side].stack.join();
  return SIDES.every(inOrder) ? undefined : "order";
}
