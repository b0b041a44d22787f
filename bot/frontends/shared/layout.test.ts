import fc from "fast-check";
import { expect, test } from "vitest";
import { wholeText } from "../../formats/message.js";
import { partsOf } from "../discord/outgoing.js";
import { textsOf } from "../telegram/text.js";
import { note } from "./testing/scripted-chat.js";

const piece = fc.constantFrom(
  "*",
  "\\",
  "> ",
  "@ana",
  "\n",
  "\n\n",
  " ",
  "(Titu art. 33)",
  "🚂",
  "x".repeat(700),
  "_".repeat(1500),
);
const text = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(""));
const reply = fc.record({
  text,
  outcome: fc.constantFrom("done", "locked", "invalid"),
  notices: fc.array(fc.record({ kind: fc.constantFrom("train", "breach", "move"), text }), { maxLength: 5 }),
});
const squeezed = (texts) => texts.join("").replace(/[\s\u2060]/g, "");

test("whatever a reply holds, its pages fit, none is blank, and they read as its text", () => {
  const holds = (parts) => {
    const message = note("", parts);
    const discord = partsOf(message).map(({ body }) => body.content);
    expect(discord.filter((page) => page.length > 2000 || !page.trim())).toEqual([]);
    const onScreen = discord.map((page) => page.replace(/^> |\*|\\(.)/gm, "$1"));
    expect(squeezed(onScreen)).toBe(squeezed([wholeText(message)]));

    const telegram = textsOf(message);
    for (const { text, entities = [] } of telegram) {
      expect(text.length <= 4096 && text.trim() !== "").toBe(true);
      expect(entities.filter(({ offset, length }) => length < 1 || offset + length > text.length)).toEqual([]);
    }
    expect(squeezed(telegram.map((page) => page.text))).toBe(squeezed([wholeText(message)]));
  };
  fc.assert(fc.property(reply, holds), { seed: 1932, numRuns: 200 });
});
