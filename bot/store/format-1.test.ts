import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { conversation } from "../cli/testing/conversation.js";
import { stageRestore } from "./restore.js";
import { scratchFolder } from "./testing/scratch.js";

// The bot wrote these files, and every later release must open them. Never edit or regenerate them.
function opened() {
  const directory = scratchFolder();
  cpSync(new URL("testing/format-1", import.meta.url), directory, { recursive: true });
  return conversation({ directory });
}

test("an archived Titu drill sends its unsent reply, knows its last message, and goes on", async () => {
  const chat = await opened();
  await chat.bot.store.outbox.idle();
  expect(chat.mail.map(({ room }) => room)).toEqual(["titu"]);
  expect((await chat.say("#titu ana: /wait 11", { id: "last" })).outcome).toBe("ignored");
  await chat.play(`
    #titu ana: /release bucuresti
    #titu ana: /exit pitesti 2`);
});

test("a Phylax handover is taken over at the stored control number", async () => {
  const chat = await opened();
  await chat.play(`
    #liiva luik: /takeover 21 => breach
    #liiva luik: /takeover 22 => done ~lamp`);
});

test("an ended drill's result is kept, and its uploaded file can be played again", async () => {
  const chat = await opened();
  const { results } = await chat.bot.store.people.get("terminal:ion");
  expect(results).toMatchObject([{ name: "morning", ending: "ended", posts: ["impiegat"] }]);
  await chat.play("#class ion: /drill morning manual");
});

test("results and uploads that name no owner are their instructor's, and not the next one's to start a drill", async () => {
  const chat = await opened();
  await chat.play(`
    #class eve: /drill titu
    #class eve: /results => done ~0
    #class eve: /upload delete morning => invalid ~ion
    #class eve: /language et room => invalid ~ion
    #class ion: /results => done ~1
    #class ion: /class new Titu => done ~morning`);
  expect(JSON.parse(readFileSync(join(chat.bot.directory, "semafor.json"), "utf8")).format).toBe(2);
});

test("a backup of format 1 is restored", async () => {
  const text = readFileSync(
    new URL("testing/format-1/people/terminal_ion-10bd214d5069cc80070fdb81.json", import.meta.url),
    "utf8",
  );
  const records = [{ backup: "semafor", format: 1 }, { folder: "people", text }, { receipts: "" }, { documents: 1 }];
  const [directory, file] = [scratchFolder(), join(scratchFolder(), "saved.gz")];
  writeFileSync(file, gzipSync(records.map((record) => `${JSON.stringify(record)}\n`).join("")));
  await stageRestore(directory, file);
  await (await conversation({ directory })).play("ion: /progress => done ~morning");
});
