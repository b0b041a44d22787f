// What each operator owes. The drill keeps the time, and charges what is left undone.
import type { Duty, Hold } from "../../drill/railway.js";
import { command, type Finding, type Phrase } from "../../phrase.js";
import { MINUTE } from "../../time.js";
import { failureOf, spareTokens } from "../judge/permission.js";
import { isComputer } from "../judge/verdicts.js";
import { opposite, SIDES } from "../layout/section.js";
import { isUnwritten, owedCells } from "../register/cells.js";
import { makeCells } from "../register/write.js";
import type { Action } from "../state/actions.js";
import type { Event } from "../state/events.js";
import type { Desk, Scene } from "../state/state.js";
import { askSteps } from "../steps/line-clear.js";
import { regimeSteps } from "../steps/regime.js";
import { describeTokens, finding, reconstructed, says } from "../telling/wording.js";
import { AT_ONCE_MINUTES, awaitsSuccessor, movementsOf, queueOf } from "../traffic/trains.js";

/** The instruction sets no time for going back to tokens. This is ours. */
export const RESUME_MINUTES = 15;

export type Kind = "telegram" | "box" | "register";

type Owed = Omit<Duty<Event>, "post" | "within" | "kind"> & { readonly kind: Kind; readonly within?: number };

export function dutiesOf(scene: Scene): Duty<Event>[] {
  return SIDES.filter((side) => !isComputer(scene, side)).flatMap((side) => {
    const post = scene.section[side].id;
    return [reports, changeOfWorking, tokensOnDesk, openBox, cells]
      .flatMap((owed) => owed({ ...scene, side }))
      .map((duty) => ({ within: AT_ONCE_MINUTES * MINUTE, ...duty, id: `${post} ${duty.id}`, post }));
  });
}

const told = (key: string, paragraphs: string[], values?: Phrase["values"]): { what: Phrase; finding: Finding } => ({
  what: says(`${key}.what`, values),
  finding: finding(key, paragraphs, values),
});

function reports({ state, side }: Desk): Owed[] {
  return state.trains.flatMap((train) =>
    movementsOf(train)
      .filter((movement) => movement.side === side && !train.reports[movement.report] && !train.wrecked)
      .filter(({ report }) => report !== "arrival" || !awaitsSuccessor(state, train))
      .map(({ report }) => ({
        id: `${report} ${train.number}`,
        kind: "telegram",
        train: train.number,
        ...told(`owes-${report}`, report === "banker" ? ["4.2", "3"] : ["3"], { train: train.number }),
      })),
  );
}

/** A failure is acted on without delay (§8). A train that merely needs a written authority shows as that train's delay. */
function changeOfWorking(desk: Desk): Owed[] {
  const { stage } = desk.state.regime;
  const failure = failureOf(desk.state);
  if ((stage === "tokens" && !failure) || regimeSteps(desk).length === 0) return [];
  const duty = { id: `regime ${stage}`, kind: "telegram" } as const;
  if (stage === "suspending" || stage === "resuming") return [{ ...duty, ...told("owes-answer", ["6"]) }];
  if (failure) return [{ ...duty, ...told("owes-suspension", [...new Set([failure.paragraph, "8", "6"])]) }];
  // In free practice operators may have a cause of their own for written authorities.
  if (!desk.state.scripted && !desk.state.regime.rescuing) return [];
  const { what, finding: late } = told("owes-resumption", desk.state.regime.rescuing ? ["7"] : ["6", "8"]);
  return [{ ...duty, what, finding: reconstructed(late), within: RESUME_MINUTES * MINUTE }];
}

function tokensOnDesk(desk: Desk): Owed[] {
  const { brokenUntil, locked, keyLost } = desk.state.stations[desk.side];
  const spare = spareTokens(desk);
  if (spare.length === 0 || brokenUntil !== undefined) return [];
  const { what, finding: found } = told("owes-token", ["1"], {
    tokens: describeTokens(spare),
    command: command({ verb: "insert" }),
  });
  const opening = { command: command({ verb: "box", move: keyLost ? "spare-key" : "unlock" }) };
  const next = locked ? says(keyLost ? "key-lost.next" : "box-is-locked.next", opening) : found.next;
  return [{ id: "token", kind: "box", what, finding: { ...found, next } }];
}

/** It ends when the operator goes out, which is where an open box is charged. Leaving the post is going out too. */
function openBox({ state, side, now }: Desk): Owed[] {
  const { calledOutAt, locked } = state.stations[side];
  if (calledOutAt === undefined || locked) return [];
  const owed = { what: says("owes-lock"), finding: finding("left-unlocked", ["3"]) };
  return [{ id: `lock ${calledOutAt}`, kind: "box", within: calledOutAt - now, ...owed }];
}

/** The cells that one exchange brings are one duty. */
function cells({ state, side }: Desk): Owed[] {
  return state.trains.flatMap((train) => {
    const empty = owedCells(state, train, side).filter((cell) => isUnwritten(train, side, cell));
    const times = new Set(empty.flatMap(({ since }) => since ?? []));
    return [...times].map((since): Owed => {
      const due = empty.filter((cell) => cell.since === since);
      const { what, finding: found } = told("owes-cells", ["2", "2.3"], {
        train: train.number,
        columns: due.map(({ column }) => column),
        ...(state.mode === "guided" && {
          command: command({ verb: "write", train: train.number, late: true, cells: makeCells(due) }),
        }),
      });
      return {
        id: `cells ${train.number} ${since}`,
        kind: "register",
        essential: "write",
        train: train.number,
        what,
        // An exam's debrief can be read at any time, and must not give the values away.
        finding: state.mode === "guided" ? found : { ...found, next: says("written-late.next") },
        events: [{ type: "cells-overdue", side, train: train.number, since }],
      };
    });
  });
}

/** A train that was refused with nothing in the way waits for the refuser, until it is asked for again. */
export function holdsOf(scene: Scene): Hold<Action>[] {
  return queueOf(scene.state).flatMap((train): Hold<Action>[] => {
    const { number, from, readyAt, refusedWithoutCause, retryAt = scene.now } = train;
    if (!refusedWithoutCause) return [];
    const post = scene.section[opposite(from)].id;
    const hold = { post, action: { verb: "grant", train: number }, deadline: readyAt, caused: true } as const;
    if (scene.now < retryAt) return [hold];
    return askSteps({ ...scene, side: from }, train).map((asking) => ({ ...hold, excuses: asking }));
  });
}
