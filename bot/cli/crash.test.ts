import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../store/testing/scratch.js";
import { crashUnderTraffic } from "./testing/crashes.js";
import { runToEnd, startProgram } from "./testing/program.js";

const dataFolder = () => join(scratchFolder(), "data");

test("kills under traffic lose no command or reply, and apply none twice", async () => {
  const { answered, unconfirmed } = await crashUnderTraffic(dataFolder(), 4, 7);
  expect(answered).toBeGreaterThanOrEqual(8);
  expect(unconfirmed).toBeGreaterThan(0);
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
