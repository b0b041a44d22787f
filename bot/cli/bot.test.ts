import { describe, expect, test } from "vitest";
import { LANGUAGES } from "../formats/languages.js";
import { StoreError } from "../store/port.js";
import { askerOf, conversation } from "./testing/conversation.js";
import { drillIn } from "./testing/presser.js";

async function titu(options) {
  const chat = await conversation(options);
  await chat.play(`
    ana: /drill titu manual
    ana: /post impiegat
    ion: /post acar1
    ana: /train 21 from bucuresti to pitesti arrives 10:10 departs 10:15`);
  return chat;
}

const button = (reply, label) => reply.buttons.flat().find((candidate) => candidate.label === label);
const labels = (reply) => reply.buttons.flat().map(({ label }) => label);

describe("language", () => {
  test("is the person's, else the room's, else that of the command word", async () => {
    const chat = await conversation();
    const spoken = async (line) => (await chat.say(line)).language;
    expect([await spoken("ana: /ajutor"), await spoken("ana: /abi"), await spoken("ana: /help")]).toEqual([
      "ro",
      "et",
      "en",
    ]);
    await chat.play("ana: /language eesti room\nion: /limba română\nrestart");
    expect([await spoken("ana: /help"), await spoken("ion: /help"), await spoken("#b ana: /help")]).toEqual([
      "et",
      "ro",
      "en",
    ]);
  });

  test("a word that two languages share keeps to the one in use", async () => {
    const chat = await conversation();
    await chat.say("ana: /exercitiu titu");
    expect((await chat.say("ana: /post impiegat")).language).toBe("ro");
  });
});

describe("buttons", () => {
  test("a command without its arguments offers every value, not only the right one", async () => {
    const chat = await titu();
    await chat.say("ana: /wait 2");
    const directions = await chat.say("ana: /entry");
    expect(directions.outcome).toBe("invalid");
    expect(labels(directions)).toEqual(["București", "Pitești", "Târgoviște", "Cancel", "Hint"]);
    await chat.restart();
    const lines = await chat.press("ana", button(directions, "București"));
    expect(labels(lines)).toEqual([..."I II III IV V VI".split(" ").map((line) => `Buc→${line}`), "Cancel"]);
    expect(await chat.press("ana", button(lines, "Buc→II"))).toMatchObject({ outcome: "done", replaces: true });
  });

  test("someone else's, a stale one and a garbled one are refused aside and change nothing", async () => {
    const chat = await titu();
    const keyboard = await chat.say("ana: /status");
    await chat.press("ana", button(keyboard, "Next"));
    const lines = await chat.say("ana: /entry bucuresti");
    const refused = [await chat.press("ion", button(lines, "II")), await chat.press("ion", button(keyboard, "Entry"))];
    await chat.press("ana", button(lines, "II"));
    const { history } = await drillIn(chat);
    refused.push(await chat.press("ana", button(lines, "III")), await chat.press("ana", button(keyboard, "Next")));
    for (const data of ["", "#gone", '00..:"entry","nowhere",2', '00..:"wait",{}', "00..:[[["]) {
      refused.push(await chat.press("ana", { data }));
    }
    for (const reply of refused) expect(reply).toMatchObject({ outcome: "invalid", aside: true });
    expect((await drillIn(chat)).history).toEqual(history);

    await chat.say("ana: /drill titu manual");
    expect((await chat.press("ana", button(keyboard, "Entry"))).text).toContain("out of date");
  });

  test("a refusal's rule is one tap away", async () => {
    const chat = await titu();
    const refusal = await chat.say("ana: /entry bucuresti 2");
    expect((await chat.press("ion", button(refusal, "Titu art. 39"))).rules[0]).toBe("titu:39");
  });
});

describe("guards", () => {
  test("a message that is delivered again is not applied again, even after a restart or in the next drill", async () => {
    const chat = await titu();
    await chat.say("ana: /wait 1", { id: "m1" });
    await chat.restart();
    expect((await chat.say("ana: /wait 1", { id: "m1" })).outcome).toBe("ignored");
    expect((await drillIn(chat)).drill.now).toBe(36_060);
    await chat.say("ana: /drill titu manual", { id: "m2" });
    for (const id of ["m1", "m2"]) expect((await chat.say("ana: /wait 1", { id })).outcome).toBe("ignored");
  });

  test("a command that cannot be saved is refused, and the drill stays as it was", async () => {
    const chat = await titu({ expectErrors: true });
    const { drills } = chat.bot.store;
    drills.append = () => Promise.reject(new StoreError("full", "No space."));
    await chat.play("ana: /asteapta 5 => invalid ~plin\nana: /drill berheci => invalid ~full");
    delete drills.append;
    await chat.play("ana: /status => done ~Titu ~00\nana: /wait 2 => done +entry-window");
  });

  test("a message past the length limit is refused, with the limit", async () => {
    await (await conversation()).play(`ana: /rule ${"a".repeat(4000)} => invalid ~4000`);
  });

  test("a person past the rate limit is told once, and others go on", async () => {
    const chat = await conversation({ env: { SEMAFOR_RATE_LIMIT: "2" } });
    const help = async (name) =>
      (
        await chat.send(
          { ...askerOf(name), room: { id: "telegram:1", private: false } },
          { kind: "text", text: "/help" },
        )
      ).outcome;
    const outcomes = [];
    for (const name of ["ana", "ana", "ana", "ana", "ion"]) outcomes.push(await help(name));
    expect(outcomes).toEqual(["done", "done", "invalid", "ignored", "done"]);
    await chat.pass(60);
    expect(await help("ana")).toBe("done");
  });
});

describe("menus", () => {
  test("every entry keeps to both platforms' limits in every language", async () => {
    const menu = (await conversation()).bot.menu();
    expect(menu.length).toBeLessThanOrEqual(100);
    for (const language of LANGUAGES) {
      for (const { names, about, options } of menu) {
        expect(names[language]).toMatch(/^[a-z0-9_]{1,32}$/);
        for (const text of [about, ...options.map((option) => option.about)])
          expect(text[language].length).toBeLessThanOrEqual(100);
      }
    }
  });

  test("slash options and completions follow the room's drill", async () => {
    const chat = await titu();
    const ana = askerOf("ana");
    await chat.send(ana, { kind: "slash", name: "oota", options: { minutes: "2" } });
    expect(await chat.bot.completeOption(ana, "intrare", "direction", "târ")).toEqual([
      { label: "Târgoviște", value: "targoviste" },
    ]);
    expect((await chat.bot.completeLine(ana, "/entry bucuresti ")).map(({ value }) => value)).toContain(
      "/entry bucuresti 2",
    );
    expect((await chat.bot.completeLine(ana, "/despi")).map(({ value }) => value)).toEqual(["/despiedicare"]);
    const reply = await chat.send(ana, {
      kind: "slash",
      name: "entry",
      options: { line: "II", direction: "București" },
    });
    expect(reply.outcome).toBe("done");
  });
});
