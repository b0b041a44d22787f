// The error that the computer puts into its summary in a lesson.
import type { Misstatement } from "../../../core/drill/relief.js";
import { type Phrase, phrase, type Value } from "../../../core/phrase.js";
import type { Random } from "../../../core/random.js";
import { makeRoman } from "../../../core/text.js";
import { DAY, MINUTE, makeTime } from "../../../core/time.js";
import { LANGUAGES } from "../../formats/languages.js";
import { speakerFor } from "../../language/speaker.js";

/** A state, and what a careless operator might say of it. */
const MISTAKEN: Readonly<Record<string, string>> = {
  "phylax-status-occupied": "phylax-status-no-trains",
  "phylax-status-written": "phylax-status-no-trains",
  "station-stage-clear": "station-stage-locked",
  "station-stage-locked": "station-stage-commanded",
  "block-status-clear": "block-status-all-stop",
  "block-status-entered": "block-status-granted",
  "block-status-asked": "block-status-granted",
};

/** Values that count something, and so can be one out. */
const COUNTED = ["tokens", "wagons", "formed"];

interface Slip<T = Value> {
  readonly kind: "state" | "time" | "line" | "count";
  readonly says: T;
  /** The true value and the false, as someone would write them. */
  readonly clues: readonly string[];
}

const isList = (value: Value): value is readonly Value[] => Array.isArray(value);

function slipsIn(value: Value, name: string): Slip[] {
  if (typeof value === "string") return [];
  if (typeof value === "number")
    return COUNTED.includes(name) ? [{ kind: "count", says: value + 1, clues: [value, value + 1].map(String) }] : [];
  if (isList(value))
    return value.flatMap((part, at) =>
      slipsIn(part, name).map((slip) => ({ ...slip, says: value.with(at, slip.says) })),
    );
  if ("key" in value) return slipsOf(value);
  if ("time" in value) {
    return [10, -10].map((minutes) => {
      const time = (value.time + minutes * MINUTE + DAY) % DAY;
      return { kind: "time", says: { time }, clues: [value.time, time].map(makeTime) };
    });
  }
  if (!("line" in value) || name !== "line" || value.line < 1) return [];
  const lines = [value.line, value.line === 1 ? 2 : value.line - 1] as const;
  return [{ kind: "line", says: { line: lines[1] }, clues: lines.flatMap((line) => [String(line), makeRoman(line)]) }];
}

function slipsOf({ key, values = {} }: Phrase): Slip<Phrase>[] {
  const other = MISTAKEN[key];
  return [
    ...(other ? [{ kind: "state", says: phrase(other, values), clues: [] } as const] : []),
    ...Object.entries(values).flatMap(([name, value]) =>
      slipsIn(value, name).map((slip) => ({ ...slip, says: phrase(key, { ...values, [name]: slip.says }) })),
    ),
  ];
}

/** A message need not show every value that it is given, and an error that cannot be seen cannot be caught. */
const readsDifferently = (one: Phrase, other: Phrase) =>
  LANGUAGES.map((language) => speakerFor(language)).every(({ say }) => say(one) !== say(other));

/** Nothing, where the summary holds no fact to get wrong. Each kind of fact is as likely as any other. */
export function misstate(summary: readonly Phrase[], random: Random): Misstatement | undefined {
  const slips = summary.flatMap((truth, at) =>
    slipsOf(truth).flatMap((slip) => (readsDifferently(truth, slip.says) ? [{ ...slip, truth, item: at + 1 }] : [])),
  );
  if (slips.length === 0) return undefined;
  const wanted = random.pick([...new Set(slips.map(({ kind }) => kind))]);
  const { kind: _, ...misstatement } = random.pick(slips.filter(({ kind }) => kind === wanted));
  return misstatement;
}
