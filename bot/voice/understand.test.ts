// Free transcripts, from a loopback server and a tiny Parakeet, through the reader of typed sentences.
import { expect, test } from "vitest";
import { askerOf } from "../cli/testing/conversation.js";
import { decodeAudio } from "../formats/audio/decode.js";
import { scratchFolder } from "../store/testing/scratch.js";
import { SOUND, withServer } from "./testing/server.js";
import { installTinyParakeet } from "./testing/tiny-parakeet.js";

const TITU = "ana: /limba ro\nana: /drill first-train manual";
const TOKEN = "ana: /limba ro\nana: /drill first-token manual";

function withParakeet(sentence, opening) {
  const models = scratchFolder();
  installTinyParakeet(models, sentence);
  return withServer({ SEMAFOR_MODELS: models }, opening);
}

test("a question is answered at once, a denial does nothing, and orders and notes are read back", async () => {
  const { speak } = await withServer({}, TITU);
  expect(await speak("Unde e trenul 21?")).toMatchObject({
    outcome: "done",
    text: expect.stringMatching(/^Am auzit: Unde e trenul 21\?\n.*21/),
  });
  expect(await speak("Nu da intrare la linia 2.")).toMatchObject({ outcome: "ignored", files: [] });
  const orders = ["/entry bucuresti 2", "/wait 8"];
  const both = { understood: orders, heard: orders.join(" · ") };
  expect(await speak("Primește-l pe 21 la 2 și așteaptă 8 minute.")).toMatchObject({ outcome: "confirm", ...both });
  expect(await speak("Da.")).toMatchObject({ outcome: "done", ...both });
  expect(await speak("Notează: acul 3 merge greu.")).toMatchObject({
    outcome: "confirm",
    heard: expect.stringMatching(/^\/note acul 3 merge greu/),
  });
});

test("a number is carried out unconfirmed only where two recognisers agree, in whatever words", async () => {
  const { speak } = await withParakeet("Intrare de la București pe linia a doua.", TITU);
  expect(await speak("Primește trenul 21 la linia 3.")).toMatchObject({
    outcome: "confirm",
    heard: "/entry bucuresti 3",
  });
  expect(await speak("Primește trenul 21 la linia 2.")).toMatchObject({
    outcome: "done",
    understood: ["/entry bucuresti 2"],
  });
});

test("where the first transcript makes no sense the next is taken, and read back", async () => {
  const { speak } = await withParakeet("Așteaptă cinci minute.", TITU);
  expect(await speak("Аштяптэ чинч минуте.")).toMatchObject({ outcome: "confirm", heard: "/wait 5" });
});

test("a bare number answers the bot's question, and is read back with its command", async () => {
  const { chat, speak } = await withServer({}, TITU);
  await chat.say("ana: /intrare bucuresti");
  expect(await speak("Pe linia a doua.")).toMatchObject({ outcome: "confirm", heard: "/entry bucuresti 2" });
});

test("overheard speech is passed over unless it is sure", async () => {
  const { speak } = await withServer({}, TITU);
  for (const words of ["Așteaptă cinci minute.", "Unde e trenul 21?"]) {
    expect(await speak(words, { overheard: true })).toMatchObject({ outcome: "ignored", text: "" });
  }
});

test("an Estonian telegram is heard from a Romanian, and a command that the server mistakes is asked for again", async () => {
  const { served, speak } = await withServer({}, TOKEN);
  const telegram = "Rong number nelikümmend üks siin plaatsauaga number kuus kell kümme viiskümmend.";
  expect((await speak((language) => (language === "ro" ? "Trenul este aici." : telegram))).heard).toBe(
    "/telegram Rong nr. 41 siin plaatsauaga nr. 6 kell 10:50",
  );
  const { prompt } = served.requests[0].fields;
  expect(prompt).toMatch(/plaatsauaga.*, Liiva, Saku$/);
  expect(prompt.length).toBeLessThanOrEqual(500);
  expect((await speak((language) => (language === "ro" ? "Scoate jetonul." : "Squat the jet on."))).heard).toBe(
    "/withdraw",
  );
});

test("live sound gets the short answer, which for a refusal is its cause and remedy", async () => {
  const { chat, served } = await withServer();
  const sound = await decodeAudio(SOUND);
  const hear = (text) => Object.assign(served, { text }) && chat.bot.hear(askerOf("ana"), sound);
  const help = await hear("Ajutor.");
  expect(help.aloud.split("\n").length).toBeLessThanOrEqual(2);
  expect(help.reply.text.split("\n").length).toBeGreaterThan(5);
  await hear("Semnalul A liber.");
  const { reply, aloud } = await hear("Da.");
  expect([reply.outcome, reply.files]).toEqual(["locked", []]);
  expect(aloud).toMatch(/^Împiedicat: [^\n(]*\n[^\n(]*$/);
  expect(await chat.bot.speak(aloud, "ro")).toHaveLength(sound.length);
});
