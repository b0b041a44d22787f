// Everything around the recogniser, with a loopback server in its place.
import fc from "fast-check";
import { expect, test } from "vitest";
import { catalogue, table } from "../cli/features.js";
import { askerOf, conversation, fileOf } from "../cli/testing/conversation.js";
import { encodeWav } from "../formats/audio/wav.js";
import { buildGrammar } from "./grammar/grammar.js";
import { readSpoken } from "./grammar/read.js";
import { settingOf } from "./grammar/room.js";
import { aloud } from "./speaking.js";
import { NO_PROGRAMS, withServer } from "./testing/server.js";

test("a server is sent the language and a hint, and its words work like the typed command, once", async () => {
  const { chat, served, speak } = await withServer();
  const heard = "/lever 3 reverse";
  expect(await speak("Pârghia trei, răstoarnă.", { id: "v1" })).toMatchObject({ outcome: "confirm", heard });
  expect(await chat.say("ana: da")).toMatchObject({ outcome: "done", heard, files: [{ kind: "voice" }] });
  expect(served.requests).toMatchObject([
    {
      url: "/v1/audio/transcriptions",
      key: "Bearer k",
      fields: { language: "ro", prompt: expect.stringMatching(/pârghie.*București[^/]{0,40}$/) },
    },
    { url: "/v1/audio/speech", fields: { input: expect.stringContaining("Am auzit") } },
    { url: "/v1/audio/speech", fields: { input: expect.stringContaining("Cabina 1") } },
  ]);
  await speak("Pârghia trei, normal.");
  expect(await speak("Da.", { id: "v2" })).toMatchObject({ outcome: "done", heard: "/lever 3 normal" });
  await speak("Pârghia trei, răstoarnă.");
  expect((await speak("Da.", { id: "v2" })).outcome).toBe("ignored");
  expect(await speak("Regulă: cu câte minute înainte se dă comanda de ieșire?")).toMatchObject({
    rules: expect.arrayContaining(["titu:62"]),
  });
  expect((await speak("Ce frig e afară.")).outcome).toBe("ignored");
});

test("a repaired word is read back, and waits for its own speaker's yes by text, button or voice", async () => {
  const { chat, speak } = await withServer();
  const doubtful = () => speak("așteptă cinci minute");
  expect(await doubtful()).toMatchObject({ outcome: "confirm", heard: "/wait 5" });
  await chat.play("ion: da => ignored\nana: nu\nana: da => ignored\nana: /stare => done ~00");
  await doubtful();
  await chat.play("ana: Da! => done ~05");
  const [[yes]] = (await doubtful()).buttons;
  expect((await chat.press("ion", yes)).outcome).toBe("invalid");
  expect((await chat.press("ana", yes)).text).toContain("10:10");
  expect((await chat.press("ana", yes)).outcome).toBe("invalid");
  await doubtful();
  expect(await speak("Confirn.")).toMatchObject({ outcome: "confirm", heard: "/wait 5" });
  expect((await speak("Da.")).text).toContain("10:15");
  await doubtful();
  expect((await speak("Anulează.")).outcome).toBe("done");
  await chat.play("ana: da => ignored");
  await doubtful();
  await chat.pass(301);
  await chat.play("ana: da => ignored");
});

test("a server that hangs is given up, and a missing program is named while text goes on", async () => {
  const { chat, served, speak } = await withServer({ SEMAFOR_STT_TIMEOUT: "0.05" });
  served.hangs = true;
  expect(await speak("stare")).toMatchObject({
    outcome: "invalid",
    text: expect.stringMatching(/espeak-ng|pocketsphinx/),
  });
  await chat.play("ana: /stare");
});

test.each([
  ["too long", { seconds: 61, read: () => expect.unreachable() }, "invalid", "60 seconds"],
  ["too big", { size: 6e6, read: () => expect.unreachable() }, "invalid", "5 MB"],
  [
    "too long by its own header",
    fileOf("a.wav", encodeWav(new Float32Array(61 * 8000), 8000)),
    "invalid",
    "60 seconds",
  ],
  ["no audio", fileOf("a.ogg", "hello"), "invalid", "Ogg Opus"],
  ["cut short", fileOf("a.ogg", "OggS\0\0"), "invalid", "damaged"],
  ["silent", fileOf("a.wav", encodeWav(new Float32Array(16_000))), "ignored", "no speech"],
])("a recording that is %s does nothing, and says why", async (_, audio, outcome, text) => {
  const chat = await conversation({ env: NO_PROGRAMS });
  expect(await chat.send(askerOf("ana"), { kind: "voice", audio })).toMatchObject({
    outcome,
    text: expect.stringContaining(text),
  });
});

const grammar = buildGrammar(settingOf(table, catalogue.railway("liiva-saku"), [], []));
const read = (text) => readSpoken(grammar, text);

test.each([
  ["Küsi rong nelikümmend üks, kontrollarv kakskümmend üks.", false],
  ["küsi rong neli üks kontrollarv 21", false],
  ["cere trenul patruzeci și unu control douăzeci și unu", false],
  ["küsi rong 41 kontrolarv 21", true],
])("%s asks for train 41 at 21", (text, doubtful) => {
  expect(read(text)).toMatchObject({ meaning: { verb: "ask", args: { train: "41", control: 21 } }, doubtful });
});

test("a crank and its primed twin are told apart", () => {
  const titu = buildGrammar(settingOf(table, catalogue.railway("titu"), [], []));
  const crankIn = (text) => readSpoken(titu, text);
  expect(crankIn("manivela pe unu jos")).toMatchObject({ meaning: { args: { crank: "P1" } }, doubtful: false });
  expect(crankIn("manivela pe unu prim jos")).toMatchObject({ meaning: { args: { crank: "P1'" } }, doubtful: false });
});

test.each([
  ["tren doi cinci", { train: "25" }],
  ["tren douăzeci și unu pe linia cinci", { train: "21", on: 5 }],
])("an optional argument needs its word: %s", (text, args) => {
  const titu = buildGrammar(settingOf(table, catalogue.railway("titu"), [], []));
  expect(readSpoken(titu, text)).toEqual({
    meaning: expect.objectContaining({ args }),
    language: "ro",
    doubtful: false,
  });
});

test("a number is not split to fill an optional argument", () => {
  expect(read("küsi rong nelikümmend üks").meaning.args).toEqual({ train: "41" });
});

test("a number is never repaired", () => {
  expect(read("küsi rong 41 kontrollarv kakskümend üks")?.meaning.args?.control).not.toBe(21);
});

test("no transcript crashes the reader, and it invents no number", () => {
  const word = fc.oneof(
    fc.constantFrom(..."küsi rong kell siin nr luba oota cere de la … : / -".split(" ")),
    fc.string({ unit: fc.constantFrom(..."xzq!'é") }),
  );
  const property = fc.property(fc.array(word, { maxLength: 30 }), (words) => {
    expect(JSON.stringify(read(words.join(" "))?.meaning.args ?? {})).not.toMatch(/\d/);
  });
  fc.assert(property, { seed: 6, numRuns: 150 });
});

test.each([
  [
    "ro",
    "Manivela P1' pe linia IV (Titu art. 39): /intrare",
    "Manivela P 1 prim pe linia 4 (Titu articolul 39): intrare",
  ],
  ["et", "Rong nr. 41 siin kell 10.05", "Rong number 41 siin kell 10 0 5"],
])("short forms are said in full (%s)", (language, text, said) => {
  expect(aloud(text, language)).toBe(said);
});
