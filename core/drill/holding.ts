// Delay. The minutes for which a train waits for a person come out the same in one long wait as in many short ones.
import { MINUTE, type Time } from "../time.js";
import { EMPTY_LEDGER, type Spell } from "./ledger.js";
import { holderOf } from "./posts.js";
import type { Hold } from "./railway.js";
import type { Drill, Fact } from "./state.js";

/** A person has this long for each step before the delay to a train is counted against them. */
const GRACE = MINUTE;

export const stepKey = ({ post, action }: Hold): string => [post, ...Object.values(action)].join(" ");

function carriedOn(spell: Spell, steps: readonly string[], now: Time): Spell {
  const fresh = spell.steps.filter((step) => !steps.includes(step) && !spell.done.includes(step));
  return { ...spell, steps, ...(fresh.length > 0 && { since: now, done: [...spell.done, ...fresh] }) };
}

/** What passing from `from` to `until` with these steps undone costs. A `mover` is charged alone, but for holds that another caused. */
export function holding(drill: Drill, steps: readonly Hold[], from: Time, until: Time, mover?: string): Fact[] {
  const before = (drill.ledger ?? EMPTY_LEDGER).spells;
  const excused = steps.flatMap(({ excuses }) => (excuses ? [stepKey(excuses)] : []));
  const overdue = steps
    .filter(({ deadline = until }) => deadline < until)
    .filter(({ post, caused }) => caused || mover === undefined || holderOf(drill, post)?.id === mover)
    .filter((step) => !excused.includes(stepKey(step)));
  const owners = new Set(overdue.flatMap(({ post }) => holderOf(drill, post)?.id ?? []));
  const spells: Spell[] = [];
  const held: Fact[] = [];
  for (const owner of owners) {
    const own = overdue.filter(({ post }) => holderOf(drill, post)?.id === owner);
    const deadline = Math.min(...own.map((step) => step.deadline ?? until));
    const running = before.find((spell) => spell.owner === owner);
    const keys = own.map(stepKey);
    const spell = running ? carriedOn(running, keys, from) : { owner, since: from, steps: keys, done: [] };
    const since = Math.max(spell.since, deadline);
    const seconds = until - Math.max(from, since + GRACE);
    spells.push({ ...spell, since });
    if (seconds > 0) held.push({ type: "held-train", person: owner, seconds });
  }
  return JSON.stringify(spells) === JSON.stringify(before) ? held : [{ type: "spells-noted", spells }, ...held];
}
