// What a sentence at a token station may leave unsaid. No number from a box and no time is ever supplied.
import { phrase } from "../../../core/phrase.js";
import { comparesNumbers } from "../../../core/phylax/judge/permission.js";
import { opposite, sidesOf } from "../../../core/phylax/layout/section.js";
import type { Phylax } from "../../../core/phylax/railway.js";
import { owedCells } from "../../../core/phylax/register/cells.js";
import type { Train } from "../../../core/phylax/state/state.js";
import { isWaiting } from "../../../core/phylax/traffic/trains.js";
import { makeTime } from "../../../core/time.js";
import type { DrillView } from "../../conversation/command.js";
import {
  defineGrounding,
  numberedCells,
  numberIn,
  only,
  type Supplier,
  textIn,
} from "../../conversation/understanding/grounding.js";
import { attemptAtTelegram } from "./paraphrase.js";

type View = DrillView<Phylax>;
type Supply = Supplier<Phylax>;

const sidesAt = ({ railway, turn }: View) => sidesOf(railway.section, turn.posts);
const sends = (view: View, { from }: Train) => sidesAt(view).includes(from);
const receives = (view: View, { from }: Train) => sidesAt(view).includes(opposite(from));
const isAskedFor = ({ request, grant }: Train) => request?.stands === true && !grant;
const numberOf = (trains: readonly Train[]) => only(trains)?.number;

/** Asking and granting are worded alike, and whose train it is tells them apart. */
const lineClear =
  (isCandidate: (view: View, train: Train) => boolean): Supply =>
  (args, _, view) => {
    const state = view.drill.railway;
    const candidates = state.trains.filter((train) => isWaiting(train) && isCandidate(view, train));
    const unanswered = candidates.filter(({ grant }) => !grant);
    const train =
      args.train ?? numberOf(unanswered) ?? numberOf(unanswered.filter((one) => one.alerted || isAskedFor(one)));
    const meant = state.trains.find(({ number }) => number === train);
    const compares = !meant || comparesNumbers(state, meant, meant.request?.stands ? meant.request.handOn : undefined);
    return {
      args: { ...args, train },
      plain: train === undefined ? unanswered.length > 0 : candidates.some(({ number }) => number === train),
      ...(args.control === undefined && compares && { wants: "control" }),
    };
  };

const give: Supply = (args, said, view) => {
  const waiting = view.drill.railway.trains.filter((train) => isWaiting(train) && sends(view, train));
  const hand = sidesAt(view).flatMap((side) => view.drill.railway.stations[side].hand);
  const token = numberIn(said, "token");
  const train = args.train ?? numberOf(waiting) ?? numberOf(waiting.filter(({ grant }) => grant));
  return {
    args: { ...args, train },
    ...(token !== undefined &&
      !hand.includes(token) && { doubtful: true, caveat: phrase("sentence-other-token", { token }) }),
    plain: train === undefined || waiting.some(({ number }) => number === train),
  };
};

const write: Supply = (args, said, view) => {
  const state = view.drill.railway;
  const owing = state.trains.filter((one) => sidesAt(view).some((side) => owedCells(state, one, side).length > 0));
  const number = args.train ?? numberOf(owing);
  const train = state.trains.find((one) => one.number === number);
  const isOwn = !train || sends(view, train);
  const ofAsking = said.words.has("ask") || (!said.words.has("grant") && isOwn);
  const cell = (column: number, slot: string, write: (value: number) => string = String) => {
    const value = numberIn(said, slot);
    return value === undefined ? [] : [`${column}=${write(value)}`];
  };
  const numbered = numberedCells(said);
  const cells = [
    ...cell(ofAsking ? 3 : 5, "time", makeTime),
    ...cell(ofAsking ? 4 : 6, "control"),
    ...cell(
      said.words.has("arrives") || (!said.words.has("departs") && train?.arrived !== undefined) ? 10 : 8,
      "token",
    ),
    ...cell(9, "departs", makeTime),
    ...cell(11, "arrives", makeTime),
    ...numbered.cells,
  ];
  return {
    args: { train: number, cells: cells.join(" ") || undefined, late: said.words.has("overdue") || undefined },
    doubtful: numbered.uneven,
    plain: state.book === "self",
  };
};

export const tokenGrounding = defineGrounding<Phylax>({
  working: "phylax",
  suppliers: {
    ask: lineClear((view, train) => sends(view, train) && !(receives(view, train) && isAskedFor(train))),
    grant: lineClear((view, train) => receives(view, train) && (!sends(view, train) || isAskedFor(train))),
    refuse(args, _, view) {
      const { trains } = view.drill.railway;
      const asked = trains.filter((train) => receives(view, train) && isAskedFor(train));
      const train = args.train ?? numberOf(asked) ?? numberOf(trains.filter(({ request }) => request));
      return { args: { ...args, train }, plain: asked.some(({ number }) => number === train) };
    },
    give,
    write,
    // Which token comes out is the box's business, so a number here was meant for something else.
    withdraw: (args, said) => ({ args, doubtful: textIn(said, "token") !== undefined }),
    telegram: attemptAtTelegram,
  },
});
