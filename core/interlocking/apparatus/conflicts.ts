import { command, type Finding } from "../../phrase.js";
import { cite, finding, routeName } from "../layout/rules.js";
import { isThroughRun, type Route, type Station } from "../layout/station.js";

const ARTICLES = {
  entry: { main: "titu:11", across: "titu:12", beside: "titu:13", three: "titu:14" },
  exit: { main: "titu:15", across: "titu:16", beside: "titu:17", three: "titu:18" },
} as const;

/** The articles that list which routes of two directions may stand together. */
export function combinationRules(station: Station, a: Route, b: Route, routes: number): string[] {
  if (station.system === "judel") return ["judel:simultaneous-entries"];
  if (a.kind !== b.kind) return ["titu:19", "titu:table"];
  const { main, across, beside, three } = ARTICLES[a.kind];
  const branch = a.end.cabin === b.end.cabin ? beside : across;
  const pair = a.end.keepsAbove || b.end.keepsAbove ? branch : main;
  return routes > 2 ? [three, pair] : [pair];
}

/** Why the block will not take one route while another stands. `routes` counts all that would then stand. */
export function blockConflicts(station: Station, wanted: Route, standing: Route, routes = 2): Finding[] {
  if (isThroughRun(wanted, standing)) return [];
  const values = { route: routeName(standing), release: command({ verb: "release", direction: standing.direction }) };
  const mixed = wanted.kind !== standing.kind;
  if (wanted.direction === standing.direction) {
    const matter = mixed ? "entry-and-exit" : wanted.kind === "entry" ? "two-entries" : "two-exits";
    return [finding(cite(station, matter), "direction-busy", values)];
  }
  const found: Finding[] = [];
  if (wanted.line === standing.line && station.locks.includes("same-line")) {
    const matter = wanted.kind === "entry" && !mixed ? "opposing-entries" : "same-line";
    found.push({ ...finding(cite(station, matter), "same-line", values), reconstructed: mixed });
  }
  const [upper, lower] = wanted.end.keepsAbove ? [wanted, standing] : [standing, wanted];
  if (upper.end.keepsAbove && upper.line <= lower.line) {
    const rules = combinationRules(station, wanted, standing, routes);
    found.push({
      ...finding(rules, "keep-above", { ...values, place: { place: upper.direction } }),
      reconstructed: mixed,
    });
  }
  return found;
}

export const inConflict = (station: Station, a: Route, b: Route): boolean => blockConflicts(station, a, b).length > 0;
