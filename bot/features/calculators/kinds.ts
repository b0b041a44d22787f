import {
  type DangerPoint,
  evenPaths,
  explainBlock,
  explainInterval,
  explainProtection,
  explainRestart,
  explainRunaway,
  type Path,
  pathAt,
  planBlock,
} from "../../../core/calculators/index.js";
import { TRAIN_KINDS, WEATHERS } from "../../../core/calculators/interval.js";
import { SHORTEST_SECTION, SLOWEST_SPEED } from "../../../core/calculators/posts.js";
import { DANGER_POINTS } from "../../../core/calculators/protection.js";
import { minutesFor } from "../../../core/calculators/working.js";
import { phrase } from "../../../core/phrase.js";
import { HOUR, timeOfDay } from "../../../core/time.js";
import { picture } from "../../formats/pictures/picture.js";
import { needed, withFields } from "./calculator.js";
import { flag, named, oneOf, quantity, type Run, runs } from "./fields.js";
import { drawGraph } from "./graph.js";
import { InputError } from "./reading.js";

const FASTEST = 200;
const SPEED = quantity("speed", 1, FASTEST);
const LENGTH = quantity("length", 10, 100_000);
const GRADIENT = quantity("gradient", 0, 100);
const MINUTES = quantity("duration", 0.1, 600);
const TRAIN = oneOf("train", TRAIN_KINDS);

const interval = withFields(
  {
    first: TRAIN,
    second: TRAIN,
    speed1: SPEED,
    speed2: SPEED,
    weather: oneOf("weather", WEATHERS),
    through: flag,
    shared: named(LENGTH),
    stop: named(LENGTH),
    heavy: flag,
    climb: GRADIENT,
    ascent: named(LENGTH),
    descent: named(GRADIENT),
  },
  (values) => {
    const { first = "goods", second = "goods", speed1, speed2, climb, ascent, descent } = values;
    if (speed1 ?? speed2) needed(values, "speed1", "speed2");
    if (values.through) needed(values, "first", "second");
    const trains = { first: { kind: first, speed: speed1 }, second: { kind: second, speed: speed2 } };
    return explainInterval({ ...values, ...trains, climb: { gradient: climb, length: ascent } }, descent);
  },
);

const held = withFields(
  {
    held: TRAIN,
    late: TRAIN,
    speed1: SPEED,
    speed2: SPEED,
    distance: LENGTH,
    due: named(quantity("duration", 0, 600)),
    run1: named(MINUTES),
    run2: named(MINUTES),
    lead: named(quantity("duration", -600, 600)),
  },
  (values) => {
    const { held, late } = needed(values, "held", "late");
    const { speed1, speed2, distance, lead } = values;
    const time = (speed: number | undefined) => (distance && speed ? minutesFor(distance, speed) : undefined);
    const { run1 = time(speed1), run2 = time(speed2) } = values;
    // With nothing to say otherwise, the stricter case holds.
    const lateIsFaster = speed1 && speed2 ? speed2 > speed1 : !(run1 && run2) || run2 < run1;
    if (lead !== undefined) return explainRestart({ held, late, lateIsFaster, lead });
    if (!(run1 && run2) && !values.run1 && !values.run2) needed(values, "speed1", "speed2", "distance", "due");
    const times = needed({ ...values, ...(run1 && { run1 }), ...(run2 && { run2 }) }, "due", "run1", "run2");
    return explainRestart({
      held,
      late,
      lateIsFaster,
      lead: { due: times.due, heldRun: times.run1, lateRun: times.run2 },
    });
  },
);

function pathOf({ departs, arrives }: Run, distance: number, speed: number): Path {
  if (arrives === undefined) return pathAt(departs, distance, speed);
  const path = { departs, arrives: departs + timeOfDay(arrives - departs) };
  if (path.arrives < pathAt(departs, distance, FASTEST).arrives || path.arrives > departs + 12 * HOUR) {
    throw new InputError(phrase("calc-bad-run", { departs: { time: departs }, arrives: { time: arrives }, distance }));
  }
  return path;
}

const block = withFields(
  {
    distance: quantity("length", SHORTEST_SECTION, 40_000),
    rate: quantity("rate", 1, 30),
    speed: SPEED,
    timetable: runs,
  },
  async (values, speaker) => {
    const { distance } = needed(values, "distance");
    const { timetable, rate, speed = SLOWEST_SPEED } = values;
    if (timetable && rate) throw new InputError(phrase("calc-block-either"));
    const perHour = rate ?? 4;
    const paths = timetable?.map((run) => pathOf(run, distance, speed)) ?? evenPaths(perHour, distance, speed);
    const plan = planBlock(distance, paths);
    const { lines, rules } = explainBlock(plan);
    const assumed = timetable
      ? timetable.some((run) => run.arrives === undefined) && phrase("calc-block-at-speed", { speed })
      : phrase("calc-block-even", { rate: perHour, speed });
    const graph = await picture("block-posts", drawGraph(plan, speaker), speaker.text("calc-graph-description"));
    return { lines: assumed ? [...lines, assumed] : lines, rules, files: [graph] };
  },
);

const runaway = withFields(
  {
    train: quantity("mass", 1, 10_000),
    engine: quantity("mass", 1, 500),
    length: LENGTH,
    gradient: GRADIENT,
    axles: quantity("axles", 1, 12),
    radius: quantity("length", 30, 100_000),
    top: SPEED,
    normal: MINUTES,
  },
  (values) => {
    const { train, engine, length, gradient, axles, top } = needed(
      values,
      "train",
      "engine",
      "length",
      "gradient",
      "axles",
      "top",
    );
    return explainRunaway({ train, engine, length, gradient, axles, radius: values.radius, speed: top }, values.normal);
  },
);

const protection = withFields(
  {
    place: oneOf("place", DANGER_POINTS),
    length: quantity("length", 1, 100_000),
    curved: flag,
    straight: flag,
    block: flag,
    busy: flag,
    hidden: flag,
    guarded: flag,
    unguarded: flag,
    cabin: flag,
    daytime: flag,
    tram: flag,
  },
  (values) => {
    const { place } = needed({ ...(values.tram && { place: "flat" as const }), ...values }, "place");
    const { curved, cabin, daytime } = values;
    const guarded = values.unguarded ? false : values.guarded;
    // A curved tunnel needs its signals whatever its length.
    const length = place === "tunnel" && !curved ? needed(values, "length").length : 0;
    const point: DangerPoint = { ...values, kind: place, length, guarded, nearCabin: cabin, closedAtNight: daytime };
    return explainProtection(point);
  },
);

export const CALCULATORS = { interval, held, block, runaway, protection };
