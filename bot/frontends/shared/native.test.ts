// The real bot and its whole command table, through each platform's own means.
import { describe, expect, test } from "vitest";
import { startBot } from "../../cli/testing/conversation.js";
import { LANGUAGES } from "../../formats/languages.js";
import { GLOBAL_NAMES } from "../discord/global-names.js";
import { prepareDiscord, runDiscord } from "../discord/testing/scripted.js";
import { runTelegram } from "../telegram/testing/scripted.js";
import { eventually } from "./testing/eventually.js";

const talkIn = (room) => (name, text) => room.tell(name, text) && room.next();

describe("on Discord", () => {
  test("every command has a slash command in each language, and the known global ones stay global", async () => {
    const bot = await startBot();
    const { discord } = await runDiscord({}, bot);
    await eventually(() => expect(discord.serverCommands.size).toBe(1));
    const room = discord.channel();
    const listed = room.offered().flatMap((one) => (one.options?.[0]?.type === 1 ? one.options : one));
    const names = listed.flatMap((one) => [one.name, one.name_localizations?.ro]);
    const wanted = bot.menu().flatMap((entry) => Object.values(entry.names));
    expect(wanted.filter((name) => !names.includes(name))).toEqual([]);
    expect(
      new Set(
        discord
          .dm("mari")
          .offered()
          .map(({ name }) => name),
      ),
    ).toEqual(GLOBAL_NAMES);
    room.slash("mari", "unusta");
    expect((await room.next()).text).toMatch(/kustuta/i);
    expect(discord.refusals).toEqual([]);
  });

  test("/rule works from a person's own install, where a drill is told that it gets no alerts", async () => {
    const bot = await startBot();
    const { discord } = await runDiscord({ userInstall: true }, bot);
    const room = discord.groupDm();
    expect(room.offered().map(({ name }) => name)).toEqual(["rule", "reegel"]);
    room.slash("ana", "rule", { query: "art. 62" });
    expect((await room.next()).text).toMatch(/^Titu.*62(?!.*not been added)/s);
    const start = (
      await bot.handle({
        room: { id: room.id },
        sender: { id: `discord:${discord.person("ana").user.id}`, name: "ana" },
        input: { kind: "text", text: "/start" },
      })
    ).buttons[0];
    room.press("ana", { id: room.nextId(), buttons: start }, /./);
    expect((await room.next()).text).toContain("I have not been added here");
    expect(discord.refusals).toEqual([]);
  });

  test("a drill in a channel where the bot may not post says so at once, in the trainee's language", async () => {
    const { discord } = await runDiscord({}, await startBot());
    const room = discord.channel();
    room.denied.add("SendMessages");
    for (const drill of ["titu", "liiva-saku"]) {
      expect((await talkIn(room)("mari", `/harjutus ${drill}`)).text).toMatch(/kanalisse kirjutada.*Send Messages/);
      await talkIn(room)("mari", "/lopeta");
    }
  });

  test("forms send a telegram, write a register row and hand over, in each language", async () => {
    const { discord } = await runDiscord({}, await startBot());
    const room = discord.channel();
    const say = talkIn(room);
    const fill = async (command, values) =>
      (await room.submit("mari", room.slash("mari", command), values)) && room.next();
    room.slash("mari", "telegram");
    expect((await room.next()).text).toMatch(/drill/);
    for (const text of [
      "/drill liiva-saku manual start=10:15 control=21 book=self",
      "/post liiva",
      "/train 41 from liiva to saku departs 10:21 arrives 10:50",
      "/ask 41 21",
      "/withdraw",
      "/give 41",
      "/wait 6",
    ]) {
      await say("mari", text);
      await eventually(() => expect(room.shown.at(-1)).toBeDefined());
    }
    room.unread();
    const sent = await fill("telegramm", { Tekst: "Rong nr. 41 läks Saku jaama\nplaatsauaga nr. 6 kell 10.21" });
    expect(sent.text).toMatch(/^Liiva → Saku/);
    expect((await fill("write", { Train: "41", Cells: "3=10:15\n4=21" })).text).toMatch(/41/);
    discord.person("mari").locale = "ro";
    expect((await fill("predare", { Persoană: "luik", Notă: "Cheia e la mine" })).text).toMatch(
      /luik.*Cheia e la mine/s,
    );
    expect(discord.refusals).toEqual([]);
  });
});

test("Telegram's menu lists the commands in each language, and the help has any that do not fit", async () => {
  const bot = await startBot();
  const { telegram } = await runTelegram({}, bot);
  for (const language of LANGUAGES) {
    const listed = telegram.menus.get(language === "en" ? "" : language).map(({ command }) => command);
    const words = bot.menu().map(({ names }) => names[language]);
    expect(listed).toHaveLength(Math.min(100, words.length));
    const say = talkIn(telegram.dm(language));
    await say(language, `/language ${language}`);
    const { text } = await say(language, "/help");
    expect(words.filter((word) => !listed.includes(word) && !text.includes(`/${word}`))).toEqual([]);
  }
  expect(telegram.refusals).toEqual([]);
});

const PLATFORMS = {
  async Discord(bot) {
    const { discord, start } = await prepareDiscord({}, bot);
    await start({ panelRestMs: 0 });
    const room = discord.channel();
    return { room, forbidPins: () => room.denied.add("PinMessages"), remove: (id) => room.deleted.push(id) };
  },
  async Telegram(bot) {
    const room = (await runTelegram({}, bot)).telegram.group().openTopic();
    return { room, forbidPins: () => room.forbidden.add("pin"), remove: (id) => room.deleted.add(id) };
  },
};

describe.each(Object.keys(PLATFORMS))("the live panel on %s", (platform) => {
  async function open(drill) {
    const bot = await startBot();
    const place = await PLATFORMS[platform](bot);
    const panels = () => place.room.shown.filter(({ files }) => files.length > 0);
    const answered = (pattern) =>
      eventually(() => expect(place.room.shown.map(({ text }) => text).join("\n")).toMatch(pattern));
    await talkIn(place.room)("ana", drill);
    return { ...place, bot, panels, answered };
  }

  test("is pinned, edited in place by commands and by the clock, and taken down", async () => {
    const { bot, room, panels, answered } = await open("/drill titu start=10:00");
    await talkIn(room)("ana", "/post impiegat");
    await talkIn(room)("ana", "/train 21 from bucuresti to pitesti arrives 10:10 departs 10:15");
    room.tell("ion", "/panel live");
    await answered(/Only.*instructor/);
    room.unread();
    room.press("ana", await talkIn(room)("ana", "/panel"), "Pin it live");
    await eventually(() => expect(room.pinned.size).toBe(1));
    const { id, files } = panels().at(-1);
    expect([...room.pinned]).toEqual([id]);

    await bot.pass(120);
    await eventually(() =>
      expect(panels().at(-1)).toMatchObject({ id, edited: true, text: expect.stringContaining("10:02") }),
    );
    const count = panels().length;
    room.tell("ana", "/entry bucuresti 2");
    await eventually(() => expect(panels()).toHaveLength(count + 1));
    expect(panels().at(-1)).toMatchObject({ id, edited: true });
    expect(panels().at(-1).files[0].data).not.toEqual(files[0].data);

    room.tell("ana", "/panou oprit");
    await eventually(async () => expect([room.pinned.size, await bot.hasPanel(room.id)]).toEqual([0, false]));
    expect(bot.errors).toEqual([]);
  });

  test("shows no token box, says when it may not pin, and ends with its message", async () => {
    const { bot, room, panels, answered, forbidPins, remove } = await open(
      "/drill liiva-saku manual start=10:15 control=27",
    );
    await talkIn(room)("ana", "/post liiva");
    forbidPins();
    room.tell("ana", "/skeem otse");
    await answered(/pole õigust siin sõnumeid kinnitada/);
    expect(panels()).toMatchObject([{ text: expect.not.stringContaining("27") }]);
    remove(panels()[0].id);
    room.tell("ana", "/wait 1");
    await eventually(async () => expect(await bot.hasPanel(room.id)).toBe(false));
  });
});
