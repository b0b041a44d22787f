// Divides a message into orders and remarks, in the way that leaves least unexplained.
import { type Clause, mayFit, type Reader, readClause } from "./clause.js";
import { hasValue, IDLE, type Item, isOf, MOODS } from "./item.js";
import { leftOver } from "./match.js";
import type { Wording } from "./phrasebook.js";

/** An order, or else a remark such as "hello Saku" or "the train is in". */
export interface Part {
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
const MOST_CLAUSES_JOINED = 8;

function remark(items: readonly Item[], isOpening: boolean, { trains }: Reader): Part {
  const reports = items.some((item) => isOf(item, "report", "arrives", "departs", "is"));
  const costs = items.map((item) => {
    if (item.names?.place || item.names?.post) return isOpening ? 0 : 2;
    if (item.number !== undefined && trains.has(String(item.number)) && reports) return 0;
    // "Give it to the train" is made of idle words, yet is no remark.
    if (isOf(item, "give", "take", "put") && !isOf(item, "agree")) return 1;
    const isMild = isOf(item, "report", "arrives", "departs", "is", "question", "train", "me") && !item.slip;
    return isMild && (!hasValue(item) || item.shy) ? 0 : leftOver(item);
  });
  return { items, doubt: costs.reduce((sum, cost) => sum + cost, 0) };
}

/** Where a part may start, with what a cut costs there. A clause that asks or denies is never cut. */
function cutsIn(items: readonly Item[]): Map<number, number> {
  const cuts = new Map<number, number>();
  for (const [at, item] of items.entries()) {
    const end = items.findIndex((other, index) => index > at && other.opensClause);
    const clause = items.slice(
      items.findLastIndex((other, index) => index <= at && other.opensClause),
      end < 0 ? undefined : end,
    );
    const isTied = isOf(item, ...IDLE) || items[at - 1]?.serves === item || item.serves?.start === items[at - 1]?.start;
    if (item.opensClause || at === 0) cuts.set(at, 0);
    else if (items.length <= MOST_CUT_FREELY && !isTied && !clause.some((one) => isOf(one, ...MOODS)))
      cuts.set(at, UNMARKED_CUT);
  }
  return cuts.set(items.length, 0);
}

const takes = (wording: Wording, kind: string) => wording.slots.find((slot) => slot.takes === kind);

/** An order whose last argument is the rest of the message, whatever that says: "note that the lamp is out". */
function withRest(wordings: readonly Wording[], items: readonly Item[], from: number, text: string, reader: Reader) {
  const found: { part: Part; cost: number }[] = [];
  for (let end = from + 1; end < items.length && end - from <= MOST_CUT_FREELY && wordings.length > 0; end++) {
    const head = items.slice(from, end);
    const first = items.slice(end).find((item) => !isOf(item, "that") && item.text !== "?");
    const rest = (wording: Wording) => ({ [takes(wording, "rest")?.name ?? ""]: text.slice(first?.start).trim() });
    const clause = first && readClause(wordings, head, [], reader, rest);
    if (!clause?.used.has(head.at(-1) as Item) && !(clause && items[end]?.opensClause)) continue;
    const isMarked = items[end]?.opensClause || isOf(items[end], "that");
    const cost = clause.cost + (items.length - end) * EACH_FREE_WORD + (isMarked ? 0 : UNMARKED_CUT);
    // Its free words could be anything, so they are no evidence that it was meant.
    const doubt = clause.doubt + (isMarked ? 0 : 0.5);
    found.push({ part: { items: head, clause, doubt }, cost });
  }
  return found;
}

/** The best division with at least one order in it. */
export function divide(items: readonly Item[], text: string, reader: Reader): Division | undefined {
  const wordings = reader.book.wordings.filter(
    (wording) => !takes(wording, "words") && !takes(wording, "whole") && mayFit(wording, items),
  );
  const open = wordings.filter((wording) => takes(wording, "rest"));
  const cuts = [...cutsIn(items)];
  // For each cut, the best division up to it of remarks alone, and the best with an order.
  const remarks = new Map<number, Division>([[0, { parts: [], cost: 0 }]]);
  const orders = new Map<number, Division>();
  const keep = (best: Map<number, Division>, end: number, before: Division, part: Part, cost: number) => {
    const total = before.cost + cost;
    if (total < (best.get(end)?.cost ?? Number.POSITIVE_INFINITY))
      best.set(end, { parts: [...before.parts, part], cost: total });
  };

  for (const [index, [from, cutCost]] of cuts.entries()) {
    for (const best of [remarks, orders]) {
      const before = best.get(from);
      if (!before || from === items.length) continue;
      const last = before.parts.at(-1);
      const earlier = last?.clause ? [...last.clause.used] : (last?.items.filter(hasValue) ?? []);
      for (const { part, cost } of withRest(open, items, from, text, reader))
        keep(orders, items.length, before, part, cost + cutCost + EACH_ORDER);
      let clauses = 0;
      for (const [end, endCost] of cuts.slice(index + 1)) {
        const run = items.slice(from, end);
        const aside = remark(run, best === remarks, reader);
        // With no punctuation to set it apart, only a report on a train is surely a remark.
        const isApart = cutCost + endCost === 0 || run.some((item) => isOf(item, "train") || hasValue(item));
        keep(
          best,
          end,
          before,
          isApart ? aside : { ...aside, doubt: aside.doubt + 1 },
          aside.doubt + cutCost + (isApart ? 0.01 : 1),
        );
        const clause = readClause(wordings, run, cutCost > 0 ? [] : earlier, reader);
        const isList = clause !== undefined && takes(clause.wording, "many") !== undefined;
        const joins = !isList && run.slice(1).some((item) => isOf(item, "and")) ? JOINED_BY_AND : 0;
        // One word cut from the middle of a clause is no order of its own.
        if (clause && (cutCost + endCost === 0 || clause.weight > 1))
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
