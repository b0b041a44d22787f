import { rmSync } from "node:fs";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../../store/testing/scratch.js";
import { eventually } from "../shared/testing/eventually.js";
import { button, gate, note, RECORDING } from "../shared/testing/scripted-chat.js";
import { prepareTelegram, runTelegram } from "./testing/scripted.js";

describe("voice and files", () => {
  test.each(["VOICE_MESSAGES_FORBIDDEN", "User restricted receiving of voice note messages"])(
    "someone whose account answers %j still gets the text and its buttons",
    async (refusal) => {
      const { telegram, chat } = await runTelegram();
      const room = telegram.dm("ana");
      room.forbidden.add("voice");
      room.voiceRefusal = refusal;
      const files = [{ name: "a.ogg", kind: "voice", data: RECORDING }];
      expect(await chat.transport.send(room.id, note("Done", { files, buttons: [[button("Hint")]] }), "k")).toBe(
        "sent",
      );
      expect(room.shown).toMatchObject([{ text: "Done", files: [], buttons: [{ label: "Hint" }] }]);
    },
  );

  test("a self-hosted server's files are read from its folder, within the limit", async () => {
    const { telegram, chat } = await runTelegram({ localFolder: scratchFolder() });
    telegram.dm("ana").sendVoice("ana", RECORDING, { size: 10 });
    await telegram.dm("ana").next();
    expect(await chat.heard[0].input.audio.read(1000)).toEqual(RECORDING);
    await expect(chat.heard[0].input.audio.read(100)).rejects.toThrow(RangeError);
  });

  test("where that folder is out of the bot's sight, the log has the remedy and no token", async () => {
    const localFolder = scratchFolder();
    const { telegram, chat, lines } = await runTelegram({ localFolder });
    telegram.dm("ana").sendVoice("ana", RECORDING);
    await telegram.dm("ana").next();
    telegram.server.on("request", (_, response) =>
      response.on("finish", () => rmSync(localFolder, { recursive: true, force: true })),
    );
    const error = await chat.heard[0].input.audio.read(1000).catch((error) => error);
    expect(error).toBeInstanceOf(Error);
    expect(lines.join()).toContain("at the same path");
    expect(inspect([error, lines])).not.toContain(telegram.token.split(":")[1]);
  });

  test.each([
    ["order.m4a", "audio/mp4", "", "voice"],
    ["order.webm", "video/webm", "", "voice"],
    ["order.m4a", "audio/mp4", "/upload", "text"],
    ["book.csv", "text/csv", "", "text"],
  ])("the document %s (%s) with the caption %j is %s", async (name, type, caption, kind) => {
    const { telegram, chat } = await runTelegram();
    telegram.dm("ana").sendFile("ana", { name, type, data: RECORDING }, caption);
    await eventually(() => expect(chat.heard[0]?.input.kind).toBe(kind));
  });
});

test("a press on an inaccessible message is carried out in a group, but in a forum is refused aside", async () => {
  const { telegram, chat } = await runTelegram();
  const [group, forum] = [telegram.group(), telegram.group()];
  const topic = forum.openTopic();
  telegram.user("ana").language_code = "ro";
  for (const room of [topic, group]) {
    await chat.transport.send(room.id, note("Which?", { buttons: [[button("A")]] }), "k");
    const question = await room.next();
    room.deleted.add(question.id);
    await room.press("ana", question, "A");
  }
  expect(chat.heard.map(({ room }) => room.id)).toEqual([group.id]);
  expect(topic.unread()).toMatchObject([{ only: "ana", text: expect.stringContaining("/stare") }]);
  expect(forum.shown).toEqual([]);
});

test("a reply's outcome, rule and news are marked, and users' text is still only text", async () => {
  const { telegram, chat } = await runTelegram();
  const notices = [
    { kind: "train", text: "🚂 <b>21</b> passes A." },
    { kind: "exit-window", text: "The window is open." },
    { kind: "move", text: "Your move." },
  ];
  chat.script = () => ({
    outcome: "locked",
    rules: ["titu:33"],
    text: "Locked: @ana *x*\n(Titu art. 33)\nWait.",
    notices,
  });
  telegram.dm("ana").type("ana", "/signal");
  const { raw, pings } = await telegram.dm("ana").next();
  const marked = raw.entities.map(({ type, offset, length }) => [type, raw.text.slice(offset, offset + length)]);
  expect(marked).toEqual([
    ["bold", "Locked: @\u2060ana *x*"],
    ["italic", "(Titu art. 33)"],
    ["blockquote", "🚂 <b>21</b> passes A.\nThe window is open."],
    ["bold", "The window is open."],
  ]);
  expect([raw.parse_mode, pings]).toEqual([undefined, []]);
});

test("slow work shows typing in its topic; overheard talk does not", async () => {
  const { telegram, chat } = await runTelegram({ privacy: false });
  const slow = gate();
  chat.script = () => slow.opened.then(() => ({ text: "Done" }));
  const [talk, topic] = [telegram.group(), telegram.group().openTopic()];
  talk.type("ion", "good morning");
  topic.type("ana", "/panel");
  await eventually(() => expect(topic.typing).toBeGreaterThan(0));
  slow.open();
  await topic.next();
  expect(talk.typing).toBe(0);
});

test("a group that adds the bot is greeted once, first in the language of whoever added it", async () => {
  const { telegram } = await runTelegram();
  const group = telegram.group();
  telegram.user("mari").language_code = "et";
  telegram.dm("mari").changeBot("mari", "kicked", "member");
  group.changeBot("mari");
  group.changeBot("mari", "member", "administrator");
  group.type("mari", "/status");
  await eventually(() => expect(group.shown.at(-1)?.text).toBe("/status"));
  expect(group.shown).toHaveLength(2);
  expect(group.shown[0].text).toMatch(/^Tere.*\/alusta.*vastusena.*\/start.*\/incepe/s);
  expect(telegram.dm("mari").shown).toEqual([]);
});

test("the bot is described in each language, except where its owner has written a description", async () => {
  const { telegram, start } = await prepareTelegram();
  telegram.descriptions.set("description/ro", "Botul școlii noastre");
  await start();
  await eventually(() => expect(telegram.descriptions.size).toBe(6));
  expect(Object.fromEntries(telegram.descriptions)).toMatchObject({
    "description/": expect.stringContaining("railway"),
    "description/et": expect.stringContaining("raudtee"),
    "description/ro": "Botul școlii noastre",
    "short_description/ro": expect.stringContaining("feroviar"),
  });
});
