import type { Pattern } from "./pattern.js";

export interface Word {
  readonly text: string;
  readonly language: string;
}

export interface Arc {
  readonly to: number;
  /** An index into the network's words. An arc without one is crossed in silence. */
  readonly word?: number;
  /** What crossing it adds to the meaning. */
  readonly marks: readonly string[];
  readonly cost: number;
}

/** A pattern as a finite automaton, the form in which a recogniser searches it. */
export interface Network {
  readonly words: readonly Word[];
  /** The arcs that leave each state. */
  readonly states: readonly (readonly Arc[])[];
  readonly start: number;
}

export const FINAL = 0;

const jump = (to: number): Arc[] => [{ to, marks: [], cost: 0 }];

/** Builds from the end backwards, so that sentences which end alike share their states. */
export function compile(grammar: Pattern): Network {
  const words: Word[] = [];
  const states: (readonly Arc[])[] = [[]];
  const wordIds = new Map<string, number>();
  const stateIds = new Map([[JSON.stringify(jump(FINAL)), FINAL]]);
  const entries = new Map<Pattern, Map<number, number>>();

  function cached<K>(map: Map<K, number>, key: K, make: () => number): number {
    const id = map.get(key) ?? make();
    map.set(key, id);
    return id;
  }

  function stateWith(arcs: readonly Arc[]): number {
    const [only] = arcs;
    if (arcs.length === 1 && only && only.word === undefined && !only.marks.length && !only.cost) return only.to;
    return cached(stateIds, JSON.stringify(arcs), () => states.push(arcs) - 1);
  }

  /** Enters a large part by a silent arc, and builds it once for each thing that may follow. */
  function shared(part: Pattern, next: readonly Arc[], build: (after: number) => number): Arc[] {
    const byFollower = entries.get(part) ?? new Map<number, number>();
    entries.set(part, byFollower);
    const after = stateWith(next);
    return jump(cached(byFollower, after, () => build(after)));
  }

  function before(pattern: Pattern, next: readonly Arc[]): readonly Arc[] {
    switch (pattern.kind) {
      case "word": {
        const { text, language } = pattern;
        if (language === undefined) return [];
        const word = cached(wordIds, `${language} ${text}`, () => words.push({ text, language }) - 1);
        return [{ to: stateWith(next), word, marks: [], cost: 0 }];
      }
      case "sequence":
        return pattern.parts.reduceRight((rest, part) => (rest.length ? before(part, rest) : rest), next);
      case "any": {
        const after = jump(stateWith(next));
        return pattern.options.flatMap((option) => before(option, after));
      }
      case "repeat":
        return shared(pattern.part, next, (after) => {
          const loop = states.push([]) - 1;
          states[loop] = [...before(pattern.part, jump(loop)), ...jump(after)];
          return loop;
        });
      case "mark":
        return next.map((arc) => ({ ...arc, marks: [`${pattern.name}=${pattern.value}`, ...arc.marks] }));
      case "unlikely":
        return next.map((arc) => ({ ...arc, cost: arc.cost + pattern.cost }));
      case "number":
        return shared(pattern.heard, next, (after) => stateWith(before(pattern.heard, jump(after))));
    }
  }

  const start = stateWith(before(grammar, jump(FINAL)));
  return { words, states, start };
}

/** Every meaning that the network gives to a sentence of its words. */
export function meaningsOf({ states, start }: Network, sentence: readonly number[]): string[][] {
  const meanings: string[][] = [];
  const seen = new Set<string>();
  function walk(state: number, at: number, marks: string[]) {
    const key = `${state} ${at} ${marks}`;
    if (seen.has(key)) return;
    seen.add(key);
    if (state === FINAL && at === sentence.length) meanings.push(marks);
    for (const arc of states[state] ?? []) {
      if (arc.word === undefined) walk(arc.to, at, [...marks, ...arc.marks]);
      else if (arc.word === sentence[at]) walk(arc.to, at + 1, [...marks, ...arc.marks]);
    }
  }
  walk(start, 0, []);
  return meanings;
}

/**
 * The network less every sentence with one of these meanings. Searching it finds the best rival to what was heard,
 * and the lead over that rival tells how sure the hearing is.
 */
export function without(network: Network, meanings: readonly (readonly string[])[]): Network {
  const states: Arc[][] = [[]];
  const ids = new Map<string, number>();
  const opensOne = (marks: readonly string[]) =>
    meanings.some((meaning) => marks.every((mark, at) => mark === meaning[at]));

  /** `marks` is the meaning so far, until it has parted from all the excluded ones. */
  function copy(state: number, marks: readonly string[] | undefined): number | undefined {
    if (state === FINAL) return marks && meanings.some((meaning) => `${meaning}` === `${marks}`) ? undefined : FINAL;
    const key = `${state} ${marks ? `[${marks}]` : ""}`;
    const known = ids.get(key);
    if (known !== undefined) return known;
    const arcs: Arc[] = [];
    const id = states.push(arcs) - 1;
    ids.set(key, id);
    for (const arc of network.states[state] ?? []) {
      const further = marks && [...marks, ...arc.marks];
      const to = copy(arc.to, further && opensOne(further) ? further : undefined);
      if (to !== undefined) arcs.push({ ...arc, to });
    }
    return id;
  }

  return { words: network.words, states, start: copy(network.start, []) ?? FINAL };
}
