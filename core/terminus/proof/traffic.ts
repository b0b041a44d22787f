import type { Proof } from "../../drill/railway.js";
import { type Order, PROOF_START, proveTraffic, type Study } from "../../drill/traffic-proof.js";
import { MINUTE } from "../../time.js";
import { type Route, semaphoresOf, type Terminus } from "../layout/layout.js";
import { openTerminus } from "../railway.js";
import { regionOf, type TerminusAction, type TerminusState } from "../state/state.js";
import { trainBy } from "../traffic/timetable.js";

/** Two movements in one region. Two trains on one platform are found as an accident. */
const meet = ({ movements }: TerminusState): boolean =>
  movements.some((a) => regionOf(a) !== undefined && movements.some((b) => a !== b && regionOf(a) === regionOf(b)));

/** A semaphore left clear only adds locks, so each is put back at once. */
const isFaithful = ({ action }: Order<TerminusAction>) => action.verb === "signal" && action.aspect === "stop";

const keyOf = ({ movements, clear }: TerminusState) => [
  movements.map(({ id, next, phase, due }) => [id, next, phase, due]),
  Object.entries(clear).sort(),
];

/** Each arrival with a departure from its platform, with every semaphore of theirs worked in any order. */
export function trafficStudies(terminus: Terminus): Study<TerminusState, TerminusAction>[] {
  const { routes } = terminus;
  const arrivals = routes.filter(({ to, engine }) => typeof to === "number" && !engine);
  const pairs = arrivals.flatMap((a) =>
    routes
      .filter((b) => b !== a && b.from === a.to)
      .slice(0, 1)
      .map((b): Route[] => [a, b]),
  );
  return pairs.map((pair) => {
    const opening = pair.map((route, index) =>
      trainBy(terminus, route, `x${index}`, PROOF_START + (1 + 2 * index) * MINUTE),
    );
    const orders = semaphoresOf(terminus)
      .filter(({ name }) => pair.some(({ by }) => by.includes(name)))
      .flatMap(({ id: signal, post }) =>
        (["clear", "stop"] as const).map((aspect) => ({ post, action: { verb: "signal", signal, aspect } as const })),
      );
    return { opening, trains: opening.map(({ train }) => train), orders, isFaithful, meet, keyOf };
  });
}

export const verifyTraffic = (terminus: Terminus): Proof =>
  proveTraffic(openTerminus(terminus), trafficStudies(terminus));
