import type { Step } from "../../drill/railway.js";
import { MINUTE } from "../../time.js";
import { actionFor } from "../apparatus/apparatus.js";
import { shuntingRules } from "../judge/block-rules.js";
import { orderSetback, orderShunt, refuges } from "../judge/shunting.js";
import { IMPIEGAT } from "../layout/layout.js";
import { cite, says } from "../layout/rules.js";
import { CABINS, cabinOf } from "../layout/station.js";
import type { StationAction } from "../state/actions.js";
import type { Scene, StationState, Train } from "../state/state.js";
import { cellsDue } from "../traffic/book.js";
import { dutiesLeft, dutyRules, faultName, postFor } from "../traffic/defects.js";
import { SHUNTING } from "../traffic/times.js";
import { canProceed, isStranded, nextFrom, permittedLines, trainOn, windowOpens } from "../traffic/trains.js";
import { blockMoves, needsAhead } from "./block.js";
import { cabinMoves, type DueMove } from "./cabin.js";

type StationStep = Step<StationAction>;

/** Setting back is worth it only for a train that would stand in the way at least this long. */
const WORTH_SETTING_BACK = 5 * MINUTE;

function dutySteps({ station, state }: Scene): StationStep[] {
  return state.defects.flatMap((defect) =>
    dutiesLeft(defect).map((duty) => ({
      post: postFor(station, defect, duty),
      action: { verb: "defect", duty, part: defect.part },
      why: says(`why-${duty}`, { defect: faultName(defect) }),
      rules: dutyRules(station, defect, duty),
    })),
  );
}

function setbackSteps(scene: Scene): StationStep[] {
  const { station, state, now } = scene;
  const shutOut = station.directions
    .flatMap(({ id }) => nextFrom(state, id) ?? [])
    .filter((train) => now >= windowOpens(train, "entry") && !canProceed(scene, train));
  const step = (train: Train, why: StationStep["why"], avoid: readonly number[]): StationStep[] => {
    const line = refuges(scene, train).find((refuge) => !avoid.includes(refuge));
    const action = line && ({ verb: "setback", train: train.id, line } as const);
    if (!action || orderSetback(scene, action).outcome !== "done") return [];
    return [{ post: IMPIEGAT, action, why, rules: cite(station, "setting-back") }];
  };
  return [
    ...state.trains
      .filter((train) => isStranded(station, train))
      .flatMap((train) => step(train, says("why-setback-stranded", { train: train.id }), [])),
    ...shutOut.flatMap((other) => {
      const lines = permittedLines(station, other);
      return lines
        .flatMap((line) => trainOn(state, line) ?? [])
        .filter((train) => train.departure >= Math.max(other.arrival, now) + WORTH_SETTING_BACK)
        .flatMap((train) => step(train, says("why-setback", { train: train.id, other: other.id }), lines));
    }),
  ].slice(0, 1);
}

function shuntSteps(scene: Scene): StationStep[] {
  const { station, state, now } = scene;
  const clearUntil = now + SHUNTING + MINUTE;
  if (state.wagons.length === 0 || needsAhead(scene, now).some(({ at }) => at < clearUntil)) return [];
  return state.wagons.flatMap((shunt): StationStep[] => {
    const action = { verb: "shunt", direction: shunt.direction, line: shunt.line } as const;
    const why = says("why-shunt", { line: { line: shunt.line } });
    const allowed = orderShunt(scene, action).outcome === "done";
    return allowed ? [{ post: IMPIEGAT, action, why, rules: shuntingRules(station, shunt) }] : [];
  });
}

const bookSteps = (state: StationState): StationStep[] =>
  state.trains.flatMap((train) =>
    cellsDue(state, train).map(({ column, value }) => ({
      post: IMPIEGAT,
      action: { verb: "write", train: train.id, cells: `${column}=${value}` },
      why: says("why-write", { train: train.id, heading: says(`column-${column}`) }),
      rules: [],
    })),
  );

export function nextSteps(scene: Scene): StationStep[] {
  const { station, state } = scene;
  const asSteps = (post: string, moves: readonly DueMove[]) =>
    moves.map(({ move, ...reason }): StationStep => ({ post, action: actionFor(station, move), ...reason }));
  return [
    ...CABINS.flatMap((cabin) => asSteps(cabinOf(station, cabin).post, cabinMoves(scene, cabin))),
    ...dutySteps(scene),
    ...asSteps(IMPIEGAT, blockMoves(scene)),
    ...setbackSteps(scene),
    ...shuntSteps(scene),
    ...bookSteps(state),
  ];
}
