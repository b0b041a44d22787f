import type { Options, Scripted } from "../../drill/railway.js";
import type { Random } from "../../random.js";
import { MINUTE, timeOfDay, wholeMinute } from "../../time.js";
import type { Station } from "../layout/station.js";
import { DEFECTS, type StationAction } from "../state/actions.js";
import { partsFor } from "./defects.js";
import { permittedLines } from "./trains.js";

type Line = Scripted<StationAction>;

/** Five to eight trains, one or two of them late, and two faults. */
export function generate(station: Station, random: Random, { start }: Options): Line[] {
  const journeys = station.directions.flatMap((from) =>
    station.directions.flatMap((to) => {
      const runs = from === to ? from.keepsAbove : from.cabin !== to.cabin;
      const lines = runs ? permittedLines(station, { from: from.id, to: to.id }) : [];
      // A journey is as common as the lines that it may take.
      return lines.map(() => ({ from, to, lines }));
    }),
  );
  const [anyEnd] = station.directions;
  if (journeys.length === 0 && anyEnd) {
    journeys.push({ from: anyEnd, to: anyEnd, lines: permittedLines(station, { from: anyEnd.id }) });
  }
  const freeFrom = new Map<number, number>();
  const base = 10 * random.between(2, 60);
  let arrives = wholeMinute(start) + 6 * MINUTE;

  const trains = Array.from({ length: random.between(5, 8) }, (_, index) => {
    const { from, to, lines } = random.pick(journeys);
    const line = random.shuffle(lines).reduce((a, b) => ((freeFrom.get(b) ?? 0) < (freeFrom.get(a) ?? 0) ? b : a));
    arrives = Math.max(arrives + random.between(3, 9) * MINUTE, freeFrom.get(line) ?? 0);
    const departs = arrives + random.pick(from === to ? [8, 12] : [0, 2, 4, 6, 12]) * MINUTE;
    freeFrom.set(line, departs + 5 * MINUTE);
    const train = String(base + 2 * index + from.cabin);
    const times = { arrives: timeOfDay(arrives), departs: timeOfDay(departs) };
    const action = { verb: "train", train, from: from.id, on: line, to: to.id, ...times } as const;
    return { action, announced: Math.max(start, arrives - 9 * MINUTE) };
  });

  const delays = random
    .shuffle(trains)
    .slice(0, random.between(1, 2))
    .map(
      ({ action, announced }): Line => ({
        at: announced,
        action: { verb: "delay", train: action.train, minutes: random.between(2, 9) },
      }),
    );
  const faults = random
    .shuffle(DEFECTS.filter((kind) => partsFor(station, kind).length > 0))
    .slice(0, 2)
    .map(
      (kind): Line => ({
        at: random.pick(trains).announced,
        action: { verb: "fault", kind, part: random.pick(partsFor(station, kind)).part },
      }),
    );
  return [...trains.map(({ action }) => ({ at: start, action })), ...delays, ...faults].sort((a, b) => a.at - b.at);
}
