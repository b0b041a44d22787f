import type { Ending, Instant } from "../../core/drill/state.js";
import type { Language } from "../formats/languages.js";

/** One person's part in one finished drill. */
export interface Result {
  readonly drill: string;
  readonly name: string;
  readonly room: string;
  readonly mode: "guided" | "exam";
  readonly seed?: number;
  readonly endedAt: Instant;
  readonly ending: Ending;
  readonly posts: readonly string[];
  readonly score: number;
  readonly passed: boolean;
  /** The leading rule of each breach. */
  readonly breaches: readonly string[];
}

/** All that is kept about a person outside the drills themselves. */
export interface Profile {
  readonly name?: string;
  readonly language?: Language;
  /** Alerts and telegrams in their drills are spoken as well as written. */
  readonly spoken?: boolean;
  readonly results?: readonly Result[];
  /** By rule id: breaches and wrong quiz answers, less the right answers since. */
  readonly weakness?: Readonly<Record<string, number>>;
  /** The quiz question that awaits an answer. */
  readonly quiz?: { readonly rule: string; readonly seed: number };
}

/** A panel that follows the room's drill. */
export interface PinnedPanel {
  /** Missing once it has been switched off. */
  readonly language?: Language | undefined;
  /** The platform's id for the message that shows it. */
  readonly message?: string | undefined;
  /** An earlier such message, still to be unpinned. */
  readonly retired?: string | undefined;
}

export interface RoomRecord {
  readonly panel?: PinnedPanel | undefined;
  readonly language?: Language;
  /** An IANA name. See `zoneOf`. */
  readonly timeZone?: string;
  /** The oldest first. The last is the room's present drill, which may have ended. */
  readonly drills?: readonly string[];
  /** Everyone with a result from this room. */
  readonly people?: readonly string[];
  /** From the name of an instructor's drill or station to its upload's id. */
  readonly uploads?: Readonly<Record<string, string>>;
}

/** An instructor's file, once it has passed its checks. It never changes, since drills refer to it. */
export interface Upload {
  readonly kind: "drill" | "railway";
  readonly content: unknown;
}

/** A join code that has not been used yet. Its id is the code's hash. */
export interface Invitation {
  readonly drill: string;
  readonly expires: Instant;
}

/** What one bot account has taken from its platform and has not handled yet. */
export interface Inbox {
  /** As the platform gave them, the oldest first. */
  readonly waiting: readonly unknown[];
  /** Digests of what came last, which the platform may deliver once more. */
  readonly taken: readonly string[];
}
