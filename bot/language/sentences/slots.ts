// Which items can fill which slots, and how surely.

import type { Railway } from "../../../core/drill/railway.js";
import { fold } from "../../../core/text.js";
import { line, name, number, type Param, time, train } from "../commands/params.js";
import type { Signature } from "../commands/signature.js";
import { fits } from "../commands/values.js";
import type { Filling } from "./item.js";
import { HIGHEST_LINE, type Item, isOf } from "./item.js";
import { personIn } from "./people.js";
import { choiceClass, type Phrasebook } from "./phrasebook.js";
import type { Slot } from "./template.js";

/** What the drill has that a sentence can name. */
export interface Scene {
  readonly railway: Railway | undefined;
  readonly trains: ReadonlySet<string>;
  readonly people: readonly string[];
}

/** Things that people say beside a command's own arguments, such as the train whose route they mean. */
const CLUES: Readonly<Record<string, Param>> = {
  train: train(),
  other: train(),
  direction: name("place"),
  place: name("place"),
  line: line(),
  origin: line(),
  on: line(),
  from: name("place"),
  to: name("place"),
  time: time(),
  arrives: time(),
  departs: time(),
  token: number(1, 999),
  control: number(0, 999),
  column: number(1, 99),
  lever: number(1, 99),
  times: number(1, 8),
  post: name("post"),
  part: name("part"),
  signal: name("signal"),
  crank: name("crank"),
  barrier: name("barrier"),
};

/** The label that a slot goes by, where that is not its name. */
const LABEL_OF: Readonly<Record<string, string>> = { other: "train", origin: "line", on: "line", part: "points" };

const UNLABELLED = 0.02;

export const paramFor = (slot: Slot, row: Signature): Param | undefined => row.params[slot.name] ?? CLUES[slot.name];

function trainIn(item: Item, label: string, { trains }: Scene): Filling | undefined {
  const value = item.number === undefined ? fold(item.text) : String(item.number);
  const known = trains.has(value);
  if ((item.ordinal && Number(item.number) <= HIGHEST_LINE) || (item.number === undefined && !known)) return undefined;
  if (item.label === label) return { value, cost: 0 };
  // In "anna sau 41-le" the number stands beside the token and is the train's.
  if (item.label) return known && ["token", "times"].includes(item.label) ? { value, cost: 0.1 } : undefined;
  if (known) return { value, cost: 0 };
  return Number(item.number) > HIGHEST_LINE ? { value, cost: 1 } : undefined;
}

function numberIn(item: Item, label: string, param: Param, scene: Scene): Filling | undefined {
  const value = item.number;
  // "A second token" is one token.
  if (label === "times" && item.ordinal) return undefined;
  if (value === undefined || !fits(param, value, scene.railway)) return undefined;
  // In "5 teele G2" the word for a line belongs to the track.
  if (item.label)
    return item.label === label || (label === "wagon" && item.label === "line") ? { value, cost: 0 } : undefined;
  if ((param.kind === "line" && value > HIGHEST_LINE) || label === "column") return undefined;
  return { value, cost: scene.trains.has(String(value)) && param.kind !== "line" ? 0.3 : UNLABELLED };
}

function valueIn(item: Item, slot: Slot, param: Param, scene: Scene, book: Phrasebook): Filling | undefined {
  const label = LABEL_OF[slot.name] ?? slot.name;
  switch (param.kind) {
    case "train":
      return trainIn(item, label, scene);
    case "number":
    case "line":
      return numberIn(item, label, param, scene);
    case "time":
      return item.time !== undefined && (label === "time" || item.label === label)
        ? { value: item.time, cost: 0 }
        : undefined;
    case "name": {
      const value = item.names?.[param.domain];
      const isOther = item.number !== undefined && item.label !== undefined && item.label !== label;
      return value === undefined || isOther ? undefined : { value, cost: 0 };
    }
    case "choice": {
      const value = param.values.find((one) => isOf(item, choiceClass(param, one)));
      return value === undefined ? undefined : { value, cost: 0 };
    }
    case "person":
      return personIn(item, scene.people, book.grammar);
    case "word":
      return item.number === undefined ? undefined : { value: String(item.number), cost: 0 };
    default:
      return undefined;
  }
}

/** A register's cell takes any figure, time or name. */
function entryIn(item: Item): Filling | undefined {
  if (item.label === "column" || item.label === "train" || item.shy) return undefined;
  if (item.number !== undefined)
    return { value: /^[IVX]+$/.test(item.text) ? item.text : item.number, cost: UNLABELLED };
  return item.time !== undefined || (!item.opensClause && !item.serves && /^\p{Lu}\p{Ll}/u.test(item.text))
    ? { value: item.text.replace(/[.,]/, ":"), cost: 0 }
    : undefined;
}

export function fill(item: Item, slot: Slot, row: Signature, scene: Scene, book: Phrasebook): Filling | undefined {
  if ((slot.must && item.side !== slot.must) || (slot.mustNot && item.side === slot.mustNot)) return undefined;
  if (slot.name === "entry") return entryIn(item);
  const param = paramFor(slot, row);
  const filling = param && !item.serves ? valueIn(item, slot, param, scene, book) : undefined;
  // A capital letter that opens a sentence may be a name, but "a" alone hardly is.
  const isUnlikely = item.shy && slot.name !== "times" && !(param?.kind === "name" && /^\p{Lu}/u.test(item.text));
  return filling && isUnlikely ? { ...filling, cost: filling.cost + 1 } : filling;
}
