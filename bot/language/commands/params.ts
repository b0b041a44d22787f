/** How an argument is written, and so how it is read, offered as buttons and heard. */
type Shape =
  | { readonly kind: "number"; readonly min: number; readonly max: number }
  /** A station line, Roman or Arabic. */
  | { readonly kind: "line" }
  /** A clock reading. Its value is the time of day; see `occurrence`. */
  | { readonly kind: "time" }
  /** A train's number as a string, or one short word such as `dres`. */
  | { readonly kind: "train" }
  /** The id of one of the railway's terms. A message `<domain>-<id>` may add words for it. */
  | { readonly kind: "name"; readonly domain: string }
  /** Each value has a message `<set>-<value>`. */
  | { readonly kind: "choice"; readonly set: string; readonly values: readonly string[] }
  /** True when the argument's own word is present. */
  | { readonly kind: "flag" }
  /** One word, as typed. */
  | { readonly kind: "word" }
  /** A mention or a name. */
  | { readonly kind: "person" }
  /** The rest of the message, as typed. */
  | { readonly kind: "text"; readonly max: number };

export interface Traits {
  /**
   * The argument's message, `param-<name>` unless given. Its value is the argument's word, `.also` lists other words
   * for it, and `.ask` is the question put when it is missing.
   */
  readonly key?: string;
  /** Its word introduces it (`arrives 10:10`, `start=10:00`): `always`, or `optionally` where its place tells too. */
  readonly keyed?: "always" | "optionally";
  /** It is written `word=value`. */
  readonly setting?: boolean;
}

export type Param<T = unknown> = Shape & Traits & { readonly optional?: boolean; readonly valueType?: T };

export const number = (min: number, max: number, traits?: Traits): Param<number> => ({
  kind: "number",
  min,
  max,
  ...traits,
});
export const line = (traits?: Traits): Param<number> => ({ kind: "line", ...traits });
export const time = (traits?: Traits): Param<number> => ({ kind: "time", ...traits });
export const train = (traits?: Traits): Param<string> => ({ kind: "train", ...traits });
export const name = (domain: string, traits?: Traits): Param<string> => ({ kind: "name", domain, ...traits });
export const word = (traits?: Traits): Param<string> => ({ kind: "word", ...traits });
export const person = (traits?: Traits): Param<string> => ({ kind: "person", ...traits });
export const text = (max: number, traits?: Traits): Param<string> => ({ kind: "text", max, ...traits });
export const flag = (traits?: Traits): Param<boolean | undefined> => ({ kind: "flag", optional: true, ...traits });

export const choice = <const V extends string>(set: string, values: readonly V[], traits?: Traits): Param<V> => ({
  kind: "choice",
  set,
  values,
  ...traits,
});

export const optional = <T>(param: Param<T>): Param<T | undefined> => ({ ...param, optional: true });

export const paramKey = (id: string, param: Param): string => param.key ?? `param-${id}`;
