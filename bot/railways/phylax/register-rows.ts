import type { Cell } from "../../../core/phylax/register/page.js";

/** A row in one language. */
export type Row = { readonly cells: readonly Cell[]; readonly remarks: string } | { readonly across: string };

export const REGISTER_FORMATS = ["csv", "print"] as const;

export interface RegisterArgs {
  readonly format?: (typeof REGISTER_FORMATS)[number];
  readonly station?: string;
  readonly page?: number;
}
