import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { telegramStandIn } from "../frontends/telegram/testing/stand-in.js";
import { scratchFolder } from "../store/testing/scratch.js";
import { crashUnderTraffic } from "./testing/crashes.js";
import { runToEnd, startProgram, telegramSettings } from "./testing/program.js";

const dataFolder = () => join(scratchFolder(), "data");

test("kills under traffic lose no command, reply or alert, and apply none twice", async () => {
  const { commands, alerts } = await crashUnderTraffic(dataFolder(), 4, 7);
  expect(commands).toBeGreaterThanOrEqual(18);
  expect(alerts).toBe(12);
});

test("a slow command that Telegram has let go of is answered after a kill, and before the room's next", async () => {
  const [data, telegram] = [dataFolder(), await telegramStandIn()];
  onTestFinished(() => telegram.close());
  function start() {
    const program = startProgram(data, [], telegramSettings(telegram));
    onTestFinished(() => program.stop("SIGKILL"));
    return program;
  }
  telegram.downloadMs = 600_000;
  const [slow, other] = [telegram.dm("ana"), telegram.dm("ion")];
  slow.sendFile("ana", { name: "book.csv", data: Buffer.from("a,b") }, "/audit");
  slow.tell("ana", "/drill titu manual start=10:00");
  const killed = start();
  await killed.until(() => telegram.calls.download && telegram.unconfirmed.length === 0);
  other.tell("ion", "/help");
  await other.next();
  await killed.stop("SIGKILL");
  expect(slow.shown).toEqual([]);

  telegram.downloadMs = 0;
  start();
  expect((await slow.next()).text).toMatch(/column|register/i);
  expect((await slow.next()).text).toContain("10:00");
});

test("a second process is refused, a dead one's lock is not in the way, and a damaged drill is recovered", async () => {
  const data = dataFolder();
  const chat = ["chat", "--name", "ana"];
  const first = startProgram(data, chat);
  onTestFinished(() => void first.child.kill("SIGKILL"));
  first.child.stdin.write("/drill titu manual start=10:00\n/wait 7\n");
  await first.until(() => first.seen.out.includes("10:07"));
  expect(await runToEnd(data, chat)).toMatchObject({ code: 1, err: expect.stringContaining(data) });
  await first.stop("SIGKILL");

  writeFileSync(join(data, "drills", readdirSync(join(data, "drills"))[0]), "{");
  const next = await runToEnd(data, chat, "/wait 1\n");
  expect(next).toMatchObject({ code: 0, out: expect.stringContaining("10:08") });
  expect(next.err).toContain("recovered");
  expect(readdirSync(join(data, "damaged"))).toHaveLength(1);
});

test("a drill with no good copy left is set aside and reported, while another goes on", async () => {
  const data = dataFolder();
  const play = async (...messages) => {
    const input = messages.map(([room, text]) => `#${room} ana: ${text}\n`).join("");
    const { out, err } = await runToEnd(data, ["chat", "--json"], input);
    return {
      replies: out
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
      err,
    };
  };
  await play(["broken", "/drill titu manual start=10:00"]);
  const [file] = readdirSync(join(data, "drills"));
  await play(["sound", "/drill titu manual start=11:00"]);
  for (const folder of ["drills", "spare/drills"]) writeFileSync(join(data, folder, file), "{");

  const { replies, err } = await play(["broken", "/wait 1"], ["sound", "/wait 1"], ["broken", "/drill titu manual"]);
  expect(replies).toMatchObject([
    { outcome: "invalid", text: expect.stringContaining("damaged") },
    { outcome: "done", text: expect.stringContaining("11:01") },
    { outcome: "done" },
  ]);
  expect(err).toContain("set aside");
  expect(readdirSync(join(data, "damaged"))).toHaveLength(2);
});
