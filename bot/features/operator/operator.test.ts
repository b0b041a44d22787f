import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { conversation, startBot } from "../../cli/testing/conversation.js";
import { shipped } from "../../paths.js";
import { writeBackup } from "../../store/backup.js";
import { stageRestore } from "../../store/restore.js";
import { scratchFolder } from "../../store/testing/scratch.js";
import { drillFile, school } from "../class/testing/school.js";

const DAY = 86_400;

const filesIn = (chat, folder = "") =>
  readdirSync(join(chat.bot.directory, folder), { recursive: true }).filter((file) => file.endsWith(".json"));

const holding = (chat, text) =>
  filesIn(chat).filter((file) => readFileSync(join(chat.bot.directory, file), "utf8").includes(text));

async function restore(chat) {
  const file = join(scratchFolder(), "saved.gz");
  await writeBackup(chat.bot.directory, file);
  await stageRestore(chat.bot.directory, file);
  await chat.restart();
}

async function letDaysPass(chat, days) {
  for (const seconds of [days * DAY, 1, 1, 1]) await chat.pass(seconds);
}

test.each([
  ["a listed server", { id: "discord:5", within: ["discord:1"] }, "discord:9", "done"],
  ["a topic of a listed chat", { id: "telegram:-100/7" }, "telegram:9", "done"],
  ["a listed person", { id: "telegram:42" }, "telegram:42", "done"],
  ["the terminal", { id: "terminal:main" }, "terminal:ana", "done"],
  ["another server", { id: "discord:5", within: ["discord:2"] }, "discord:9", "invalid"],
  ["a listed id on the other platform", { id: "discord:42" }, "discord:42", "invalid"],
])("with a list, %s", async (_, room, id, outcome) => {
  const chat = await conversation({ env: { SEMAFOR_ALLOW: "discord:1, telegram:-100 telegram:42" } });
  const asker = { room: { ...room, private: false }, sender: { id, name: "ana" } };
  expect((await chat.send(asker, { kind: "text", text: "/language ro" })).outcome).toBe(outcome);
  expect(filesIn(chat, "people")).toHaveLength(outcome === "done" ? 1 : 0);
  expect((await chat.bot.completeLine(asker, "/dr")).length > 0).toBe(outcome === "done");
});

test("someone not listed is told the ids to give, and their voice message is not fetched", async () => {
  const chat = await conversation({ env: { SEMAFOR_ALLOW: "discord:1" } });
  const asker = { room: { id: "telegram:7", private: true }, sender: { id: "telegram:7", name: "eve" } };
  const audio = { name: "voice.ogg", read: () => expect.unreachable() };
  expect((await chat.send(asker, { kind: "voice", audio })).text).toContain("telegram:7");
  expect((await chat.send(asker, { kind: "text", text: "hello" }, { overheard: true })).outcome).toBe("ignored");
});

test.each([{ SEMAFOR_ALLOW: "12345" }, { SEMAFOR_ALLOW: "," }, { SEMAFOR_RETENTION_DAYS: "30d" }])(
  "the bot does not start with %j",
  (env) => expect(startBot({ env })).rejects.toThrow(/operator-bad/),
);

test("by default everything is kept", async () => {
  const chat = await school();
  await chat.sit("ion", "first-train");
  await letDaysPass(chat, 4000);
  await chat.play("boss: /debrief trainee=ion => done ~100");
});

test("with a retention time, old drills, results, classes and replaced data go, and newer ones stay", async () => {
  const chat = await school(["ion", "mari"], { env: { SEMAFOR_RETENTION_DAYS: "30" } });
  await chat.sit("ion", "first-train", "/entry bucuresti 3");
  await restore(chat);
  await letDaysPass(chat, 20);
  await chat.sit("mari", "first-train");
  await letDaysPass(chat, 11);
  expect(await chat.bot.store.people.get("terminal:ion")).toEqual({ classes: [expect.any(String)] });
  expect([filesIn(chat, "drills").length, filesIn(chat, "replaced").length]).toEqual([1, 0]);
  await chat.play("#dm-ion ion: /debrief => invalid\nboss: /debrief trainee=mari => done ~100");
  await letDaysPass(chat, 20);
  expect(["drills", "archive", "spare/drills", "spare/archive"].flatMap((folder) => filesIn(chat, folder))).toEqual([]);
  await chat.play("boss: /class => invalid\n#dm-ion ion: /drill 1");
  expect(chat.bot.errors).toEqual([]);
});

test("a replaced drill file goes at once, unless another room still lists it", async () => {
  const chat = await school([]);
  await chat.upload("boss");
  await chat.upload("#other eve");
  await chat.upload("boss", drillFile("morning", "10:09"));
  expect(filesIn(chat, "uploads")).toHaveLength(2);
  await chat.play(
    "#other eve: /drill morning manual\n#other eve: /upload delete morning\nrestart\n#other eve: /status",
  );
  expect(filesIn(chat, "uploads")).toHaveLength(1);
});

test("a replaced station stays for as long as a drill uses it", async () => {
  const chat = await school([]);
  const tutova = readFileSync(shipped("data", "stations", "tutova.yaml"), "utf8").replace(/^id: tutova/m, "id: mine");
  const named = (name) => tutova.replace(/^name: .*/m, `name: ${name}`);
  await chat.upload("boss", named("Played"));
  await chat.play("boss: /drill mine manual\nboss: /end");
  for (const name of ["Unplayed", "Present"]) await chat.upload("boss", named(name));
  await letDaysPass(chat, 1);
  const kept = ["Played", "Unplayed", "Present"].map((name) => holding(chat, `"${name}"`).length > 0);
  expect(kept).toEqual([true, false, true]);
  await chat.play("restart\nboss: /debrief => done ~Played");
});

test("a person's export has their results and classes, and nothing of a classmate's", async () => {
  const chat = await school();
  await chat.sit("ion", "first-train");
  const text = Buffer.from((await chat.say("ion: /export")).files[0].data).toString();
  expect(JSON.parse(text)).toMatchObject({
    profile: { results: [{ name: "first-train", score: 100, endedAt: "2026-12-17T08:00:00.000Z" }] },
    class: [{ name: "Titu A", instructors: ["boss"] }],
  });
  expect(text).not.toContain("mari");
});

test("/forget leaves a person in their drills alone, also in what a restore replaced", async () => {
  const chat = await school(["zenobia", "mari"]);
  await chat.sit("zenobia", "first-train");
  await chat.upload("#dm-zenobia zenobia");
  await chat.play("#dm-zenobia zenobia: /schedule 1 tomorrow 9:00");
  await restore(chat);
  expect(holding(chat, "terminal:zenobia").some((file) => /^replaced.*ledgers/.test(file))).toBe(true);
  expect((await chat.say("zenobia: /forget yes")).text).toMatch(
    /What remains.*drills.*no time limit.*morning.*backups/s,
  );
  expect(holding(chat, "terminal:zenobia").filter((file) => !/(^|\/)(drills|archive)\//.test(file))).toEqual([]);
  expect((await chat.say("boss: /class")).text).toMatch(/trainees: 1.*2\. mari/s);
  await chat.play("boss: /forget => done ~closed ~Titu\nboss: /forget yes\nmari: /class => invalid");
});
