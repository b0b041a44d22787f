import { IMPIEGAT } from "../layout/layout.js";
import { cite, says } from "../layout/rules.js";
import { cabinOf, leversOf, postAt, type Station, signalsOf } from "../layout/station.js";
import type { DefectKind, Duty } from "../state/actions.js";
import type { Defect, Fault, StationState } from "../state/state.js";

/** What each defect asks of the staff, in order. A wire is mended by the maintenance gang, once reported. */
const DUTIES_FOR: Record<DefectKind, readonly Duty[]> = {
  trailed: ["repair", "record", "report"],
  stiff: ["repair", "record"],
  wire: ["report", "record"],
  forced: ["record"],
  forgotten: ["phone"],
  overrun: ["report"],
};

export const sameFault = (a: Fault, b: Fault): boolean => a.kind === b.kind && a.part === b.part;

export const faultOf = ({ kind, part }: Fault): Fault => ({ kind, part });

export const dutiesLeft = (defect: Defect): Duty[] => DUTIES_FOR[defect.kind].filter((duty) => !defect.done[duty]);

export const isSettled = (defect: Defect): boolean =>
  dutiesLeft(defect).length === 0 && (defect.kind !== "wire" || defect.done.repair !== undefined);

export const isBroken = (state: StationState, kind: DefectKind, part: string): boolean =>
  state.defects.some((defect) => sameFault(defect, { kind, part }) && !defect.done.repair);

/** The parts that a kind of defect can strike, each with the post that works it. */
export function partsFor(station: Station, kind: DefectKind): { part: string; post: string }[] {
  switch (kind) {
    case "trailed":
    case "stiff":
      return leversOf(station).map(({ cabin, points }) => ({ part: points.name, post: cabinOf(station, cabin).post }));
    case "forced":
      return station.directions.flatMap((end) =>
        end.barrier ? [{ part: end.barrier, post: postAt(station, end) }] : [],
      );
    case "wire":
    case "forgotten":
    case "overrun":
      return signalsOf(station).map(({ name, end }) => ({ part: name, post: postAt(station, end) }));
  }
}

export const postWorking = (station: Station, fault: Fault): string =>
  partsFor(station, fault.kind).find(({ part }) => part === fault.part)?.post ?? IMPIEGAT;

export const postFor = (station: Station, fault: Fault, duty: Duty): string =>
  duty === "report" || duty === "phone" ? IMPIEGAT : postWorking(station, fault);

export const dutyRules = (station: Station, { kind }: Fault, duty: Duty): string[] =>
  (duty === "record" || duty === "report") && kind !== "overrun" ? cite(station, duty, kind) : cite(station, kind);

export const faultName = ({ kind, part }: Fault) => says(`defect-${kind}`, { part });
