import type { Decision, Turn } from "../../drill/railway.js";
import { MAX_TRAINS } from "../../drill/railway.js";
import { command, type Phrase, phrase } from "../../phrase.js";
import { seeded } from "../../random.js";
import { MINUTE, occurrence } from "../../time.js";
import {
  DEPARTURE,
  levelOf,
  type Position,
  queuesOf,
  type Roll,
  roll,
  trackName,
  tracksAt,
  wagonsOn,
} from "../layout/gridirons.js";
import {
  gridironsOf,
  SHUNTER,
  sortedTrain,
  type Yard,
  type YardAction,
  type YardEvent,
  type YardState,
} from "../state/state.js";
import { tracksFor } from "../steps/plan.js";
import { canStillSort } from "../steps/search.js";

export const GRIDIRON_RULES = ["shunting:16"];
const MINUTES_A_WAGON = 1;
const DRAWING_BACK_MINUTES = 10;

type Verdict = Decision<YardEvent>;

const invalid = (holds: Phrase, next: Phrase): Verdict => ({ outcome: "invalid", finding: { rules: [], holds, next } });

const locked = (holds: Phrase, next: Phrase, rules = GRIDIRON_RULES): Verdict => ({
  outcome: "locked",
  finding: { rules, holds, next },
});

const seePanel = phrase("yard-see-panel", { command: command({ verb: "panel" }) });

/** Why a move that can be made would spoil the order, if it would. */
function spoils(yard: Yard, position: Position, move: Roll, wagons: number): [Phrase, Phrase] | undefined {
  const { wagon } = move;
  const track = trackName(move.track);
  const due = position.formed + 1;
  if (move.track === DEPARTURE) {
    return wagon === due ? undefined : [phrase("yard-out-of-turn", { wagon, due }), phrase("yard-bring-due", { due })];
  }
  const ahead = wagonsOn(position, move.track).at(-1) ?? 0;
  if (levelOf(move.track) === 2 && ahead > wagon) {
    return [phrase("yard-trapped", { wagon, track, ahead }), phrase("yard-keep-rising")];
  }
  if (canStillSort(roll(position, move), gridironsOf(yard), tracksFor(wagons))) return undefined;
  return [
    phrase("yard-dead-end", { wagon, track }),
    phrase("yard-lower-first", { command: command({ verb: "hint" }) }),
  ];
}

function decideRoll(yard: Yard, state: YardState, { wagon, track }: Roll, turn: Turn): Verdict {
  if (!turn.posts.includes(SHUNTER)) {
    return invalid(
      phrase("yard-not-shunter"),
      phrase("yard-take-post", { command: command({ verb: "post", post: SHUNTER }) }),
    );
  }
  const [train, position] = [sortedTrain(state), state.sorting?.position];
  if (!train || !position) {
    const verb = state.trains.length > 0 ? "wait" : "train";
    return invalid(phrase("yard-nothing-to-sort"), phrase(`yard-then-${verb}`, { command: command({ verb }) }));
  }
  const gridirons = gridironsOf(yard);
  const wagons = train.wagons.length;
  if (!train.wagons.includes(wagon)) return invalid(phrase("yard-no-wagon", { wagon, wagons }), seePanel);
  if (![1, 2, 3].some((level) => tracksAt(gridirons, level).includes(track))) {
    return invalid(phrase("yard-no-track", { track: trackName(track) }), seePanel);
  }
  const [from, queue] = queuesOf(position).find(([, standing]) => standing.includes(wagon)) ?? [];
  if (!from || !queue) return locked(phrase("yard-already-formed", { wagon }), seePanel);
  const [front = wagon] = queue;
  if (front !== wagon) {
    return locked(
      phrase("yard-not-in-front", { wagon, front, track: trackName(from) }),
      phrase("yard-front-first", { front }),
    );
  }
  const below = tracksAt(gridirons, levelOf(from) + 1);
  if (!below.includes(track)) {
    const holds = phrase("yard-downhill", { wagon, from: trackName(from), track: trackName(track) });
    return locked(holds, phrase("yard-choose", { tracks: below.map(trackName) }), [...GRIDIRON_RULES, "shunting:20"]);
  }
  if (wagonsOn(position, track).length >= gridirons.capacity) {
    return locked(
      phrase("yard-full", { track: trackName(track), capacity: gridirons.capacity }),
      phrase("yard-make-room"),
    );
  }
  const fault = spoils(yard, position, { wagon, track }, wagons);
  if (!fault) return { outcome: "done", post: SHUNTER, events: [{ type: "wagon-rolled", wagon, track }] };
  const finding = { rules: GRIDIRON_RULES, holds: fault[0], next: fault[1] };
  return {
    outcome: "breach",
    post: SHUNTER,
    finding,
    events: [{ type: "wagons-drawn-back", minutes: DRAWING_BACK_MINUTES }],
  };
}

export const ranksUpTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

/** Every rank once, or a single figure: that many wagons, shuffled in a way that the train's number fixes. */
function readWagons(text: string, train: string, most: number): number[] | undefined {
  const figures = text.match(/\d+/g)?.map(Number) ?? [];
  const [only = 0] = figures;
  const count = figures.length === 1 ? only : figures.length;
  if (count < 2 || count > most) return undefined;
  const ranks = ranksUpTo(count);
  if (figures.length > 1) return ranks.every((rank) => figures.includes(rank)) ? figures : undefined;
  return seeded([...train].reduce((seed, letter) => (seed * 31 + letter.charCodeAt(0)) % 1_000_003, count)).shuffle(
    ranks,
  );
}

function decideTrain(
  yard: Yard,
  state: YardState,
  action: Extract<YardAction, { verb: "train" }>,
  { now }: Turn,
): Verdict {
  const { train } = action;
  if (state.trains.some((one) => one.train === train)) {
    return invalid(phrase("yard-train-exists", { train }), phrase("yard-other-number"));
  }
  if (state.trains.length >= MAX_TRAINS) {
    return invalid(phrase("yard-too-many-trains", { limit: MAX_TRAINS }), phrase("yard-let-some-go"));
  }
  const most = yard.tracks ** 2;
  const wagons = readWagons(action.wagons, train, most);
  if (!wagons) {
    const example = command({ verb: "train", train, wagons: "3 1 4 2" });
    return invalid(phrase("yard-bad-wagons", { most }), phrase("yard-wagons-example", { example }));
  }
  const arrives = action.arrives === undefined ? now : Math.max(now, occurrence(action.arrives, now));
  const allowed = wagons.length * MINUTES_A_WAGON * MINUTE;
  const departs = action.departs === undefined ? arrives + allowed : occurrence(action.departs, arrives);
  if (departs < arrives) {
    return invalid(
      phrase("yard-departs-early", { arrives: { time: arrives }, departs: { time: departs } }),
      phrase("yard-later"),
    );
  }
  return { outcome: "done", events: [{ type: "train-booked", train, wagons, arrives, departs }] };
}

export function decide(yard: Yard, state: YardState, action: YardAction, turn: Turn): Verdict {
  switch (action.verb) {
    case "roll":
      return decideRoll(yard, state, action, turn);
    case "train":
      return decideTrain(yard, state, action, turn);
    case "delay": {
      const { train, minutes } = action;
      return state.trains.some((one) => one.train === train)
        ? { outcome: "done", events: [{ type: "train-delayed", train, minutes }] }
        : invalid(
            phrase("yard-no-train", { train }),
            phrase("yard-see-trains", { command: command({ verb: "status" }) }),
          );
    }
  }
}
