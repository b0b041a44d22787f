import type { Offer, Railway, Turn } from "../../core/drill/railway.js";
import type { Drill, Instant } from "../../core/drill/state.js";
import type { Action, Finding, Value } from "../../core/phrase.js";
import type { Attachment } from "../formats/message.js";
import type { Args, Signature } from "../language/commands/signature.js";
import type { Speaker } from "../language/speaker.js";
import type { Profile } from "../store/documents.js";
import type { Catalogue, Working } from "./catalogue/catalogue.js";
import type { Completion, IncomingFile, Outcome, Room, Sender } from "./port.js";

/** A button: a command to carry out, or to complete by asking for its missing arguments. */
export interface Suggestion {
  /** The command itself unless given. */
  readonly label?: Value;
  readonly action: Action;
}

/** What a command has to say, in no language yet. */
export interface Answer {
  /** `done` unless given. */
  readonly outcome?: Outcome;
  readonly lines: readonly Value[];
  readonly rules?: readonly string[];
  readonly files?: readonly Attachment[];
  readonly suggestions?: readonly Suggestion[];
  /** For the sender alone: see `Reply.secret`. */
  readonly secret?: Value;
  /** Shown after the lines as a refusal, with its rules and a button to each rule's card. */
  readonly finding?: Finding;
}

/** The room's drill, brought up to the present. It may have ended. */
export interface DrillView<R extends Railway = Railway> {
  readonly railway: R;
  readonly drill: Drill<ReturnType<R["initialState"]>>;
  /** The sender's posts, and the drill's time. */
  readonly turn: Turn;
}

/** Who is asking, where, and what a command may use to answer. */
export interface Call {
  readonly sender: Sender;
  readonly room: Room;
  readonly now: Instant;
  readonly speaker: Speaker;
  readonly files: readonly IncomingFile[];
  readonly catalogue: Catalogue;
  readonly view: DrillView | undefined;
  readonly profile: Profile;
  /** Resolves once the change is on disk. */
  saveProfile(change: (profile: Profile) => Profile): Promise<void>;
}

/** A row of the command table. */
export interface Command<A = Args, C = Call, Result = Answer> extends Signature<A> {
  /** Whether it knows the words that a sentence passed on unread, or what they stand for. If not, the next reading is tried. */
  knows?(args: Partial<A>, call: C): Promise<Partial<A> | boolean>;
  /** Whether a message that `opensWith` it keeps to the prescribed words. Any other is shown in its right form. */
  isPrescribed?(text: string, call: Call): boolean;
  /** Buttons for an argument, where the railway's own offers do not apply. */
  offers?(param: string, soFar: Partial<A>, call: C): readonly Offer[] | undefined;
  complete?(param: string, typed: string, call: C): Promise<Completion[]>;
  /** Left out, the command is an action, and goes to the railway's `decide`. */
  run?(args: A, call: C): Result | Promise<Result>;
}

/** Checks a row's arguments against its handler, then forgets their types so that rows fit in one table. */
export const defineCommand = <A>(row: Command<A>): Command => row as unknown as Command;

type Row<A> = Omit<Command<A>, "name" | "working" | "run" | "topic"> & { readonly topic?: Command["topic"] };

/** One row for each verb of a railway's actions. */
export function actionCommands<A extends Action>(
  working: string,
  rows: { readonly [V in A["verb"]]: Row<Omit<Extract<A, { verb: V }>, "verb">> },
): Command[] {
  return Object.entries<object>(rows).map(([name, row]) => ({ name, working, topic: "operate", ...row }) as Command);
}

/** Makes rows that look at a drill of one system of working and change nothing, such as its `/panel`. */
export function viewCommands<R extends Railway>(working: string) {
  return <A>(
    row: Omit<Command<A>, "working" | "run"> & {
      run(args: A, view: DrillView<R>, call: Call): Answer | Promise<Answer>;
    },
  ): Command =>
    defineCommand<A>({
      ...row,
      working,
      harmless: true,
      // The table picks this row only in a drill of its own working.
      run: (args, call) => row.run(args, call.view as DrillView<R>, call),
    });
}

/** What one part of the product adds to the bot. */
export interface Feature {
  readonly commands: readonly Command[];
  readonly workings?: readonly Working[];
}
