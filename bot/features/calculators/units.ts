import { fold } from "../../../core/text.js";
import { LANGUAGES } from "../../formats/languages.js";
import { spellings } from "../../language/messages.js";

/** Each dimension's units, as multiples of its first. A unit's spellings are in the message `calc-unit-<name>`. */
const DIMENSIONS = {
  length: { m: 1, km: 1000, cm: 0.01, mm: 0.001 },
  speed: { kmh: 1, ms: 3.6 },
  mass: { t: 1, kg: 0.001 },
  duration: { min: 1, s: 1 / 60, h: 60 },
  gradient: { permille: 1, percent: 10 },
  axles: { axles: 1 },
  rate: { hourly: 1 },
} as const;

export type Dimension = keyof typeof DIMENSIONS;

export interface Unit {
  readonly dimension: Dimension;
  readonly factor: number;
}

export const baseUnitKey = (dimension: Dimension): string => `calc-unit-${Object.keys(DIMENSIONS[dimension])[0]}`;

/** A message's words in every language, folded. */
export const wordsOf = (key: string): string[] => LANGUAGES.flatMap((language) => spellings(language, key)).map(fold);

let units: Map<string, Unit> | undefined;

export function unitsByWord(): ReadonlyMap<string, Unit> {
  units ??= new Map(
    Object.entries(DIMENSIONS).flatMap(([dimension, factors]) =>
      Object.entries(factors).flatMap(([name, factor]) =>
        wordsOf(`calc-unit-${name}`).map((word) => [word, { dimension: dimension as Dimension, factor }] as const),
      ),
    ),
  );
  return units;
}
