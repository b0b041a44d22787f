import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { conversation } from "../cli/testing/conversation.js";
import { wholeText } from "../formats/message.js";
import { writeBackup } from "./backup.js";
import { stageRestore } from "./restore.js";
import { scratchFolder } from "./testing/scratch.js";

const CODE = "Q7PQ-BK3E-2T9A";

// The bot wrote these files, and every later release must open them. Never edit or regenerate them.
function copied() {
  const directory = scratchFolder();
  cpSync(new URL("testing/format-2", import.meta.url), directory, { recursive: true });
  return directory;
}

const WAYS = {
  "after a clean stop": async () => copied(),
  async "after a kill"() {
    const directory = copied();
    rmSync(join(directory, "agenda.json"));
    return directory;
  },
  async "from a backup"() {
    const [file, directory] = [join(scratchFolder(), "saved.gz"), scratchFolder()];
    await writeBackup(copied(), file);
    await stageRestore(directory, file);
    return directory;
  },
};

test.each(Object.keys(WAYS))("%s, unsent letters, a reminder and a weekly shift all come once", async (way) => {
  const chat = await conversation({ directory: await WAYS[way]() });
  const letters = async (seconds) => {
    await chat.pass(seconds);
    return chat.mail.splice(0).map((message) => `${message.room}: ${wholeText(message).split(/[\s:]/)[0]}`);
  };
  expect((await letters(0)).sort()).toEqual(["dm-ion: Homework", "dm-mari: Homework"]);
  expect(await letters(3600)).toEqual(["dm-mari: Reminder"]);
  expect(await letters(2700)).toEqual(["class: Starting"]);
  expect(await letters(900)).toEqual(["class: It"]);
  expect((await chat.bot.store.inbox.get("telegram:7000001")).waiting).toMatchObject([{ update_id: 500_001 }]);
});

test("a class keeps its code, table and upload, and a room its zone, host and panel", async () => {
  const chat = await conversation({ directory: copied() });
  expect((await chat.say("ana: /class")).text).toMatch(/1\. ion: first-train 100★.*owed: 1\n2\. mari: .*owed: 2/);
  await chat.play(`
    eva: /class join ${CODE}
    #new eva: /drill morning manual
    #class eva: /timezone => done ~London
    #class eva: /timezone Tallinn => invalid ~ana
    #class eva: /upload delete morning => invalid ~ana`);
  expect(await chat.bot.hasPanel("terminal:liiva")).toBe(true);
});

test("drills go on: one that waits for a trainee, one with duties overdue, and two with handovers", async () => {
  const chat = await conversation({ directory: copied() });
  await chat.play(`
    #wait ion: /post liiva
    #wait ion: /ask 41 21
    #dm-mari mari: /end => done ~movement
    #liiva luik: /takeover 21 => done ~crackles
    #relief jaan: /status => done ~4
    #crash eva: /debrief => done ~accident`);
});

test("a plain shift log keeps its waiting offer and its oldest page", async () => {
  const chat = await conversation({ directory: copied() });
  await chat.play("#desk ion: /takeover => done ~lamp");
  const { files } = await chat.say("#old ana: /report csv");
  expect(Buffer.from(files[0].data).toString()).toMatch(/check 1\b.*check 52\b/s);
});
