import { type Phrase, phrase } from "../../phrase.js";
import { type Direction, type Layout, layoutShape } from "./layout.js";
import {
  cabinOf,
  findRoute,
  leversOf,
  leversReversed,
  makeStation,
  parseCrankRoute,
  type Station,
  THROWS,
} from "./station.js";
import { legOf } from "./track.js";

type Flaw = readonly [path: (string | number)[], cause: Phrase];

const flawIf = (wrong: boolean, path: Flaw[0], key: string, value: string | number): Flaw[] =>
  wrong ? [[path, phrase(`station-file-${key}`, { value })]] : [];

const repeats = (path: Flaw[0], values: readonly (string | number)[]): Flaw[] =>
  values.flatMap((value, index) => flawIf(values.indexOf(value) !== index, path, "repeated", value));

function directionFlaws(station: Station, end: Direction, index: number): Flaw[] {
  const at = (...path: Flaw[0]) => ["directions", index, ...path];
  const routeFor = (text: string) => findRoute(station, { ...parseCrankRoute(text), direction: end.id });
  const served = end.cranks.flatMap((crank, row) =>
    THROWS.flatMap((position) => (crank[position] ? [{ text: crank[position], path: at("cranks", row) }] : [])),
  );
  const levers = cabinOf(station, end.cabin).points.map(({ lever }) => lever);
  const isServed = (text: string) => served.some((route) => route.text === text);
  return [
    ...flawIf(served.length === 0, at("cranks"), "unserved", "entry 1"),
    ...repeats(
      at("cranks"),
      served.map(({ text }) => text),
    ),
    ...served.flatMap(({ text, path }) => {
      const { kind, line } = parseCrankRoute(text);
      const twin = `${kind === "entry" ? "exit" : "entry"} ${line}`;
      return [...flawIf(!routeFor(text), path, "no-path", text), ...flawIf(!isServed(twin), path, "unserved", twin)];
    }),
    ...end.levers.flatMap((lever) => flawIf(!levers.includes(lever), at("levers"), "no-lever", lever)),
    ...end.printed.flatMap((printed, row) => {
      const route = routeFor(printed.route);
      const agrees =
        route &&
        String(leversReversed(route)) === String(printed.reversed.toSorted((a, b) => a - b)) &&
        route.crank === (printed.crank ?? route.crank);
      return flawIf(!agrees, at("printed", row), "not-as-printed", printed.route);
    }),
    ...(end.throughLine ? [`entry ${end.throughLine}`] : []).flatMap((text) =>
      flawIf(!isServed(text), at("throughLine"), "unserved", text),
    ),
  ];
}

function flawsIn(layout: Layout): Flaw[] {
  const station = makeStation(layout);
  const { directions, cabins, handPoints, handPointsLockedFor, signalHoldsBlockFor, shunting } = layout;
  const namedLines = {
    handPoints: handPoints.map(({ line }) => line),
    handPointsLockedFor,
    signalHoldsBlockFor,
    shunting: shunting.flatMap((zone) => [...zone.lines, ...zone.stoppedBy]),
  };
  return [
    ...repeats(
      ["directions"],
      directions.flatMap((end) => [end.id, end.entrySignal, end.exitSignal, ...(end.barrier ? [end.barrier] : [])]),
    ),
    ...repeats(
      ["cabins"],
      [...leversOf(layout).map(({ points }) => points), ...handPoints].map(({ name }) => Number.parseInt(name, 10)),
    ),
    ...cabins.flatMap((cabin, index) => {
      const ends = directions.filter((end) => end.cabin === index + 1);
      return [
        ...flawIf(ends.length === 0, ["cabins", index], "no-direction", index + 1),
        ...repeats(
          ["cabins", index, "points"],
          cabin.points.map(({ lever }) => lever),
        ),
        ...repeats(
          ["directions"],
          ends.flatMap((end) => [`track: ${end.track}`, ...end.cranks.map(({ name }) => name)]),
        ),
        ...cabin.points.flatMap((points, row) =>
          flawIf(legOf(points, false) === points.reverse, ["cabins", index, "points", row], "one-leg", points.name),
        ),
      ];
    }),
    ...directions.flatMap((end, index) => directionFlaws(station, end, index)),
    ...Object.entries(namedLines).flatMap(([key, lines]) =>
      lines.flatMap((line) => flawIf(line > layout.lines, [key], "no-line", line)),
    ),
  ];
}

/** A station file. An issue about a cross-reference carries its cause as a phrase in `params.phrase`. */
export const layoutSchema = layoutShape.superRefine(
  (layout, context) => {
    for (const [path, cause] of flawsIn(layout)) {
      context.addIssue({ code: "custom", path, message: cause.key, params: { phrase: cause } });
    }
  },
  // The bounds must hold before any route is derived.
  { when: ({ issues }) => issues.length === 0 },
);
