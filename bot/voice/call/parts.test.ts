import { setImmediate as settled } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { seeded } from "../../../core/random.js";
import { table } from "../../cli/features.js";
import { joined, RATE } from "../../formats/audio/sound.js";
import { withNoise } from "../testing/synthetic-voices.js";
import { Cutter, LONGEST_SECONDS } from "./cutter.js";
import { Ear, MOST_WAITING } from "./ear.js";
import { BELL, MOST_QUEUED, Mouth } from "./mouth.js";
import { answerIn } from "./sayings.js";
import { silence } from "./testing/sounds.js";

/** Five syllables a second. */
const talk = (seconds) =>
  silence(seconds).map((_, at) => 0.3 * Math.sin(at / 9) * Math.sin((5 * Math.PI * at) / RATE) ** 4);

describe("cutting", () => {
  function cutsOf(...sounds) {
    const kinds = [];
    const cutter = new Cutter(({ kind }) => kinds.push(kind));
    for (const sound of sounds) typeof sound === "number" ? cutter.idle(sound) : cutter.push(sound);
    return kinds.join(" ");
  }

  test.each([
    ["a silence ends an utterance", [talk(1), silence(1)], "paused ended"],
    ["so does the lack of packets", [talk(1), 300, 500], "paused ended"],
    ["a short pause does not", [talk(1), silence(0.5), talk(2), 800], "paused resumed opening paused ended"],
    ["a click is no utterance", [talk(1).subarray(1500, 2100), silence(1)], ""],
    ["a speech is given up", [talk(LONGEST_SECONDS + 5), 800, talk(1), 800], "opening too-long paused ended"],
  ])("%s", (_, sounds, kinds) => {
    expect(cutsOf(...sounds)).toBe(kinds);
  });

  test("an open microphone's steady noise becomes silence", () => {
    const noisy = withNoise(joined([silence(8), talk(1), silence(2), talk(1), silence(2)]), 12, seeded(1));
    expect(cutsOf(noisy)).toMatch(/(^|ended )paused ended paused ended$/);
  });
});

describe("speaking", () => {
  function mouthOf() {
    const [log, playing] = [[], []];
    const mouth = new Mouth(
      async (text) => Float32Array.of(text.charCodeAt(0)),
      (sound, signal) =>
        new Promise((resolve) => {
          log.push(`${sound.length > BELL.length ? "🔔" : ""}${String.fromCharCode(sound.at(-1))}`);
          playing.push(resolve);
          signal.addEventListener("abort", () => resolve(log.push("✂")));
        }),
    );
    async function say(...sayings) {
      for (const [rank, text, to] of sayings.map((one) => one.split(" "))) void mouth.say({ rank, text, to });
      await settled();
    }
    async function rest() {
      for (await settled(); playing.length > 0; await settled()) playing.shift()();
      return log.splice(0).join(" ");
    }
    return { mouth, say, rest };
  }

  test("an alert cuts in after a bell, and the rest follows by rank", async () => {
    const { say, rest } = mouthOf();
    await say("news n", "telegram t", "answer a ana");
    await say("alert x", "alert y");
    expect(await rest()).toBe("n ✂ 🔔x 🔔y a t n");
  });

  test("spoken to, it stops and waits, and keeps only what others still need", async () => {
    const { mouth, say, rest } = mouthOf();
    await say("answer i ion", "answer a ana", "news n", "telegram t");
    const release = mouth.yieldTo("ana");
    expect(await rest()).toBe("i ✂");
    await say("alert x");
    expect(await rest()).toBe("🔔x");
    release();
    expect(await rest()).toBe("i t");
  });

  test("a full queue loses its oldest news", async () => {
    const { say, rest } = mouthOf();
    const letters = [..."bcdefghijklm"];
    await say("answer a", "telegram t", ...letters.map((letter) => `news ${letter}`));
    expect(await rest()).toBe(["a", "t", ...letters.slice(1 - MOST_QUEUED)].join(" "));
  });

  test.each([
    ["/takeover 21", "confirm", {}, false],
    ["/token 41 21", "done", {}, false],
    ["/write 41 4=21", "done", {}, false],
    ["/progress", "done", { personal: {} }, false],
    ["/ask 41 21", "confirm", {}, true],
    ["/grant 41 21", "done", {}, true],
  ])("the number in the answer to %s is said only if the rules have it announced", (command, outcome, more, isSaid) => {
    const reply = { language: "en", outcome, notices: [], understood: [command], ...more };
    expect(answerIn(table, { reply, aloud: "It is 21." }).includes("21")).toBe(isSaid);
  });
});

describe("being addressed", () => {
  const BOT = { kind: "name", post: undefined, end: 0, goesOn: true, sure: true };
  const [ORDER, YES] = ["command", "answer"].map((kind) => ({ text: kind, reading: { meaning: { kind } } }));

  /** An utterance is given as what the spotter and the recogniser make of it. */
  function earOf() {
    const [log, clock, script] = [[], { now: 0 }, []];
    const ear = new Ear({
      now: () => clock.now,
      spot: async (sound) => script[sound[0]].address,
      async hear(sound, accepts) {
        const { heard } = script[sound[0]];
        const isAccepted = await accepts([heard]);
        if (isAccepted && heard.reading) log.push(heard.text);
        return { reply: { outcome: isAccepted && heard.reading ? "confirm" : "ignored" } };
      },
      isComputer: (post) => post === "acar2",
      takesTelegrams: () => false,
      isAsking: () => log.at(-1) === "command",
      yield: () => () => {},
      answer: async ({ reply }) => void (reply.outcome === "ignored" && log.push("say again")),
      remark: async (key) => void log.push(key),
      failed: expect.unreachable,
    });
    const pause = (address, heard) =>
      ear.take({ kind: "paused", sound: Float32Array.of(script.push({ address, heard }) - 1) });
    function utter(address, heard) {
      pause(address, heard);
      ear.take({ kind: "ended" });
      return settled();
    }
    return { ear, log, clock, pause, utter };
  }

  test.each([
    ["no name", undefined, ORDER, []],
    ["a person's post", { ...BOT, post: "acar1" }, ORDER, []],
    ["the computer's post", { ...BOT, post: "acar2" }, ORDER, ["command"]],
    ["the bot's name before talk", BOT, { text: "…" }, ["say again"]],
    ["the computer's post before talk", { ...BOT, post: "acar2" }, { text: "…" }, []],
    ["a doubtful name before talk", { ...BOT, sure: false }, { text: "…" }, []],
    ["a doubtful name before a command", { ...BOT, sure: false }, ORDER, ["command"]],
    ["a yes to nothing", undefined, YES, []],
  ])("%s", async (_, address, heard, done) => {
    const { log, utter } = earOf();
    await utter(address, heard);
    expect(log).toEqual(done);
  });

  test("a yes counts only after the read-back, and not for long", async () => {
    const { log, clock, utter } = earOf();
    await Promise.all([utter(BOT, ORDER), utter(undefined, YES)]);
    clock.now += 21_000;
    await utter(undefined, YES);
    expect(log).toEqual(["command"]);
    await utter(BOT, ORDER);
    await utter(undefined, YES);
    expect(log).toEqual(["command", "command", "answer"]);
  });

  test.each([
    ["goes on speaking", (ear) => ear.take({ kind: "resumed" })],
    ["withdraws their consent", (ear) => ear.close()],
    ["is cut off", (ear) => ear.breakOff()],
  ])("what was recognised in a pause is dropped if the speaker %s", async (_, interrupt) => {
    const { ear, log, pause } = earOf();
    pause(BOT, ORDER);
    await settled();
    interrupt(ear);
    await settled();
    expect(log).toEqual([]);
  });

  test("a flood is not queued", async () => {
    const { log, utter } = earOf();
    await Promise.all(Array.from({ length: MOST_WAITING + 1 }, () => utter(BOT, ORDER)));
    expect(log).toEqual(["call-busy", ...Array(MOST_WAITING).fill("command")]);
  });
});
