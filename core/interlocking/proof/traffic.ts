import type { Proof } from "../../drill/railway.js";
import { type Order, PROOF_START, proveTraffic, type Study } from "../../drill/traffic-proof.js";
import { MINUTE } from "../../time.js";
import { IMPIEGAT, KINDS, type Layout } from "../layout/layout.js";
import { linesTo, type Station } from "../layout/station.js";
import { openStation } from "../railway.js";
import type { ActionOf, StationAction } from "../state/actions.js";
import type { StationState } from "../state/state.js";

type StationStudy = Study<StationState, StationAction>;

const CABIN_VERBS = ["barrier", "lever", "crank", "signal"];

const at = (minutes: number) => PROOF_START + minutes * MINUTE;

/** Two trains on one station line, or one going out on the single line that another is coming in on. */
const meet = ({ trains }: StationState): boolean =>
  trains.some((a) =>
    trains.some(
      (b) =>
        a !== b &&
        ((a.phase === "standing" && b.phase === "standing" && a.line === b.line) ||
          (a.phase === "leaving" && b.phase === "coming" && b.approach === "on-line" && a.to === b.from)),
    ),
  );

const keyOf = ({ apparatus: { frames, reversed, barred, closedBarriers }, trains }: StationState) => [
  Object.values(frames).map(({ command, crank, signal, spent, served, dropped }) => [
    command,
    crank,
    signal,
    !spent,
    !served,
    !dropped,
  ]),
  [reversed, barred, closedBarriers].map((list) => list.toSorted()),
  trains.map(({ id, phase, line, approach, held, arrival, departure, over, since }) => [
    id,
    phase,
    line,
    approach,
    !held,
    phase === "coming" && arrival,
    departure,
    over && since,
  ]),
];

function study(
  bookings: readonly Omit<ActionOf<"train">, "verb">[],
  ends: readonly string[],
  lines: readonly number[],
): StationStudy {
  const commands = [...new Set(ends)].flatMap((direction): StationAction[] => [
    ...KINDS.flatMap((verb) => lines.map((line) => ({ verb, direction, line }))),
    { verb: "release", direction },
  ]);
  return {
    opening: bookings.map((booking) => ({ verb: "train", ...booking })),
    trains: bookings.map(({ train }) => train),
    orders: commands.map((action): Order<StationAction> => ({ post: IMPIEGAT, action })),
    isFaithful: ({ action }) => CABIN_VERBS.includes(action.verb),
    meet,
    keyOf,
  };
}

/**
 * For each direction, a train that leaves and one that comes: booked to cross, and booked apart with a slow cabin.
 * For each two directions, two trains that come in together. The impiegat may give any command on two shared lines.
 */
export function trafficStudies(station: Station): StationStudy[] {
  const ids = station.directions.map(({ id }) => id);
  const opposed = ids.flatMap((end) => {
    const lines = linesTo(station, end).slice(0, 2);
    const leaving = { train: "1", on: lines[0], to: end, departs: at(6) };
    const against = (minute: number) => study([leaving, { train: "2", from: end, arrives: at(minute) }], [end], lines);
    return [against(5), { ...against(11), dawdling: true }];
  });
  const converging = ids.flatMap((a, index) =>
    ids.slice(index).flatMap((b) => {
      const lines = linesTo(station, a).filter((line) => linesTo(station, b).includes(line));
      const coming = [a, b].map((from, place) => ({ train: String(place + 1), from, arrives: at(2 + place) }));
      return lines.length > 0 ? [study(coming, [a, b], lines.slice(0, 2))] : [];
    }),
  );
  return [...opposed, ...converging];
}

export function verifyTraffic(layout: Layout): Proof {
  const railway = openStation(layout);
  return proveTraffic(railway, trafficStudies(railway.station));
}
