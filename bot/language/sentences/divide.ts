// Divides a message into orders and remarks, in the way that leaves least unexplained.
import { type Clause, fitting, type Reader, readClause } from "./clause.js";
import { hasValue, IDLE, type Item, isOf, isUnknown, MOODS } from "./item.js";
import { leftOver } from "./match.js";
import type { Wording } from "./phrasebook.js";

/** An order, or else a remark such as "hello Saku" or "the train is in". */
interface Part {
  readonly items: readonly Item[];
  readonly clause?: Clause;
  readonly doubt: number;
}

export interface Division {
  readonly parts: readonly Part[];
  readonly cost: number;
}

const EACH_ORDER = 0.1;
/** "And" and "then" usually part two orders. */
const JOINED_BY_AND = 0.25;
const UNMARKED_CUT = 0.35;
const EACH_FREE_WORD = 0.02;
/** Longer messages are cut only at their punctuation, which keeps the search short. */
const MOST_CUT_FREELY = 14;
const MOST_CLAUSES_JOINED = 6;
/** No order with more against it is even offered. */
const MOST_DOUBT = 4;
const MOST_COST = 8;
/** With no punctuation to go by, only a division that explains nearly everything is believed. */
const MOST_COST_CUT_FREELY = 1.8;

function remark(items: readonly Item[], isOpening: boolean, { trains }: Reader): Part {
  const reports = items.some((item) => isOf(item, "report", "arrives", "departs", "is"));
  const costs = items.map((item) => {
    if (item.names?.place || item.names?.post) return isOpening ? 0 : 2;
    if (item.number !== undefined && trains.has(String(item.number)) && reports) return 0;
    // "Give it to the train" is made of idle words, yet is no remark.
    if (isOf(item, "give", "take", "put") && !isOf(item, "agree")) return 1;
    const isMild =
      isOf(item, "report", "arrives", "departs", "is", "question", "train", "me", "someone", "greeting") && !item.slip;
    return isMild && (!hasValue(item) || item.shy) ? 0 : leftOver(item);
  });
  return { items, doubt: costs.reduce((sum, cost) => sum + cost, 0) };
}

/** Where a part may start, with what a cut costs there. A clause that asks or denies is never cut. */
function cutsIn(items: readonly Item[], isFree: boolean): [number, number][] {
  const starts = [...items.keys()].filter((at) => at === 0 || items[at]?.opensClause);
  const cuts = starts.flatMap((start, index) => {
    const clause = items.slice(start, starts[index + 1]);
    const mayCut = isFree && !clause.some((item) => isOf(item, ...MOODS));
    const within = clause.flatMap((item, offset): [number, number][] => {
      const before = clause[offset - 1];
      const isTied = !before || isOf(item, ...IDLE) || before.serves === item || item.serves === before;
      return mayCut && !isTied ? [[start + offset, UNMARKED_CUT]] : [];
    });
    return [[start, 0] as [number, number], ...within];
  });
  return [...cuts, [items.length, 0]];
}

const takes = (wording: Wording, kind: string) => wording.slots.find((slot) => slot.takes === kind);

/** An order whose last argument is the rest of the message, whatever that says: "note that the lamp is out". */
function withRest(wordings: readonly Wording[], items: readonly Item[], from: number, text: string, reader: Reader) {
  const found: { part: Part; cost: number }[] = [];
  for (let end = from + 1; end < items.length && end - from <= MOST_CUT_FREELY && wordings.length > 0; end++) {
    const head = items.slice(from, end);
    const first = items.slice(end).find((item) => !isOf(item, "that") && item.text !== "?");
    if (items.slice(end).every((item) => isOf(item, "skip", "question") || item.number !== undefined)) break;
    const rest = (wording: Wording) => ({ [takes(wording, "rest")?.name ?? ""]: text.slice(first?.start).trim() });
    const clause = first && readClause(wordings, head, [], reader, 1, rest);
    if (!clause?.used.has(head.at(-1) as Item) && !(clause && items[end]?.opensClause)) continue;
    const isMarked = items[end]?.opensClause || isOf(items[end], "that");
    const cost = clause.cost + (items.length - end) * EACH_FREE_WORD + (isMarked ? 0 : UNMARKED_CUT);
    // Its free words could be anything, so they are no evidence that it was meant.
    const doubt = clause.doubt + (isMarked ? 0 : 0.5);
    found.push({ part: { items: head, clause, doubt }, cost });
  }
  return found;
}

/** The best division at these cuts that costs less than `bound`. */
function divideAt(
  cuts: readonly [number, number][],
  bound: number,
  items: readonly Item[],
  text: string,
  reader: Reader,
) {
  const wordings = fitting(reader.book.wordings, items).filter((one) => !takes(one, "words") && !takes(one, "whole"));
  const open = wordings.filter((wording) => takes(wording, "rest"));
  // For each cut, the best division up to it of remarks alone, and the best with an order.
  const remarks = new Map<number, Division>([[0, { parts: [], cost: 0 }]]);
  const orders = new Map<number, Division>();
  const keep = (best: Map<number, Division>, end: number, before: Division, part: Part, cost: number) => {
    const total = before.cost + cost;
    if (total < (best.get(end)?.cost ?? bound)) best.set(end, { parts: [...before.parts, part], cost: total });
  };

  for (const [index, [from, cutCost]] of cuts.entries()) {
    for (const best of [remarks, orders]) {
      const before = best.get(from);
      if (!before || from === items.length || before.cost + cutCost >= bound) continue;
      const last = before.parts.at(-1);
      const earlier = last?.clause ? [...last.clause.used] : (last?.items.filter(hasValue) ?? []);
      for (const { part, cost } of withRest(open, items, from, text, reader))
        keep(orders, items.length, before, part, cost + cutCost + EACH_ORDER);
      let clauses = 0;
      for (const [end, endCost] of cuts.slice(index + 1)) {
        const run = items.slice(from, end);
        const aside = remark(run, best === remarks, reader);
        // With no punctuation to set it apart, only a report on a train is surely a remark.
        const isApart =
          cutCost + endCost === 0 || run.some((item) => isOf(item, "train", "greeting") || item.number !== undefined);
        keep(
          best,
          end,
          before,
          isApart ? aside : { ...aside, doubt: aside.doubt + 1 },
          aside.doubt + cutCost + (isApart ? 0.01 : 1),
        );
        const room = (orders.get(end)?.cost ?? bound) - before.cost - cutCost - EACH_ORDER;
        const clause =
          room > 0
            ? readClause(wordings, run, cutCost > 0 ? [] : earlier, reader, Math.min(room, MOST_DOUBT))
            : undefined;
        const isList = clause !== undefined && takes(clause.wording, "many") !== undefined;
        const joins = !isList && run.slice(1).some((item) => isOf(item, "and")) ? JOINED_BY_AND : 0;
        // One word cut from the middle of a clause is no order of its own.
        if (clause && (cutCost + endCost === 0 || clause.weight >= 2))
          keep(
            orders,
            end,
            before,
            { items: run, clause, doubt: clause.doubt },
            clause.cost + cutCost + EACH_ORDER + joins,
          );
        if (endCost === 0 && ++clauses === MOST_CLAUSES_JOINED) break;
      }
    }
  }
  return orders.get(items.length);
}

/** The best division with at least one order in it. Cuts with no punctuation are tried only where they could do better. */
export function divide(items: readonly Item[], text: string, reader: Reader): Division | undefined {
  const marked = divideAt(cutsIn(items, false), MOST_COST, items, text, reader);
  const bound = marked?.cost ?? MOST_COST;
  const isHopeless = items.length > MOST_CUT_FREELY || items.filter(isUnknown).length > 1;
  if (bound <= UNMARKED_CUT + EACH_ORDER || isHopeless) return marked;
  const cuts = cutsIn(items, true);
  if (cuts.every(([, cost]) => cost === 0)) return marked;
  return divideAt(cuts, Math.min(bound, MOST_COST_CUT_FREELY), items, text, reader) ?? marked;
}
