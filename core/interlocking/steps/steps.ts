import type { Step } from "../../drill/railway.js";
import { MINUTE, type Time } from "../../time.js";
import { actionFor, frameOf } from "../apparatus/apparatus.js";
import { shuntingRules, waitsFor } from "../judge/block-rules.js";
import { orderSetback, orderShunt, refuges } from "../judge/shunting.js";
import { IMPIEGAT, KINDS } from "../layout/layout.js";
import { cite, says } from "../layout/rules.js";
import { CABINS, cabinOf, directionOf, signalOf } from "../layout/station.js";
import type { StationAction } from "../state/actions.js";
import type { Defect, Scene, StationState, Train } from "../state/state.js";
import { cellsDue } from "../traffic/book.js";
import { dutiesLeft, dutyRules, faultName, postFor } from "../traffic/defects.js";
import { SHUNTING } from "../traffic/times.js";
import { canProceed, isStranded, neededAt, nextFrom, permittedLines, trainOn, windowOpens } from "../traffic/trains.js";
import { blockMoves, needsAhead } from "./block.js";
import { cabinMoves, type DueMove, type Owing, owing } from "./cabin.js";

export interface StationStep extends Step<StationAction> {
  readonly owed?: Owing;
}

/** Wagons are shunted only where no train needs the station for this long. */
const SHUNTING_GAP = SHUNTING + MINUTE;

/** Setting back is worth it only for a train that would stand in the way at least this long. */
const WORTH_SETTING_BACK = 5 * MINUTE;

function dutySteps({ station, state }: Scene): StationStep[] {
  const unphoned = state.unphoned.flatMap((direction): Defect[] => {
    const { signal } = frameOf(state.apparatus, direction);
    return signal
      ? [{ kind: "forgotten", part: signalOf(directionOf(station, direction), signal), at: 0, done: {} }]
      : [];
  });
  return [...state.defects, ...unphoned].flatMap((defect) =>
    dutiesLeft(defect).map((duty) => ({
      post: postFor(station, defect, duty),
      action: { verb: "defect", duty, part: defect.part },
      why: says(`why-${duty}`, { defect: faultName(defect) }),
      rules: dutyRules(station, defect, duty),
      owed: owing("defect", duty, { defect: faultName(defect) }),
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
    return [
      {
        post: IMPIEGAT,
        action,
        why,
        rules: cite(station, "setting-back"),
        owed: owing("shunt", "setback", { train: train.id }),
      },
    ];
  };
  return [
    ...state.trains
      .filter((train) => isStranded(station, train))
      .flatMap((train) => step(train, says("why-setback-stranded", { train: train.id }), [])),
    ...shutOut.flatMap((other) => {
      const lines = permittedLines(station, other);
      return lines
        .flatMap((line) => trainOn(state, line) ?? [])
        .filter(
          (train) =>
            waitsFor(scene, train, other) ||
            (train.departure >= other.arrival + WORTH_SETTING_BACK && now < windowOpens(train, "exit")),
        )
        .flatMap((train) => step(train, says("why-setback", { train: train.id, other: other.id }), lines));
    }),
  ].slice(0, 1);
}

function shuntSteps(scene: Scene): StationStep[] {
  const { station, state, now } = scene;
  if (state.wagons.length === 0 || needsAhead(scene, now).some(({ at }) => at <= now + SHUNTING_GAP)) return [];
  return state.wagons.flatMap((shunt): StationStep[] => {
    const action = { verb: "shunt", direction: shunt.direction, line: shunt.line } as const;
    const why = says("why-shunt", { line: { line: shunt.line } });
    const allowed = orderShunt(scene, action).outcome === "done";
    const owed = owing("shunt", "shunt", { line: { line: shunt.line } });
    return allowed ? [{ post: IMPIEGAT, action, why, rules: shuntingRules(station, shunt), owed }] : [];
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

/** The times at which a step may come or go with nothing else having happened. */
export const stepTimes = ({ state }: Scene): Time[] =>
  state.trains.flatMap((train) => {
    const kinds = KINDS.filter((kind) =>
      kind === "entry" ? train.phase === "coming" : train.to && train.left === undefined,
    );
    const gaps = state.wagons.length > 0 ? kinds.map((kind) => neededAt(train, kind) - SHUNTING_GAP) : [];
    return [...kinds.map((kind) => windowOpens(train, kind)), ...gaps];
  });
