// Finds the command that one run of items most likely means.
import type { Value } from "../../../core/phrase.js";
import { missingParams } from "../commands/arguments.js";
import type { Args, Signature } from "../commands/signature.js";
import type { Item } from "./item.js";
import { type Match, matches, type Said } from "./match.js";
import type { Phrasebook, Wording } from "./phrasebook.js";
import type { Scene } from "./slots.js";

/** A command's arguments, once the drill has supplied what is plain. */
export interface Supplied {
  readonly args: Args;
  /** Something was guessed, or does not agree with the drill. */
  readonly doubtful?: boolean;
  /** What does not agree, to be said with the offer. */
  readonly caveat?: Value | undefined;
  /** The drill bears out a wording that does not name its command, such as "21 on line 2". */
  readonly plain?: boolean;
  /** An optional argument that is needed here, and must be asked for. */
  readonly wants?: string;
  /** It has a prescribed form, and this was only an attempt at it: what it means, and what it still lacks. */
  readonly attempt?: { readonly means: Value; readonly lacks: readonly Value[] };
}

/** Completes what was said of a command. Undefined where it cannot have been meant. */
export type Supply = (verb: string, args: Args, said: Said) => Supplied | undefined;

export interface Meant extends Supplied {
  readonly row: Signature;
  /** As they were said, to be supplied afresh once the orders before have been carried out. */
  readonly stated: Args;
  readonly said: Said;
}

export interface Clause extends Omit<Match, "said"> {
  readonly commands: readonly Meant[];
}

export interface Reader extends Scene {
  readonly book: Phrasebook;
  readonly supply: Supply;
}

const MISSING_ARGUMENT = 0.5;
/** Two readings closer than this are equally likely. */
const TIE = 0.015;
const MOST_SUPPLIED = 12;

/** The wordings for which the items have every word that is needed. */
export function fitting(wordings: readonly Wording[], items: readonly Item[]): Wording[] {
  const heard = new Set(items.flatMap(({ classes }) => [...classes]));
  return wordings.filter(({ needs }) => needs.every((classes) => classes.some((name) => heard.has(name))));
}

/** "Levers 3 and 4" are two commands, and so are "two tokens". */
function statedIn({ wording: { row, fixed, slots }, said }: Match, text: Args): Args[] {
  const own = Object.keys(row.params).flatMap((id) => (said.values[id] ? [[id, said.values[id][0]]] : []));
  const args: Args = { ...Object.fromEntries(own), ...fixed, ...text };
  const list = slots.find(({ takes, name }) => takes === "many" && row.params[name] && said.values[name])?.name;
  if (list) return (said.values[list] ?? []).map((value) => ({ ...args, [list]: value }));
  return Array.from({ length: row.params.times ? 1 : Number(said.values.times?.[0] ?? 1) }, () => args);
}

export function complete(match: Match, text: Args, { supply }: Reader): Clause | undefined {
  const { said, wording } = match;
  const { row } = wording;
  const commands: Meant[] = [];
  for (const stated of statedIn(match, text)) {
    const supplied = supply(row.name, stated, said);
    if (!supplied || (wording.flags.includes("plain") && !supplied.plain)) return undefined;
    commands.push({ ...supplied, row, stated, said });
  }
  const [first] = commands;
  const missing = first ? missingParams(row.params, first.args).length + Number(first.wants !== undefined) : 0;
  const guessed = commands.some(({ doubtful }) => doubtful) ? 0.7 : 0;
  return { ...match, commands, doubt: match.doubt + guessed, cost: match.cost + guessed + missing * MISSING_ARGUMENT };
}

export const meaningOf = ({ commands }: Clause) =>
  JSON.stringify(commands.map(({ row, args }) => [row.name, ...Object.keys(row.params).map((id) => args[id])]));

/** Readings that cost more than `most` are of no interest. `text` holds the argument that the rest of the message makes, for a wording that takes one. */
export function readClause(
  wordings: readonly Wording[],
  items: readonly Item[],
  earlier: readonly Item[],
  reader: Reader,
  most: number,
  text: (wording: Wording) => Args = () => ({}),
): Clause | undefined {
  const [best, ...others] = fitting(wordings, [...items, ...earlier])
    .flatMap((wording) => matches(wording, items, earlier, reader, most))
    .filter(({ doubt, weight }) => doubt <= weight + 2)
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MOST_SUPPLIED)
    .flatMap((match) => complete(match, text(match.wording), reader) ?? [])
    .sort((a, b) => a.cost - b.cost);
  if (!best || best.wording.row.harmless) return best;
  const isRival = (other: Clause) => other.cost - best.cost < TIE && meaningOf(other) !== meaningOf(best);
  return others.some(isRival) ? { ...best, doubt: best.doubt + 0.5 } : best;
}
