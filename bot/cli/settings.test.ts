import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { compiled, shipped } from "../paths.js";
import { isOnPath } from "../programs.js";
import { scratchFolder } from "../store/testing/scratch.js";
import { runToEnd } from "./testing/program.js";

function folderWith(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return join(folder, "data");
}

const SETTING = "\uFEFFSEMAFOR_LANGUAGE=ro\r\n";

test.each([
  ["UTF-16, as Notepad and PowerShell write it", Buffer.from(SETTING, "utf16le")],
  ["UTF-16 in the other byte order", Buffer.from(SETTING, "utf16le").swap16()],
  ["UTF-8 with a byte-order mark", Buffer.from(SETTING)],
])("a .env in %s is read", async (_, content) => {
  expect((await runToEnd(folderWith({ ".env": content }), ["--help"])).out).toContain("Opțiuni");
});

test.each([["doctor"], ["serve"], ["chat", "--json"]])("%s mentions a stray .env.txt", async (...args) => {
  const { out, err } = await runToEnd(folderWith({ ".env.txt": SETTING }), args);
  expect(args[0] === "doctor" ? out : err).toMatch(/\.env\.txt is not read.*rename it to \.env/);
});

test("a .env that is a folder, as a mount of a missing file leaves it, is named", async () => {
  const data = folderWith({});
  mkdirSync(join(data, "..", ".env"));
  expect((await runToEnd(data, ["serve"])).err).toContain(".env cannot be read (EISDIR)");
});

test("with no token and no input, as in a container, the program fails with the remedy", () => {
  const cwd = scratchFolder();
  const options = { cwd, env: { SEMAFOR_DATA: join(cwd, "data") }, stdio: ["ignore", "pipe", "pipe"] };
  const { status, stderr } = spawnSync(process.execPath, [compiled("bot/main.js")], options);
  expect([status, String(stderr)]).toEqual([2, expect.stringMatching(/^No token is set.*DISCORD_TOKEN/)]);
});

test("compose starts the bot only after a check that fails without a token, and is not restarted", async () => {
  const { semafor, settings } = parse(readFileSync(shipped("compose.yaml"), "utf8")).services;
  expect(semafor.depends_on).toEqual({ settings: { condition: "service_completed_successfully" } });
  expect(settings.restart).toBeUndefined();
  expect((await runToEnd(folderWith({}), settings.command)).code).toBe(2);
  const withToken = folderWith({ ".env": "TELEGRAM_TOKEN=1:x\nTELEGRAM_API_URL=http://127.0.0.1:1" });
  expect(await runToEnd(withToken, settings.command)).toEqual({ code: 0, out: "", err: "" });
});

test("on Windows a program is found by its .exe", () => {
  const folder = join(folderWith({ "espeak-ng.exe": "" }), "..");
  expect(isOnPath("espeak-ng", folder)).toBe(false);
  const real = Object.getOwnPropertyDescriptor(process, "platform");
  onTestFinished(() => void Object.defineProperty(process, "platform", real));
  Object.defineProperty(process, "platform", { value: "win32" });
  expect([isOnPath("espeak-ng", `"${folder}"`), isOnPath("ffmpeg", folder)]).toEqual([true, false]);
});
