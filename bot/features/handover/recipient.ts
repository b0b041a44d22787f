// Whom `/handover` means, where a name of several words runs on into the note.
import { accountOf, COMPUTER } from "../../../core/drill/people.js";
import type { Handover, Person } from "../../../core/drill/state.js";
import { command, phrase, type Value } from "../../../core/phrase.js";
import { fold } from "../../../core/text.js";
import type { Answer } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import { answeringTo, askWhich, mentionOf, type Option, peopleAround } from "../../conversation/people.js";
import { phrasesOf } from "../../language/commands/vocabulary.js";
import { signatureOf } from "./shift-log.js";

export interface Recipient {
  readonly to: Handover["to"];
  readonly note: string | undefined;
}

const MAX_NAME_WORDS = 4;
const NAME_WORD = /^\p{L}[\p{L}\p{M}'’-]*[,.:;]?$/u;
const isCapitalised = (word: string) => NAME_WORD.test(word) && /^\p{Lu}\p{Ll}/u.test(word);

/** A dash parts the name from the note beyond doubt. */
const noteOf = (words: string) => words.replace(/^[-–—]\s+/, "").trim() || undefined;

export function findRecipient(
  context: Context,
  logged: readonly Person[],
  name: string,
  rest = "",
): Recipient | Answer {
  const { room, sender } = context;
  const around = peopleAround(context.received, [...logged, ...context.services.memory.presentIn(room.id)]);
  const mention = mentionOf(context.received, name, around);
  if (mention) {
    const to = "id" in mention ? signatureOf(mention) : { name: `@${name}`, account: accountOf(room.id, name) };
    return { to, note: noteOf(rest) };
  }
  if (phrasesOf("handover-computer").some((words) => words.join(" ") === fold(name)))
    return { to: COMPUTER, note: noteOf(rest) };

  const words = rest.match(/\S+\s*/g) ?? [];
  /** The name with so many words of the note. */
  const cut = (count: number) => {
    const typed = `${name} ${words.slice(0, count).join("")}`.replace(/[\s,.:;]+$/, "");
    const all = answeringTo(typed, around);
    const known = all.length > 1 ? all.filter(({ id }) => id !== sender.id) : all;
    return { typed, known, note: noteOf(words.slice(count).join("")) };
  };
  const optionsOf = ({ typed, known, note }: ReturnType<typeof cut>): Option[] =>
    (known.length > 0 ? known : [typed]).map((whom) => {
      const person = typeof whom === "string" ? whom : whom.id;
      return { whom, action: { verb: "handover", person, note: note && `– ${note}` } };
    });
  const settle = (reading: ReturnType<typeof cut>): Recipient | Answer => {
    const [only, other] = reading.known;
    if (other) return askWhich(reading.typed, optionsOf(reading));
    return { to: only ? signatureOf(only) : { name: reading.typed }, note: reading.note };
  };

  for (let count = Math.min(words.length, MAX_NAME_WORDS - 1); count > 0; count--) {
    if (NAME_WORD.test(words[count - 1]?.trim() ?? "") && cut(count).known.length > 0) return settle(cut(count));
  }
  const trimmed = words.map((word) => word.trim());
  const capitals = isCapitalised(name) ? [...trimmed, ""].findIndex((word) => !isCapitalised(word)) : 0;
  const stop = trimmed.slice(0, capitals).findIndex((word) => /[,.:;]$/.test(word)) + 1;
  const count = Math.min(stop || capitals, MAX_NAME_WORDS - 1);
  // At the terminal a name must be given whole, so there "ion" is never any other Ion.
  const namesAreWhole = room.id.startsWith("terminal:");
  const isLoneWord = trimmed.length === 1 && NAME_WORD.test(rest) && !namesAreWhole && !name.includes(":");
  if (count === 0 && !isLoneWord) return settle(cut(0));
  const [short, long] = [cut(0), cut(count || 1)];
  const endsThere = count > 0 && (stop > 0 || /^[-–—]?$/.test(trimmed[count] ?? ""));
  // Someone known only as "Ion" may be Ion Popescu, but Ion Ionescu is not.
  const mayBeHim = short.known.filter(({ name: whole }) => !namesAreWhole && !whole.includes(" "));
  if (endsThere && mayBeHim.length === 0) return settle(long);
  const shorter = endsThere ? { ...long, known: mayBeHim } : short;
  return askWhich(long.typed, [...optionsOf(long), ...optionsOf(shorter)]);
}

/** Says so where a handover is tied to no account. */
export const looseName = ({ id, account, name }: Handover["to"], { room }: Context): Value[] =>
  id || account || room.id.startsWith("terminal:")
    ? []
    : [phrase("handover-loose-name", { name, command: command({ verb: "handover" }) })];
