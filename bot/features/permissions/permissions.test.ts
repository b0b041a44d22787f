import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { catalogue, table } from "../../cli/features.js";
import { fileOf } from "../../cli/testing/conversation.js";
import { drillIn } from "../../cli/testing/presser.js";
import { writeCommand } from "../../language/commands/write.js";
import { shipped } from "../../paths.js";
import { csvIn, drillFile, school } from "../class/testing/school.js";
import { PERMISSIONS, permissionFor } from "./table.js";

const USES = PERMISSIONS.flatMap(({ uses, ...row }) => uses.map((use) => ({ ...row, use, name: use.split(" ")[0] })));

test("every command has a row, every row a command, and no use is listed twice", () => {
  expect(table.names().filter((name) => !USES.some(({ use }) => use === name))).toEqual([]);
  const exists = ([name, argument, value]) =>
    table
      .named(name)
      .some(({ params }) => !argument || (params[argument] && (!value || params[argument].values.includes(value))));
  expect(USES.filter(({ use }) => !exists(use.split(/[ =]/)))).toEqual([]);
  expect(new Set(USES.map(({ use }) => use)).size).toBe(USES.length);
  expect(() => permissionFor("brand-new", {})).toThrow("table.ts");
});

test("every action of /class has a row of its own", () => {
  const { values } = table.find("class").params.action;
  expect(values.filter((value) => !USES.some(({ use }) => use === `class action=${value}`))).toEqual([]);
});

test("the manual shows each command under its standing", () => {
  const rows = readFileSync(shipped("docs", "permissions.md"), "utf8").split("\n");
  const isShown = ({ who, name }) => rows.some((row) => row.startsWith(`| ${who} `) && row.includes(`\`/${name}`));
  expect(USES.filter((use) => !isShown(use)).map(({ who, use }) => `${who}: ${use}`)).toEqual([]);
});

describe.each(catalogue.railwayIds())("at %s", (id) => {
  const railway = catalogue.railway(id);
  const rows = table.names().flatMap((name) => table.find(name, railway.working) ?? []);

  test("the table agrees with the railway on whose each action is", () => {
    const standings = { operator: "post-holder", planner: "participant", instructor: "drill-instructor" };
    for (const [verb, role] of Object.entries(railway.roles)) {
      if (table.find(verb, railway.working)) expect(permissionFor(verb, {}).who, verb).toBe(standings[role]);
    }
  });

  test("no command of a post or an instructor lets an onlooker change the drill or see a secret", async () => {
    const chat = await school([]);
    await chat.play(`boss: /drill ${id} manual seed=1\nion: /post ${railway.posts[0]}`);
    const before = (await drillIn(chat)).history;
    for (const row of rows.filter(({ name }) =>
      /^(post-holder|participant|drill-)/.test(permissionFor(name, {}).who),
    )) {
      const typed = writeCommand(row, row.example ?? {}, "en");
      const { outcome, secret } = await chat.say(`eve: ${typed}`);
      expect({ outcome, secret }, typed).toEqual({ outcome: "invalid", secret: undefined });
    }
    expect((await drillIn(chat)).history).toEqual(before);
  });
});

// boss owns the class and hosts the room, mari co-instructs, ion is a trainee, and eve started the room's present drill.
const PEOPLE = ["out", "eve", "ion", "mari", "admin", "boss"];
const ENTITLED = {
  anyone: PEOPLE,
  "drill-instructor": ["eve", "admin"],
  "room-instructor": ["eve", "admin", "boss"],
  "room-host": ["admin", "boss"],
  "past-instructor": ["eve", "mari", "admin", "boss"],
  "upload-owner": ["admin", "boss"],
  "schedule-owner": ["admin", "boss"],
  "class-member": ["ion", "mari", "boss"],
  "class-instructor": ["mari", "boss"],
  "class-owner": ["boss"],
};
const VALUES = { room: true, shift: true, cancel: true, name: "1", delete: "morning" };

test("every use is carried out for those whom the table names and for nobody else, and marks go to the asker", async () => {
  const chat = await school();
  await chat.upload("boss");
  await chat.play("boss: /class instructor mari\nboss: /schedule 1 tomorrow 9:00\neve: /drill titu manual");
  const { hooks } = await import("../../cli/features.js");
  const { guard } = hooks;
  // Each command is stopped just past the guard, so that one does not change the room for the next.
  let asked = [];
  hooks.guard = (context) => guard(context, ...asked, async () => context.composer.reply({ lines: ["carried out"] }));
  try {
    for (const { use, who, marks } of USES.filter(({ who }) => who in ENTITLED)) {
      const [name, ...conditions] = use.split(" ");
      const args = conditions.map((one) => one.split("=")).map(([id, value]) => [id, value ?? VALUES[id] ?? "1"]);
      asked = [table.named(name)[0], Object.fromEntries(args)];
      for (const person of PEOPLE) {
        const reply = await (person === "admin" ? chat.asAdmin("/help") : chat.say(`${person}: /help`));
        const may = ENTITLED[who].includes(person);
        const seen = { outcome: reply.outcome, personal: reply.personal !== undefined };
        expect(seen, `${person}: ${use}`).toEqual({ outcome: may ? "done" : "invalid", personal: may && !!marks });
      }
    }
  } finally {
    hooks.guard = guard;
  }
});

test("starting a drill opens neither the room's earlier results nor its settings", async () => {
  const chat = await school([]);
  await chat.play(`
    boss: /drill titu exam manual
    ion: /post impiegat
    ion: /entry bucuresti 2 => done|breach
    boss: /end
    eve: /drill titu
    eve: /language et room => invalid ~boss
    eve: /timezone london => invalid
    eve: /replay => invalid
    eve: /replay csv drill=1 => invalid
    ion: /replay
    ion: /debrief => done ~ion
    boss: /debrief => done ~ion
    boss: /language ro room`);
  expect((await chat.say("eve: /debrief")).text).not.toMatch(/\bion\b/);
  const counts = [chat.say("eve: /results"), chat.say("boss: /results"), chat.asAdmin("/results")];
  expect((await Promise.all(counts)).map((reply) => csvIn(reply).length - 1)).toEqual([0, 1, 1]);
  await chat.asAdmin("/language en room");
  await chat.play("boss: /language ro room => invalid");
});

test("an upload is replaced only by its owner or an admin, and the reply says so", async () => {
  const chat = await school([]);
  expect((await chat.upload("boss")).text).toContain("Only you or a chat admin");
  await chat.play("eve: /drill titu");
  for (const id of ["morning", "mor-ning"]) {
    expect(await chat.upload("eve", drillFile(id))).toMatchObject({
      outcome: "invalid",
      text: expect.stringContaining("belongs to boss"),
    });
  }
  await chat.play("eve: /upload delete morning => invalid ~boss");
  expect((await chat.upload("boss", drillFile("morning", "10:09"))).text).toContain("replaces the earlier");
  const byAdmin = await chat.asAdmin("/upload", { files: [fileOf("d.yaml", drillFile())] });
  expect(byAdmin.text).toContain("uploaded by boss");
});
