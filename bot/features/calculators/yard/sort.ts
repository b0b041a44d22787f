import { type Phrase, phrase } from "../../../../core/phrase.js";
import { seeded } from "../../../../core/random.js";
import { fold } from "../../../../core/text.js";
import { MAX_WAGONS, planSort, rankWagons, type SortPlan } from "../../../../core/yard/index.js";
import { GRIDIRON_RULES, ranksUpTo } from "../../../../core/yard/judge/decide.js";
import { roll, startingPosition, trackName } from "../../../../core/yard/layout/gridirons.js";
import { withinChat } from "../../../conversation/replies/long.js";
import { picture } from "../../../formats/pictures/picture.js";
import type { Speaker } from "../../../language/speaker.js";
import { drawGroups } from "../../../railways/yard/drawing.js";
import { groupsOf } from "../../../railways/yard/groups.js";
import type { Calculator } from "../calculator.js";
import { InputError } from "../reading.js";
import { wordsOf } from "../units.js";

const LONGEST_NAME = 24;
const MOVES_A_LINE = 6;
const ARROW = ">";

const naturally = new Intl.Collator("en", { numeric: true }).compare;

/** The wagons' names from the front, and the wanted order after an arrow or a word such as “order”. */
function readLists(text: string): { wagons: string[]; wanted: string[] | undefined } {
  const [dividers, labels] = [wordsOf("yard-sort-wanted"), wordsOf("yard-param-wagons")];
  const words = text
    .replace(/[-=]*>|[→|]/g, ` ${ARROW} `)
    .split(/[\s,;:=]+/)
    .filter((word) => word && !labels.includes(fold(word)));
  const divides = (word: string) => word === ARROW || dividers.includes(fold(word));
  const at = words.findIndex(divides);
  const long = words.find((word) => word.length > LONGEST_NAME);
  if (long)
    throw new InputError(phrase("yard-sort-long-name", { name: long.slice(0, LONGEST_NAME), limit: LONGEST_NAME }));
  return at < 0
    ? { wagons: words, wanted: undefined }
    : { wagons: words.slice(0, at), wanted: words.slice(at).filter((word) => !divides(word)) };
}

function checkCount(count: number): void {
  if (count < 2 || count > MAX_WAGONS) throw new InputError(phrase("yard-sort-count", { count, limit: MAX_WAGONS }));
}

function readTrain(text: string): { names: string[]; ranks: number[]; shuffled: boolean } {
  const { wagons, wanted } = readLists(text);
  if (wagons.length === 1 && !wanted && /^\d+$/.test(wagons.join())) {
    const count = Number(wagons.join());
    checkCount(count);
    const ranks = seeded(count).shuffle(ranksUpTo(count));
    return { names: ranks.map(String), ranks, shuffled: true };
  }
  checkCount(wagons.length);
  const keys = wagons.map(fold);
  const ranked = rankWagons(keys, wanted?.map(fold) ?? keys.toSorted(naturally));
  if ("ranks" in ranked) return { names: wagons, ranks: ranked.ranks, shuffled: false };
  const asTyped = (key: string) => [...wagons, ...(wanted ?? [])].find((name) => fold(name) === key) ?? key;
  throw new InputError(phrase("yard-sort-mismatch", { names: ranked.mismatched.slice(0, 10).map(asTyped) }));
}

const inLines = (moves: readonly string[]): string[] =>
  Array.from({ length: Math.ceil(moves.length / MOVES_A_LINE) }, (_, line) =>
    moves.slice(line * MOVES_A_LINE, (line + 1) * MOVES_A_LINE).join(", "),
  );

/** Shows each group of tracks as it stands once the whole train has come into it. */
function drawPlan(plan: SortPlan, speaker: Speaker) {
  const inFirst = plan.stages[0].reduce(roll, startingPosition(plan.ranks, plan));
  const { second } = plan.stages[1].reduce(roll, inFirst);
  const wagons = plan.ranks.length;
  const groups = groupsOf({ top: plan.ranks, first: inFirst.first, second, formed: wagons }, speaker, false);
  const legend = [speaker.text("yard-legend-left"), speaker.text("yard-legend-stages")];
  const drawing = drawGroups(speaker.text("yard-plan-title", { wagons }), groups, legend, plan.capacity);
  return picture("gridirons", drawing, speaker.text("yard-plan-description"));
}

export const sort: Calculator = async (text, speaker) => {
  const { names, ranks, shuffled } = readTrain(text);
  const plan = planSort(ranks);
  const nameOf = new Map(ranks.map((rank, index) => [rank, names[index]]));
  const named = ranks.some((rank) => nameOf.get(rank) !== String(rank));
  const shown = (rank: number) => (named ? `${nameOf.get(rank)} (${rank})` : String(rank));
  const fromSecond = new Map(plan.stages[1].map(({ wagon, track }) => [wagon, trackName(track)]));
  const moves = plan.stages.flatMap((stage, index): (Phrase | string)[] => [
    phrase(`yard-sort-stage-${index + 1}`, { size: plan.tracks }),
    ...inLines(
      stage.map(({ wagon, track }) =>
        index === 2 ? `${fromSecond.get(wagon)}: ${shown(wagon)}` : `${shown(wagon)} → ${trackName(track)}`,
      ),
    ),
  ]);
  const lines = [
    phrase("yard-sort-result", { wagons: ranks.length, tracks: plan.tracks, moves: 3 * ranks.length }),
    ...(shuffled ? [phrase("yard-sort-shuffled")] : []),
    ...(named ? [phrase("yard-sort-ranks")] : []),
    ...moves,
  ];
  return withinChat({ lines, rules: GRIDIRON_RULES, files: [await drawPlan(plan, speaker)] }, "gridirons", speaker);
};
