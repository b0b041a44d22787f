import type { Ending, Instant, Person } from "../../core/drill/state.js";
import type { Language } from "../formats/languages.js";

/** One person's part in one finished drill. */
export interface Result {
  readonly drill: string;
  readonly name: string;
  readonly room: string;
  readonly mode: "guided" | "exam";
  readonly seed?: number;
  /** The id of the instructor's file that the drill was started from. */
  readonly upload?: string;
  /** Who wrote the register, and who started the drill. Format 1 has neither. */
  readonly book?: "auto" | "self";
  readonly instructor?: string;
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
  readonly handle?: string | undefined;
  /** The ids of their classes, the present one last. Each class's own list of members has the last word. */
  readonly classes?: readonly string[] | undefined;
  /** Where a class's reminders reach them alone. */
  readonly privateRoom?: string;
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
  /** By the same names. */
  readonly uploadOwners?: Readonly<Record<string, Person>>;
  /** Who may set the room's language and time zone. See `hostOf`. */
  readonly host?: Person | undefined;
}

/** An instructor's file, once it has passed its checks. Its content never changes, since drills refer to it. */
export interface Upload {
  readonly kind: "drill" | "railway";
  readonly content: unknown;
  /** When it was last uploaded. */
  readonly keptAt?: Instant;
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
