// A call with the real recogniser, on a line that the test holds.
import { expect, test, vi } from "vitest";
import { askerOf, conversation } from "../../cli/testing/conversation.js";
import { joined } from "../../formats/audio/sound.js";
import { speechTest } from "../testing/speech.js";
import { Cutter } from "./cutter.js";
import { BELL } from "./mouth.js";
import { likeness, silence, voiced } from "./testing/sounds.js";

const soon = (check) => vi.waitFor(check, { timeout: 180_000, interval: 50 });

/** Each room lies in a server of its own, except that `annex` shares that of `main`. */
async function withLine(language, env = {}) {
  const chat = await conversation({ env: { PATH: process.env.PATH, ...env } });
  const line = { listening: [], played: [], posted: [], isOpen: false };
  function dial(events) {
    Object.assign(line, { events, isOpen: true });
    queueMicrotask(() => events.present(["terminal:mari", "terminal:jaan", "terminal:luik"]));
    return {
      listenTo: (people) => Object.assign(line, { listening: people.map((id) => id.split(":")[1]) }),
      play: async (sound) => void line.played.push(sound),
      close: () => Object.assign(line, { isOpen: false }),
    };
  }
  const hangUp = chat.bot.connectCalls("terminal", {
    channelOf: ({ room }) => ({ name: "Telefon", server: room.id.replace("annex", "main"), dial }),
    post: async (_, reply) => line.posted.push(reply),
  });
  async function says(name, ...parts) {
    const sounds = await Promise.all(parts.map((part) => (typeof part === "string" ? voiced(part, language) : part)));
    new Cutter((cut) => line.events.heard(`terminal:${name}`, cut)).push(joined(sounds));
  }
  async function answerTo(name, ...parts) {
    const { length } = line.posted;
    await says(name, ...parts);
    return soon(() => line.posted[length] ?? expect.unreachable(String(parts[0])));
  }
  async function orders(name, ...parts) {
    const reply = await answerTo(name, ...parts);
    return reply.outcome === "confirm" ? answerTo(name, "jah") : reply;
  }
  async function hears(text, before = []) {
    const sound = joined([...before, await chat.bot.speak(text, language)]);
    await soon(() => expect(Math.max(...line.played.map((one) => likeness(one, sound))), text).toBeGreaterThan(0.99));
  }
  return { chat, line, hangUp, says, answerTo, orders, hears };
}

const AT_LIIVA = `mari: /keel et
  mari: /drill liiva-saku manual start=10:15 control=21
  mari: /post liiva
  mari: /train 41 from liiva to saku departs 10:21 arrives 10:50
  mari: /kõne
  mari: /kõne nõustun`;

speechTest("a token operator rings the computer's station, and a telegram needs no address", async () => {
  const { chat, line, says, answerTo, orders, hears } = await withLine("et");
  await chat.play(AT_LIIVA);

  const box = await orders("mari", "Semafor, aparaat");
  expect(box.secret.text).toContain("21");
  await hears("See on ainult sinule. Vajuta tekstikanalis nuppu.");
  expect(line.played).toHaveLength(2);

  await says("mari", "jah");
  const asked = await orders("mari", "Saku, siin Liiva, küsi rong nelikümmend üks kontrollarv kakskümmend üks");
  expect(asked).toMatchObject({ outcome: "done", heard: "/ask 41 21" });
  await hears(asked.notices.find(({ kind }) => kind === "line-clear-granted").text.replace(/^\S+ · /, ""));

  await says("mari", "Semafor");
  await hears("Kuulen.");
  expect(await orders("mari", "võta plaatsau")).toMatchObject({ outcome: "done", heard: "/withdraw" });

  // A pause within an order does not cut it in two.
  const opening = (await voiced("Semafor, anna rongile", "et")).subarray(0, -silence(0.8).length);
  expect(await orders("mari", opening, "nelikümmend üks")).toMatchObject({ outcome: "done", heard: "/give 41" });

  await chat.play("mari: /wait 10:21");
  const { length } = line.posted;
  await says("mari", "Rong on täna jälle hiljaks jäänud");
  const telegram = "Rong number nelikümmend üks läks Saku jaama plaatsauaga number kuus kell kümme kakskümmend üks";
  expect((await orders("mari", telegram)).text).toContain("Liiva → Saku: Rong nr. 41 läks");
  expect(line.posted.slice(length).filter(({ heard }) => !heard?.startsWith("/telegram"))).toEqual([]);
  expect((await answerTo("mari", "Semafor, kas sa kohvi tahad")).outcome).not.toBe("done");
});

speechTest("only those are heard who hold a post, have agreed and are there", async () => {
  const { chat, line } = await withLine("et");
  const isHearing = (...names) => soon(() => expect(line.listening).toEqual(names));
  await chat.play(`${AT_LIIVA}\njaan: /call agree => done ~post`);
  await isHearing("mari");
  await chat.play("jaan: /post saku");
  await isHearing("mari", "jaan");
  await chat.play("mari: /call decline\nluik: /call end => invalid\nluik: /call => done ~jaan");
  await isHearing("jaan");
  line.events.present(["terminal:mari"]);
  await isHearing();
  line.events.present(["terminal:mari", "terminal:jaan"]);
  await isHearing("jaan");
  await chat.play("jaan: /leave");
  await isHearing();
  await chat.play("mari: /call end\nmari: /call agree => invalid\nmari: /call\njaan: /post saku");
  expect(line).toMatchObject({ isOpen: true, listening: [] });
});

speechTest("an alert that a typed command brings is rung once", async () => {
  const { chat, line, hears } = await withLine("en");
  const [, , , , waited] = await chat.play(`mari: /drill titu manual start=10:00
    mari: /post impiegat
    mari: /train 21 from bucuresti to pitesti arrives 10:10 departs 10:15
    mari: /call
    mari: /wait 2 => done +entry-window`);
  const { text } = waited.notices.find(({ kind }) => kind === "entry-window");
  await hears(text.replace(/^\S+ · /, ""), [BELL]);
  await chat.play("mari: /end");
  await soon(() => expect(line.isOpen).toBe(false));
  expect(line.played.filter((sound) => likeness(sound.subarray(0, BELL.length), BELL) > 0.99)).toHaveLength(1);
  expect(line.posted.at(-1).text).toContain("The drill is over");
});

speechTest("calls are limited, to one in a server and to SEMAFOR_CALLS in all", async () => {
  const { chat, line, hangUp } = await withLine("en", { SEMAFOR_CALLS: "2" });
  await chat.play("mari: /call => invalid ~drill");
  for (const room of ["main", "annex", "second", "third"]) await chat.play(`#${room} mari: /drill titu manual`);
  await chat.play(`luik: /call => invalid ~post
    mari: /call
    #annex mari: /call => invalid ~already
    #second mari: /call
    #third mari: /call => invalid ~busy
    #second mari: /call end
    #third mari: /call`);
  hangUp();
  expect(line.posted.map(({ text }) => text)).toEqual(Array(2).fill(expect.stringContaining("stopping")));
});

test("where there can be no call, /call says why, and ringing a station is still a request for line clear", async () => {
  const chat = await conversation();
  await chat.play(`mari: /drill first-token manual
    mari: /call => invalid ~Discord
    mari: call Saku and ask line clear for train 41, control number 21 => done +line-clear-granted`);
  const direct = { ...askerOf("mari"), room: { id: "terminal:main", private: true } };
  expect((await chat.send(direct, { kind: "text", text: "/call" })).outcome).toBe("invalid");
  await (await withLine("en", { SEMAFOR_CALLS: "0" })).chat.play("mari: /drill titu\nmari: /call => invalid ~off");
  await (await withLine("en", { PATH: "" })).chat.play("mari: /drill titu\nmari: /call => invalid ~espeak");
});
