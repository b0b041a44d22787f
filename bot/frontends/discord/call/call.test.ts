// The voice library as published, against a loopback voice gateway with DAVE, and the real recogniser.
import { join } from "node:path";
import { expect, onTestFinished, vi } from "vitest";
import { startBot } from "../../../cli/testing/conversation.js";
import { startProgram } from "../../../cli/testing/program.js";
import { joined } from "../../../formats/audio/sound.js";
import { scratchFolder } from "../../../store/testing/scratch.js";
import { BELL } from "../../../voice/call/mouth.js";
import { likeness, voiced } from "../../../voice/call/testing/sounds.js";
import { speechTest } from "../../../voice/testing/speech.js";
import { prepareDiscord, runDiscord } from "../testing/scripted.js";
import { voiceChannel } from "./testing/channel.js";

const soon = (check) => vi.waitFor(check, { timeout: 180_000, interval: 200 });

async function railwaySchool(language, ...setUp) {
  const bot = await startBot({ env: { PATH: process.env.PATH } });
  const { discord, lines } = await runDiscord({}, bot);
  const room = discord.channel();
  const channel = await voiceChannel(discord);
  onTestFinished(({ task }) => {
    if (task.result.state === "fail") console.error(room.shown.map(({ text }) => text).join("\n\n"), lines);
  });
  /** The next message that matches, whatever comes before it. */
  async function next(pattern) {
    let shown = await room.next();
    while (!pattern.test(shown.text)) shown = await room.next();
    return shown;
  }
  function type(line) {
    const [name, text] = line.split(": ");
    room.unread();
    room.tell(name, text);
    return room.next();
  }
  async function hears(talker, text, before = []) {
    const sound = joined([...before, await bot.speak(text, language)]);
    await soon(() => expect(likeness(joined(talker.heard), sound), text).toBeGreaterThan(0.9));
  }
  for (const line of setUp) await type(line);
  return { bot, discord, room, channel, server: channel.server, lines, next, type, hears };
}

speechTest("two people work a train by speech", async () => {
  const { bot, discord, room, channel, server, lines, next, type, hears } = await railwaySchool(
    "ro",
    "ana: /limba ro",
    "ion: /limba ro",
    "ana: /exercitiu titu start=10:00",
    "ana: /post impiegat",
    "ion: /post acar1",
    "ana: /tren 21 de la bucuresti spre pitesti sosește 10:10 pleacă 10:15",
  );
  const talkers = { ana: await channel.enter("ana"), ion: await channel.enter("ion") };
  const guest = await channel.enter("dan");
  const says = async (name, words) => talkers[name].say(await voiced(words, "ro"));
  const answersTo = (name) => room.shown.filter(({ text }) => text.startsWith(`${name}, în apel:`));
  /** Gives the record of an order, after a yes if it was read back. */
  async function orders(name, words) {
    const { length } = answersTo(name);
    await says(name, words);
    const { text } = await soon(() => answersTo(name)[length] ?? expect.unreachable(words));
    return text.includes("Răspunde") ? orders(name, "da") : text;
  }

  const invitation = await type("ana: /apel");
  expect(invitation.text).toMatch(/Intru în canalul Telefon.*Nu păstrez nicio înregistrare/s);
  await hears(guest, "Semafor ascultă, dar numai pe cei care și-au dat acordul în canalul de text.");
  await says("ana", "Semafor, pauză");
  for (const name of ["dan", "ana", "ion"]) {
    room.press(name, invitation, "Ascultă-mă");
    await next(new RegExp(`^${name} și-a dat acordul`));
  }
  await hears(talkers.ion, "ion, te aud.");

  await bot.pass(120);
  const alert = (await next(/comanda de intrare/)).text.split("\n")[0].replace("10:02 · ", "");
  await hears(talkers.ana, alert, [BELL]);

  // A person's utterances are taken in turn, so each order shows that the talk before it did nothing.
  guest.say(await voiced("Semafor, stare", "ro"));
  await says("ana", "Cine a câștigat meciul aseară?");
  await says("ion", "Închide bariera N1 și hai la masă");
  expect(await orders("ana", "Semafor, intrare de la București pe linia a doua")).toContain("/intrare bucuresti 2");
  await says("ana", "Cabina unu, închide bariera N1");
  expect(await orders("ion", "Semafor, închide bariera N1")).toContain("/bariera N1");

  await channel.leave(talkers.ion);
  talkers.ion = await channel.enter("ion");
  const [lever, status] = await Promise.all([
    orders("ion", "Semafor, răstoarnă pârghia trei"),
    orders("ana", "Semafor, stare"),
  ]);
  expect(lever).toContain("/parghie 3");
  expect(status).toContain("impiegat: ana");
  await orders("ion", "Semafor, manivela P1 jos");
  expect(await orders("ion", "Semafor, semnalul A liber")).toContain("Semnalul A este pe liber");

  await bot.pass(8 * 60);
  await hears(talkers.ion, "Trenul 21 s-a garat pe linia II.");
  await orders("ion", "Semafor, semnalul A oprire");
  expect(await orders("ana", "Semafor, despiedicare București")).toContain("/despiedicare bucuresti");
  await bot.pass(3 * 60);
  const exit = (await next(/comanda de ieșire/)).text.split("\n").find((line) => line.includes("comanda de ieșire"));
  await hears(talkers.ana, exit.replace("10:13 · ", ""), [BELL]);
  expect(await orders("ana", "Cabina doi, ieșire spre Pitești de pe linia a doua")).toContain("/iesire pitesti 2");
  await bot.pass(3 * 60);
  await next(/Trenul 21 pleacă de pe linia II spre Pitești/);

  const commandsOf = (name) => [...new Set(answersTo(name).map(({ text }) => /Am auzit: (\S+)/.exec(text)?.[1]))];
  expect(commandsOf("ana")).toEqual(["/intrare", "/stare", "/despiedicare", "/iesire"]);
  expect(commandsOf("ion")).toEqual(["/bariera", "/parghie", "/manivela", "/semnal"]);
  expect(answersTo("dan")).toEqual([]);

  room.tell("ana", "/incheie");
  await next(/am ieșit din canalul Telefon/);
  await soon(() => expect(channel.hasBot).toBe(false));
  expect(server).toMatchObject({ joins: 1, plainFrames: 0 });
  expect([...discord.refusals, ...bot.errors, ...lines.filter((line) => /call/i.test(line))]).toEqual([]);
});

speechTest("a call outlives a drop, a lost session and a crash of the library, and text never notices", async () => {
  const { discord, channel, server, lines, next, type, hears } = await railwaySchool(
    "en",
    "ana: /drill titu manual",
    "ana: /post impiegat",
  );
  const ana = await channel.enter("ana");
  const isBack = async () => {
    await hears(ana, "Semafor is listening, but only to those who have agreed in the text channel.");
    ana.heard.length = 0;
  };
  await type("ana: /call");
  await isBack();
  await type("ana: /call agree");

  server.drop();
  await soon(() => expect(server.resumes).toBe(1));
  server.drop(4006);
  await soon(() => expect(server.joins).toBe(2));
  ana.heard.length = 0;
  await isBack();
  // The library throws from its socket handler on proposals that it cannot read.
  server.sendBinary(27, Buffer.from([0, 1, 2]));
  expect((await type("ana: /status")).text).toContain("Titu");
  await soon(() => expect(server.joins).toBe(3));
  await isBack();
  expect(lines.join()).toMatch(/proposal/i);
  // This code costs the main gateway its session.
  discord.gateway.drop(4007);
  await soon(() => expect(server.joins).toBe(4));
  await isBack();

  // A packet that does not open ends the library's stream for that person.
  server.media.sendRaw(Buffer.from([0x80, 120, ...Array(9).fill(0), ana.ssrc, ...Array(40).fill(7)]));
  await type("ana: /call agree");
  await hears(ana, "ana, I can hear you.");
  ana.say(await voiced("Semaphore, status", "en"));
  await next(/^ana, in the call:\nHeard: \/status/);

  await channel.leave(ana);
  await next(/Everyone has left Telefon/);
  await soon(() => expect(channel.hasBot).toBe(false));
});

speechTest("the bot says why it cannot join, and stays out once it is sent away", async () => {
  const { discord, channel, server, lines, next, type } = await railwaySchool("en", "ana: /drill titu manual");
  expect((await type("ana: /call")).text).toContain("Join a voice channel");
  await channel.enter("ana");

  server.refusesWith = 4017;
  await type("ana: /call");
  await next(/could not get through to Telefon/);
  expect(lines.join()).toContain("4017");
  server.refusesWith = undefined;

  for (const [joins, sendAway, words] of [
    [1, () => channel.removeBot(), /I was taken out of Telefon/],
    [2, () => type("ana: /call end"), /The call is over/],
  ]) {
    await type("ana: /call");
    await soon(() => expect(server.joins).toBe(joins));
    expect(((await sendAway()) ?? (await next(words))).text).toMatch(words);
    await soon(() => expect(channel.hasBot).toBe(false));
  }

  const speak = String(1n << 21n);
  const mute = await voiceChannel(discord, {
    permission_overwrites: [{ id: discord.guildId, type: 0, allow: "0", deny: speak }],
  });
  await mute.enter("ana");
  expect((await type("ana: /call")).text).toContain("I lack these permissions in Telefon: Speak");
});

speechTest("the built program speaks in a call, and leaves it when it is stopped", async () => {
  const { discord } = await prepareDiscord();
  const [room, channel] = [discord.channel(), await voiceChannel(discord)];
  const ana = await channel.enter("ana");
  const program = startProgram(join(scratchFolder(), "data"), [], {
    DISCORD_TOKEN: discord.token,
    DISCORD_API_URL: discord.options.apiUrl,
    NODE_EXTRA_CA_CERTS: channel.server.certificate,
  });
  onTestFinished(() => program.stop("SIGKILL"));
  await program.until(() => discord.serverCommands.size > 0 && /Connected/.test(program.seen.out + program.seen.err));
  room.tell("ana", "/drill first-train");
  room.slash("ana", "call");
  await program.until(() => ana.heard.length > 0);

  expect((await program.stop()).code).toBe(0);
  await soon(() => expect(channel.hasBot).toBe(false));
  expect(room.shown.at(-1).text).toContain("The bot is stopping, so I have left Telefon");
});
