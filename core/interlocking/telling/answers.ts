// Questions that the engine answers with no drill running.
import { type Phrase, phrase } from "../../phrase.js";
import { blockConflicts, combinationRules } from "../apparatus/conflicts.js";
import { isReconstructed, routeName, says, stepRules } from "../layout/rules.js";
import { leverNumbers, type Route, type Station, signalOf } from "../layout/station.js";
import { reversedIn } from "../layout/track.js";
import { throwName } from "./narrate.js";

export interface Explanation {
  readonly lines: readonly Phrase[];
  readonly rules: readonly string[];
}

export const orNone = <T>(list: readonly T[]) => (list.length > 0 ? list : says("none"));

/** Which handles a route needs. */
export function explainRoute(station: Station, route: Route): Explanation {
  const { end, crank, printed } = route;
  const reversed = reversedIn(route.path.settings)
    .sort((a, b) => a.lever - b.lever)
    .map(({ lever, name }) => says("answer-lever", { lever, points: name }));
  const normal = leverNumbers(route.locked.flatMap((setting) => (setting.reversed ? [] : [setting.points])));
  const handPoints = station.handPointsLockedFor.includes(route.line) ? station.handPoints.map(({ name }) => name) : [];
  const signal = signalOf(end, route.kind);
  const lines = [
    says("answer-route", { station: station.name, route: routeName(route) }),
    says("answer-handles", { cabin: { line: end.cabin }, crank, throw: throwName(route.throw), signal }),
    end.barrier ? says("answer-barrier", { barrier: end.barrier }) : [],
    says("answer-reversed", { levers: orNone(reversed) }),
    normal.length > 0 ? says("answer-normal", { levers: normal }) : [],
    handPoints.length > 0 ? says("answer-hand-points", { points: handPoints }) : [],
    isReconstructed(station, route) ? says("answer-derived") : [],
    printed && !printed.crank ? says("answer-crank-derived") : [],
  ].flat();
  return { lines, rules: stepRules(station, route) };
}

/** Whether the block takes these routes at once and, if not, why. */
export function explainTogether(station: Station, routes: readonly Route[]): Explanation & { together: boolean } {
  const pairs = routes.flatMap((wanted, index) => routes.slice(0, index).map((standing) => ({ wanted, standing })));
  const refusals = pairs.flatMap(({ wanted, standing }) =>
    blockConflicts(station, wanted, standing, routes.length).map((found) => ({ wanted, found })),
  );
  const together = refusals.length === 0;
  const mixed = pairs.some(({ wanted, standing }) => wanted.kind !== standing.kind && wanted.end !== standing.end);
  const rules = together
    ? pairs.flatMap(({ wanted, standing }) => combinationRules(station, wanted, standing, routes.length))
    : refusals.flatMap(({ found }) => found.rules);
  const lines = [
    says(together ? "answer-together" : "answer-apart", { station: station.name, routes: routes.map(routeName) }),
    ...refusals.map(({ wanted, found }) => says("answer-pair", { route: routeName(wanted), cause: found.holds })),
    ...(mixed ? [says("answer-mixed")] : []),
  ];
  return { together, lines, rules: [...new Set(rules)] };
}

const DAY_RULES = { distant: "cfr:B3", home: "cfr:B4", starter: "cfr:B4", shunting: "cfr:B5" } as const;
export type SignalType = keyof typeof DAY_RULES;
export const SIGNAL_TYPES = Object.keys(DAY_RULES) as SignalType[];

/** What signals of these kinds show by day and at night. */
export const explainAspects = (types: readonly SignalType[]): Explanation => ({
  lines: types.flatMap((type) => ["", ".day", ".night"].map((part) => phrase(`station-aspect-${type}${part}`))),
  rules: ["cfr:B6", ...new Set(types.map((type) => DAY_RULES[type]))],
});
