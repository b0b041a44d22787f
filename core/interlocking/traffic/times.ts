import { MINUTE } from "../../time.js";

/** How long before the arrival, and before the departure, a command may be given. */
export const WINDOW = { entry: 8 * MINUTE, exit: 2 * MINUTE } as const;

/** At a Jüdel station, a train that stops no longer than this gets its exit command after the distant signal. */
export const SHORT_STOP = 2 * MINUTE;

// The books give none of the following.

/** From the distant signal to the berth, and from the berth to beyond the last points. */
export const OVER_POINTS = MINUTE;
/** How long before a train would be held the impiegat is warned. */
export const WARNING = 45;
/** How long a train takes to come to a stand at a signal. */
export const BRAKING = 15;
/** How long before its arrival a train takes the single line from the next station. */
export const APPROACH = 4 * MINUTE;
/** How long a train with no line to come in on keeps the single line from one that needs it. */
export const GIVING_WAY = 10 * MINUTE;
export const LEVER_GRACE = 3 * MINUTE;
/** For a barrier, a crank or a point lever to go back. */
export const HANDLE_GRACE = 5 * MINUTE;
/** For every other duty: a release, an entry in a book, a repair, a report. */
export const DUTY_GRACE = 10 * MINUTE;
export const SHUNTING = 3 * MINUTE;
export const MENDING = 5 * MINUTE;
/** Until the stock of a train that ends here is taken to the sidings. */
export const STABLING = 15 * MINUTE;
export const RERAILING = 15 * MINUTE;
