// When the section may be given to a train. Nothing here tells a box's control number.
import { command, type Finding } from "../../phrase.js";
import { controlStep, type Token } from "../apparatus/box.js";
import { opposite, SIDES, type Side } from "../layout/section.js";
import { owedCells } from "../register/cells.js";
import { unlessUnrestricted } from "../register/restrictions.js";
import type { Desk, Scene, State, Train } from "../state/state.js";
import { REFUSALS } from "../telegrams/forms.js";
import { finding, says } from "../telling/wording.js";
import {
  barredFromTokens,
  findTrain,
  isOnLine,
  isOut,
  isSettled,
  isWaiting,
  isWritten,
  namedPartner,
  partnersOf,
  queueOf,
  tokensNeeded,
  toldOfOtherToken,
} from "../traffic/trains.js";

/** Why tokens cannot be used, and the station that has to act on it. */
export interface Cause {
  readonly paragraph: string;
  readonly side: Side;
}

export const describeCause = (paragraph: string) => says(`cause-${paragraph.replace(".", "-")}`);

export const strandedTrain = (state: State): Train | undefined =>
  state.trains.find((train) => train.stranded && isOnLine(train));

/** A failure that stops token working for every train. */
export function failureOf(state: State): Cause | undefined {
  const stranded = strandedTrain(state);
  if (stranded) return { paragraph: stranded.stranded?.how === "stalled" ? "5.6" : "7", side: opposite(stranded.from) };
  const [loss] = state.losses;
  if (loss) return { paragraph: "5.1", side: loss.side };
  const broken = SIDES.find((side) => state.stations[side].brokenUntil !== undefined);
  return broken && { paragraph: "8", side: broken };
}

/** Something of §5 or §8 holds, or will for a train that is waiting. */
export const hasCauseToSuspend = (state: State): boolean =>
  failureOf(state) !== undefined ||
  queueOf(state).some(
    (train) => barredFromTokens(state, train) || state.stations[train.from].stack.length < tokensNeeded(train),
  );

export const isSuspended = ({ regime }: State): boolean => regime.stage === "written" || regime.stage === "resuming";

const isPartnerOut = (state: State, train: Train): boolean => partnersOf(state, train).some(isOut);

/** Numbers are not compared under written authorities, for a token handed on, or once a plate is on its way. */
export const comparesNumbers = (state: State, train: Train, handOn?: string): boolean =>
  !isSuspended(state) && handOn === undefined && !isPartnerOut(state, train);

/** The numbers must be equal, or for a following move differ by the tokens known to be out ahead of it. */
export function numbersFit(
  state: State,
  train: Train,
  asked: number | undefined,
  answered: number | undefined,
): boolean {
  if (asked === undefined || answered === undefined) return false;
  const { hand } = state.stations[opposite(train.from)];
  const out = state.trains
    .filter((other) => train.request?.leader && other.from === train.from && other.authority)
    .flatMap((other) => [...other.carrying, ...hand.filter((token) => other.authority?.tokens.includes(token))]);
  return asked === answered + new Set(out).size * controlStep(train.from);
}

/** The train with which a request shares the section by agreement. */
export interface Sharing {
  readonly leader?: string;
  readonly handOn?: string;
}

/** What forbids asking for, granting or using line clear for this train now. */
export function hindrance(scene: Scene, train: Train, sharing: Sharing = train.request ?? {}): Finding | undefined {
  const { state } = scene;
  const { stage } = state.regime;
  if (state.trains.some(({ wrecked }) => wrecked))
    return finding("blocked", ["1"], { command: command({ verb: "end" }) });
  if (!isPartnerOut(state, train)) {
    if (stage === "suspending" || stage === "resuming") return finding("change-unanswered", ["6"]);
    const paragraph = stage === "tokens" && (failureOf(state)?.paragraph ?? barredFromTokens(state, train));
    if (paragraph) return finding("must-suspend", [paragraph, "6"], { cause: describeCause(paragraph) });
  }
  const first = trainToWaitFor(state, train, sharing);
  if (first) return finding("not-its-turn", ["3"], { train: train.number, first });
  const holder = state.trains.find((other) => holdsSection(other) && !sharesWith(state, train, other, sharing));
  return holder && occupiedBy(holder);
}

const holdsSection = (train: Train): boolean => (train.grant ?? train.authority) !== undefined && !isSettled(train);

/** §8: written authorities last as long as their cause. */
export const paperWithoutCause = (state: State): Finding | undefined =>
  state.scripted && isSuspended(state) && !hasCauseToSuspend(state) && !state.trains.some(holdsSection)
    ? finding("cause-is-gone", ["8", "5", "6"])
    : undefined;

export function occupiedBy(holder: Train): Finding {
  const key = isWaiting(holder) ? "promised" : isOut(holder) ? "occupied" : "unreported";
  return finding(key, ["3", "1", "2"], { train: holder.number });
}

function sharesWith(state: State, train: Train, other: Train, { leader, handOn }: Sharing): boolean {
  if (other === train || other.number === handOn || other.number === train.rescues) return true;
  if (other.request?.handOn === train.number && isWaiting(other)) return true;
  if (leader !== undefined && other.from === train.from && other.left !== undefined) return !other.stranded;
  return partnersOf(state, train).includes(other);
}

function trainToWaitFor(state: State, train: Train, { handOn }: Sharing): string | undefined {
  const partners = partnersOf(state, train);
  const unbooked = [train, ...partners].map(namedPartner).find((number) => number && !findTrain(state, number));
  if (unbooked) return unbooked;
  const source = findTrain(state, handOn);
  if (handOn && train.drawn.length === 0 && !(source && holdsSection(source))) return handOn;
  const outward = state.trains.find(({ kind, returnsAs }) => kind === "to-branch" && returnsAs === train.number);
  if (outward && outward.arrived === undefined) return outward.number;
  // Trains for the halt from one station go one at a time, and one that is overtaken goes first.
  const queue = queueOf(state);
  const goesFirst = (other: Train) =>
    other.overtakes !== train.number &&
    (train.overtakes === other.number || queue.indexOf(other) < queue.indexOf(train));
  const isAhead = (other: Train) =>
    other.atHalt === undefined && (holdsSection(other) || (!train.grant && goesFirst(other)));
  return partners.find((other) => other.from === train.from && isAhead(other))?.number;
}

/** §3: no request is made or granted while an earlier row lacks something, or column 7 restricts traffic. */
export function barredByRegister(desk: Desk, train: Train): Finding | undefined {
  const { state, side } = desk;
  const restricted = unlessUnrestricted(desk);
  if (restricted) return restricted;
  for (const other of state.trains) {
    if (toldOfOtherToken(other) === side) {
      const refuse = command({ verb: "refuse", train: other.number, reason: REFUSALS.telegram });
      return finding("other-token-reported", ["2.4", "3"], { train: other.number, command: refuse });
    }
    const columns = other === train ? [] : owedCells(state, other, side).map(({ column }) => column);
    if (columns.length === 0) continue;
    const write = command({ verb: "write", train: other.number });
    return finding("row-incomplete", ["3", "2"], { train: other.number, columns, command: write });
  }
  return undefined;
}

/** Why the train's line clear may not be acted on. */
export function unusableGrant(scene: Scene, train: Train): Finding | undefined {
  const values = { train: train.number, command: command({ verb: "ask", train: train.number }) };
  if (!train.grant) return finding(train.request?.stands ? "not-yet-granted" : "no-line-clear", ["1", "3"], values);
  if (train.grant.sound) return hindrance(scene, train);
  return finding("grant-unsound", ["2.4", "1", "3"], {
    ...values,
    command: command({ verb: "refuse", train: train.number, reason: REFUSALS.numbers }),
  });
}

/** The train that keeps the section from being free for a change of working. */
export function trainInTheWay(state: State): Train | undefined {
  const standsAtHalt = (train: Train) => isWritten(train) && train.atHalt !== undefined && train.leftHalt === undefined;
  const isExplained = (train: Train) =>
    !isSuspended(state) && isOnLine(train) && (train.stranded?.how === "stalled" || standsAtHalt(train));
  return state.trains.find((train) => train.authority && !isSettled(train) && !isExplained(train));
}

/** The token of a divided train stays under lock and key until the rest of it is in. */
export const keptTokens = (state: State): readonly Token[] => strandedTrain(state)?.authority?.tokens ?? [];

/** Tokens on the desk that belong in the box. */
export function spareTokens(desk: Desk): Token[] {
  const { state, side } = desk;
  const { hand } = state.stations[side];
  if (hand.length === 0) return [];
  const isWanted = (train: Train) => train.from === side && train.drawn.length > 0 && !unusableGrant(desk, train);
  const wanted = [...keptTokens(state), ...state.trains.filter(isWanted).flatMap(({ drawn }) => drawn)];
  return hand.filter((token) => !wanted.includes(token));
}

/** A token on a desk makes the numbers differ, and only a broken box explains that. */
export const hasLooseToken = (state: State, sides: readonly Side[]): boolean =>
  sides.some((side) => state.stations[side].hand.length > 0 && state.stations[side].brokenUntil === undefined);

export const isPlateOut = ({ section, state }: Scene): boolean =>
  section.type === "B" && SIDES.some((side) => !state.stations[side].hasPlate);
