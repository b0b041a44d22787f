// Voice, pictures and uploads each run on a thread of their own, and a native library can crash as its thread ends.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { telegramStandIn } from "../frontends/telegram/testing/stand-in.js";
import { scratchFolder } from "../store/testing/scratch.js";
import { recorded, speechTest } from "../voice/testing/speech.js";
import { runToEnd, startProgram, telegramSettings } from "./testing/program.js";

const TIMETABLE = "train;from;to;arrives;departs;line\n21;București;Pitești;10:10;10:15;2\n";

speechTest("the program exits cleanly after a voice message, a picture and an upload", async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "status.ogg"), await recorded("stare", "ro"));
  writeFileSync(join(folder, "day.csv"), TIMETABLE);
  const lines = ["/limba ro", "/drill titu manual", "@status.ogg", "/panel", "/upload @day.csv"];
  const script = lines.map((line) => `ana: ${line}\n`).join("");

  const { code, out, err } = await runToEnd(join(folder, "data"), ["chat", "--json"], script);
  const [voice, panel, upload] = out
    .trim()
    .split("\n")
    .slice(2)
    .map((line) => JSON.parse(line));
  expect(voice.heard).toBe("/status");
  expect(readFileSync(voice.files.at(-1)).toString("latin1", 0, 4)).toBe("OggS");
  expect(readFileSync(panel.files[0]).toString("latin1", 1, 4)).toBe("PNG");
  expect(upload.outcome).toBe("done");
  expect({ code, err }).toEqual({ code: 0, err: "" });
});

speechTest("a bot that has heard voice lives through restore --live, hears again, and stops cleanly", async () => {
  const telegram = await telegramStandIn();
  onTestFinished(() => telegram.close());
  const folder = scratchFolder();
  const [data, backup] = [join(folder, "data"), join(folder, "saved.gz")];
  const program = startProgram(data, [], telegramSettings(telegram));
  onTestFinished(() => program.stop("SIGKILL"));
  const room = telegram.dm("ana");
  const shown = (words) => program.until(() => room.shown.some(({ text }) => words.test(text)));
  const status = await recorded("stare", "ro");

  room.tell("ana", "/exercitiu titu manual");
  await room.next();
  expect((await runToEnd(data, ["backup", backup])).code).toBe(0);
  room.tell("ana", "/asteapta 20");
  await room.next();
  room.sendVoice("ana", status);
  await shown(/^Am auzit: \/stare\n.*10:20/);
  await program.until(() => room.shown.some(({ files }) => files.some(({ kind }) => kind === "voice")));

  expect((await runToEnd(data, ["restore", "--live", backup])).code).toBe(0);
  room.sendVoice("ana", status);
  await shown(/^Am auzit: \/stare\n.*10:00/);
  expect((await program.stop()).code).toBe(0);
});
