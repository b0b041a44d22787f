import type { Turn } from "../../drill/railway.js";
import { command } from "../../phrase.js";
import { frameOf } from "../apparatus/apparatus.js";
import { locksOn } from "../apparatus/locks.js";
import { IMPIEGAT } from "../layout/layout.js";
import { foremost } from "../layout/rules.js";
import { postAt, signalsOf } from "../layout/station.js";
import type { ActionOf } from "../state/actions.js";
import type { Scene, StationEvent } from "../state/state.js";
import { dutiesLeft, faultName, faultOf, partsFor, postFor, sameFault } from "../traffic/defects.js";
import { checkRoute } from "./handles.js";
import { asPost, carriedOut, invalid, type Verdict } from "./verdict.js";

const caused = (event: StationEvent): Verdict => ({ outcome: "done", events: [event] });

export function partsOpenTo({ station }: Scene, kind: ActionOf<"fault">["kind"]): string[] {
  if (kind === "wagons") return [];
  return kind === "hand" ? station.handPoints.map(({ name }) => name) : partsFor(station, kind).map(({ part }) => part);
}

export function causeFault(scene: Scene, { kind, part, direction, on }: ActionOf<"fault">): Verdict {
  const { station, state } = scene;
  if (kind === "wagons") {
    const [route] = station.routes;
    const example = command({ verb: "fault", kind, direction: route?.direction, on: route?.line });
    if (!direction || !on) return invalid("wagons-where", { example });
    if (state.wagons.some((job) => job.direction === direction && job.line === on)) return invalid("fault-repeated");
    return checkRoute(scene, direction, on) ?? caused({ type: "wagons-waiting", shunt: { direction, line: on } });
  }
  const parts = partsOpenTo(scene, kind);
  if (parts.length === 0) return invalid("fault-impossible");
  if (!part || !parts.includes(part)) {
    return invalid("fault-where", { parts, example: command({ verb: "fault", kind, part: parts[0] }) });
  }
  if (kind === "hand") {
    const move = { type: "points-moved", points: part, reversed: true } as const;
    const lock = foremost(locksOn(station, state.apparatus, move));
    return lock ? { outcome: "locked", finding: lock } : caused(move);
  }
  const fault = { kind, part };
  if ([...state.looming, ...state.defects].some((other) => sameFault(other, fault))) return invalid("fault-repeated");
  return caused({ type: "fault-loomed", fault });
}

export function doDuty(scene: Scene, { duty, part }: ActionOf<"defect">, turn: Turn): Verdict {
  const defects = scene.state.defects.filter((defect) => defect.part === part);
  const defect = defects.find((open) => dutiesLeft(open).includes(duty));
  if (defect) {
    const post = postFor(scene.station, defect, duty);
    const event = { type: "duty-done", fault: faultOf(defect), duty, by: turn.operators[post] } as const;
    return asPost(scene, turn, post, () => carriedOut(post, [event]));
  }
  const signal = duty === "phone" && signalsOf(scene.station).find(({ name }) => name === part);
  if (signal && postAt(scene.station, signal.end) !== IMPIEGAT) {
    const frame = frameOf(scene.state.apparatus, signal.end.id);
    const untold = scene.state.leversDue[signal.end.id] !== undefined || scene.state.unphoned.includes(signal.end.id);
    const call = { type: "duty-done", fault: { kind: "forgotten", part }, duty, by: turn.operators[IMPIEGAT] } as const;
    // He may call again, but only the first call is work.
    const events = [untold ? call : ({ type: "phoned-again", part } as const)];
    if (frame.signal === signal.kind && frame.dropped)
      return asPost(scene, turn, IMPIEGAT, () => carriedOut(IMPIEGAT, events));
  }
  const [other] = defects;
  if (!other) return invalid("no-defect", { part });
  const left = dutiesLeft(other).map((next) => command({ verb: "defect", duty: next, part }));
  return invalid(left.length > 0 ? "other-duty" : "gang-coming", { defect: faultName(other), left });
}
