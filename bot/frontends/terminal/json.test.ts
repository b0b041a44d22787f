import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Readable, Writable } from "node:stream";
import fc from "fast-check";
import { expect, it } from "vitest";
import { delivery } from "../../store/testing/scratch.js";
import { runJsonChat } from "./json.js";
import { parseScriptLine, parseTypedLine } from "./line.js";
import { echoTerminal } from "./testing/terminal.js";

async function run({ terminal, seen, output, signal }, chunks, waitingFor = () => []) {
  seen.printed = "";
  await runJsonChat(terminal, { input: Readable.from([chunks].flat()), output, signal, waitingFor });
  return seen.printed
    .split(/[\n\r\u0085\u2028\u2029]/)
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}

it.each([
  ["ana: /wait 10:10", undefined, "ana", "/wait 10:10"],
  ["#b Ana Maria:/rule titu:33\r", "b", "Ana Maria", "/rule titu:33"],
  ["/rule titu:33", undefined, undefined, "/rule titu:33"],
  ["rong 41 siin kell 10:50", undefined, undefined, "rong 41 siin kell 10:50"],
])("reads the script line %j", (line, room, name, text) => {
  expect(parseScriptLine(line)).toEqual({ room, name, text });
});

it("reads no name into a typed rule id", () => {
  expect(parseTypedLine("titu:33").name).toBeUndefined();
});

it("answers every line once, whatever it holds and however it is cut up", async () => {
  const bench = echoTerminal();
  bench.output.setMaxListeners(0);
  const line = fc.tuple(fc.constantFrom("", "ana: ", "#r ion: @", "a: \r\u2028"), fc.string({ unit: "binary" }));
  await fc.assert(
    fc.asyncProperty(fc.array(line), fc.nat(40), async (lines, cut) => {
      const bytes = Buffer.from(lines.map((parts) => `${parts.join("").replaceAll("\n", "")}\n`).join(""));
      expect(await run(bench, [bytes.subarray(0, cut), bytes.subarray(cut)])).toHaveLength(lines.length);
    }),
    { seed: 7 },
  );
});

it("refuses a nameless or endless line, passes over a blank one, and needs no last line feed", async () => {
  const replies = await run(echoTerminal(), `/status\n\nana: ${"x".repeat(100_000)}\nana: ok`);
  expect(replies.map(({ outcome }) => outcome)).toEqual(["invalid", "ignored", "invalid", "done"]);
});

it("tells files, recordings and people apart", async () => {
  const bench = echoTerminal();
  const [book, voice] = ["my book.csv", "said.ogg"].map((name) => join(bench.directory, name));
  for (const path of [book, voice]) writeFileSync(path, "12345");
  const lines = [`#b Ștefan: /audit @"${book}"`, `a: @${voice}`, "a: /handover @Ana.Pop", "a: /audit @none.csv"];
  const replies = await run(bench, [...lines, `a: /audit @${bench.directory}`].join("\n"));
  const [audit, spoken, handover] = bench.seen.incoming;
  expect(audit).toMatchObject({
    room: { id: "terminal:b" },
    sender: { id: "terminal:stefan" },
    input: { text: "/audit" },
  });
  expect(String(await audit.files[0].read(5))).toBe("12345");
  await expect(spoken.input.audio.read(4)).rejects.toThrow(RangeError);
  expect(handover.mentions).toEqual([{ id: "terminal:ana.pop", name: "Ana.Pop" }]);
  expect(replies.slice(3).map(({ outcome }) => outcome)).toEqual(["invalid", "invalid"]);
});

it("gives the secret, the buttons and the attachments", async () => {
  const bench = echoTerminal(() => ({
    text: "",
    secret: { text: "21" },
    buttons: [[{ label: "Ask", data: "a", command: "/ask" }]],
    files: [{ name: "../book.csv", data: Buffer.from("a,b") }],
  }));
  const [reply] = await run(bench, "ana: /apparatus");
  expect(reply).toMatchObject({ text: "21", buttons: [{ label: "Ask", command: "/ask" }] });
  expect(dirname(reply.files[0])).toBe(join(bench.directory, "files"));
  expect(readFileSync(reply.files[0], "utf8")).toBe("a,b");
});

it("adds a room's mail to its next reply, and counts it as sent only once printed", async () => {
  const notices = [{ kind: "entry-window", text: "Train 21" }];
  const waitingFor = (room) =>
    room === "terminal:b" ? [{ id: "m", message: { ...delivery("", "").message, notices } }] : [];
  const bench = echoTerminal(() => ({ delivery: "r" }));
  const closed = new Writable({ write: (_chunk, _encoding, done) => done(new Error("EPIPE")) });
  await run({ ...bench, output: closed }, "#b ana: hi\n#b ana: again", waitingFor);
  expect([bench.seen.incoming.length, bench.seen.delivered]).toEqual([1, []]);

  const replies = await run(bench, "ana: hi\n#b ana: hi", waitingFor);
  expect(replies.map((reply) => reply.notices)).toEqual([[], notices]);
  expect(bench.seen.delivered).toEqual(["r", "m", "r"]);
});
