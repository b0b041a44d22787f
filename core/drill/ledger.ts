// The examiner's running account: who owes what by when, and whom trains are waiting for.
import type { Time } from "../time.js";

/** A railway's duty, once it has an owner. It stays theirs if they hand the post over. */
export interface Owed {
  readonly id: string;
  readonly post: string;
  readonly owner: string;
  /** The last moment at which it is on time. */
  readonly due: Time;
  readonly lapsed?: boolean;
}

/** An unbroken stretch in which some train waits for one person. */
export interface Spell {
  readonly owner: string;
  /** When it began, or last moved on by a step. */
  readonly since: Time;
  readonly steps: readonly string[];
  /** A step earns its grace once, however often it is undone and done again. */
  readonly done: readonly string[];
}

export interface Ledger {
  readonly owed: readonly Owed[];
  readonly spells: readonly Spell[];
}

export const EMPTY_LEDGER: Ledger = { owed: [], spells: [] };

export type LedgerFact =
  | { readonly type: "duties-noted"; readonly arisen: readonly Owed[]; readonly closed: readonly string[] }
  /** Someone else moved the clock, and that time is not counted against the owners of these duties. */
  | { readonly type: "duties-deferred"; readonly duties: readonly string[]; readonly seconds: number }
  | { readonly type: "spells-noted"; readonly spells: readonly Spell[] };

const withOwed = (ledger: Ledger, ids: readonly string[], change: (owed: Owed) => Partial<Owed>): Ledger => ({
  ...ledger,
  owed: ledger.owed.map((owed) => (ids.includes(owed.id) ? { ...owed, ...change(owed) } : owed)),
});

export const withLapsed = (ledger: Ledger, ids: readonly string[]): Ledger =>
  withOwed(ledger, ids, () => ({ lapsed: true }));

export function evolveLedger(ledger: Ledger, fact: LedgerFact): Ledger {
  switch (fact.type) {
    case "duties-noted":
      return { ...ledger, owed: [...ledger.owed.filter(({ id }) => !fact.closed.includes(id)), ...fact.arisen] };
    case "duties-deferred":
      return withOwed(ledger, fact.duties, ({ due }) => ({ due: due + fact.seconds }));
    case "spells-noted":
      return { ...ledger, spells: fact.spells };
  }
}
