import type { Turn } from "../../drill/railway.js";
import { IMPIEGAT } from "../layout/layout.js";
import type { StationAction } from "../state/actions.js";
import type { Scene } from "../state/state.js";
import { causeFault, doDuty } from "./faults.js";
import { commandRoute, release, workBarrier, workCrank, workHandPoints, workLever, workSignal } from "./handles.js";
import { orderSetback, orderShunt } from "./shunting.js";
import { addTrain, delayTrain } from "./timetable.js";
import { asPost, type Verdict } from "./verdict.js";
import { write } from "./write.js";

export function decide(scene: Scene, action: StationAction, turn: Turn): Verdict {
  const asImpiegat = (judge: () => Verdict) => asPost(scene, turn, IMPIEGAT, judge);
  switch (action.verb) {
    case "entry":
    case "exit":
      return asImpiegat(() => commandRoute(scene, action));
    case "release":
      return asImpiegat(() => release(scene, action));
    case "shunt":
      return asImpiegat(() => orderShunt(scene, action));
    case "setback":
      return asImpiegat(() => orderSetback(scene, action));
    case "write":
      return asImpiegat(() => write(scene, action));
    case "barrier":
      return workBarrier(scene, action, turn);
    case "lever":
      return workLever(scene, action, turn);
    case "crank":
      return workCrank(scene, action, turn);
    case "signal":
      return workSignal(scene, action, turn);
    case "points":
      return workHandPoints(scene, action, turn);
    case "defect":
      return doDuty(scene, action, turn);
    case "train":
      return addTrain(scene, action);
    case "delay":
      return delayTrain(scene, action);
    case "fault":
      return causeFault(scene, action);
  }
}
