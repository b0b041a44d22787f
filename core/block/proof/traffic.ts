import type { Proof } from "../../drill/railway.js";
import { type Order, PROOF_START, proveTraffic, type Study } from "../../drill/traffic-proof.js";
import { MINUTE } from "../../time.js";
import { type Line, signalsOf, stretchFrom } from "../layout/layout.js";
import { openLine } from "../railway.js";
import type { BlockAction, BlockState } from "../state/state.js";
import { callOf, isOnLine, postFor } from "../traffic/traffic.js";

type LineStudy = Study<BlockState, BlockAction>;

/** Opposing trains in one section. A collision from behind is found as an accident. */
const meet = ({ trains }: BlockState): boolean =>
  trains.some(
    (a) =>
      isOnLine(a) &&
      trains.some((b) => isOnLine(b) && callOf(a).place === postFor(b) && postFor(a) === callOf(b).place),
  );

const keyOf = ({ trains, claims, clear, passages, regime }: BlockState) => [
  trains.map(({ id, at, phase, due, wary }) => [
    id,
    at,
    phase,
    phase !== "halted" && phase !== "arrived" && due,
    !wary,
  ]),
  claims.map(({ train, from, stage, notBefore }) => [train, from, stage, notBefore].join()).sort(),
  Object.entries(clear).sort(),
  regime === "interval" && passages,
];

/**
 * Between each two stations, two opposing trains and an express behind a goods train, by block and by time interval.
 * One post at a time gives any command at all, while the others do what is right.
 */
export function trafficStudies(line: Line): LineStudy[] {
  const stretches = line.places.slice(0, -1).flatMap(({ id, station }) => (station ? [stretchFrom(line, id, 1)] : []));
  return stretches.flatMap((places) => {
    const [from = "", to = ""] = [places[0], places.at(-1)];
    const first = { verb: "train", train: "1", from, to, departs: PROOF_START + MINUTE, kind: "goods" } as const;
    const second = { ...first, train: "2", departs: PROOF_START + 2 * MINUTE, kind: "express" } as const;
    const trains = ["1", "2"];
    const ordersAt = (post: string): Order<BlockAction>[] =>
      [
        ...trains.flatMap((train): BlockAction[] => [
          ...(["ask", "grant", "release"] as const).map((verb) => ({ verb, train })),
          { verb: "release", train, by: "key" },
        ]),
        ...signalsOf(line)
          .filter(({ place }) => place === post)
          .flatMap(({ id: signal }) =>
            (["clear", "stop"] as const).map((aspect): BlockAction => ({ verb: "signal", signal, aspect })),
          ),
      ].map((action) => ({ post, action }));
    return (["absolute", "interval"] as const).flatMap((regime) =>
      [second, { ...second, from: to, to: from }].flatMap((other) =>
        places.map((post) => ({
          opening: [{ verb: "regime", regime } as const, first, other],
          trains,
          orders: ordersAt(post),
          isFaithful: (step: Order<BlockAction>) => step.post !== post,
          meet,
          keyOf,
        })),
      ),
    );
  });
}

export const verifyTraffic = (line: Line): Proof => proveTraffic(openLine(line), trafficStudies(line));
