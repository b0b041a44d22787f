import type { Scripted } from "../../drill/railway.js";
import type { Random } from "../../random.js";
import { MINUTE, type Time, timeOfDay } from "../../time.js";
import { stationsOf } from "../judge/instructor.js";
import { type Line, RANKS } from "../layout/layout.js";
import { type BlockAction, REGIMES } from "../state/state.js";

/** Three to five trains from end to end, one of them late, under any regime, with a failed pedal or bad weather. */
export function generate(line: Line, random: Random, start: Time): Scripted<BlockAction>[] {
  const stations = stationsOf(line);
  const ends = [stations[0] ?? "", stations.at(-1) ?? ""] as const;
  const regime = random.pick(REGIMES);
  const weather = regime === "interval" ? random.pick(["clear", "fog", "blizzard"] as const) : "clear";
  let departs = start;
  const trains = Array.from({ length: random.between(3, 5) }, (_, index) => {
    const back = random.between(0, 1);
    const [from, to] = back ? [ends[1], ends[0]] : ends;
    departs += random.between(2, 9) * MINUTE;
    const train = String(21 + 2 * index + back);
    return {
      departs,
      action: { verb: "train", train, from, to, departs: timeOfDay(departs), kind: random.pick(RANKS) } as const,
    };
  });
  const late = random.pick(trains);
  const script: Scripted<BlockAction>[] = [
    { at: start, action: { verb: "regime", regime, weather } },
    ...trains.map(({ action }) => ({ at: start, action })),
    {
      at: late.departs + random.pick([-2, 1]) * MINUTE,
      action: { verb: "delay", train: late.action.train, minutes: random.between(4, 20) },
    },
  ];
  if (regime !== "interval") {
    const at = start + random.between(1, 10) * MINUTE;
    script.push({ at, action: { verb: "fault", kind: "pedal", post: random.pick(line.places).id } });
  }
  return script.sort((a, b) => a.at - b.at);
}
