import type { Action, Finding, Phrase, Value } from "../phrase.js";
import type { Random } from "../random.js";
import type { Time } from "../time.js";
import type { Key } from "./keypad.js";

/** The most unfinished trains that a railway holds at once. */
export const MAX_TRAINS = 60;

/** The most values that a railway offers for one argument. */
export const MAX_OFFERS = 20;

/** What a drill was started with, as far as the railway cares. */
export interface Options {
  readonly mode: "guided" | "exam";
  /** Who writes the register's cells: the program, or the operator. */
  readonly book: "auto" | "self";
  readonly start: Time;
  /** The control number at which a token section starts. */
  readonly control?: number;
}

/** The drill around the railway, at one moment. */
export interface Situation {
  readonly now: Time;
  /** The name of the person at each post. The computer plays the posts that are missing. */
  readonly operators: Readonly<Record<string, string>>;
}

export interface Turn extends Situation {
  /** The posts that the actor holds, the latest taken first. May be empty. */
  readonly posts: readonly string[];
}

/**
 * `locked`: the apparatus makes it impossible. `breach`: possible but forbidden; its events are what happens when an
 * exam lets it through. `invalid`: no such thing here, or not the actor's post. Where both apply, it is locked.
 */
export type Decision<Event> =
  | { readonly outcome: "done"; readonly post?: string; readonly events: readonly Event[] }
  | {
      readonly outcome: "breach";
      readonly post: string;
      readonly finding: Finding;
      readonly events: readonly Event[];
      /** The dangers that it creates, under names of the railway's choosing. An accident names its causes alike. */
      readonly hazards?: readonly string[];
      /** It is the late doing of a duty that was charged when it lapsed, and costs nothing more. */
      readonly charged?: boolean;
    }
  | { readonly outcome: "locked" | "invalid"; readonly finding: Finding };

/** The right thing for a post to do now. The computer does it; a person gets it as a hint. */
export interface Step<A extends Action = Action> {
  readonly post: string;
  readonly action: A;
  readonly why: Phrase;
  readonly rules: readonly string[];
  /** From this time on, leaving the step undone delays a train. */
  readonly deadline?: Time;
  /** A computer-played post errs on purpose, for the trainee to catch. It is carried out though it is a breach. */
  readonly deliberate?: boolean;
}

/** From `deadline` on, a train waits because the post has not taken this action, or has taken it wrongly. */
export type Hold<A extends Action = Action> = Pick<Step<A>, "post" | "action" | "deadline"> & {
  /** The post brought it about by an act, so it counts whoever moves the clock. */
  readonly caused?: boolean;
  /** Another post's step that is needed only because of that act, and whose delay is not theirs. */
  readonly excuses?: Step<A>;
};

/** An event in words. It is read by a whole room, so it never holds a secret. */
export interface Notice {
  /** A stable name for scripts, such as `entry-window`. */
  readonly kind: string;
  readonly says: Phrase;
  readonly rules?: readonly string[];
  /** Something amiss that costs nobody anything. It is explained after `says`, and its rules are cited. */
  readonly finding?: Finding;
  /** Where a drill spans rooms, only rooms with one of these posts see it. All do when it is left out. */
  readonly seenBy?: readonly string[];
}

/**
 * Something that a post owes and can do now. Its time runs from when it is first listed, and it belongs to whoever
 * held the post then. It is listed until it is done, and charged once if that takes too long.
 */
export interface Duty<Event = unknown> {
  /** The same for as long as it is listed, and no other duty's meanwhile. */
  readonly id: string;
  /** One of the kinds that `briefing` announces for the post. */
  readonly kind: string;
  readonly post: string;
  /** Duties of one kind and train that lapse together are one mistake, and the first one's finding speaks. */
  readonly train?: string;
  /** Seconds. Exactly this long is still on time. */
  readonly within: number;
  /** What is owed, in a few words and without its command or values. */
  readonly what: Phrase;
  readonly finding: Finding;
  /** The verb of a whole part of the job. Whoever lets the duty lapse, and never once does such work, does not pass. */
  readonly essential?: string;
  /** Recorded on the railway when it lapses. */
  readonly events?: readonly Event[];
  readonly hazards?: readonly string[];
}

/** A kind of duty that is scored, as the opening of a drill announces it. */
export interface Announced {
  readonly kind: string;
  readonly says: Phrase;
}

/** It fails everyone whose breach created one of its causes, or brought it about on the spot. */
export interface Accident {
  readonly causes: readonly string[];
  /** No train runs after it, so the drill is not worked to its end by anyone. */
  readonly closes?: boolean;
}

/** An omission that an event brings to light. One that only has a time limit is a `Duty`. */
export interface Lapse {
  readonly post: string;
  readonly finding: Finding;
  readonly hazards?: readonly string[];
}

/** Something that commands name: a place, a signal, a crank. Actions hold its id. */
export interface Term {
  readonly id: string;
  readonly name: string;
  readonly aliases?: readonly string[];
}

/** One value for an argument, as a button. */
export interface Offer {
  readonly value: string | number | boolean;
  readonly label?: Value;
  /** The value is only the start of a text: ask again, with it as the argument so far. */
  readonly more?: boolean;
  /** The question to put, where the argument's own would not say what the labels are. */
  readonly heading?: Value;
}

/** An action that a scenario takes as the instructor. */
export interface Scripted<A extends Action = Action> {
  readonly at: Time;
  readonly action: A;
}

/** One point of a train's line on the train graph. A stop is two calls at one place. */
export interface TrainCall {
  readonly place: string;
  /** Position along the graph's distance axis, in any unit. */
  readonly distance: number;
  readonly booked: Time;
  readonly actual?: Time;
}

export interface TrainRun {
  readonly train: string;
  readonly calls: readonly TrainCall[];
}

/** Who may use a verb: an operator at a post, anyone taking part (to add trains), or the instructor alone. */
export type Role = "operator" | "planner" | "instructor";

export interface Relief {
  readonly post: string;
  readonly from: string;
  readonly to: string;
}

/**
 * One station, section or yard with its rules. Every method is pure, and states and events are plain JSON.
 *
 * A drill repeats two things until neither has anything left: what `happen` returns, then the first of `nextSteps` that
 * belongs to a computer-played post. After that its clock may move on, at most to `nextDue`.
 */
export interface Railway<State = unknown, A extends Action = Action, Event = unknown> {
  /** The system of working, such as `interlocking` or `phylax`. */
  readonly working: string;
  /** The name that `/drill` takes. */
  readonly id: string;
  readonly name: string;
  readonly posts: readonly string[];
  /** What commands can name here, by domain. `place` is the domain of stations and directions. */
  readonly terms: Readonly<Record<string, readonly Term[]>>;
  readonly roles: Readonly<Record<string, Role>>;

  /** Refuses options that this railway cannot start with. */
  checkOptions?(options: Options): Finding | undefined;
  initialState(options: Options): State;
  decide(state: State, action: A, turn: Turn): Decision<Event>;
  /** Applies a fact. It judges nothing, so that a corrected rule does not rewrite an old drill. */
  evolve(state: State, event: Event, at: Time): State;

  /** What happens by itself at or before `now` and has not happened yet: trains move, alerts fall due. */
  happen(state: State, situation: Situation): readonly Event[];
  /** The first time after `now` at which `happen` or `nextSteps` may have something new. */
  nextDue(state: State, situation: Situation): Time | undefined;
  /** What is right to do now, at every post, the most pressing first. `decide` accepts each of them. */
  nextSteps(state: State, situation: Situation): readonly Step<A>[];
  /** Every train has finished its run, or can never finish it. */
  isFinished(state: State): boolean;
  /** Why `isFinished` is false, as short items of a list, for `/status`. */
  unfinished?(state: State, situation: Situation): readonly Phrase[];

  /** What is owed now, at every post. Only events and the times that `nextDue` gives may change the list. */
  duties?(state: State, situation: Situation): readonly Duty<Event>[];
  /** Work that `nextSteps` puts after a post's chores, and that may as rightly be done before them. */
  stepsAhead?(state: State, situation: Situation): readonly Step<A>[];
  /** Trains that wait because of a post that has no step to show for it, as after a refusal without cause. */
  holds?(state: State, situation: Situation): readonly Hold<A>[];
  /** Every kind of duty that can be charged to a post in a drill with these options and this script. */
  briefing?(options: Options, post: string, script: readonly Scripted[]): readonly Announced[];
  /** `state` is the one before the event. */
  accidentIn?(event: Event, state: State): Accident | undefined;

  /** `state` is the one after the event. */
  narrate(event: Event, state: State): readonly Notice[];
  lapseIn?(event: Event): Lapse | undefined;

  /** The verbs of a post: at most 10, the same whatever step is right. They are its keyboard if there is no `keypad`. */
  verbsAt(state: State, post: string): readonly string[];
  /**
   * The whole commands on the buttons of the turn's posts, wrong ones among them. They follow what the post can see and
   * what the drill's `script` can bring, never `nextSteps`, yet every step of `nextSteps` can be reached from them.
   */
  keypad?(state: State, turn: Turn, script: readonly A[]): readonly Key[];
  /**
   * Up to 20 values for one argument, with wrong ones among them and in an order that gives nothing away. Left
   * undefined, a name or a choice offers all its values. An optional argument is asked for only if it has offers here.
   */
  offers(state: State, soFar: Action, param: string, turn: Turn): readonly Offer[] | undefined;

  /** How things stand, as the given posts see it, for `/status` and the handover summary. It holds no secret. */
  status(state: State, turn: Turn): readonly Phrase[];
  /** What only the operator of a post may see, in under 200 characters. */
  secret?(state: State, post: string): Phrase;
  /** Judges the control number that an incoming operator read. */
  checkTakeover?(state: State, post: string, control: number): Finding | undefined;
  /** False while the post's box shows no number, so that an exam's takeover cannot ask for one. */
  showsControl?(state: State, post: string): boolean;
  /** Signs a completed handover into the railway's own books. */
  relieve?(state: State, relief: Relief, situation: Situation): readonly Event[];

  runs(state: State): readonly TrainRun[];
  /** A fresh timetable with delays and faults, which `nextSteps` works to the end with no breach. */
  generate(random: Random, options: Options): readonly Scripted<A>[];
}

/** The result of exploring every state that a railway's apparatus can reach. */
export interface Proof {
  readonly safe: boolean;
  /** State counts, the reduction used and each property; where unsafe, a shortest counter-example. */
  readonly report: readonly Phrase[];
}
