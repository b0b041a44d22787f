// The real recogniser, on synthetic speech.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { askerOf, conversation, fileOf, startBot } from "../cli/testing/conversation.js";
import { runDiscord } from "../frontends/discord/testing/scripted.js";
import { runTelegram } from "../frontends/telegram/testing/scripted.js";
import { scratchFolder } from "../store/testing/scratch.js";
import { ESTONIAN } from "./models/catalogue.js";
import { recorded, speechTest } from "./testing/speech.js";

/** Speaks into a room, says yes if the bot reads the command back, and gives the reply's text. */
function speakerIn(room, name, language, yes) {
  async function send(words) {
    room.sendVoice(name, await recorded(words, language));
    const shown = [await room.next()];
    while (!shown.some(({ files }) => files.some(({ kind }) => kind === "voice"))) {
      expect(shown[0].text, words).toMatch(/^(Am auzit|Kuulsin)/);
      shown.push(await room.next());
    }
    return shown[0];
  }
  return async (words) => {
    const reply = await send(words);
    return (reply.buttons[0]?.label.toLowerCase() === yes ? await send(yes) : reply).text;
  };
}

async function setUp(room, name, ...lines) {
  for (const line of lines) {
    room.tell(name, line);
    await room.next();
  }
}

speechTest("a Titu entry is worked by voice in Romanian, on Telegram", async () => {
  const { telegram } = await runTelegram({}, await startBot());
  const room = telegram.dm("ana");
  const train = "/tren 21 de la bucuresti spre pitesti sosește 10:10 pleacă 10:15";
  await setUp(room, "ana", "/limba ro", "/exercitiu titu manual start=10:02", "/post impiegat", "/post acar1", train);
  const say = speakerIn(room, "ana", "ro", "da");
  expect(await say("intrare de la București pe linia a doua")).toMatch(/^Am auzit: \/intrare bucuresti 2\nComandă/);
  await say("închide bariera N1");
  await say("răstoarnă pârghia trei");
  await say("manivela P1 jos");
  expect(await say("semnalul A liber")).toContain("Semnalul A este pe liber");
  expect(await say("așteaptă opt minute")).toContain("s-a garat pe linia II");
  await say("semnalul A oprire");
  await say("deschide bariera N1");
  await say("despiedicare București");
  expect(await say("manivela P1 normal")).not.toContain("Împiedicat");
  expect(await say("pârghia trei normal")).toMatch(/^Am auzit: \/parghie 3 normal\nCabina I/);
  expect(telegram.refusals).toEqual([]);
});

speechTest("a Phylax train is worked by voice in Estonian, telegrams included, on Discord", async () => {
  const { discord } = await runDiscord({}, await startBot());
  const room = discord.dm("mari");
  const train = "/rong 41 Liivalt Sakusse väljub 10:21 saabub 10:50";
  await setUp(
    room,
    "mari",
    "/keel et",
    "/harjutus liiva-saku käsitsi algus=10:15 kontrollarv=21",
    "/amet saku",
    "/amet liiva",
    train,
  );
  const say = speakerIn(room, "mari", "et", "jah");
  expect(await say("küsi rong nelikümmend üks kontrollarv kakskümmend kaks")).toMatch(
    /^Kuulsin: \/kusi 41 22\nPeatatud/,
  );
  await say("küsi rong nelikümmend üks kontrollarv kakskümmend üks");
  await say("luba rong nelikümmend üks kontrollarv kakskümmend üks");
  expect(await say("võta plaatsau")).toContain("nr. 6");
  await say("anna rongile nelikümmend üks");
  await say("oota kuus minutit");
  const departure = "Rong number nelikümmend üks läks Saku jaama plaatsauaga number kuus kell kümme kakskümmend üks";
  expect(await say(departure)).toContain("Liiva → Saku: Rong nr. 41 läks");
  expect(await say("oota kuni kümme viiskümmend")).toContain("Rong 41 saabub");
  expect(await say("pane plaatsau aparaati")).toContain("on pandud aparaati");
  const arrival = "Rong number nelikümmend üks siin plaatsauaga number kuus kell kümme viiskümmend";
  expect(await say(arrival)).toContain("Saku → Liiva: Rong nr. 41 siin");
  expect(discord.refusals).toEqual([]);
});

speechTest("a server that fails gives way to the offline recogniser, and small talk does nothing", async () => {
  const chat = await conversation({ env: { SEMAFOR_STT_URL: "not an address" } });
  await chat.play("ana: /exercitiu titu manual");
  const say = async (words) =>
    chat.send(askerOf("ana"), { kind: "voice", audio: fileOf("a.ogg", await recorded(words, "ro")) });
  expect((await say("așteaptă douăzeci și unu de minute")).heard).toBe("/wait 21");
  expect((await say("Cine a câștigat meciul aseară")).outcome).toBe("ignored");
});

speechTest("alerts are spoken on request", async () => {
  const chat = await conversation();
  await chat.play("ana: /voice on\nana: /drill titu\nana: /post impiegat\nana: /train 7 on 3 to pitesti departs 10:05");
  await chat.pass(180);
  expect(chat.mail[0].files).toMatchObject([{ kind: "voice" }]);
  await chat.play("ana: /voice off");
  await chat.pass(120);
  expect(chat.mail.at(-1).files).toEqual([]);
});

speechTest("everyday sentences are heard offline: a question, a denial, an order and a bare answer", async () => {
  const chat = await conversation();
  await chat.play("ana: /limba ro\nana: /drill first-train manual");
  const say = async (words) =>
    chat.send(askerOf("ana"), { kind: "voice", audio: fileOf("a.ogg", await recorded(words, "ro")) });
  expect(await say("unde e trenul 21")).toMatchObject({ outcome: "done", understood: ["/status trains 21"] });
  expect((await say("nu da intrare la linia doi")).outcome).toBe("ignored");
  expect(await say("primește trenul 21 la linia 2")).toMatchObject({ outcome: "confirm", heard: "/entry bucuresti 2" });
  await chat.say("ana: /intrare bucuresti");
  expect((await say("pe linia a treia")).heard).toBe("/entry bucuresti 3");
});

speechTest("an Estonian model that will not load gives way to the built-in one", async () => {
  const folder = join(scratchFolder(), ESTONIAN.name);
  mkdirSync(folder);
  for (const { name } of ESTONIAN.files) writeFileSync(join(folder, name), "junk");
  const chat = await conversation({ env: { SEMAFOR_MODELS: dirname(folder) } });
  await chat.play("ana: /keel et\nana: /drill liiva-saku manual");
  const audio = fileOf("a.ogg", await recorded("oota viis minutit", "et"));
  expect((await chat.send(askerOf("ana"), { kind: "voice", audio })).heard).toBe("/wait 5");
});
