import { join } from "node:path";
import { PassThrough } from "node:stream";
import { expect, it, vi } from "vitest";
import { delivery } from "../../store/testing/scratch.js";
import { Choices } from "./choices.js";
import { runInteractiveChat } from "./interactive.js";
import { echoTerminal } from "./testing/terminal.js";

const button = (label) => ({ label, data: `data-${label}`, command: `/do ${label}` });
const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 5 });

function sit({ terminal, directory, output, signal }) {
  const input = new PassThrough();
  const ended = runInteractiveChat(terminal, {
    input,
    output,
    signal,
    name: "ana",
    historyFile: join(directory, "history"),
  });
  return { input, leave: (typed = "") => input.end(typed) && ended };
}

it("greets, and carries out a numbered choice as its button", async () => {
  const bench = echoTerminal(() => ({ buttons: [[button("Titu"), button("Phylax")]] }));
  await sit(bench).leave("2\n9\n");
  expect(bench.seen.printed).toContain("[1] Titu   [2] Phylax");
  expect(bench.seen.incoming.map(({ input }) => input.text ?? input.data)).toEqual(["/start", "data-Phylax", "9"]);
});

it("lets a number pick the button of that name", () => {
  const choices = new Choices();
  expect(choices.add(["7", "1", "Back"].map(button))).toEqual(["[7]", "[1]", "[2] Back"]);
  expect(choices.add(["Back", "Hint"].map(button))).toEqual(["[2] Back", "[3] Hint"]);
  expect(choices.pick("7").label).toBe("7");
});

it("speaks as others and in other rooms, once or from then on, until /quit", async () => {
  const bench = echoTerminal();
  await sit(bench).leave("ion: a\nb\n#yard mari:\nc\n#main d\n/quit\ne\n");
  expect(bench.seen.incoming.slice(1).map(({ room, sender }) => `${room.id} ${sender.name}`)).toEqual([
    "terminal:main ion",
    "terminal:main ana",
    "terminal:yard mari",
    "terminal:main mari",
  ]);
});

it("prints an alert as it comes, with its room and without control characters", async () => {
  const bench = echoTerminal();
  const seat = sit(bench);
  await until(() => expect(bench.seen.transport).toBeDefined());
  expect(await bench.seen.transport.send("terminal:b", delivery("", "Train\x1b[2J\u202e 21").message)).toBe("sent");
  expect(bench.seen.printed).toContain("#b\nTrain\ufffd[2J\ufffd 21\n");
  await seat.leave();
});

it("completes with Tab, and recalls the line in the next chat", async () => {
  const bench = echoTerminal();
  Object.assign(bench.output, { isTTY: true, columns: 80 });
  const first = sit(bench);
  first.input.write("ion: /sta");
  first.input.write("\t");
  await until(() => expect(bench.seen.printed).toContain("tus "));
  await first.leave("\r");
  await sit(bench).leave("\x1b[A\r");
  const said = bench.seen.incoming.map(({ sender, input }) => `${sender.name} ${input.text}`);
  expect(said).toEqual(["ana /start", "ion /status", "ana /start", "ion /status"]);
});
