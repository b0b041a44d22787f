import type { Options, Scripted } from "../../drill/railway.js";
import type { Random } from "../../random.js";
import { MINUTE, type Time, timeOfDay, wholeMinute } from "../../time.js";
import { opposite, type Section, SIDES, type Side } from "../layout/section.js";
import type { Action, ActionOf } from "../state/actions.js";

const CASES = ["plain", "plain", "hand-on", "banker", "through-banker", "work", "following", "crossing"] as const;
const TRAIN_FAULTS = ["lost-token", "damaged-token", "divide", "stall"] as const;
const OFFICE_FAULTS = ["wrong-control", "wrong-token", "call-out", "lost-key"] as const;

/** An ordinary train, three cases drawn from §3 and §4, a delay and two faults. */
export function generate(section: Section, random: Random, { start }: Options): Scripted<Action>[] {
  const running = section.runningMinutes * MINUTE;
  const numbers = { odd: random.between(1, 30) * 2 + 1, even: random.between(1, 30) * 2 };
  const trains: ActionOf<"train">[] = [];
  const add = (side: Side, departs: Time, more: Partial<ActionOf<"train">> = {}, takes = running) => {
    numbers[side] += 2;
    const train = String(numbers[side] + (more.kind === "work" ? 200 : 0));
    const route = { from: section[side].id, departs: timeOfDay(departs), arrives: timeOfDay(departs + takes) };
    trains.push({ verb: "train", train, ...route, ...more });
    return train;
  };
  let time = wholeMinute(start) + random.between(6, 12) * MINUTE;
  const first = add(random.pick(SIDES), time);
  const cases = random.shuffle(CASES.filter((each) => section.halt || each !== "crossing")).slice(0, 3);
  for (const kind of cases) {
    time += running + random.between(8, 20) * MINUTE;
    const side = random.pick(SIDES);
    const isKind = kind === "banker" || kind === "through-banker" || kind === "work";
    const train = add(side, time, isKind ? { kind } : {});
    if (kind === "hand-on") time += running + 2 * MINUTE;
    if (kind === "following" || kind === "crossing") time += 5 * MINUTE;
    if (kind === "hand-on") add(opposite(side), time);
    if (kind === "following") add(side, time, { follows: train });
    if (kind === "crossing") add(opposite(side), time, { crosses: train }, running + 10 * MINUTE);
  }
  const actions: Action[] = [
    ...trains,
    { verb: "delay", train: random.pick(trains).train, minutes: random.between(2, 8) },
    { verb: "fault", kind: random.pick(OFFICE_FAULTS) },
    ...(random.between(0, 1)
      ? [{ verb: "fault", kind: random.pick(TRAIN_FAULTS), train: first, minutes: 45 } as const]
      : []),
  ];
  return actions.map((action) => ({ at: start, action }));
}
