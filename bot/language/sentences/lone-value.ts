import type { Signature } from "../commands/signature.js";
import { IDLE, isOf } from "./item.js";
import { phrasebookOf } from "./phrasebook.js";
import type { Listener } from "./read.js";
import { scan } from "./scan.js";
import { fill } from "./slots.js";

const LONGEST_ANSWER = 60;

/** The value of one argument, from an answer that says nothing else: "pe a doua", "my number is 21". */
export function loneValue(text: string, row: Signature, name: string, listener: Listener): string | number | undefined {
  if (text.length > LONGEST_ANSWER) return undefined;
  const book = phrasebookOf(listener.table, listener.language, listener.railway?.working);
  const items = scan(text, book, listener.railway);
  for (const item of items) {
    const filling = fill(item, { name, takes: "one" }, row, listener, book);
    const isAlone = items.every((other) => other === item || other.serves === item || isOf(other, ...IDLE, "is", "me"));
    if (filling && isAlone && !item.slip && (filling.cost < 1 || items.length === 1)) return filling.value;
  }
  return undefined;
}
