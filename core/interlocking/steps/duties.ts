// What is owed at a station, though no train waits for it.
import { dutyOf } from "../../drill/duties.js";
import type { Announced, Duty, Options } from "../../drill/railway.js";
import { command, type Phrase } from "../../phrase.js";
import { MINUTE } from "../../time.js";
import { isTryingOut } from "../judge/block-rules.js";
import { IMPIEGAT } from "../layout/layout.js";
import { finding, says } from "../layout/rules.js";
import { postAt, type Station } from "../layout/station.js";
import type { Scene, StationEvent, Train } from "../state/state.js";
import { cellsDue } from "../traffic/book.js";
import { DUTY_GRACE, HANDLE_GRACE, LEVER_GRACE } from "../traffic/times.js";
import { DUTY_KINDS, type Owing } from "./cabin.js";
import type { StationStep } from "./steps.js";

const within = (kind: Owing["kind"]) =>
  kind === "signal" ? LEVER_GRACE : kind === "barrier" || kind === "handles" ? HANDLE_GRACE : DUTY_GRACE;

function cellDuties({ state }: Scene, train: Train): Duty<StationEvent>[] {
  const cells = cellsDue(state, train);
  return cells.map(({ column, since }) => {
    const together = cells.filter((cell) => cell.since === since).map((cell) => `${cell.column}=${cell.value}`);
    const write = command({ verb: "write", train: train.id, cells: together.join(" ") });
    const found = { ...finding([], "cells-unwritten", { train: train.id, write }), reconstructed: true };
    return {
      id: `book ${train.id} ${column}`,
      kind: "book",
      essential: "write",
      post: IMPIEGAT,
      train: train.id,
      within: within("book"),
      what: says("owed-book", { train: train.id }),
      finding: found,
      events: [{ type: "cells-overdue", train: train.id, columns: [column], post: IMPIEGAT, finding: found }],
    };
  });
}

export function duties(scene: Scene, steps: readonly StationStep[]): Duty<StationEvent>[] {
  const ofSteps = steps.flatMap(({ owed, ...step }) =>
    owed && (owed.kind === "defect" || !isTryingOut(scene))
      ? [dutyOf(step, owed.kind, within(owed.kind), owed.what)]
      : [],
  );
  return [...ofSteps, ...scene.state.trains.flatMap((train) => cellDuties(scene, train))];
}

export function briefing(station: Station, { book }: Options, post: string): Announced[] {
  const ends = station.directions.filter((end) => postAt(station, end) === post);
  const applies: Record<Owing["kind"], boolean> = {
    signal: ends.length > 0,
    barrier: ends.some(({ barrier }) => barrier),
    handles: ends.length > 0,
    release: post === IMPIEGAT,
    book: post === IMPIEGAT && book === "self",
    defect: true,
    shunt: true,
  };
  const minutes = (kind: Owing["kind"]) => ({ minutes: within(kind) / MINUTE, write: command({ verb: "write" }) });
  // Defects and shunting may come in any drill, but share one line so that a first drill opens briefly.
  const saying = (kind: Owing["kind"]): Phrase => says(`brief-${kind === "shunt" ? "defect" : kind}`, minutes(kind));
  const ordered = station.system === "henning" && applies.barrier ? [{ kind: "order", says: says("brief-order") }] : [];
  return [...ordered, ...DUTY_KINDS.filter((kind) => applies[kind]).map((kind) => ({ kind, says: saying(kind) }))];
}
