import { command } from "../../phrase.js";
import { MINUTE } from "../../time.js";
import { SIDES, sideOf } from "../layout/section.js";
import type { ActionOf } from "../state/actions.js";
import type { Event } from "../state/events.js";
import type { Scene, Train } from "../state/state.js";
import { findTrain, isOnLine, isWritten, queueOf, runsThrough } from "../traffic/trains.js";
import { planned } from "./timetable.js";
import { invalid, isComputer, unknownTrain, type Verdict } from "./verdicts.js";

const REPAIR_MINUTES = 60;
const CALL_OUT_MINUTES = 3;

export function fault(scene: Scene, { kind, station, train, minutes }: ActionOf<"fault">): Verdict {
  const { section, state, now } = scene;
  const status = { command: command({ verb: "status" }) };
  // With no station named, it strikes where a person will have to deal with it.
  const side = (station && sideOf(section, station)) || (SIDES.find((each) => !isComputer(scene, each)) ?? "odd");
  switch (kind) {
    case "wrong-control":
    case "wrong-token":
      return planned({ type: "slip-set", slip: kind === "wrong-control" ? "control" : "token" });
    case "broken-box":
      return planned({ type: "box-broken", side, until: now + (minutes ?? REPAIR_MINUTES) * MINUTE });
    case "call-out":
      return planned({ type: "operator-called", side, until: now + (minutes ?? CALL_OUT_MINUTES) * MINUTE });
    case "lost-key":
      return planned({ type: "key-lost", side });
    case "repair": {
      const events = SIDES.flatMap((each): Event[] => [
        ...(state.stations[each].brokenUntil === undefined ? [] : [{ type: "box-repaired", side: each } as const]),
        ...(state.losses.some((loss) => loss.side === each) ? [{ type: "token-recovered", side: each } as const] : []),
      ]);
      return events.length > 0 ? planned(...events) : invalid("nothing-to-repair", [], status);
    }
    default: {
      if (train !== undefined && !findTrain(state, train)) return unknownTrain(train);
      const unstarted = state.trains.filter((each) => each.authority && each.left === undefined);
      const suits = (each: Train) =>
        (train ?? each.number) === each.number && runsThrough(state, each) && !isWritten(each) && !each.stranded;
      const victim = [...state.trains.filter(isOnLine), ...unstarted, ...queueOf(state)].find(suits);
      if (!victim) return invalid("no-train-for-fault", [], { command: command({ verb: "train" }) });
      return planned({
        type: "mishap-set",
        train: victim.number,
        mishap: { kind, minutes: minutes ?? REPAIR_MINUTES },
      });
    }
  }
}
