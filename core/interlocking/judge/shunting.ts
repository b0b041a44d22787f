import { standingRoutes } from "../apparatus/apparatus.js";
import { IMPIEGAT } from "../layout/layout.js";
import { cite, finding, lineList, routeName } from "../layout/rules.js";
import { allLines, findDirection, linesTo } from "../layout/station.js";
import type { ActionOf } from "../state/actions.js";
import type { Scene, Train } from "../state/state.js";
import { zoneOf } from "../traffic/movements.js";
import { exitFrom, findTrain, isStranded, isVacant, permittedLines } from "../traffic/trains.js";
import { shuntingRules } from "./block-rules.js";
import { checkRoute } from "./handles.js";
import { ofShunt } from "./hazards.js";
import { carriedOut, invalid, type Verdict } from "./verdict.js";

const oneAtATime = ({ state }: Scene) =>
  state.shunt && invalid("shunting-under-way", { line: { line: state.shunt.line } });

export function orderShunt(scene: Scene, { direction, line }: ActionOf<"shunt">): Verdict {
  const { station, state } = scene;
  const refusal = checkRoute(scene, direction, line) ?? oneAtATime(scene);
  if (refusal) return refusal;
  const shunt = { direction, line };
  const breaches = standingRoutes(station, state.apparatus)
    .filter((route) => zoneOf(station, line).stoppedBy.includes(route.line))
    .map((route) => finding(shuntingRules(station, shunt), "no-shunting", { route: routeName(route), line: { line } }));
  const [job] = state.wagons;
  if (job && breaches.length === 0 && !state.wagons.some((each) => each.direction === direction && each.line === line))
    return invalid("wagons-elsewhere", { place: { place: job.direction }, line: { line: job.line } });
  return carriedOut(IMPIEGAT, [{ type: "shunt-ordered", shunt }], breaches, [ofShunt(shunt)]);
}

/** A train draws out at the end opposite to the one that it came in by, and by the main line where it can. */
function wayOut({ station }: Scene, train: Train, line: number): string | undefined {
  const cameBy = train.from && findDirection(station, train.from)?.cabin;
  const cost = ({ cabin, keepsAbove }: (typeof station.directions)[number]) =>
    (cabin === cameBy ? 2 : 0) + (keepsAbove ? 1 : 0);
  return station.directions
    .filter(({ id }) => [line, train.line ?? 0].every((each) => linesTo(station, id).includes(each)))
    .sort((a, b) => cost(a) - cost(b))[0]?.id;
}

/** The lines that a train could be set back onto, and leave from afterwards. */
export function refuges(scene: Scene, train: Train): number[] {
  const { station, state } = scene;
  const usable = isStranded(station, train)
    ? permittedLines(station, { to: train.to })
    : permittedLines(station, train);
  return allLines(station).filter(
    (line) => usable.includes(line) && isVacant(state, line) && !exitFrom(state, line) && wayOut(scene, train, line),
  );
}

export function orderSetback(scene: Scene, { train: id, line }: ActionOf<"setback">): Verdict {
  const { station, state } = scene;
  const rules = cite(station, "setting-back");
  const train = findTrain(state, id);
  if (train?.phase !== "standing") return invalid("not-standing", { train: id }, rules);
  const refusal = oneAtATime(scene);
  if (refusal) return refusal;
  const exit = standingRoutes(station, state.apparatus).find(
    (route) => route.kind === "exit" && route.line === train.line,
  );
  if (exit) return invalid("exit-stands", { route: routeName(exit) }, rules);
  const lines = refuges(scene, train);
  const direction = lines.includes(line) && wayOut(scene, train, line);
  if (direction) return carriedOut(IMPIEGAT, [{ type: "shunt-ordered", shunt: { direction, line, train: id } }]);
  return invalid(lines.length > 0 ? "other-refuge" : "no-refuge", { train: id, lines: lineList(lines) }, rules);
}
