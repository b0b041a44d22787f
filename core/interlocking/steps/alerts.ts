// A window is told to the impiegat, once, as soon as its command can be given and only if it has not been.
import type { Situation } from "../../drill/railway.js";
import { isAllowed } from "../judge/moves.js";
import { IMPIEGAT, type Kind } from "../layout/layout.js";
import type { Scene, StationEvent, Train } from "../state/state.js";
import { isSettingBack, windowOpens } from "../traffic/trains.js";
import { commanded, isOpen, needsAhead } from "./block.js";

export function windowAlerts(scene: Scene, operators: Situation["operators"]): StationEvent[] {
  const { state, now } = scene;
  // With nobody at any post, the room is watching the computer work.
  if (!(IMPIEGAT in operators) && Object.keys(operators).length > 0) return [];
  const isUntold = (train: Train, kind: Kind) =>
    now >= windowOpens(train, kind) && !train.alerts.includes(`${kind}-window`);
  if (!state.trains.some((train) => isUntold(train, "exit") || (train.phase === "coming" && isUntold(train, "entry"))))
    return [];
  for (const need of needsAhead(scene, now)) {
    const { train, kind } = need;
    if (!isUntold(train, kind) || isSettingBack(state, train) || !isOpen(scene, need)) continue;
    const route = need.routes.find((each) => isAllowed(scene, commanded(each)));
    if (route) return [{ type: "window-opened", train: train.id, kind, line: route.line }];
  }
  return [];
}
