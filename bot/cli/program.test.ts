// The compiled program, as a person or a script runs it.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { discordStandIn } from "../frontends/discord/testing/stand-in.js";
import { telegramStandIn } from "../frontends/telegram/testing/stand-in.js";
import { shipped } from "../paths.js";
import { scratchFolder } from "../store/testing/scratch.js";
import { runToEnd, startProgram, telegramSettings } from "./testing/program.js";

const dataFolder = () => join(scratchFolder(), "data");

async function chat(data, ...lines) {
  const { code, out } = await runToEnd(data, ["chat", "--json"], lines.map((line) => `${line}\n`).join(""));
  expect(code).toBe(0);
  return out
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

function fileBeside(data, name, content) {
  const path = join(data, "..", name);
  writeFileSync(path, content);
  return path;
}

async function standIn(start) {
  const service = await start();
  onTestFinished(() => service.close());
  return service;
}

function serving(data, env) {
  const program = startProgram(data, [], env);
  onTestFinished(() => program.stop("SIGKILL"));
  return program;
}

test("chat --json answers every line with one line, and a new process resumes the drill", async () => {
  const data = dataFolder();
  const first = await chat(data, "ana: /drill titu manual", "no speaker", "ana: /wait 5", "ana: nice weather");
  expect(first.map(({ outcome }) => outcome)).toEqual(["done", "invalid", "done", "ignored"]);
  const [status, panel] = await chat(data, "ana: /status", "ana: /panel");
  expect(status.text).toContain("10:05");
  expect(readFileSync(panel.files[0]).toString("latin1", 1, 4)).toBe("PNG");
});

test("with no token and no subcommand it opens the terminal chat, whose first choice starts a drill", async () => {
  const { code, out } = await runToEnd(dataFolder(), ["--language", "et"], "1\n");
  expect(code).toBe(0);
  expect(out).toMatch(/Tere tulemast.*Sinu töökoht/s);
});

test("verify proves a station, and tells an unknown name from a faulty file", async () => {
  const data = dataFolder();
  expect(await runToEnd(data, ["verify", "Tutova"])).toMatchObject({
    code: 0,
    out: expect.stringMatching(/^Tutova: safe\n.*states/),
  });
  expect(await runToEnd(data, ["verify", "ploiesti"])).toMatchObject({ code: 2, err: expect.stringContaining("titu") });
  const broken = fileBeside(data, "s.yaml", "working: interlocking\nid: mine\n");
  expect(await runToEnd(data, ["verify", broken])).toMatchObject({
    code: 2,
    out: expect.stringMatching(/^Line 1: .*missing/),
  });
});

test("audit exits with 1 for the annex's jumps, and with 2 for a file that is not there", async () => {
  const data = dataFolder();
  expect(await runToEnd(data, ["audit", shipped("bot/features/audit/testing/annex.csv")])).toMatchObject({
    code: 1,
    out: expect.stringContaining("§2"),
  });
  expect((await runToEnd(data, ["audit", "nowhere.csv"])).code).toBe(2);
});

test("doctor checks both tokens, prints the invite link, and names a bad token without showing it", async () => {
  const [telegram, discord] = [await standIn(telegramStandIn), await standIn(discordStandIn)];
  const env = {
    ...telegramSettings(telegram),
    DISCORD_TOKEN: discord.options.token,
    DISCORD_API_URL: discord.options.apiUrl,
  };
  const good = await runToEnd(dataFolder(), ["doctor"], "", env);
  expect(good.out).toContain("oauth2/authorize");
  expect(good.out.split("Speech")[0]).not.toContain("✗");
  const bad = await runToEnd(dataFolder(), ["doctor"], "", { ...env, TELEGRAM_TOKEN: "123:mistyped" });
  expect(bad).toMatchObject({ code: 1, out: expect.stringMatching(/Telegram\n {2}✗/) });
  expect(bad.out + bad.err).not.toContain("mistyped");
  const inRomanian = await runToEnd(dataFolder(), ["doctor", "-l", "ro"], "", { ...env, TELEGRAM_TOKEN: "123:x" });
  expect(inRomanian.out).toMatch(/Discord acceptă tokenul[^✗]*✗ Telegram a refuzat TELEGRAM_TOKEN/);
});

test("a bad Discord token gives one line, while Telegram, switched on in .env, goes on and stops cleanly", async () => {
  const [telegram, discord] = [await standIn(telegramStandIn), await standIn(discordStandIn)];
  const data = dataFolder();
  fileBeside(
    data,
    ".env",
    Object.entries(telegramSettings(telegram))
      .map(([name, value]) => `${name}=${value}\n`)
      .join(""),
  );
  const program = serving(data, { DISCORD_TOKEN: "mistyped.token", DISCORD_API_URL: discord.options.apiUrl });
  const room = telegram.dm("ana");
  room.tell("ana", "/drill titu");
  expect((await room.next()).text).toContain("Titu");
  await program.until(() => program.seen.err.includes("DISCORD_TOKEN"));
  const { code, err } = await program.stop();
  expect(code).toBe(0);
  expect(
    err
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line))
      .filter(({ level }) => level === "error"),
  ).toHaveLength(1);
  for (const token of ["mistyped.token", telegram.token]) expect(err).not.toContain(token);
});

test("backup and restore work on a running bot's data", async () => {
  const telegram = await standIn(telegramStandIn);
  const data = dataFolder();
  const backup = join(data, "..", "saved.gz");
  const program = serving(data, telegramSettings(telegram));
  const room = telegram.dm("ana");
  const say = async (text) => room.tell("ana", text) && (await room.next()).text;
  await say("/drill titu manual");
  await say("/wait 5");
  expect((await runToEnd(data, ["backup", backup])).code).toBe(0);
  await say("/wait 20");
  expect(await runToEnd(data, ["restore", backup])).toMatchObject({ code: 1, err: expect.stringContaining("--live") });
  expect((await runToEnd(data, ["restore", "--live", backup])).code).toBe(0);
  room.tell("ana", "/status");
  await program.until(() => room.shown.some(({ text }) => text.startsWith("Titu · 10:05")));
});
