import type { Param } from "./params.js";

export const TOPICS = ["drill", "operate", "records", "learn", "instruct", "settings"] as const;

export type Args = Readonly<Record<string, string | number | boolean | undefined>>;

/**
 * How a command is read and written. The message `command-<name>` holds its word, `.also` other words for it and `.about`
 * its description. Several systems of working may each have a row of one name; the room's drill picks among them.
 */
export interface Signature<A = Args> {
  readonly name: string;
  /** The system of working in whose drills it applies. Left out, it needs no drill. */
  readonly working?: string;
  /** It needs a drill, of any system of working. */
  readonly inDrill?: boolean;
  /** Its heading in the help. */
  readonly topic: (typeof TOPICS)[number];
  /** In the order in which they are written. */
  readonly params: { readonly [K in keyof A]-?: Param<A[K]> };
  /** Arguments for the help and the reference page. */
  readonly example?: NoInfer<Partial<A>>;
  readonly takesFile?: boolean;
  /** It changes nothing and costs no points, so it is safe to carry out when only half heard. */
  readonly harmless?: boolean;
  /** It is a question and changes nothing on the railway, though an exam may charge for the answer. */
  readonly asks?: boolean;
  /** It ends, erases or replaces something, so it is never suggested for a near miss. */
  drastic?(args: Partial<A>, inDrill: boolean): boolean;
  /** As a suggestion, its button is for anyone in the room rather than for the sender alone. */
  readonly shared?: boolean;
  /** Its whole answer is a secret. */
  readonly secret?: boolean;
  /** Whether a message without any command word is this command's text. It is given the folded message. */
  opensWith?(folded: string): boolean;
}
