import type { Finding } from "../../phrase.js";
import type { Kind, Lock } from "../layout/layout.js";
import { cite, finding, isReconstructed, type Matter, routeName } from "../layout/rules.js";
import {
  directionOf,
  type Route,
  type RouteId,
  routeOf,
  type Station,
  sameRoute,
  signalOf,
} from "../layout/station.js";
import { type Apparatus, commandFor, frameOf, lyingWrong, type Move, standingRoutes } from "./apparatus.js";
import { blockConflicts } from "./conflicts.js";

const fitted = (station: Station, lock: Lock) => station.locks.includes(lock);

function leverLeft(station: Station, matter: Matter, direction: string, kind: Kind): Finding {
  return finding(cite(station, matter), "lever-left", {
    signal: signalOf(directionOf(station, direction), kind),
    stop: commandFor(station, { type: "signal-replaced", direction, kind }),
  });
}

function commandLocks(station: Station, apparatus: Apparatus, route: Route): Finding[] {
  const found: Finding[] = [];
  for (const end of station.directions) {
    const { signal, dropped, command } = frameOf(apparatus, end.id);
    if (!signal || (command && !dropped)) continue;
    const entriesAtOneEnd = signal === "entry" && route.kind === "entry" && end.cabin === route.end.cabin;
    if (entriesAtOneEnd || end === route.end) found.push(leverLeft(station, "lever-left", end.id, signal));
  }
  const standing = standingRoutes(station, apparatus);
  found.push(...standing.flatMap((other) => blockConflicts(station, route, other, standing.length + 1)));

  const line = { line: route.line };
  const barred = apparatus.barred.includes(route.line);
  if (route.kind === "entry" && barred && fitted(station, "occupied-line")) {
    found.push(finding(cite(station, "occupied-line"), "line-barred", { line }));
  }
  if (route.kind === "exit" && !barred && fitted(station, "exit-after-entry")) {
    found.push(finding(cite(station, "exit-after-entry"), "no-entry-yet", { line }));
  }
  const astray = station.handPoints.find(({ name }) => apparatus.reversed.includes(name));
  if (astray && station.handPointsLockedFor.includes(route.line)) {
    const normal = commandFor(station, { type: "points-moved", points: astray.name, reversed: false });
    found.push(finding(cite(station, "hand-points"), "hand-points-astray", { points: astray.name, line, normal }));
  }
  return found;
}

/** What to do about a route whose crank is turned: have it released, or put the crank back. */
function heldBy(station: Station, apparatus: Apparatus, route: RouteId, matter: Matter, key: string, part: string) {
  const commanded = sameRoute(frameOf(apparatus, route.direction).command, route);
  return finding(cite(station, matter), commanded ? key : "crank-still-turned", {
    part,
    route: routeName(route),
    crank: routeOf(station, route).crank,
    release: commandFor(station, { type: "route-released", route }),
    restore: commandFor(station, { type: "crank-restored", route }),
  });
}

function crankLocks(station: Station, apparatus: Apparatus, route: Route): Finding[] {
  const { command, crank } = frameOf(apparatus, route.direction);
  if (!sameRoute(command, route)) {
    const rules = cite(station, "crank-needs-command");
    const values = { crank: route.crank, route: routeName(route) };
    if (!command) return [finding(rules, "crank-not-commanded", values)];
    const turn = commandFor(station, { type: "crank-turned", route: command });
    return [finding(rules, "crank-other-command", { ...values, commanded: routeName(command), turn })];
  }
  if (crank) return [heldBy(station, apparatus, crank, "crank-needs-command", "crank-held", route.crank)];
  const wrong = fitted(station, "crank-needs-points") ? lyingWrong(apparatus, route.locked) : [];
  if (wrong.length === 0) return [];
  const moves = wrong
    .toSorted((a, b) => a.points.lever - b.points.lever)
    .map(({ points, reversed }) => commandFor(station, { type: "points-moved", points: points.name, reversed }));
  const values = { crank: route.crank, route: routeName(route), moves };
  const reconstructed = isReconstructed(station, route);
  return [{ ...finding(cite(station, "crank-needs-points"), "points-not-set", values), reconstructed }];
}

function restoreLocks(station: Station, apparatus: Apparatus, route: RouteId): Finding[] {
  const { command, signal } = frameOf(apparatus, route.direction);
  const found: Finding[] = [];
  if (sameRoute(command, route) && fitted(station, "command-holds-crank")) {
    found.push(heldBy(station, apparatus, route, "command-holds-crank", "crank-held", ""));
  }
  if (signal && fitted(station, "signal-holds-crank")) {
    found.push(leverLeft(station, "signal-holds-crank", route.direction, signal));
  }
  return found;
}

function signalLocks(station: Station, apparatus: Apparatus, direction: string, kind: Kind): Finding[] {
  const { command, crank, signal, spent } = frameOf(apparatus, direction);
  const values = { signal: signalOf(directionOf(station, direction), kind) };
  if (signal && signal !== kind) return [leverLeft(station, "opposed-signals", direction, signal)];
  const commanded = command?.kind === kind;
  if (crank?.kind !== kind && fitted(station, "signal-needs-crank")) {
    const rules = cite(station, "signal-needs-crank");
    const turn = commanded && commandFor(station, { type: "crank-turned", route: command });
    return [
      turn ? finding(rules, "signal-no-crank", { ...values, turn }) : finding(rules, "signal-no-command", values),
    ];
  }
  const fresh = commanded && !spent && (!crank || sameRoute(command, crank));
  if (!signal && (fresh || !fitted(station, "signal-clears-once"))) return [];
  return [
    finding(cite(station, "signal-clears-once"), commanded && spent ? "signal-spent" : "signal-no-command", values),
  ];
}

function pointsLocks(station: Station, apparatus: Apparatus, name: string): Finding[] {
  if (station.handPoints.some((points) => points.name === name)) {
    return standingRoutes(station, apparatus)
      .filter(({ line }) => station.handPointsLockedFor.includes(line))
      .map((route) =>
        finding(cite(station, "hand-points"), "hand-points-held", { part: name, route: routeName(route) }),
      );
  }
  if (!fitted(station, "crank-holds-points")) return [];
  return Object.values(apparatus.frames).flatMap(({ crank }) => {
    const route = crank && routeOf(station, crank);
    const held = route?.locked.find(({ points }) => points.name === name);
    if (!route || !held) return [];
    const found = heldBy(station, apparatus, route, "crank-holds-points", "lever-held", String(held.points.lever));
    return [{ ...found, reconstructed: held.reversed ? isReconstructed(station, route) : station.reconstructed }];
  });
}

/** Every lock that holds a handle, the most telling first. The drills and the proof both ask here. */
export function locksOn(station: Station, apparatus: Apparatus, move: Move): Finding[] {
  switch (move.type) {
    case "route-commanded":
      return commandLocks(station, apparatus, routeOf(station, move.route));
    case "route-released": {
      const { direction, line } = move.route;
      const held = frameOf(apparatus, direction).signal === "entry" && station.signalHoldsBlockFor.includes(line);
      return held ? [leverLeft(station, "signal-holds-block", direction, "entry")] : [];
    }
    case "crank-turned":
      return crankLocks(station, apparatus, routeOf(station, move.route));
    case "crank-restored":
      return restoreLocks(station, apparatus, move.route);
    case "signal-cleared":
      return signalLocks(station, apparatus, move.direction, move.kind);
    case "points-moved":
      return pointsLocks(station, apparatus, move.points);
    case "signal-replaced":
    case "barrier-moved":
      return [];
  }
}
