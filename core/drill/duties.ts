// Omissions. A railway lists what is owed; the drill gives each duty its owner and its time, and charges it once.
import { command, type Phrase, phrase } from "../phrase.js";
import type { Time } from "../time.js";
import { stepKey } from "./holding.js";
import { EMPTY_LEDGER, type Owed } from "./ledger.js";
import { holderOf } from "./posts.js";
import type { Duty, Step } from "./railway.js";
import type { Drill, Fact } from "./state.js";

/** The duty to take a step. */
export function dutyOf(step: Step, kind: string, within: number, what: Phrase): Duty<never> {
  const { post, action, rules } = step;
  const next = phrase("owed-undone.next", { command: command(action) });
  return {
    id: `${kind} ${stepKey(step)}`,
    kind,
    post,
    within,
    what,
    finding: { rules, holds: phrase("owed-undone", { what }), next },
  };
}

export const owedIn = ({ ledger = EMPTY_LEDGER }: Drill): readonly Owed[] => ledger.owed;

export const unlapsed = (drill: Drill): Owed[] => owedIn(drill).filter(({ lapsed }) => !lapsed);

/** Brings the ledger into line with the railway's list. The computer's duties are not entered. */
export function noteDuties(drill: Drill, duties: readonly Duty[], now: Time): Fact[] {
  const known = new Set(owedIn(drill).map(({ id }) => id));
  const listed = new Set(duties.map(({ id }) => id));
  const closed = [...known].filter((id) => !listed.has(id));
  const arisen = duties.flatMap(({ id, post, within }) => {
    const owner = holderOf(drill, post)?.id;
    return owner === undefined || known.has(id) ? [] : [{ id, post, owner, due: now + within }];
  });
  return arisen.length + closed.length > 0 ? [{ type: "duties-noted", arisen, closed }] : [];
}

/** The duties whose time stands still while `mover` moves the clock: those of everyone else who is at their post. */
export const sparedBy = (drill: Drill, mover: string | undefined): Owed[] =>
  unlapsed(drill).filter(({ owner, post }) => owner !== (mover ?? owner) && holderOf(drill, post)?.id === owner);

/** One person's duties of one kind, for one train, that lapse together are one mistake. */
export function charges(lapsing: readonly Owed[], duties: readonly Duty[]): Fact[] {
  const mistakes = new Map<string, { owner: string; first: Duty; all: Duty[] }>();
  for (const { id, owner } of lapsing) {
    const duty = duties.find((listed) => listed.id === id);
    if (!duty) continue;
    const key = JSON.stringify([owner, duty.post, duty.kind, duty.train]);
    const mistake = mistakes.get(key) ?? { owner, first: duty, all: [] };
    mistakes.set(key, { ...mistake, all: [...mistake.all, duty] });
  }
  return [...mistakes.values()].flatMap(
    ({ owner, first: { post, finding, kind, hazards, essential }, all }): Fact[] => [
      {
        type: "breached",
        post,
        person: owner,
        finding,
        stopped: false,
        ...(hazards && { hazards }),
        omitted: { kind, ids: all.map(({ id }) => id), ...(essential && { essential }) },
      },
      ...all.flatMap(({ events = [] }) => events.map((event) => ({ type: "railway" as const, event }))),
    ],
  );
}
