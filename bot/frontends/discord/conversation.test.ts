import { describe, expect, test } from "vitest";
import { eventually } from "../shared/testing/eventually.js";
import {
  button,
  gate,
  menuEntry,
  menuOption,
  note,
  picture,
  RECORDING,
  SECRET,
  scriptedChat,
  words,
} from "../shared/testing/scripted-chat.js";
import { runDiscord } from "./testing/scripted.js";
import { BOT_ROLE } from "./testing/stand-in.js";

describe("slash commands", () => {
  test("work by their English, Romanian and Estonian names, with choices", async () => {
    const { discord, chat } = await runDiscord();
    const room = discord.channel();
    discord.person("ana").locale = "ro";
    room.slash("tom", "signal", { signal: "A", aspect: "clear" });
    room.slash("ana", "semnal", { semnal: "A", indicație: "liber" });
    room.slash("mari", "signaal", { signaal: "A", näit: "vaba" });
    await eventually(() => expect(room.shown).toHaveLength(3));
    expect(chat.heard.map(({ input }) => input)).toEqual(
      ["signal", "semnal", "signaal"].map((name) => ({
        kind: "slash",
        name,
        options: { signal: "A", aspect: "clear" },
      })),
    );
    expect(discord.refusals).toEqual([]);
  });

  test("a menu too large for Discord keeps the catch-all and every everyday name", async () => {
    const long = (n) => "x".repeat(90) + n;
    const choices = Array.from({ length: 25 }, (_, n) => ({ value: long(n), names: words(long(n)) }));
    const wordy = ["a", "b"].map((id) => menuOption(words(id, "Număr de control", "sama"), { choices }));
    const menu = Array.from({ length: 80 }, (_, n) => menuEntry(words(`en${n}`, `ro${n}`, `et${n}`), wordy, n >= 45));
    const { discord } = await runDiscord({}, scriptedChat(menu));
    const names = discord.commands.filter(({ type }) => type !== 3).map(({ name }) => name);
    expect(names).toHaveLength(100);
    expect(names).toEqual(
      expect.arrayContaining(["semafor", "en0", ...menu.slice(45).flatMap(({ names }) => [names.en, names.et])]),
    );
  });

  test("options and whole lines are completed, within Discord's limits", async () => {
    const { discord, chat } = await runDiscord();
    const room = discord.channel();
    expect(await room.complete("mari", "signaal", "signaal", "A")).toEqual([{ name: "signaal signal", value: "A1" }]);
    expect(await room.complete("ana", "semafor", "text", "semnal")).toEqual([{ name: "semnal", value: "semnal A" }]);
    chat.completeLine = async () =>
      Array.from({ length: 40 }, (_, n) => ({ label: "x".repeat(200), value: "y".repeat(n ? n : 101) }));
    expect(await room.complete("ana", "semafor", "text", "")).toHaveLength(25);
  });

  test("pass on people, files and any line through /semafor", async () => {
    const { discord, chat } = await runDiscord();
    const room = discord.channel();
    room.slash("ana", "handover", { person: "luik" });
    room.slash("ana", "upload", { file: { name: "drill.yaml", data: Buffer.from("id: mine") } });
    room.slash("ana", "semafor", { text: "küsi 41 21" });
    await eventually(() => expect(room.shown).toHaveLength(3));
    expect(chat.heard).toMatchObject([
      { input: { options: { person: "@luik" } }, mentions: [{ id: `discord:${discord.person("luik").user.id}` }] },
      { input: { options: {} }, files: [{ name: "drill.yaml", size: 8 }] },
      { input: { kind: "text", text: "küsi 41 21" } },
    ]);
    expect(String(await chat.heard[1].files[0].read(8))).toBe("id: mine");
  });
});

describe("messages", () => {
  test("with no privileged intent the bot hears DMs, mentions and replies, and no edit or echo of its own", async () => {
    const { discord, chat } = await runDiscord();
    expect(discord.gateway.intents).toBe((1 << 0) | (1 << 7) | (1 << 9) | (1 << 12));
    const [dm, room] = [discord.dm("ion"), discord.channel()];
    dm.type("ion", "status");
    await dm.next();
    room.type("ana", "/status unheard");
    const mention = room.type("ana", "@Semafor handover @ion");
    const reply = await room.next();
    expect(reply.raw.message_reference.message_id).toBe(mention.id);
    room.edit(mention, "changed");
    room.type("ana", "hint", { replyTo: reply });
    await room.next();
    expect(chat.heard).toMatchObject([
      { input: { text: "status" }, room: { id: dm.id, private: true }, overheard: false },
      { input: { text: "handover @ion" }, mentions: [{ name: "ion" }], room: { private: false }, overheard: false },
      { input: { text: "hint" }, mentions: [], overheard: false },
    ]);
  });

  test("with the intent it overhears text and voice, and answers to its role", async () => {
    const { discord, chat } = await runDiscord({ messageContent: true });
    const room = discord.channel();
    room.type("ana", "Rong nr. 41 siin");
    room.sendVoice("ana", RECORDING);
    room.type("ana", `<@&${BOT_ROLE}> status`);
    await eventually(() => expect(room.shown).toHaveLength(3));
    expect(chat.heard).toMatchObject([
      { overheard: true },
      { input: { kind: "voice" } },
      { input: { text: "status" }, overheard: false },
    ]);
  });

  test("a thread is a room of its own, and knows its admins", async () => {
    const { discord, chat } = await runDiscord();
    const thread = discord.channel().openThread();
    discord.makeAdmin("ana");
    for (const name of ["ana", "ion"]) {
      thread.type(name, "@Semafor end");
      thread.tell(name, "end");
    }
    await eventually(() => expect(thread.shown).toHaveLength(4));
    expect(new Set(chat.heard.map(({ room }) => room.id))).toEqual(new Set([thread.id]));
    expect(await Promise.all(chat.heard.map(({ sender }) => sender.isAdmin()))).toEqual([true, true, false, false]);
  });

  test("users' text is neither markup nor a ping", async () => {
    const { discord } = await runDiscord();
    const room = discord.channel();
    const text = "@everyone <@1> **a** _b_ `c` ||d|| [e](f) \\\n# g\n> h\n-# i\n1. j";
    room.tell("ana", text);
    const reply = await room.next();
    expect(reply).toMatchObject({ text, pings: [] });
    expect(reply.raw.content).toBe(
      "\\@everyone \\<\\@1> \\*\\*a\\*\\* \\_b\\_ \\`c\\` \\|\\|d\\|\\| \\[e](f) \\\\\n\\# g\n\\> h\n\\-# i\n1\\. j",
    );
  });

  test("a long reply is split, with its picture and buttons at the end", async () => {
    const { discord, chat } = await runDiscord();
    const room = discord.channel();
    const text = Array.from({ length: 400 }, (_, n) => `*Line* ${n}`).join("\n");
    chat.script = () => ({ text, files: [picture()], buttons: [[button("Hint")]], delivery: "L" });
    room.tell("ana", "debrief");
    await eventually(() => expect(chat.deliveries.delivered).toEqual(["L"]));
    expect(room.shown.map((shown) => shown.text).join("\n")).toBe(text);
    expect(room.shown).toMatchObject([
      { files: [] },
      { files: [] },
      { files: [{ kind: "picture", description: "The panel" }], buttons: [{}] },
    ]);
  });

  test("a file that is forbidden or too large gives way to a line that says so", async () => {
    const { discord, chat } = await runDiscord();
    const room = discord.channel();
    await chat.transport.send(
      room.id,
      note("", { files: [{ name: "all.csv", kind: "document", data: Buffer.alloc(11 * 2 ** 20) }] }),
      "k",
    );
    room.denied.add("AttachFiles").add("ReadMessageHistory");
    chat.script = () => ({ text: "Panel", files: [picture()] });
    room.type("ana", "@Semafor panel");
    expect((await room.next()).text).toMatch(/^all.csv is larger than the 10 MB/);
    expect((await room.next()).text).toMatch(/^Panel\nI could not attach panel.png/);
  });
});

describe.each(["at once", "after deferring"])("answering %s", (pace) => {
  /** Runs an interaction whose reply comes at this pace, and gives what is left on show. */
  async function answer(chat, room, interact, reply) {
    const ready = gate();
    const delivery = `L${chat.heard.length}`;
    chat.script = () => ready.opened.then(() => ({ ...reply, delivery }));
    const interaction = interact();
    if (pace !== "at once") await interaction.acknowledged;
    ready.open();
    await eventually(() => expect(chat.deliveries.delivered).toContain(delivery));
    expect(interaction.thinking).toBe(false);
    return room.unread().filter(({ id }) => !room.deleted.includes(id));
  }

  test("a secret is ephemeral, foreseen or not, and beside a public text", async () => {
    const { discord, chat } = await runDiscord();
    const room = discord.channel();
    const whispered = { text: SECRET.text, only: "ana" };
    expect(await answer(chat, room, () => room.slash("ana", "apparatus"), { secret: SECRET })).toMatchObject([
      whispered,
    ]);
    expect(await answer(chat, room, () => room.tell("ana", "aparat"), { secret: SECRET })).toMatchObject([whispered]);
    expect(
      await answer(chat, room, () => room.tell("ana", "withdraw"), { text: "Drawn", secret: SECRET }),
    ).toMatchObject([{ text: "Drawn", only: undefined }, whispered]);
    expect(room.shown.filter(({ text, only }) => text.includes("21") && !only)).toEqual([]);
    expect(discord.refusals).toEqual([]);
  });

  test("a press may replace its question, be refused aside, or get a new message", async () => {
    const { discord, chat } = await runDiscord();
    const room = discord.channel();
    await chat.transport.send(room.id, note("Which?", { buttons: [[button("A")]] }), "k");
    const question = await room.next();
    const press = (reply) => answer(chat, room, () => room.press("ana", question, "A"), reply);
    expect(await press({ text: "Clear?", replaces: true })).toMatchObject([
      { id: question.id, edited: true, buttons: [] },
    ]);
    expect(await press({ text: "Stale", aside: true })).toMatchObject([{ text: "Stale", only: "ana" }]);
    expect(await press({ text: "Done" })).toMatchObject([{ text: "Done", only: undefined }]);
    expect(discord.refusals).toEqual([]);
  });

  test("silence leaves nothing behind", async () => {
    const { discord, chat } = await runDiscord();
    const room = discord.channel();
    expect(await answer(chat, room, () => room.tell("ana", "hm"), { outcome: "ignored" })).toEqual([]);
  });
});

test("a secret asked for by mention waits behind a button, and in a DM is written out", async () => {
  const { discord, chat } = await runDiscord();
  chat.script = () => ({ secret: SECRET });
  const [room, dm] = [discord.channel(), discord.dm("ana")];
  room.type("ana", "@Semafor apparatus");
  const prompt = await room.next();
  expect(prompt.text).not.toContain("21");
  room.press("ana", prompt, "Show");
  expect(await room.next()).toMatchObject({ text: SECRET.text, only: "ana" });
  dm.slash("ana", "apparatus");
  expect(await dm.next()).toMatchObject({ text: SECRET.text, only: undefined });
});

describe("voice", () => {
  const spoken = { text: "Heard", files: [{ name: "reply.ogg", kind: "voice", data: RECORDING, seconds: 2.5 }] };

  test("in a DM it is downloaded only when read, cut off at the limit, and answered by voice", async () => {
    const { discord, chat } = await runDiscord();
    chat.script = () => spoken;
    const room = discord.dm("ana");
    room.sendVoice("ana", RECORDING, { seconds: 4, size: 10 });
    expect([await room.next(), await room.next()]).toMatchObject([
      { text: "Heard", files: [] },
      { text: "", files: [{ kind: "voice", data: RECORDING, seconds: 2.5 }] },
    ]);
    const { audio } = chat.heard[0].input;
    await expect(audio.read(5)).rejects.toThrow(RangeError);
    expect([audio.seconds, discord.downloads]).toEqual([4, 0]);
    await expect(audio.read(100)).rejects.toThrow(RangeError);
    expect(await audio.read(1000)).toEqual(RECORDING);
    discord.expireFiles();
    await expect(audio.read(1000)).rejects.toThrow("HTTP 404");
  });

  test("in a channel it needs only the message menu, and goes back as a file where voice is forbidden", async () => {
    const { discord, chat } = await runDiscord();
    chat.script = () => spoken;
    const room = discord.channel();
    room.denied.add("SendVoiceMessages");
    room.menuItem("ana", room.sendVoice("ana", RECORDING));
    expect([await room.next(), await room.next()]).toMatchObject([
      { text: "Heard" },
      { files: [{ kind: "document" }] },
    ]);
    expect(chat.heard).toHaveLength(1);
    expect(await chat.heard[0].input.audio.read(1000)).toEqual(RECORDING);
    room.menuItem("mari", room.type("mari", "tere"), "Kuula käsuna");
    expect(await room.next()).toMatchObject({ only: "mari", text: expect.stringContaining("pole helisalvestist") });
  });
});
