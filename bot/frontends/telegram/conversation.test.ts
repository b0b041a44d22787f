import { describe, expect, test } from "vitest";
import { eventually } from "../shared/testing/eventually.js";
import {
  button,
  menuEntry,
  note,
  picture,
  RECORDING,
  SECRET,
  scriptedChat,
  words,
} from "../shared/testing/scripted-chat.js";
import { runTelegram } from "./testing/scripted.js";

describe("menus", () => {
  test("are set in each language, with English as the default", async () => {
    const { telegram } = await runTelegram();
    expect([...telegram.menus].map(([language, [first]]) => [language, first]).sort()).toEqual([
      ["", { command: "signal", description: "About signal" }],
      ["et", { command: "signaal", description: "Käsk signaal" }],
      ["ro", { command: "semnal", description: "Despre semnal" }],
    ]);
  });

  test("keep every everyday command when there are more than 100", async () => {
    const menu = Array.from({ length: 120 }, (_, n) => menuEntry(words(`c${n}`), [], n >= 110));
    const { telegram } = await runTelegram({}, scriptedChat(menu));
    expect(telegram.menus.get("")).toHaveLength(100);
    expect(telegram.menus.get("").at(-1).command).toBe("c119");
  });
});

describe("what the bot hears", () => {
  test("a private message, with its sender and language", async () => {
    const { telegram, chat } = await runTelegram();
    telegram.user("ana").language_code = "ro";
    const room = telegram.dm("ana");
    room.type("ana", "semnal A liber");
    expect((await room.next()).text).toBe("semnal A liber");
    expect(chat.heard).toMatchObject([
      { room: { id: room.id, private: true }, sender: { id: room.id, name: "ana", locale: "ro" }, overheard: false },
    ]);
  });

  test("in a group: its own commands and replies, but no other bot's command, edit or inline result", async () => {
    const { telegram, chat } = await runTelegram();
    const room = telegram.group();
    room.type("ana", "/signal@OtherBot A clear");
    room.type("ana", "hidden by privacy mode");
    room.type("ana", "/rule 62", { fields: { via_bot: telegram.me } });
    const command = room.type("ana", "/signal@semaforbot A clear");
    const reply = await room.next();
    expect(reply.raw.reply_parameters.message_id).toBe(command.message_id);
    room.edit(command, "/signal A stop");
    room.type("ion", "Rong nr. 41 siin", { replyTo: reply });
    await room.next();
    expect(chat.heard).toMatchObject([
      { input: { text: "/signal A clear" }, room: { id: room.id, private: false } },
      { input: { text: "Rong nr. 41 siin" }, room: { id: room.id }, overheard: false },
    ]);
  });

  test("without privacy mode, talk is overheard unless it names the bot, and silence sends nothing", async () => {
    const { telegram, chat } = await runTelegram({ privacy: false });
    chat.script = ({ overheard }) => (overheard ? { outcome: "ignored" } : { text: "Yes?" });
    const topic = telegram.group().openTopic();
    topic.type("ana", "good morning");
    topic.type("ana", "@SemaforBot status");
    await topic.next();
    expect(chat.heard.map(({ input, overheard }) => [input.text, overheard])).toEqual([
      ["good morning", true],
      ["status", false],
    ]);
    expect(topic.shown).toHaveLength(1);
  });

  test("each topic is a room, and an alert finds it", async () => {
    const { telegram, chat } = await runTelegram();
    const group = telegram.group();
    const topic = group.openTopic();
    topic.type("ana", "/status");
    await topic.next();
    expect(await chat.transport.send(chat.heard[0].room.id, note("Train 21 is near"), "k")).toBe("sent");
    expect((await topic.next()).text).toBe("Train 21 is near");
    expect(group.shown).toEqual([]);
  });

  test("a person picked from the list is a mention", async () => {
    const { telegram, chat } = await runTelegram();
    const room = telegram.group();
    room.type("ana", "/handover 🚂 Luik now", { mentions: ["Luik"] });
    await room.next();
    expect(chat.heard[0]).toMatchObject({
      input: { text: "/handover 🚂 @Luik now" },
      mentions: [{ id: `telegram:${telegram.user("Luik").id}`, name: "Luik" }],
    });
  });

  test("admins are looked up only when asked, and an anonymous one is the group itself", async () => {
    const { telegram, chat } = await runTelegram();
    const room = telegram.group();
    room.admins.add("ana");
    room.type("ana", "/end");
    room.type("ion", "/end");
    room.type("ana", "/end", { anonymous: true });
    room.type("ion", "/end", { anonymous: true, fields: { sender_chat: { id: -5, type: "channel", title: "News" } } });
    await eventually(() => expect(room.shown).toHaveLength(4));
    expect(telegram.calls.getChatMember).toBeUndefined();
    expect(await Promise.all(chat.heard.map(({ sender }) => sender.isAdmin()))).toEqual([true, false, true, false]);
    expect(chat.heard[2].sender).toMatchObject({ id: room.id, name: "Trainees" });
  });

  test("an inline query gives rule cards", async () => {
    const { telegram } = await runTelegram();
    expect(await telegram.inlineQuery("ana", "exit window")).toMatchObject({
      is_personal: true,
      results: [
        {
          id: "titu:62",
          description: "About exit window",
          input_message_content: { message_text: "Titu, art. 62\nAbout exit window" },
        },
      ],
    });
  });
});

describe("files and voice", () => {
  test("a voice message is downloaded only when read, and cut off at the limit", async () => {
    const { telegram, chat } = await runTelegram();
    const room = telegram.dm("ana");
    room.sendVoice("ana", RECORDING, { seconds: 4 });
    room.sendVoice("ana", Buffer.alloc(500_000), { size: 10 });
    await eventually(() => expect(room.shown).toHaveLength(2));
    const [honest, understated] = chat.heard.map(({ input }) => input.audio);
    expect(honest).toMatchObject({ size: RECORDING.length, seconds: 4 });
    await expect(honest.read(10)).rejects.toThrow(RangeError);
    expect(telegram.calls.getFile).toBeUndefined();
    expect(await honest.read(1000)).toEqual(RECORDING);
    await expect(understated.read(1000)).rejects.toThrow(RangeError);
  });

  test("a document comes with its caption, or with a command that replies to it", async () => {
    const { telegram, chat } = await runTelegram();
    const room = telegram.group();
    const sent = room.sendFile("ana", { name: "drill.yaml", data: Buffer.from("id: mine") }, "/upload");
    room.type("ana", "/upload", { fields: { reply_to_message: sent } });
    await eventually(() => expect(room.shown).toHaveLength(2));
    for (const { input, files } of chat.heard) {
      expect([input.text, files[0].name, String(await files[0].read(100))]).toEqual([
        "/upload",
        "drill.yaml",
        "id: mine",
      ]);
    }
  });

  test("a file beyond getFile's 20 MB is too large", async () => {
    const { telegram, chat } = await runTelegram();
    const room = telegram.dm("ana");
    room.sendFile("ana", { name: "big.csv", data: Buffer.alloc(21 * 2 ** 20) }, "/upload");
    await room.next();
    await expect(chat.heard[0].files[0].read(30 * 2 ** 20)).rejects.toThrow(RangeError);
  });

  test.each([
    picture(),
    { name: "register.csv", kind: "document", data: Buffer.from("a,b") },
    { name: "reply.ogg", kind: "voice", data: RECORDING, seconds: 2 },
  ])("a $kind goes out as one message with its caption and buttons", async (file) => {
    const { telegram, chat } = await runTelegram();
    const topic = telegram.group().openTopic();
    await chat.transport.send(topic.id, note("Așa", { files: [file], buttons: [[button("Hint")]] }), "k");
    expect(topic.shown).toMatchObject([
      {
        text: "Așa",
        buttons: [{ label: "Hint" }],
        files: [{ name: file.name, kind: file.kind, data: file.data, seconds: file.seconds }],
      },
    ]);
  });

  test("a text too long for a caption follows the picture, and a very tall picture goes as a file", async () => {
    const { telegram, chat } = await runTelegram();
    const room = telegram.dm("ana");
    await chat.transport.send(room.id, note("x".repeat(1025), { files: [picture(800, 9500)] }), "k");
    expect(room.shown).toMatchObject([{ text: "", files: [{ kind: "document" }] }, { text: "x".repeat(1025) }]);
  });

  test("where pictures or voice are forbidden, the text still arrives", async () => {
    const { telegram, chat } = await runTelegram();
    const room = telegram.group();
    room.forbidden.add("picture").add("voice");
    await chat.transport.send(room.id, note("Panel", { files: [picture()] }), "k");
    await chat.transport.send(
      room.id,
      note("Done", { files: [{ name: "a.ogg", kind: "voice", data: RECORDING }] }),
      "l",
    );
    expect(room.shown.map(({ text }) => text)).toEqual([
      expect.stringMatching(/^Panel\nI could not attach panel.png/),
      "Done",
    ]);
  });
});

describe("what the bot says", () => {
  test("a long reply is split at lines, with the buttons at its end", async () => {
    const { telegram, chat } = await runTelegram();
    const room = telegram.dm("ana");
    const text = Array.from({ length: 900 }, (_, n) => `Line ${n} 🚂`).join("\n");
    await chat.transport.send(room.id, note(text, { buttons: [[button("Hint")]] }), "k");
    expect(room.shown.map((shown) => shown.text).join("\n")).toBe(text);
    expect(room.shown.map((shown) => shown.buttons.length)).toEqual([0, 0, 1]);
  });

  test("users' text is neither markup nor a ping", async () => {
    const { telegram } = await runTelegram();
    const room = telegram.dm("ana");
    room.type("ana", "<b>*x*</b> @someone");
    const reply = await room.next();
    expect(reply).toMatchObject({ text: "<b>*x*</b> @someone", pings: [] });
    expect(reply.raw.parse_mode).toBeUndefined();
  });

  test("a secret is written out in private, and in a group waits behind a button for an alert", async () => {
    const { telegram, chat } = await runTelegram();
    chat.script = () => ({ secret: SECRET });
    const [dm, group] = [telegram.dm("ana"), telegram.group()];
    dm.type("ana", "/apparatus");
    expect(await dm.next()).toMatchObject({ text: SECRET.text, buttons: [] });
    group.type("ana", "/apparatus");
    const prompt = await group.next();
    expect(prompt.text).toBe("ana, this is for your eyes alone: press the button.");
    await group.press("ana", prompt, "Show");
    expect(group.unread()).toMatchObject([{ text: SECRET.text, only: "ana", raw: { show_alert: true } }]);
  });

  test("a press may replace its question, be refused aside, or get a new message", async () => {
    const { telegram, chat } = await runTelegram();
    const room = telegram.group();
    const replies = {
      "do:A": { text: "Clear, or stop?", replaces: true, buttons: [[button("A")]] },
      "do:Old": { text: "That button is stale.", aside: true },
      "do:Hint": { text: "Close the barrier." },
    };
    chat.script = ({ input }) => replies[input.data];
    await chat.transport.send(room.id, note("Which?", { buttons: [["A", "Old", "Hint"].map(button)] }), "k");
    const question = await room.next();
    await room.press("ana", question, "A");
    expect(await room.next()).toMatchObject({ id: question.id, edited: true, text: "Clear, or stop?" });
    await room.press("ana", question, "A");
    await room.press("ion", question, "Old");
    expect(await room.next()).toMatchObject({ only: "ion", text: "That button is stale." });
    await room.press("ana", question, "Hint");
    expect((await room.next()).text).toBe("Close the barrier.");
    expect(new Set(chat.heard.map(({ id }) => id)).size).toBe(4);
  });
});
