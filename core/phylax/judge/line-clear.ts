// §3: asking, granting and refusing.
import { command, type Finding } from "../../phrase.js";
import { MINUTE } from "../../time.js";
import { controlOf, RUNNING_LOW } from "../apparatus/box.js";
import { hazard } from "../duties/blame.js";
import { opposite, type Side } from "../layout/section.js";
import { restrictionAt } from "../register/restrictions.js";
import type { ActionOf } from "../state/actions.js";
import type { Desk, Scene, Train } from "../state/state.js";
import { REFUSALS } from "../telegrams/forms.js";
import { finding, reconstructed } from "../telling/wording.js";
import { flawedReport, leaderFor, runsThrough } from "../traffic/trains.js";
import { barredByRegister, comparesNumbers, hindrance, numbersFit, paperWithoutCause } from "./permission.js";
import {
  invalid,
  isComputer,
  judged,
  namesOf,
  notYourPost,
  risking,
  stationName,
  unlessWaiting,
  type Verdict,
} from "./verdicts.js";

const RETRY_AFTER = 5 * MINUTE;

export const shownAt = ({ section, state }: Scene, side: Side): number | undefined =>
  controlOf(section, side, state.stations[side]);

const look = command({ verb: "apparatus" });

function misread(desk: Desk, control: number | undefined): Finding | undefined {
  const shown = shownAt(desk, desk.side);
  if (shown === undefined) return finding("plate-out", ["1"], { command: command({ verb: "insert" }) });
  return control === shown
    ? undefined
    : finding("misread", ["3", "1", "2.4"], { control: control ?? "", command: look });
}

const lacksNumber = (desk: Desk, control: number | undefined) =>
  control === undefined && shownAt(desk, desk.side) !== undefined;

const numberWanted = (verb: string, train: Train) =>
  invalid("number-wanted", ["3"], { look, command: command({ verb, train: train.number }) });

const alreadyGranted = ({ number }: Train) =>
  invalid("already-granted", [], { train: number, command: command({ verb: "hint" }) });

const planted = (desk: Desk, wrong: Finding | undefined) =>
  wrong && desk.state.slips.includes("control") && isComputer(desk, desk.side) ? { planted: true } : {};

export function ask(desk: Desk, train: Train, { control }: ActionOf<"ask">): Verdict {
  const { state, side } = desk;
  if (side !== train.from) return notYourPost(desk, train.from);
  const gone = unlessWaiting(train);
  if (gone) return gone;
  if (train.grant?.sound) return alreadyGranted(train);
  const compares = comparesNumbers(state, train);
  const leader = leaderFor(state, train)?.number;
  const hindered = hindrance(desk, train, { leader });
  if (compares && !hindered && lacksNumber(desk, control)) return numberWanted("ask", train);
  const wrong = compares ? misread(desk, control) : undefined;
  return judged(desk, hindered ?? paperWithoutCause(state) ?? barredByRegister(desk, train) ?? wrong, {
    type: "line-clear-asked",
    train: train.number,
    names: namesOf(desk),
    ...(compares && control !== undefined && { control }),
    ...(leader && { leader }),
    ...planted(desk, wrong),
  });
}

export function grant(desk: Desk, train: Train, { control }: ActionOf<"grant">): Verdict {
  const { state, side } = desk;
  const { number, request } = train;
  if (side === train.from) return notYourPost(desk, opposite(side));
  const gone = unlessWaiting(train);
  if (gone) return gone;
  if (train.grant?.sound) return alreadyGranted(train);
  const asked = request?.stands === true;
  const compares = comparesNumbers(state, train, asked ? request.handOn : undefined);
  const hindered = asked
    ? hindrance(desk, train)
    : finding("not-asked", ["3"], { train: number, station: stationName(desk, train.from) });
  if (compares && !hindered && lacksNumber(desk, control)) return numberWanted("grant", train);
  const wrong = compares ? misread(desk, control) : undefined;
  const fits = !compares || numbersFit(state, train, request?.control, control);
  const evenOut = compares ? tokensToEvenOut(desk, train) : undefined;
  const verdict = judged(
    desk,
    hindered ?? wrong ?? (fits ? barredByRegister(desk, train) : numbersDiffer(desk, train)),
    {
      type: "line-clear-granted",
      train: number,
      names: namesOf(desk),
      sound: asked && fits,
      ...(compares && control !== undefined && { control }),
      ...(evenOut && { evenOut }),
      ...planted(desk, wrong),
    },
  );
  return risking(hindrance(desk, train) && hazard("granted", number, desk.now), verdict);
}

function numbersDiffer(desk: Desk, { number, from, request }: Train): Finding {
  const found = finding(request?.leader ? "numbers-differ-following" : "numbers-differ", ["1", "3", "2.4"], {
    station: stationName(desk, from),
    command: command({ verb: "refuse", train: number, reason: REFUSALS.numbers }),
  });
  return request?.leader ? reconstructed(found) : found;
}

/** §4.1: with the grant, the stations agree that the train brings a nearly empty box up to half the tokens. */
function tokensToEvenOut({ section, state, side }: Desk, train: Train): number | undefined {
  const own = state.stations[side].stack.length;
  if (own > RUNNING_LOW || train.kind !== "plain" || train.request?.leader || !runsThrough(state, train))
    return undefined;
  const count = Math.min(Math.ceil(section.tokens / 2) - own, state.stations[train.from].stack.length);
  return count > 1 ? count : undefined;
}

/** A token on the refuser's own desk, or a row of theirs left unwritten, is no cause. */
function hasCauseToRefuse(desk: Desk, train: Train): boolean {
  const { state } = desk;
  const isRestricted = !state.scripted && restrictionAt(desk) !== undefined;
  const isLoose = train.request?.control !== undefined && state.stations[train.from].hand.length > 0;
  return isRestricted || isLoose || hindrance(desk, train) !== undefined;
}

export function refuse(desk: Desk, train: Train, { reason }: ActionOf<"refuse">): Verdict {
  const { side, now } = desk;
  const { number, request, grant: granted } = train;
  const report = flawedReport(train, side);
  if (report) return judged(desk, undefined, { type: "report-queried", train: number, report, by: side });
  const waiting = !unlessWaiting(train);
  if (waiting && side === train.from && request?.stands && !granted) return notYourPost(desk, opposite(side));
  const refusable = side === train.from ? granted !== undefined : request?.stands && !granted?.sound;
  if (!waiting || !refusable) {
    return invalid("nothing-to-refuse", [], { train: number, command: command({ verb: "status" }) });
  }
  // A number that was only misread can be put right at once.
  const misquoted =
    side === train.from || (request?.control !== undefined && request.control !== shownAt(desk, train.from));
  const retryAt = misquoted ? now : now + RETRY_AFTER;
  return judged(desk, undefined, {
    type: "line-clear-refused",
    train: number,
    by: side,
    names: namesOf(desk),
    reason,
    retryAt,
    ...(!misquoted && !hasCauseToRefuse(desk, train) && { withoutCause: true }),
  });
}
