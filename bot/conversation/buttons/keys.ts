// A railway's keys as buttons, and how they are folded to fit.
import type { Key } from "../../../core/drill/keypad.js";
import { situationOf } from "../../../core/drill/posts.js";
import type { Value } from "../../../core/phrase.js";
import type { Language } from "../../formats/languages.js";
import type { Button } from "../../formats/message.js";
import type { Signature } from "../../language/commands/signature.js";
import type { CommandTable } from "../../language/commands/table.js";
import { argsOf } from "../../language/commands/write.js";
import type { Speaker } from "../../language/speaker.js";
import type { Live } from "../drills.js";
import type { Chosen, Draft, Stage, Validity } from "./buttons.js";

/** What making buttons needs of a composer. */
export interface ButtonMaker {
  readonly services: { readonly table: CommandTable };
  readonly room: string;
  readonly language: Language;
  readonly speaker: Speaker;
  readonly live: Live | undefined;
  readonly person?: string | undefined;
  ownValidity(): Validity;
  roomValidity(): Validity;
  button(label: Value, row: Signature, chosen: Chosen, validity: Validity, stage?: Stage): Button;
  draft(label: Value, row: Signature, chosen: Chosen, stage: Stage): Draft;
  finish(draft: Draft, validity: Validity): Button;
}

/** A railway without a keypad has a key for each verb. */
export function keypadAt(
  { railway, drill }: Pick<Live, "railway" | "drill">,
  posts: readonly string[],
): readonly Key[] {
  const script = drill.setup.script.map(({ action }) => action);
  return (
    railway.keypad?.(drill.railway, { ...situationOf(drill, drill.now), posts }, script) ??
    posts.flatMap((post) => railway.verbsAt(drill.railway, post)).map((verb) => ({ action: { verb } }))
  );
}

/** The keys of some posts. */
export const keysAt = (live: Pick<Live, "railway" | "drill">, posts: readonly string[]): Key[] =>
  distinctKeys(keypadAt(live, posts));

/** Two cabins in one person's hands may have handles of one name. */
export function distinctKeys(keys: readonly Key[]): Key[] {
  const distinct = new Map<string, Key>();
  for (const key of keys) {
    const id = JSON.stringify(key.action);
    if (distinct.get(id)?.inMenu ?? !distinct.has(id)) distinct.set(id, key);
  }
  return [...distinct.values()];
}

/** What the short labels on some posts' keys mean. */
export function legendsOf(live: Pick<Live, "railway" | "drill">, posts: readonly string[]): Value[] {
  const legends = posts.length === 0 ? [] : keysAt(live, posts).flatMap(({ legend }) => legend ?? []);
  return [...new Map(legends.map((legend) => [legend.key, legend])).values()];
}

export function stageOf(row: Signature, { action, unfinished }: Key): Stage {
  if (!unfinished) return "whole";
  return Object.keys(argsOf(action)).some((id) => row.params[id]?.kind === "text") ? "more" : "open";
}

/** The keys that show when those of some verbs are folded. A verb's own key stands for all of its keys that do not. */
export function showing(keys: readonly Key[], folded: ReadonlySet<string>): Key[] {
  const ofVerb = (verb: string) => keys.filter(({ action }) => action.verb === verb);
  return keys.flatMap((key) => {
    const { verb } = key.action;
    const siblings = ofVerb(verb);
    const hidden = siblings.filter(({ label, inMenu }) => label === undefined || inMenu || folded.has(verb));
    // A menu is not worth a tap for one key more.
    if (hidden.length === 1) return [key];
    return [
      ...(hidden.includes(key) ? [] : [key]),
      ...(hidden.length > 0 && key === siblings.at(-1) ? [{ action: { verb } }] : []),
    ];
  });
}

/** Folds the smallest verb that makes the keys fit, or else the largest, until they do. */
export function foldToFit(keys: readonly Key[], fits: (shown: readonly Key[]) => boolean): Key[] {
  const folded = new Set<string>();
  const sizeOf = (verb: string) => keys.filter(({ action, inMenu }) => action.verb === verb && !inMenu).length;
  const verbs = [...new Set(keys.flatMap(({ action, label }) => (label === undefined ? [] : [action.verb])))];
  verbs.sort((a, b) => sizeOf(a) - sizeOf(b));
  while (!fits(showing(keys, folded))) {
    const open = verbs.filter((verb) => !folded.has(verb));
    const verb = open.find((each) => fits(showing(keys, new Set([...folded, each])))) ?? open.at(-1);
    if (verb === undefined) break;
    folded.add(verb);
  }
  return showing(keys, folded);
}
