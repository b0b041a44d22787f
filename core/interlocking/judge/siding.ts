// A derail shoe guards its running line only while its points lie normal, whichever end a train uses.
import type { Finding } from "../../phrase.js";
import { commandFor, standingRoutes } from "../apparatus/apparatus.js";
import { cite, finding, routeName } from "../layout/rules.js";
import { leversOf, type RouteId } from "../layout/station.js";
import type { Scene } from "../state/state.js";
import { movements } from "../traffic/movements.js";

export const sidingsOpen = ({ station, state }: Scene, { line }: RouteId): Finding[] =>
  leversOf(station).flatMap(({ points: { name, shoe, from }, cabin }) => {
    if (!shoe || from !== line || !state.apparatus.reversed.includes(name)) return [];
    const normal = commandFor(station, { type: "points-moved", points: name, reversed: false });
    return [
      finding(cite(station, "shoe"), "siding-open", { points: name, line: { line }, cabin: { line: cabin }, normal }),
    ];
  });

export function sidingOpened(scene: Scene, name: string): Finding[] {
  const { station, state } = scene;
  const points = leversOf(station).find((lever) => lever.points.name === name)?.points;
  if (!points?.shoe) return [];
  return [
    ...standingRoutes(station, state.apparatus),
    ...movements(scene).flatMap(({ train, route }) => (train ? route : [])),
  ]
    .filter(({ line }) => line === points.from)
    .map((route) => finding(cite(station, "shoe"), "siding-needed", { points: name, route: routeName(route) }));
}
