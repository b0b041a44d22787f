import { type Phrase, phrase } from "../phrase.js";

/** Each kind, with the point of §2.4 that it breaks, if any, and the other rules at stake. */
const KINDS = {
  jump: { point: "a" },
  "wrong-token": { point: "a" },
  "broken-run": { point: "a", rule: "phylax:4.1" },
  "outside-section": { point: "a", rule: "phylax:1" },
  "second-row": { point: "b" },
  "two-trains": { point: "b" },
  "no-train": { point: "b" },
  "controls-differ": { point: "c" },
  "tokens-differ": { point: "c" },
  "no-control": { point: "c" },
  "no-token": { point: "c" },
  "books-differ": { point: "d" },
  "not-in-other": { point: "d" },
  unreadable: { rule: "phylax:2.3" },
  "wrong-column": { rule: "phylax:2.3" },
  "no-plates": { rule: "phylax:4.6" },
  "cancelled-with-token": { rule: "phylax:4.8" },
  "not-suspended": { rule: "phylax:6" },
  "not-resumed": { rule: "phylax:6" },
} as const satisfies Record<string, Basis>;

interface Basis {
  readonly point?: "a" | "b" | "c" | "d";
  readonly rule?: string;
}

export type ViolationKind = keyof typeof KINDS;

export interface Violation {
  readonly kind: ViolationKind;
  readonly row: number;
  /** The register's column, 1–12. */
  readonly column: number;
  readonly point: Basis["point"];
  readonly rules: readonly string[];
  readonly says: Phrase;
}

export function violation(kind: ViolationKind, row: number, column: number, values?: Phrase["values"]): Violation {
  const { point, rule }: Basis = KINDS[kind];
  const rules = [...(point ? ["phylax:2.4"] : []), ...(rule ? [rule] : [])];
  return { kind, row, column, point, rules, says: phrase(`audit-${kind}`, values) };
}
