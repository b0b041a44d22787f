import { leversReversed, type Route, type Station } from "../../../../core/interlocking/index.js";
import { says } from "../../../../core/interlocking/layout/rules.js";
import { cabinOf, leverNumbers, signalsOf } from "../../../../core/interlocking/layout/station.js";
import { orNone } from "../../../../core/interlocking/telling/answers.js";
import type { Phrase } from "../../../../core/phrase.js";
import { makeRoman } from "../../../../core/text.js";
import { COLOURS, label, type Markup, PAGE_WIDTH, page, svg } from "../../../formats/pictures/svg.js";
import type { Speaker } from "../../../language/speaker.js";

const ROW = 28;
const MARGIN = 20;
const LEVERS_FROM = 190;

const groupsOf = (station: Station) =>
  signalsOf(station).map(({ name, end, kind }) => ({
    heading: says(`table-${kind}`, { place: end.name, signal: name }),
    levers: leverNumbers(cabinOf(station, end.cabin).points),
    routes: station.routes.filter((route) => route.end === end && route.kind === kind),
  }));

function provenance(station: Station): Phrase[] {
  if (!station.reconstructed) return [];
  return [says(station.routes.some(({ printed }) => printed) ? "table-printed" : "layout-reconstructed")];
}

export const lockingLines = (station: Station): Phrase[] => [
  ...groupsOf(station).flatMap(({ heading, routes }) => [
    heading,
    ...routes.map((route) =>
      says("table-row", {
        line: { line: route.line },
        crank: route.crank,
        throw: says(`crank-${route.throw}`),
        levers: orNone(leversReversed(route)),
        mark: route.printed ? " *" : "",
      }),
    ),
  ]),
  ...provenance(station),
];

function drawRow(route: Route, levers: readonly number[], x: (column: number) => number, y: number): Markup {
  const marks = route.locked.map(({ points, reversed }) => {
    const at = x(levers.indexOf(points.lever));
    return reversed
      ? svg`<rect x="${at - 13}" y="${y - 19}" width="26" height="24" rx="4" fill="${COLOURS.ink}"/>${label(at, y, "R", { size: 20, anchor: "middle", bold: true, fill: COLOURS.paper })}`
      : label(at, y, "+", { anchor: "middle" });
  });
  return svg`<path d="M${MARGIN} ${y + 7}H${PAGE_WIDTH - MARGIN}" stroke="${COLOURS.faint}"/>
    ${label(MARGIN, y, makeRoman(route.line) + (route.printed ? " *" : ""), { size: 20, bold: true })}
    ${label(100, y, `${route.crank} ${route.throw === "up" ? "↑" : "↓"}`, { size: 20 })}${marks}`;
}

export function drawLockingTable(station: Station, { say }: Speaker): Markup {
  const parts = [label(MARGIN, 38, say(says("table-title", { station: station.name })), { size: 26, bold: true })];
  let y = 46;
  for (const { heading, levers, routes } of groupsOf(station)) {
    const width = Math.min(70, (PAGE_WIDTH - MARGIN - LEVERS_FROM) / levers.length);
    const x = (column: number) => LEVERS_FROM + (column + 0.5) * width;
    y += ROW + 12;
    parts.push(label(MARGIN, y, say(heading), { bold: true, fill: COLOURS.blue }));
    y += ROW;
    parts.push(
      ...levers.map((lever, column) => label(x(column), y, lever, { size: 20, anchor: "middle", fill: COLOURS.blue })),
    );
    for (const route of routes) {
      y += ROW;
      parts.push(drawRow(route, levers, x, y));
    }
  }
  y += 12;
  for (const note of [says("table-key"), ...provenance(station)]) {
    y += ROW;
    parts.push(label(MARGIN, y, say(note), { size: 20 }));
  }
  return page(y + MARGIN, parts);
}
