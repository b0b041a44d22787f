import { phrase } from "../phrase.js";
import { type Calculation, minutesFor, rounded } from "./working.js";

/** The heaviest goods train going down with no brakes and the regulator shut. */
export interface Descent {
  /** P, in tonnes, with the tender. */
  readonly train: number;
  /** P′, in tonnes, without the tender. */
  readonly engine: number;
  /** l, in metres. */
  readonly length: number;
  /** i, in mm/m. */
  readonly gradient: number;
  /** x, the engine's coupled axles. */
  readonly axles: number;
  /** ρ, the mean radius of the curves in metres. Left out, the line is straight. */
  readonly radius?: number | undefined;
  /** V₀, at the top, in km/h. */
  readonly speed: number;
}

export interface Runaway {
  /** V and U, in km/h. */
  readonly atFoot: number;
  readonly mean: number;
  readonly minutes: number;
  /** In kgf. */
  readonly pull: number;
  readonly resistance: number;
}

/** Above this many mm/m, the interval at the top has to allow for a runaway. */
export const STEEP_DESCENT = 25;
const GRAVITY = 9.81;

/**
 * Teodoru's equations (1)–(4) as we reconstruct them: in print they mix units and count the gradient twice.
 * Undefined where the train comes to a stand before the foot.
 */
export function runaway({ train, engine, length, gradient, axles, radius, speed }: Descent): Runaway | undefined {
  const mass = train + engine;
  const pull = mass * gradient;
  const steady = 1.5 * train + 4 * Math.sqrt(axles) * engine + (radius ? (mass * 750) / radius : 0);
  const drag = 0.001 * train + 0.002 * engine;
  // inertia·(V² − V₀²) = pull − steady − drag·((V₀ + V)/2)², which is a quadratic in V.
  const inertia = (mass * 1000) / (2 * GRAVITY * 3.6 ** 2 * length);
  const [a, b, c] = [inertia + drag / 4, (drag * speed) / 2, (drag / 4 - inertia) * speed ** 2 - pull + steady];
  if (c >= 0) return undefined;
  const atFoot = (Math.sqrt(b ** 2 - 4 * a * c) - b) / (2 * a);
  const mean = (speed + atFoot) / 2;
  return { atFoot, mean, minutes: minutesFor(length, mean), pull, resistance: steady + drag * mean ** 2 };
}

/** `normal` is a goods train's booked time down the descent, in minutes; left out, it keeps its speed at the top. */
export function explainRunaway(descent: Descent, normal = minutesFor(descent.length, descent.speed)): Calculation {
  const { radius = "∞", ...figures } = descent;
  const given = phrase("calc-runaway-given", { ...figures, gradient: rounded(descent.gradient, 2), radius });
  const equation = [phrase("calc-runaway-equation"), phrase("calc-runaway-reconstructed")];
  const rules = ["block:descent"];
  const run = runaway(descent);
  if (!run) return { lines: [phrase("calc-runaway-stops"), given, ...equation], rules };
  const [atFoot, mean, minutes] = [rounded(run.atFoot), rounded(run.mean), rounded(run.minutes, 2)];
  const interval = rounded(normal - run.minutes, 2);
  const lines = [
    phrase("calc-runaway-result", { atFoot, mean, minutes }),
    phrase(interval > 0 ? "calc-runaway-interval" : "calc-runaway-no-gain", {
      normal: rounded(normal, 2),
      minutes,
      interval,
    }),
    phrase(descent.gradient > STEEP_DESCENT ? "calc-runaway-steep" : "calc-runaway-gentle"),
    given,
    phrase("calc-runaway-forces", { pull: Math.round(run.pull), resistance: Math.round(run.resistance) }),
    ...equation,
  ];
  return { lines, rules };
}
