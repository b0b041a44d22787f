// A class for two weeks, through the real libraries, against the stand-ins.
import { expect, onTestFinished, test } from "vitest";
import { startBot } from "../../cli/testing/conversation.js";
import { finishByTyping } from "../../cli/testing/drilling.js";
import { codeIn, csvIn, drillFile } from "../../features/class/testing/school.js";
import { startDiscord } from "../discord/start.js";
import { discordStandIn } from "../discord/testing/stand-in.js";
import { startTelegram } from "../telegram/start.js";
import { telegramStandIn } from "../telegram/testing/stand-in.js";
import { keptLog } from "./testing/scripted-chat.js";

const QUARTER = 15 * 60;

async function bothPlatforms(start: string, envFor = (_discord) => ({})) {
  const [discord, telegram] = [await discordStandIn({ deadlineMs: 60_000 }), await telegramStandIn()];
  const clock = { now: Date.parse(start) };
  const { log } = keptLog();
  const errors = [];
  let running = { bot: undefined, fronts: [] };
  async function open(directory?: string) {
    const bot = await startBot({ clock, env: envFor(discord), ...(directory && { directory }) });
    const fronts = [
      await startDiscord(bot, { ...discord.options, log }),
      await startTelegram(bot, { ...telegram.options, log }),
    ];
    running = { bot, fronts };
  }
  async function stop() {
    await Promise.all(running.fronts.map((front) => front.stop()));
    await running.bot.stop();
    errors.push(...running.bot.errors);
  }
  await open();
  onTestFinished(() => stop().then(() => Promise.all([discord.close(), telegram.close()])));
  return {
    discord,
    telegram,
    clock,
    bot: () => running.bot,
    faults: () => [...errors, ...running.bot.errors, ...discord.refusals],
    async outage(until: string) {
      await stop();
      clock.now = Date.parse(until);
      await open(running.bot.directory);
    },
  };
}

const talk = (room, name) => (text) => {
  room.tell(name, text);
  return room.next();
};

test("a class runs for two weeks across Discord and Telegram, through a restart and a clock change", async () => {
  // Monday, 09:00 in Bucharest and Tallinn. The clocks go forward on Sunday the 28th.
  const world = await bothPlatforms("2027-03-22T07:00Z");
  const { discord, telegram, clock } = world;
  const rooms = {
    channel: discord.channel(),
    group: telegram.group(),
    ana: discord.dm("ana"),
    ion: discord.dm("ion"),
    mari: telegram.dm("mari"),
    jaan: telegram.dm("jaan"),
  };
  const [ana, ion, mari, jaan] = ["ana", "ion", "mari", "jaan"].map((name) => talk(rooms[name], name));
  const diary = [];
  async function until(moment: string) {
    while (clock.now < Date.parse(moment)) {
      await world.bot().pass(QUARTER);
      const at = new Date(clock.now).toISOString().slice(5, 16);
      for (const [name, room] of Object.entries(rooms))
        diary.push(...room.unread().map(({ text }) => `${at} ${name}: ${text}`));
    }
  }
  const expectDiary = (...lines) => expect(diary.splice(0)).toEqual(lines.map((line) => expect.stringMatching(line)));
  async function sit(name, drill) {
    const say = talk(rooms[name], name);
    await say(drill);
    await finishByTyping(world.bot().store, rooms[name].id, say);
  }

  await ana("/limba ro");
  const opened = await talk(rooms.channel, "ana")("/clasa noua Seria de primăvară");
  const [, start] = /https:\/\/t\.me\/SemaforBot\?start=([\w-]{1,64})$/m.exec(opened.text);
  expect((await ion(`/clasa inscriere ${codeIn(opened)}`)).text).toMatch(/Instructorii ei \(ana\) îți vor vedea/);
  telegram.user("mari").language_code = "et";
  await mari("/keel et");
  expect((await mari(`/start ${start}`)).text).toContain("liitusid klassiga");
  await talk(rooms.group, "jaan")(`/class join ${codeIn(opened)}`);
  rooms.ana.sendFile("ana", { name: "morning.yaml", data: Buffer.from(drillFile()) }, "/incarca");
  expect((await rooms.ana.next()).text).toContain("Seria de primăvară");
  await talk(rooms.channel, "ana")("/programare first-train manual în fiecare miercuri la 18");
  await talk(rooms.group, "jaan")("/ajakava vahetus liiva-saku käsitsi reedeti kell 9");
  await ana("/tema first-train examen până vineri la 18");

  await until("2027-03-23T12:00Z");
  expectDiary(
    /^03-22T07:15 group: Homework for/,
    /^03-22T07:15 ion: Temă pentru/,
    /^03-22T07:15 mari: Kodutöö klassile/,
  );
  await sit("ion", "/drill first-train exam manual");
  await until("2027-03-25T20:00Z");
  expectDiary(
    /^03-24T15:45 channel: La ora 18:00, peste 15 min/,
    /^03-24T16:00 channel: Începe exercițiul programat de ana/,
    /^03-25T16:00 group: Reminder/,
    /^03-25T16:00 mari: Meeldetuletus.*reede, 26\. märts 2027 kell 18:00/,
  );
  await sit("mari", "/harjutus first-train eksam käsitsi");
  await until("2027-03-27T10:00Z");
  expectDiary(/^03-26T06:45 group: Kell 09:00/, /^03-26T07:00 group: Algab harjutus/, /^03-26T16:00 ana: .*2 din 3/s);
  await sit("jaan", "/drill first-train exam manual");
  await ana("/tema morning termen luni la 9");
  await until("2027-03-27T20:00Z");
  expectDiary(
    /^03-27T10:15 ion: Temă/,
    /^03-27T10:15 mari: Kodutöö/,
    /^03-27T10:15 jaan: Homework.*29 March 2027 at 09:00/,
  );
  await sit("mari", "/harjutus morning käsitsi");

  // The bot is down over the clock change, and over the time of the reminder.
  await world.outage("2027-03-28T09:00Z");
  await until("2027-04-05T07:00Z");
  expectDiary(
    /^03-28T09:15 ion: Memento/,
    /^03-28T09:15 jaan: Reminder/,
    /^03-29T06:00 ana: .*1 din 3/s,
    /^03-31T14:45 channel: La ora 18:00/,
    /^03-31T15:00 channel: Începe exercițiul/,
    /^04-02T05:45 group: Kell 09:00/,
    /^04-02T06:00 group: Algab harjutus/,
  );

  const table = await talk(rooms.channel, "ana")("/clasa");
  expect(table).toMatchObject({ only: "ana", files: [{ kind: "picture" }] });
  expect(table.text).toMatch(/ion: first-train 100★ · teme nefăcute: 1\n2\. mari: first-train 100★, morning 100✓\n/);
  expect((await ana("/tema")).text).toContain("după termen: 3. jaan");
  expect(csvIn(await ana("/clasa csv")).map((row) => row[4])).toEqual(["Teme nefăcute", "1", "0", "1"]);
  expect((await ana("/bilant cursant=mari")).text).toMatch(/mari .*100 din 100/);
  expect((await talk(rooms.group, "mari")("/tunnistus")).text).toBe("mari, vastasin sulle privaatvestluses.");
  expect((await rooms.mari.next()).files).toMatchObject([{ name: "certificate.html" }]);
  expect((await jaan("/class leave")).text).toContain("You have left");
  // The stop's last call may reach the stand-in before it has seen the held poll hang up.
  const refusals = telegram.refusals.filter((refusal, index) => index > 0 || !/^getUpdates: Conflict/.test(refusal));
  expect([...world.faults(), ...refusals]).toEqual([]);
}, 120_000);

test("marks asked for in a Telegram group reach a newcomer through a link, and nobody else who follows it", async () => {
  const { telegram } = await bothPlatforms("2027-03-22T07:00Z");
  const group = telegram.group();
  const note = await talk(group, "mari")("/progress");
  expect(note.text).not.toContain("course drills");
  const [, start] = /t\.me\/SemaforBot\?start=(\w+)/.exec(note.text);
  expect((await talk(telegram.dm("eve"), "eve")(`/start ${start}`)).text).toContain("Ask again");
  expect((await talk(telegram.dm("mari"), "mari")(`/start ${start}`)).text).toMatch(/^mari: 0 of/);
  group.type("boss", "/progress", { anonymous: true });
  expect((await group.next()).text).toContain("under your own name");
  expect(group.unread()).toEqual([]);
});

test("marks asked for by a plain Discord message wait behind a button that is the asker's alone", async () => {
  const { discord, faults } = await bothPlatforms("2027-03-22T07:00Z");
  const channel = discord.channel();
  channel.type("ion", "@Semafor /progress");
  const note = await channel.next();
  expect(note.text).not.toContain("course drills");
  channel.press("eve", note, "Show me");
  expect((await channel.next()).text).not.toContain("course drills");
  channel.press("ion", note, "Show me");
  expect(await channel.next()).toMatchObject({ only: "ion", text: expect.stringMatching(/^ion: 0 of/) });
  expect(faults()).toEqual([]);
});

test("a listed Discord server is served in its channels and threads, and a private chat is not", async () => {
  const { discord } = await bothPlatforms("2027-03-22T07:00Z", ({ guildId }) => ({
    SEMAFOR_ALLOW: `discord:${guildId}`,
  }));
  const channel = discord.channel();
  for (const room of [channel, channel.openThread()])
    expect((await talk(room, "ana")("/timezone")).text).toContain("Bucharest");
  expect((await talk(discord.dm("ana"), "ana")("/timezone")).text).toContain(
    `discord:${discord.person("ana").user.id}`,
  );
});
