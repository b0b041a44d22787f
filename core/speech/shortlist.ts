// A recogniser's time grows with the network that it searches. A rough hearing tells which small part is worth searching.
import { type Arc, FINAL, type Network } from "./network.js";
import { UNKNOWN_SPEECH } from "./pattern.js";

/** Phones go by number. */
export interface Sounds {
  /** The phones of each of the network's words. */
  readonly ofWords: readonly (readonly number[])[];
  /** For each two phones, from 0 for the same to 1 for wholly unlike. */
  readonly differences: readonly (readonly number[])[];
}

// Costs are in wrong phones.
const GAP = 0.8;
const UNKNOWN_PHONE = 0.55;
/** So many of the network's own units weigh as much as one wrong phone. */
const NETWORK_UNITS = 20;
/** A way through the network that falls this far behind the best is given up. */
const BEAM = 5;
const MOST_ALIVE = 250;
/** A word may be heard with this many phones more than its own. */
const STRETCH = 2;
/** A state is kept if its best sentence costs at most this much more than the best of all. */
const SLACK = 4;
const MOST_STATES = 120;
/** A word sounds like some of what was heard if at most this share of its phones is wrong. */
const ALIKE_SHARE = 0.35;

/** So many of the phones heard may be one word, at this cost. */
type Span = readonly [phones: number, cost: number];

/** The edit distance from a word to each beginning of `heard`, less those that only add a stray phone to a shorter one. */
function spansOf(word: readonly number[], heard: readonly number[], { differences }: Sounds): Span[] {
  const costs = [0];
  for (let taken = 1; taken <= heard.length; taken++) costs.push(taken * GAP);
  for (const phone of word) {
    const differenceTo = differences[phone] ?? [];
    let diagonal = costs[0] ?? 0;
    costs[0] = diagonal + GAP;
    for (let at = 0; at < heard.length; at++) {
      const above = costs[at + 1] ?? 0;
      costs[at + 1] = Math.min(diagonal + (differenceTo[heard[at] ?? 0] ?? 1), above + GAP, (costs[at] ?? 0) + GAP);
      diagonal = above;
    }
  }
  const spans: Span[] = [];
  costs.forEach((cost, taken) => {
    if (cost <= BEAM + taken * UNKNOWN_PHONE && (taken === 0 || cost < (costs[taken - 1] ?? 0) + GAP))
      spans.push([taken, cost]);
  });
  return spans;
}

const costIn = (costs: Float32Array, at: number) => costs[at] ?? Infinity;

/** A node is a state reached with so many phones heard: `phones * states.length + state`. */
interface Trellis {
  /** The least cost of reaching each node. */
  readonly before: Float32Array;
  /** In threes: from a node, to a node, at a cost. Each comes after the steps that lead to it. */
  readonly steps: readonly number[];
}

function follow({ words, states, start }: Network, heard: readonly number[], sounds: Sounds): Trellis {
  const size = states.length;
  const before = new Float32Array((heard.length + 1) * size).fill(Infinity);
  const best = new Float32Array(heard.length + 1).fill(Infinity);
  const reached = Array.from(best, (): number[] => []);
  const steps: number[] = [];
  before[start] = best[0] = 0;
  reached[0]?.push(start);

  reached.forEach((arrivals, at) => {
    const costOf = (state: number) => costIn(before, at * size + state);
    arrivals.sort((a, b) => costOf(a) - costOf(b));
    const limit = Math.min(
      costIn(best, at) + BEAM,
      arrivals.length > MOST_ALIVE ? costOf(arrivals[MOST_ALIVE] ?? 0) : Infinity,
    );
    const alive = new Set(arrivals.filter((state) => costOf(state) <= limit));
    const known: Span[][] = [];

    function spansHere(word: number): Span[] {
      if (words[word]?.text === UNKNOWN_SPEECH)
        return heard.slice(at).map((_, more) => [more + 1, GAP + more * UNKNOWN_PHONE]);
      const phones = sounds.ofWords[word] ?? [];
      return spansOf(phones, heard.slice(at, at + phones.length + STRETCH), sounds);
    }

    function step(from: number, to: number, taken: number, cost: number): void {
      const total = Math.fround(costOf(from) + cost);
      if (total > (taken ? costIn(best, at + taken) + BEAM : limit)) return;
      const node = (at + taken) * size + to;
      const least = costIn(before, node);
      if (total <= least + SLACK) steps.push(at * size + from, node, cost);
      if (total >= least) return;
      before[node] = total;
      best[at + taken] = Math.min(costIn(best, at + taken), total);
      if (!taken) alive.add(to);
      else if (least === Infinity) reached[at + taken]?.push(to);
    }

    // A state that gets cheaper without a phone being heard is added again, and so is visited again.
    for (const from of alive) {
      alive.delete(from);
      if (at < heard.length) step(from, from, 1, GAP);
      for (const { to, word, cost } of states[from] ?? []) {
        const prior = cost / NETWORK_UNITS;
        if (word === undefined) step(from, to, 0, prior);
        else {
          known[word] ??= spansHere(word);
          for (const span of known[word]) step(from, to, span[0], span[1] + prior);
        }
      }
    }
  });
  return { before, steps };
}

/** For each state, the cost of the best whole sentence that passes through it. */
function costsThrough({ before, steps }: Trellis, size: number): Map<number, number> {
  const after = new Float32Array(before.length).fill(Infinity);
  const through = new Map<number, number>();
  after[before.length - size + FINAL] = 0;
  for (let at = steps.length - 3; at >= 0; at -= 3) {
    const from = steps[at] ?? 0;
    const cost = (steps[at + 2] ?? 0) + costIn(after, steps[at + 1] ?? 0);
    if (cost >= costIn(after, from)) continue;
    after[from] = cost;
    through.set(from % size, Math.min(through.get(from % size) ?? Infinity, costIn(before, from) + cost));
  }
  return through;
}

/**
 * The part of a network that sounds most like these phones. It keeps whole states, so wherever one number may be heard,
 * any other may be heard too.
 */
export function shortlist(network: Network, heard: readonly number[], sounds: Sounds): Network {
  const ranked = [...costsThrough(follow(network, heard, sounds), network.states.length)].sort((a, b) => a[1] - b[1]);
  const worst = (ranked[0]?.[1] ?? 0) + SLACK;
  const likeliest = ranked.slice(0, MOST_STATES).flatMap(([state, cost]) => (cost <= worst ? state : []));
  const kept = [...new Set([FINAL, network.start, ...likeliest])];
  const ids = new Map(kept.map((state, id) => [state, id]));
  const states = kept.map((state) =>
    (network.states[state] ?? []).flatMap((arc) => {
      const to = ids.get(arc.to);
      return to === undefined ? [] : { ...arc, to };
    }),
  );
  return { words: network.words, states, start: ids.get(network.start) ?? FINAL };
}

/** Drops the unmarked words that sound like nothing that was heard. Values stay, so that any of them can be heard. */
export function onlyAlike(network: Network, heard: readonly number[], sounds: Sounds): Network {
  const isAlike = (phones: readonly number[]) =>
    heard.some((_, at) =>
      spansOf(phones, heard.slice(at, at + phones.length + STRETCH), sounds).some(
        ([, cost]) => cost <= ALIKE_SHARE * phones.length,
      ),
    );
  const used = new Set(network.states.flatMap((arcs) => arcs.flatMap(({ word }) => word ?? [])));
  const alike = new Set([...used].filter((word) => isAlike(sounds.ofWords[word] ?? [])));
  const isKept = ({ word, marks }: Arc) => word === undefined || marks.length > 0 || alike.has(word);
  return { ...network, states: network.states.map((arcs) => arcs.filter(isKept)) };
}
