// The real bot, through the real libraries, against the stand-ins.
import { describe, expect, test } from "vitest";
import { situationOf } from "../../../core/drill/posts.js";
import { startBot } from "../../cli/testing/conversation.js";
import { buttonTowards, drillIn } from "../../cli/testing/presser.js";
import { runDiscord } from "../discord/testing/scripted.js";
import { runTelegram } from "../telegram/testing/scripted.js";
import { eventually } from "./testing/eventually.js";

const PLATFORMS = {
  async Discord(bot) {
    const { discord } = await runDiscord({}, bot);
    return { service: discord, room: discord.channel() };
  },
  async Telegram(bot) {
    const { telegram } = await runTelegram({}, bot);
    return { service: telegram, room: telegram.group() };
  },
};

const talkIn = (room) => (name, text) => {
  room.tell(name, text);
  return room.next();
};

describe.each(Object.keys(PLATFORMS))("on %s", (platform) => {
  async function open() {
    const bot = await startBot();
    const { service, room } = await PLATFORMS[platform](bot);
    const say = talkIn(room);
    const hears = async (name, text, answer) => expect((await say(name, text)).text, text).toMatch(answer);
    async function alerts(seconds, answer) {
      await bot.pass(seconds);
      expect((await room.next()).text).toMatch(answer);
    }
    const ranClean = () => expect([...service.refusals, ...bot.errors, ...room.unread()]).toEqual([]);
    return { bot, room, say, hears, alerts, ranClean };
  }

  test("two people receive and send a train at Titu, with both alerts from the running clock", async () => {
    const { bot, say, hears, alerts, ranClean } = await open();
    await hears("ana", "/exercitiu titu", /practică liberă/);
    await say("ana", "/post impiegat");
    await say("ion", "/post acar1");
    await say("ana", "/tren 21 de la București spre Pitești sosește 10:10 pleacă 10:15");
    await hears("ana", "/intrare București II", /^Oprit.*Titu art\. 39/s);
    await bot.pass(119);
    await alerts(1, /^10:02 .*21.*București.*10:10/);
    await hears("ion", "/semnal A liber", /^Împiedicat/);
    await hears("ana", "/intrare București II", /P1/);
    await say("ion", "/bariera N1 închide");
    await say("ion", "/parghie 3 răstoarnă");
    await say("ion", "/manivela P1 jos");
    await hears("ion", "/semnal A liber", /^Semnalul A este pe liber/);
    await alerts(7 * 60, /trece de semnalul A/);
    await say("ion", "/semnal A oprire");
    await alerts(60, /s-a garat pe linia II/);
    await say("ion", "/bariera N1 deschide");
    await say("ana", "/despiedicare București");
    await say("ion", "/manivela P1 normal");
    await say("ion", "/parghie 3 normal");
    await alerts(3 * 60, /^10:13 .*21.*Pitești.*10:15/);
    await hears("ana", "/iesire Pitești II", /Semnalul F este pe liber/);
    await alerts(3 * 60, /10:15 .*21/);
    await say("ana", "/despiedicare Pitești");
    const debrief = await say("ana", "/incheie");
    expect(debrief.text).toMatch(/ana .*95 din 100.*ion .*100 din 100.*la timp: 1 din 1/s);
    expect(debrief.files).toMatchObject([{ kind: "picture" }]);
    ranClean();
  });

  test("two people pass a train from Liiva to Saku, each seeing only their own box", async () => {
    const { room, say, hears, alerts, ranClean } = await open();
    async function readsBox(name, control) {
      let shown = await say(name, "/aparaat");
      if (!shown.only) {
        expect(shown.text).not.toContain(control);
        room.press(name, shown, /./);
        shown = await room.next();
      }
      expect(shown).toMatchObject({ only: name, text: expect.stringContaining(control) });
    }
    await say("mari", "/harjutus liiva-saku algus=10:15 kontrollarv=21");
    await say("mari", "/amet liiva");
    await say("jaan", "/amet saku");
    await say("mari", "/rong 41 Liivalt Sakusse väljub 10:21 saabub 10:50");
    await readsBox("mari", "21");
    await say("mari", "/kusi 41 21");
    await hears("jaan", "/luba 41 20", /^Peatatud/);
    await say("jaan", "/luba 41 21");
    await hears("mari", "/vota", /nr\. 6/);
    await say("mari", "/anna 41");
    await alerts(6 * 60, /Rong 41 väljub/);
    await readsBox("mari", "22");
    await readsBox("jaan", "21");
    await hears("mari", "Rong nr. 41 läks Saku jaama plaatsauaga nr. 7 kell 10.21", /^Peatatud/);
    await hears("mari", "Rong nr. 41 läks Saku jaama plaatsauaga nr. 6 kell 10.21", /^Liiva → Saku/);
    await alerts(29 * 60, /Rong 41 saabub/);
    await say("jaan", "/pane");
    await hears("jaan", "rong nr 41 siin plaatsauaga nr 6 kell 10:50", /^Saku → Liiva/);
    await hears("jaan", "/raamat", /Rong 41.*väljus 10:21.*saabus 10:50/s);
    ranClean();
  });
});

test("one drill is worked between Discord and Telegram with buttons only, each room in its own language", async () => {
  const bot = await startBot();
  // The platforms show a button's label; the test also needs to know which command it stands for.
  const commands = new Map();
  const noted = (message) => {
    for (const { data, command } of message.buttons.flat()) commands.set(data, command);
    return message;
  };
  const chat = {
    ...bot,
    handle: async (incoming) => noted(await bot.handle(incoming)),
    connect: (platform, transport) =>
      bot.connect(platform, { send: (room, message, key) => transport.send(room, noted(message), key) }),
  };
  const liiva = { name: "ana", ...(await PLATFORMS.Discord(chat)) };
  const saku = { name: "jaan", ...(await PLATFORMS.Telegram(chat)) };
  await talkIn(liiva.room)("ana", "/limba ro");
  await talkIn(saku.room)("jaan", "/keel et tuba");
  await talkIn(liiva.room)("ana", "/drill first-token manual");
  const [, code] = /\/alatura (\S+)/.exec((await talkIn(liiva.room)("ana", "/link")).text);
  await talkIn(saku.room)("jaan", `/liitu ${code}`);

  async function press({ name, room }, choose) {
    await eventually(() =>
      expect([liiva, saku].flatMap((end) => bot.store.outbox.waitingFor(end.room.id))).toEqual([]),
    );
    room.unread();
    const latest = room.shown.findLast(({ buttons }) => buttons.length > 0);
    room.press(
      name,
      latest,
      choose(latest.buttons.map((button) => ({ ...button, command: commands.get(button.data) }))).data,
    );
    await room.next();
  }
  await press(saku, (buttons) => buttons.find(({ label }) => label === "Saku"));
  for (let presses = 0; presses < 200; presses++) {
    const { railway, drill } = await drillIn({ bot }, liiva.room.id);
    if (drill.ended) break;
    const [step] = railway.nextSteps(drill.railway, situationOf(drill, drill.now));
    await press(step?.post === "saku" ? saku : liiva, (buttons) =>
      buttonTowards({ buttons }, step?.action ?? { verb: "next" }, railway),
    );
  }

  const report = ({ room }) => room.shown.map(({ text }) => text).join("\n");
  await eventually(() => expect(report(liiva)).toMatch(/ana .*100 din 100\. Promovat!/));
  await eventually(() => expect(report(saku)).toMatch(/jaan .*100\/100\. Sooritatud!/));
  for (const end of [liiva, saku]) expect(report(end)).toMatch(/Rong nr\. \d+ läks Saku jaama.*Rong nr\. \d+ siin/s);
  expect([...liiva.service.refusals, ...saku.service.refusals, ...bot.errors]).toEqual([]);
});

test("Discord takes the whole real menu, with Romanian and Estonian names, options and rule look-up", async () => {
  const bot = await startBot();
  const { discord } = await runDiscord({}, bot);
  const room = discord.channel();
  const slash = (command, values) => room.slash("mari", command, values) && room.next();
  await slash("drill", { name: "titu", manual: "manual" });
  await slash("amet", { amet: "impiegat" });
  await slash("train", { train: "7", on: "III", to: "Pitești", departs: "10:02" });
  expect((await slash("valjasoit", { suund: "Pitești", tee: "3" })).text).toContain("Signaal F");
  expect((await room.complete("mari", "rule", "query", "art 62"))[0].value).toBe("titu:62");
  expect(discord.refusals).toEqual([]);
  const romanian = discord.commands.flatMap(({ name, name_localizations }) => [name, name_localizations?.ro]);
  expect(romanian).toEqual(
    expect.arrayContaining(bot.menu().flatMap(({ everyday, names }) => (everyday ? Object.values(names) : []))),
  );
});
