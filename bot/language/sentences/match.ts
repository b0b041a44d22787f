// Lays one wording against one run of items, in any order, and counts what is left over.
import type { Filling } from "./item.js";
import { hasValue, IDLE, type Item, isAmong, isOf, MOODS } from "./item.js";
import type { Phrasebook, Wording } from "./phrasebook.js";
import { fill, type Scene } from "./slots.js";
import { type Element, type Slot, takesText } from "./template.js";

/** What a sentence stated: the values of each slot, in the order said, and the wording's word classes that it had. */
export interface Said {
  readonly values: Readonly<Record<string, readonly (string | number)[]>>;
  readonly words: ReadonlySet<string>;
}

export interface Match {
  readonly wording: Wording;
  readonly said: Said;
  readonly used: ReadonlySet<Item>;
  /** How much speaks against it. With none, it may be acted on. */
  readonly doubt: number;
  /** How much speaks for it. */
  readonly weight: number;
  /** Ranks it among the others: its doubt, and slighter preferences. */
  readonly cost: number;
}

interface Placed extends Filling {
  readonly slot: Slot;
  readonly item: Item;
}

const MOST_WAYS = 24;
/** What a word costs that is understood from the clause before, as "close" is in "close N2 and N3". */
const BORROWED = 0.3;
/** "Give" and "take" say little in most orders, but may be the whole verb of another. */
const IDLE_VERB = 0.12;
/** A slip in a shorter word too often makes another word. */
const SAFELY_MENDED = 5;

/** What an item costs where no wording accounts for it. */
export function leftOver(item: Item): number {
  if (hasValue(item) && !item.shy) return (item.names?.post && !item.names.place) || item.label === "post" ? 0 : 2;
  // "The neighbour has drawn a token" is news, and no order.
  return isOf(item, ...IDLE) && !item.slip && !isOf(item, "someone") ? 0 : 1;
}

/** Every way to give the single slots an item each, or none. */
function ways(slots: readonly Slot[], options: readonly Placed[], taken: readonly Placed[] = []): Placed[][] {
  const [slot, ...others] = slots;
  if (!slot) return [[...taken]];
  const free = options.filter(
    (one) => one.slot === slot && !taken.some((other) => other.item === one.item || other.slot.name === slot.name),
  );
  const found: Placed[][] = [];
  for (const next of [...free.sort((a, b) => a.cost - b.cost).map((one) => [...taken, one]), taken]) {
    if (found.length < MOST_WAYS) found.push(...ways(others, options, next));
  }
  return found;
}

/** Gives each needed element a word of its own, from the clause before if it must. Fails where one has none. */
function wordsFor({ elements }: Wording, placed: readonly Placed[], own: readonly Item[], earlier: readonly Item[]) {
  const needed = elements.filter(({ optional, slots }) => {
    const isText = slots.some(takesText);
    return !optional && !isText && !placed.some(({ slot }) => slots.includes(slot));
  });
  const assign = (at: number, taken: readonly Item[]): readonly Item[] | undefined => {
    const element = needed[at];
    if (!element) return taken;
    for (const item of [...own, ...earlier]) {
      const rest = !taken.includes(item) && isOf(item, ...element.classes) && assign(at + 1, [...taken, item]);
      if (rest) return rest;
    }
    return undefined;
  };
  return assign(0, []);
}

function judge(
  wording: Wording,
  placed: Placed[],
  items: readonly Item[],
  earlier: readonly Item[],
  { trains }: Scene,
): Match | undefined {
  const valued = new Set(placed.map(({ item }) => item));
  const free = items.filter((item) => !valued.has(item) && (!hasValue(item) || item.shy));
  const lent = earlier.filter((item) => !hasValue(item) && !isOf(item, ...MOODS));
  const words = wordsFor(wording, placed, free, lent);
  if (!words) return undefined;
  // In "give 8 the tokens" the word beside the number is not the train's.
  const isMislabel = (item: Item) =>
    isOf(item, "token") && placed.some((one) => one.item === item.serves && one.slot.name === "train");
  const isUsed = (item: Item) =>
    valued.has(item) ||
    (item.serves !== undefined && valued.has(item.serves) && !isMislabel(item)) ||
    (free.includes(item) && isAmong(item, wording.classes));
  const used = new Set(items.filter(isUsed));
  const weight = [...used]
    .filter((item) => valued.has(item) || words.includes(item) || !isOf(item, "skip"))
    .reduce((sum, { text }) => sum + (text.includes(" ") ? 1.5 : 1), 0);
  const borrowed = words.filter((item) => !items.includes(item)).length;
  if (weight === 0 || (borrowed > 0 && borrowed === words.length && !items.some((item) => valued.has(item))))
    return undefined;

  const slips = [...used].filter(({ slip }) => slip);
  const isMended = slips.length === 1 && weight > 1 && slips.every(({ text }) => text.length >= SAFELY_MENDED);
  const unused = items.filter((item) => !used.has(item));
  const moods = unused.filter((item) => isOf(item, ...MOODS) && (!isOf(item, "wh") || isOf(item, "why")));
  const bare = placed.filter(({ item }) => item.number !== undefined && !item.label);
  const lacksTrain =
    wording.slots.some(({ name }) => name === "train") && !placed.some(({ slot }) => slot.name === "train");
  const takesTrainForOther = bare.some(
    ({ item, slot }) =>
      (slot.name === "minutes" || (lacksTrain && slot.name !== "line")) && trains.has(String(item.number)),
  );
  const doubt =
    Number(takesTrainForOther) * 2 +
    unused.reduce((sum, item) => sum + (moods.includes(item) ? 0 : leftOver(item)), 0) +
    placed.reduce((sum, { cost }) => sum + Math.floor(cost), 0) +
    (isMended ? 0 : slips.length * 0.9) +
    (wording.flags.includes("doubt") ? 0.5 : 0);
  // Bare numbers are likelier in the wording's own order.
  const inversions = bare.filter(({ item }, at) => item.start < (bare[at - 1]?.item.start ?? 0)).length;
  const lentValues = placed.filter(({ item }) => !items.includes(item)).length;
  const slight = placed.reduce((sum, { cost }) => sum + (cost % 1), 0) + inversions * 0.06 - lentValues * 0.06;
  const values: Record<string, (string | number)[]> = {};
  for (const { slot, value } of placed.toSorted((a, b) => a.item.start - b.item.start))
    values[slot.name] = [...(values[slot.name] ?? []), value];
  const had = [...used, ...words].flatMap(({ classes }) => [...classes]).filter((name) => wording.classes.has(name));
  const idleVerbs = unused.filter((item) => isOf(item, "give", "take", "put")).length;
  const cost = doubt + slight + idleVerbs * IDLE_VERB + moods.length * 0.2 + borrowed * BORROWED + slips.length * 0.1;
  return { wording, said: { values, words: new Set(had) }, used, doubt, weight, cost };
}

/** Reading a message asks the same of each item for many runs of it. */
function fillingOf(item: Item, slot: Slot, { row }: Wording, scene: Scene, book: Phrasebook): Filling | undefined {
  item.fillings ??= new Map();
  if (!item.fillings.has(slot)) item.fillings.set(slot, fill(item, slot, row, scene, book));
  return item.fillings.get(slot);
}

/**
 * `earlier` is the clause before, whose verb, train or part may go unsaid in this one. Nothing is looked for where the
 * items that the wording has no use for already cost more than `most`.
 */
export function matches(
  wording: Wording,
  items: readonly Item[],
  earlier: readonly Item[],
  scene: Scene & { readonly book: Phrasebook },
  most = Number.POSITIVE_INFINITY,
): Match[] {
  const options: Placed[] = [];
  for (const slot of wording.slots.filter((one) => !takesText(one))) {
    const among = (list: readonly Item[]) =>
      list.flatMap((item) => {
        const filling = fillingOf(item, slot, wording, scene, scene.book);
        return filling ? [{ value: filling.value, cost: filling.cost, slot, item }] : [];
      });
    const own = among(items);
    const mayBorrow = (slot.name === "train" || slot.name === "part") && !own.some(({ cost }) => cost === 0);
    options.push(...own, ...(mayBorrow ? among(earlier).filter(({ cost }) => cost === 0) : []));
  }
  const isOfUse = (item: Item) =>
    isAmong(item, wording.classes) ||
    isOf(item, ...MOODS) ||
    options.some((one) => one.item === item || one.item === item.serves);
  if (items.reduce((sum, item) => sum + (isOfUse(item) ? 0 : leftOver(item)), 0) > most) return [];
  const isLacking = ({ optional, classes, slots }: Element) =>
    !optional &&
    classes.length === 0 &&
    !slots.some((slot) => takesText(slot) || options.some((one) => one.slot === slot));
  if (wording.elements.some(isLacking)) return [];

  const singles = wording.slots.filter(({ takes }) => takes === "one");
  return ways(singles, options).flatMap((placed) => {
    for (const one of options) {
      const isFree = !placed.some(({ item }) => item === one.item);
      if (one.slot.takes === "many" && isFree && one.cost < 1) placed.push(one);
    }
    return judge(wording, placed, items, earlier, scene) ?? [];
  });
}
