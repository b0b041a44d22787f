import { type Calculation, rounded } from "../../calculators/working.js";
import { type Phrase, phrase } from "../../phrase.js";

export type Standing = "low" | "within" | "high";

/** The books give a gradient as 1 in so many, to the whole number. */
const oneIn = (gradient: number): number => Math.round(1000 / gradient);

const slope = (gradient: number): Phrase =>
  phrase("yard-slope", { ratio: oneIn(gradient), gradient: rounded(gradient, 1) });

const standing = (value: number, least: number, most: number): Standing =>
  value < least ? "low" : value > most ? "high" : "within";

/** A gradient in mm/m against published ones, which are given as 1 in `flattest` and 1 in `steepest`. */
const against = (gradient: number, flattest: number, steepest: number): Standing =>
  standing(-oneIn(gradient), -flattest, -steepest);

/** Heights in metres, gradients in mm/m. `points` is the gradient through the points and curves below. */
export interface Hump {
  readonly height?: number | undefined;
  readonly gradient?: number | undefined;
  readonly points?: number | undefined;
}

/** Holds each figure given against the Paris–Lyon–Méditerranée hump. */
export function checkHump({ height, gradient, points }: Hump): Partial<Record<keyof Hump, Standing>> {
  return {
    ...(height && { height: standing(rounded(height, 2), 0.5, 0.75) }),
    ...(gradient && { gradient: against(gradient, 100, 88) }),
    ...(points && { points: against(points, 250, 250) }),
  };
}

export function explainHump(hump: Hump): Calculation {
  const { height = 0, gradient = 0, points = 0 } = hump;
  const checked = checkHump(hump);
  const fits = Object.values(checked).every((one) => one === "within");
  const lines = [
    phrase(fits ? "yard-hump-fits" : "yard-hump-differs"),
    checked.height && phrase("yard-hump-height", { height: rounded(height, 2), standing: checked.height }),
    checked.gradient && phrase("yard-hump-gradient", { slope: slope(gradient), standing: checked.gradient }),
    checked.points && phrase("yard-hump-points", { slope: slope(points), standing: checked.points }),
    phrase("yard-hump-shoe"),
  ];
  return { lines: lines.filter((line) => line !== undefined), rules: ["shunting:10"] };
}

/** From the flattest: each kind of neck, the steepest that it may be as 1 in so many, and its articles. */
const NECKS = [
  { kind: "too-flat", steepest: 301, rules: ["shunting:8"] },
  { kind: "fly", steepest: 200, rules: ["shunting:8"] },
  { kind: "between", steepest: 126, rules: ["shunting:8", "shunting:9"] },
  { kind: "gravity", steepest: 100, rules: ["shunting:9", "shunting:12"] },
  { kind: "plane", steepest: 60, rules: ["shunting:19", "shunting:12"] },
] as const;

const TOO_STEEP = { kind: "too-steep", rules: ["shunting:19"] } as const;

/** What a neck of this net gradient, in mm/m, is fit for. */
export const classNeck = (gradient: number) =>
  NECKS.find(({ steepest }) => gradient <= 0 || oneIn(gradient) >= steepest) ?? TOO_STEEP;

export interface Neck {
  readonly gradient: number;
  readonly radius?: number | undefined;
  readonly points?: number | undefined;
}

export function explainNeck({ gradient, radius, points }: Neck): Calculation {
  // The report takes a curve off the gradient without saying how much; this is Teodoru's resistance of a curve.
  const net = gradient - (radius ? 750 / radius : 0);
  const { kind, rules } = classNeck(net);
  const lines = [
    phrase(`yard-neck-${kind}`, { slope: net > 0 ? slope(net) : phrase("yard-no-fall") }),
    radius ? phrase("yard-neck-net", { gradient: rounded(gradient, 2), radius, net: rounded(net, 2) }) : undefined,
    points ? phrase("yard-neck-points", { slope: slope(points), standing: against(points, 250, 125) }) : undefined,
  ];
  const cited = new Set<string>([...rules, ...(radius || points ? ["shunting:12"] : [])]);
  return { lines: lines.filter((line) => line !== undefined), rules: [...cited] };
}
