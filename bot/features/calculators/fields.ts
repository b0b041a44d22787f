import type { Time } from "../../../core/time.js";
import type { Dimension } from "./units.js";

export interface Quantity {
  readonly kind: "quantity";
  readonly dimension: Dimension;
  readonly min: number;
  readonly max: number;
  /** It is filled only where its name is given, never by its place. */
  readonly named?: boolean;
}

type Shape =
  | Quantity
  | { readonly kind: "flag" }
  /** Each value has a message `calc-<set>-<value>`. */
  | { readonly kind: "choice"; readonly set: string; readonly values: readonly string[] }
  | { readonly kind: "runs" };

/** One of a calculator's inputs. The message `calc-field-<id>` holds its name, and `.also` other words for it. */
export type Field<T = unknown> = Shape & { readonly valueType?: T };

export type Fields = Readonly<Record<string, Field>>;

export type Values<F extends Fields> = { readonly [K in keyof F]?: NonNullable<F[K]["valueType"]> };

export interface Run {
  readonly departs: Time;
  readonly arrives?: Time | undefined;
}

export const quantity = (dimension: Dimension, min: number, max: number): Field<number> => ({
  kind: "quantity",
  dimension,
  min,
  max,
});

export const named = (field: Field<number>): Field<number> =>
  field.kind === "quantity" ? { ...field, named: true } : field;

/** False where it is negated: “not guarded”. */
export const flag: Field<boolean> = { kind: "flag" };

export const runs: Field<readonly Run[]> = { kind: "runs" };

export const oneOf = <const V extends string>(set: string, values: readonly V[]): Field<V> => ({
  kind: "choice",
  set,
  values,
});
