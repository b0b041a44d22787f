// The telegrams that a station could send now, each with the values that would be true.
import { command, type Finding } from "../../phrase.js";
import { MINUTE } from "../../time.js";
import { RUNNING_LOW, type Token } from "../apparatus/box.js";
import { shownAt } from "../judge/line-clear.js";
import {
  barredByRegister,
  describeCause,
  failureOf,
  hasCauseToSuspend,
  hasLooseToken,
  hindrance,
  isSuspended,
  occupiedBy,
  spareTokens,
  strandedTrain,
  trainInTheWay,
} from "../judge/permission.js";
import { namesOf, stationName } from "../judge/verdicts.js";
import { opposite, SIDES, sequence } from "../layout/section.js";
import type { Event } from "../state/events.js";
import type { Desk, Flaw, Misquote, Passage, Stage, Train } from "../state/state.js";
import { finding } from "../telling/wording.js";
import {
  awaitsSuccessor,
  endOf,
  isOnLine,
  isWaiting,
  isWritten,
  misquotesToken,
  movementsOf,
  queueOf,
  runsThrough,
  writeTokens,
} from "../traffic/trains.js";
import { FORMS, type FormId, fillForm, NONE, REFUSALS } from "./forms.js";
import { telegramTime } from "./reading.js";
import { gist } from "./words.js";

/** A telegram's own time may be this old, since it takes a while to type. */
const TYPING_MINUTES = 5;

interface Want {
  readonly right: string;
  accepts(given: string): boolean;
}

export interface Draft {
  readonly form: FormId;
  /** One for each blank. */
  readonly wants: readonly Want[];
  readonly train?: string;
  /** It is a duty, where others are the operator's choice. */
  readonly owed?: boolean;
  /** Why it must not be sent, even with every value true. */
  readonly objection?: Finding;
  /** The point of §4 under which it names several tokens. */
  readonly paragraph?: string;
  sent(text: string, values: readonly string[]): Event;
  /** What the neighbour makes of it when it is wrong. They disregard it unless this is given. */
  misquoted?(text: string, flaw: Flaw, said?: Misquote): Event;
}

export const textOf = ({ form, wants }: Draft): string =>
  fillForm(
    FORMS[form],
    wants.map(({ right }) => right),
  );

const want = (right: string | number, ...others: string[]): Want => ({
  right: String(right),
  accepts: (given) => [String(right), ...others].some((value) => gist(value) === gist(given)),
});

const recently = ({ now }: Desk, ...others: number[]): Want =>
  want(
    telegramTime(now),
    ...[...sequence(1, TYPING_MINUTES).map((n) => now - n * MINUTE), ...others].map(telegramTime),
  );

/** Several tokens may be named as the register writes them, or one by one. None may be left out. */
const wantTokens = (written: string, tokens: readonly Token[]): Want => want(written || NONE, tokens.join(" "));

export const draftsAt = (desk: Desk): Draft[] => [...reportDrafts(desk), ...regimeDrafts(desk), ...handOnDrafts(desk)];

export function reportDrafts(desk: Desk): Draft[] {
  const { state, side } = desk;
  return state.trains.flatMap((train) =>
    movementsOf(train)
      .filter((movement) => movement.side === side && (train.reports[movement.report] ?? { flaw: true }).flaw)
      .map(({ report, at, tokens }): Draft => {
        const { number, kind, returnsAs = number } = train;
        const leaving = report === "departure";
        const paper = isWritten(train);
        const bound = stationName(desk, kind === "from-branch" ? side : opposite(side));
        const sent = (text: string, flaw?: Flaw, said?: Misquote): Event => ({
          type: "movement-reported",
          train: number,
          report,
          by: side,
          names: namesOf(desk),
          text,
          ...(flaw && { flaw }),
          ...(said && { said }),
        });
        const several = kind === "banker" ? "4.2" : kind === "through-banker" ? "4.3" : "4.1";
        return {
          form: `${paper ? "written-" : ""}${leaving ? "departure" : "arrival"}`,
          wants: [
            ...(leaving ? [want(number), want(bound)] : [want(returnsAs, number)]),
            ...(paper ? [] : [wantTokens(writeTokens(train, tokens), tokens)]),
            want(telegramTime(at)),
          ],
          train: number,
          owed: !train.reports[report],
          objection: report === "arrival" ? objectionToArrival(desk, train) : undefined,
          ...(tokens.length > 1 && { paragraph: several }),
          sent: (text) => sent(text),
          misquoted: sent,
        };
      }),
  );
}

/** What the instruction puts before the arrival telegram. */
function objectionToArrival(desk: Desk, train: Train): Finding | undefined {
  const { state, side } = desk;
  const { number, kind, authority } = train;
  if (side !== train.from && misquotesToken(train, "departure")) {
    const refuse = command({ verb: "refuse", train: number, reason: REFUSALS.telegram });
    return finding("token-misquoted", ["3", "2.4"], { train: number, command: refuse });
  }
  const next = awaitsSuccessor(state, train);
  if (next) return finding("report-after-hand-on", ["4.5"], { train: number, other: next.number });
  const canInsert = kind === "through-banker" && state.stations[side].brokenUntil === undefined;
  return canInsert && spareTokens(desk).some((token) => authority?.tokens.includes(token))
    ? finding("insert-before-report", ["4.3"], { train: number, command: command({ verb: "insert" }) })
    : undefined;
}

/** A token handed straight on is a single one, and a box that runs low is owed several (§4.1). */
function unlessWellStocked({ state }: Desk, source: Train): Finding | undefined {
  const undrawn = source.authority || source.drawn.length > 0 ? 0 : 1;
  const isLow = state.stations[source.from].stack.length - undrawn <= RUNNING_LOW;
  return isLow ? finding("even-out-first", ["4.1", "4.5"]) : undefined;
}

/** §4.5: a waiting train may take the token of one that is about to arrive. */
export function handOnDrafts(desk: Desk): Draft[] {
  const { state, side } = desk;
  const isOrdinary = (train: Train) => train.kind === "plain" && runsThrough(state, train);
  const isComing = (train: Train) => (isWaiting(train) ? train.grant?.sound : train.authority && !train.arrived);
  const arriving = state.trains.filter((train) => endOf(train) === side && train.from !== side && isComing(train));
  if (isSuspended(state) || arriving.length === 0) return [];
  const waiting = queueOf(state).filter((train) => train.from === side && !train.grant?.sound);
  return arriving.flatMap((source) =>
    waiting.map((train): Draft => {
      const single = source.authority ? source.authority.tokens.length === 1 : !source.grant?.evenOut;
      const suits = single && isOrdinary(source) && isOrdinary(train);
      return {
        form: "hand-on",
        wants: [recently(desk, train.departs, train.readyAt), want(train.number), want(source.number)],
        train: train.number,
        objection: suits
          ? (hindrance(desk, train, { handOn: source.number }) ??
            barredByRegister(desk, train) ??
            unlessWellStocked(desk, source))
          : finding("cannot-hand-on", ["4.5"]),
        sent: (text) =>
          suits
            ? {
                type: "line-clear-asked",
                train: train.number,
                names: namesOf(desk),
                handOn: { train: source.number, text },
              }
            : { type: "telegram-disregarded", by: side, text },
      };
    }),
  );
}

const wantPassage = (passage: Passage | undefined): Want[] => {
  const { train = NONE, tokens = [] } = passage ?? {};
  const ends = `${tokens[0]}${tokens.length > 2 ? "–" : "/"}${tokens.at(-1)}`;
  return [want(train), wantTokens(tokens.length > 1 ? ends : tokens.join(""), tokens)];
};

function wantSignature(name: string): Want {
  const own = gist(name).split(" ");
  return {
    right: name,
    accepts: (given) =>
      gist(given)
        .split(" ")
        .every((word) => own.includes(word)),
  };
}

/** §6 and §7: the telegrams that stop token working and start it again. */
export function regimeDrafts(desk: Desk): Draft[] {
  const { state, side } = desk;
  const { stage, by, rescuing } = state.regime;
  const own = state.stations[side];
  const [here, there] = [stationName(desk, side), stationName(desk, opposite(side))];
  const serial: Want = { right: String(own.serial + 1), accepts: (given) => Number(given) > own.serial };
  const signature = wantSignature(namesOf(desk)[side]);
  const control = want(shownAt(desk, side) ?? 0);
  const [writtenIn, writtenOut] = [want(own.lastWrittenIn ?? NONE), want(own.lastWrittenOut ?? NONE)];
  const draft = (form: FormId, next: Stage, wants: Want[], more: Pick<Draft, "owed" | "objection"> = {}): Draft => ({
    form,
    wants: [serial, recently(desk), ...wants, signature],
    ...more,
    sent: (text, [number]) => ({ type: "regime-changed", stage: next, by: side, text, serial: Number(number) }),
  });
  const answering = by !== side;
  const drafts = dividedDrafts(desk);
  if (stage === "tokens") {
    const tail = [...wantPassage(own.lastOut), ...wantPassage(own.lastIn), control];
    const objection =
      state.scripted && !hasCauseToSuspend(state) ? finding("no-cause-to-suspend", ["5", "6"]) : undefined;
    for (const pair of [
      [here, there],
      [there, here],
    ]) {
      drafts.push(
        draft("suspend", "suspending", [want(there), ...pair.map((name) => want(name)), ...tail], { objection }),
      );
    }
  }
  if (stage === "suspending" && answering) {
    const wants = [want(there), ...wantPassage(own.lastIn), ...wantPassage(own.lastOut), control];
    drafts.push(draft("suspend-reply", "written", wants, { owed: true, objection: notFree(desk) }));
  }
  const objection = isSuspended(state) ? (notFree(desk) ?? stillFailed(desk)) : undefined;
  if (stage === "written" && rescuing) drafts.push(draft("restored", "tokens", [], { objection }));
  if (stage === "written")
    drafts.push(draft("resume", "resuming", [want(there), writtenIn, writtenOut], { objection }));
  if (stage === "resuming" && answering) {
    const wants = [want(there), writtenOut, writtenIn];
    drafts.push(draft("resume-reply", "tokens", wants, { owed: true, objection: notFree(desk, true) }));
  }
  return drafts;
}

function dividedDrafts({ state, side }: Desk): Draft[] {
  const train = strandedTrain(state);
  if (train?.stranded?.how !== "divided" || endOf(train) !== side || train.carrying.length === 0) return [];
  const wants = [want(train.number), want(train.stranded.km), want(telegramTime(train.stranded.at))];
  return [
    {
      form: "divided",
      wants,
      owed: true,
      sent: (text) => ({ type: "regime-changed", stage: "written", by: side, text }),
    },
  ];
}

/** Where only moving trains count, an answer is not held up by a train that an exam let out meanwhile and that waits. */
export function notFree({ state, side }: Desk, movingOnly = false): Finding | undefined {
  const train = trainInTheWay(state);
  const waits =
    train && isOnLine(train) && (train.stranded || (train.atHalt !== undefined && train.leftHalt === undefined));
  if (train && !(movingOnly && waits)) return { ...occupiedBy(train), rules: ["phylax:6", "phylax:1"] };
  // Only the telegrams that suspend tokens carry control numbers, which show what lies on the neighbour's desk.
  return hasLooseToken(state, isSuspended(state) ? [side] : SIDES) && !waits
    ? finding("token-loose", ["6", "7", "1"], { command: command({ verb: "insert" }) })
    : undefined;
}

function stillFailed({ state }: Desk): Finding | undefined {
  const paragraph = failureOf(state)?.paragraph;
  return paragraph ? finding("cause-stands", [paragraph, "8", "6"], { cause: describeCause(paragraph) }) : undefined;
}
