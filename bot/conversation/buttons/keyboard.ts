import { LRUCache } from "lru-cache";
import { COSTS } from "../../../core/drill/debrief.js";
import type { Key } from "../../../core/drill/keypad.js";
import { isComputer } from "../../../core/drill/people.js";
import { holderOf, postsIn } from "../../../core/drill/posts.js";
import type { Railway } from "../../../core/drill/railway.js";
import type { Handover } from "../../../core/drill/state.js";
import { phrase } from "../../../core/phrase.js";
import type { Button } from "../../formats/message.js";
import { missingParams } from "../../language/commands/arguments.js";
import { argsOf } from "../../language/commands/write.js";
import { message } from "../../language/messages.js";
import { type Draft, drillMark } from "./buttons.js";
import { arrange, ROWS, wrap } from "./grid.js";
import { type ButtonMaker, distinctKeys, foldToFit, keypadAt, showing, stageOf } from "./keys.js";

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const rowOf = ({ services, live }: ButtonMaker, verb: string) => services.table.find(verb, live?.railway.working);

interface KeyDraft extends Draft {
  /** It is good until the room's next command, rather than for the whole drill. */
  readonly goesStale: boolean;
}

function verbDrafts(maker: ButtonMaker, verbs: readonly string[]): KeyDraft[] {
  return verbs.flatMap((verb) => {
    const row = rowOf(maker, verb);
    if (!row) return [];
    // A button that only looks, or only opens a question, never goes stale.
    const goesStale = !row.harmless && missingParams(row.params, {}).length === 0 && verb !== "hint";
    const word = capitalised(message(maker.language, `command-${verb}`));
    const costs = verb === "hint" && maker.live?.drill.setup.mode === "exam";
    const label = costs ? `${word} −${COSTS.hint}` : word;
    return [{ ...maker.draft(label, row, {}, "run" in row ? "whole" : "open"), goesStale }];
  });
}

const keyDrafts = (maker: ButtonMaker, keys: readonly Key[]): KeyDraft[] =>
  keys.flatMap((key) => {
    const row = rowOf(maker, key.action.verb);
    if (!row || key.label === undefined) return verbDrafts(maker, [key.action.verb]);
    return [{ ...maker.draft(key.label, row, argsOf(key.action), stageOf(row, key)), goesStale: true }];
  });

function finished(maker: ButtonMaker, drafts: readonly KeyDraft[]): Button[] {
  const [brief, lasting] = [maker.roomValidity(), { drill: drillMark(maker.live) }];
  return drafts.map((draft) => maker.finish(draft, draft.goesStale ? brief : lasting));
}

const verbButtons = (maker: ButtonMaker, verbs: readonly string[]) => finished(maker, verbDrafts(maker, verbs));

export const hintButton = (maker: ButtonMaker): Button[] => verbButtons(maker, ["hint"]);

/** Whole commands go stale with the room's next command, so people who share a room get verbs, and menus of their own. */
function fitted(maker: ButtonMaker, keys: readonly Key[], rows: number, isShared: boolean): Key[] {
  if (isShared) return showing(keys, new Set(keys.map(({ action }) => action.verb)));
  const labelOf = ({ label, action }: Key) =>
    label === undefined ? message(maker.language, `command-${action.verb}`) : maker.speaker.say(label);
  return foldToFit(keys, (shown) => wrap(shown.map((key) => ({ label: labelOf(key) }))).length <= rows);
}

const drafted = new WeakMap<Railway, LRUCache<string, KeyDraft[][]>>();

/** Drafting costs a good part of a command, and the same few keyboards recur. `causes` is all that one depends on. */
function draftedOnce(railway: Railway, causes: readonly unknown[], draft: () => KeyDraft[][]): KeyDraft[][] {
  const known = drafted.get(railway) ?? new LRUCache<string, KeyDraft[][]>({ max: 200 });
  drafted.set(railway, known);
  const id = JSON.stringify(causes);
  const found = known.get(id);
  if (found) return found;
  const groups = draft();
  known.set(id, groups);
  return groups;
}

/**
 * The buttons under every message of a drill, in `rows` rows if they can be. They follow what the post can see, never
 * which step is right. An exam has Hint only under a refusal, since it costs points.
 */
export function keyboard(maker: ButtonMaker, rows = ROWS, isRefusal = false): Button[][] {
  const { live } = maker;
  if (!live || live.drill.ended) return [];
  const { drill, railway } = live;
  if (drill.setup.demo) return [verbButtons(maker, ["skip", "panel", "status", "end"])];
  const isReliever = ({ from, to }: Handover) =>
    isComputer(from) && from.room === maker.room && to.id === (maker.person ?? to.id);
  if (drill.handovers.some(isReliever)) {
    const aids = drill.setup.mode === "guided" || isRefusal ? ["hint"] : [];
    return [
      verbButtons(maker, ["dispute", "takeover"]),
      verbButtons(maker, ["status", ...(railway.secret ? ["apparatus"] : []), "panel", ...aids]),
    ];
  }
  const isOwn = (post: string) => Number(holderOf(drill, post)?.id === maker.person);
  const posts = postsIn(drill, maker.room).sort((a, b) => isOwn(b) - isOwn(a));
  if (posts.length === 0) {
    const row = rowOf(maker, "post");
    const validity = { drill: drillMark(live) };
    const takes = railway.posts
      .filter((post) => !holderOf(drill, post))
      .flatMap((post) =>
        row ? [maker.button(capitalised(maker.speaker.say({ post })), row, { post }, validity)] : [],
      );
    return [takes, verbButtons(maker, ["status", "panel", "skip"])];
  }
  const planning = drill.setup.script.length === 0 ? [{ action: { verb: "train" } }] : [];
  const isShared = new Set(posts.map((post) => holderOf(drill, post)?.id)).size > 1;
  const keys = [...keypadAt(live, posts), ...planning];
  const aids =
    drill.setup.mode === "guided"
      ? ["hint", "next", "status", "panel", "undo"]
      : [isRefusal ? "hint" : "skip", "next", "status", "panel"];
  const looks = keys.map(({ action, label, inMenu, unfinished }: Key) => [action, label, inMenu, unfinished]);
  const groups = draftedOnce(railway, [maker.language, drill.setup.mode, rows, isShared, aids, looks], () => [
    keyDrafts(maker, fitted(maker, distinctKeys(keys), rows - 1, isShared)),
    verbDrafts(maker, aids),
  ]);
  return groups.map((drafts) => finished(maker, drafts));
}

/** Outside a drill, the way on from a refusal. */
function waysOn(maker: ButtonMaker): Button[] {
  const course = rowOf(maker, "drill");
  const toCourse = course ? [maker.button(phrase("button-course"), course, {}, { drill: drillMark(maker.live) })] : [];
  const help = rowOf(maker, "help");
  const toHelp = help ? [maker.button(capitalised(message(maker.language, "command-help")), help, {}, {})] : [];
  return [...toCourse, ...toHelp];
}

/** Lays out a message's buttons. A keyboard among them folds to leave the others room, and a refusal always has one. */
export function layOut(maker: ButtonMaker, groups: readonly (readonly Button[])[], isRefusal = false): Button[][] {
  if (!isRefusal && groups.flatMap((group) => wrap(group)).length <= ROWS) return arrange(groups);
  const keys = new Set(keyboard(maker).flatMap((group) => group.map(({ data }) => data)));
  if (keys.size === 0) return arrange([...groups, isRefusal ? waysOn(maker) : []]);
  const isKeyboard = (group: readonly Button[]) => group.length > 0 && group.every(({ data }) => keys.has(data));
  if (!isRefusal && !groups.some(isKeyboard)) return arrange(groups);
  const others = arrange([groups.filter((group) => !isKeyboard(group)).flat()]);
  const folded = keyboard(maker, ROWS - others.length, isRefusal);
  return arrange([...others, ...folded]);
}
