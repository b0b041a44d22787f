import { describe, expect, test } from "vitest";
import { conversation } from "../../cli/testing/conversation.js";

const account = (id, name, handle) => ({ id: `telegram:${id}`, name, ...(handle && { handle }) });
const mari = account(1, "Mari");
const popescu = account(2, "Ion Popescu");
const ionescu = account(3, "Ion Ionescu", "ionescu");
const [ion, otherIon] = [account(4, "Ion", "ion4"), account(5, "Ion")];

describe.each([
  ["a drill", ["/drill titu manual", "/post acar1"]],
  ["a room with no drill", []],
])("in %s", (_, opening) => {
  async function roomWith(...seen) {
    const chat = await conversation();
    const room = { id: "telegram:-1", private: false };
    const say = (sender, text, extra) => chat.send({ room, sender }, { kind: "text", text }, extra);
    const press = (sender, { data }) => chat.send({ room, sender }, { kind: "button", data });
    for (const text of opening) await say(mari, text);
    for (const person of seen) {
      if (opening.length > 0) await say(person, "/post acar2").then(() => say(person, "/leave"));
      else await say(person, "/note here");
    }
    /** Who of these people gets the post, when they try in turn. */
    const taker = async (...people) => {
      for (const person of people) if (/signed/.test((await say(person, "/takeover")).text)) return person;
      return undefined;
    };
    return { say, press, taker, chat };
  }

  test.each([[[]], [[account(8, "luik_1")]], [[account(8, "luik_1 the")]]])(
    "an @username is its account's alone (seen: %j)",
    async (seen) => {
      const { say, taker, chat } = await roomWith(...seen);
      await say(mari, "/handover @luik_1 the lamp is out", { handles: ["luik_1"] });
      await chat.restart();
      const luik = account(7, "Jaan", "Luik_1");
      const onDiscord = { id: "discord:9", name: "x", handle: "luik_1" };
      expect(await taker(...seen, account(8, "luik_1"), account(8, "@luik_1"), onDiscord, luik)).toBe(luik);
      expect((await say(mari, "/handovers @luik_1", { handles: ["luik_1"] })).text).toContain("Mari → Jaan");
    },
  );

  test("a mention with an id is that account's, whoever shares the name", async () => {
    const { say, taker } = await roomWith(ion);
    expect((await say(mari, "/handover @Ion Lamp is out", { mentions: [otherIon] })).text).toContain(
      "Note: Lamp is out",
    );
    expect(await taker(ion, otherIon)).toBe(otherIon);
  });

  test.each([
    ["Ion Popescu", []],
    ["Ion Popescu, lampa e stinsă", []],
    ["Ion Popescu - lampa e stinsă", [ionescu]],
    ["ion popescu lampa e stinsă", [popescu, ionescu, ion]],
    ["Popescu", [popescu, ionescu]],
  ])("“%s” goes to no other Ion", async (typed, seen) => {
    const { say, taker } = await roomWith(...seen);
    const { outcome, text } = await say(mari, `/handover ${typed}`);
    expect(outcome).toBe("done");
    expect(text.includes("anyone of that name")).toBe(!seen.includes(popescu));
    expect(text.includes("Note: lampa e stinsă")).toBe(typed.includes("lampa"));
    expect(await taker(ion, ionescu, popescu)).toBe(popescu);
  });

  test.each([
    ["Ion see row 1", [ion, otherIon], ["Ion (@ion4)", "Ion (telegram:5)"], otherIon],
    ["Ion", [popescu, ionescu], ["Ion Popescu", "Ion Ionescu"], ionescu],
    ["Ion Popescu", [ion], ["Ion Popescu", "Ion"], ion],
    ["Ion Lamp is out", [ion], ["Ion Lamp", "Ion"], ion],
    ["ion popescu", [], ["ion popescu", "ion"], otherIon],
  ])("“%s” is asked about", async (typed, seen, labels, second) => {
    const { say, press, taker } = await roomWith(...seen);
    const question = await say(mari, `/handover ${typed}`);
    const buttons = question.buttons.flat().slice(0, 2);
    expect([question.outcome, ...buttons.map(({ label }) => label)]).toEqual(["invalid", ...labels]);
    expect((await press(mari, buttons[1])).outcome).toBe("done");
    expect(await taker(...seen.filter((person) => person !== second), second)).toBe(second);
  });

  test("namesakes who have only looked around are asked about, and a full name then needs no dash", async () => {
    const { say, taker } = await roomWith();
    for (const person of [popescu, ionescu]) await say(person, "/notes");
    const question = await say(mari, "/handover Ion");
    expect([question.outcome, question.text]).toEqual(["invalid", expect.stringContaining("Ion Popescu, Ion Ionescu")]);
    expect((await say(mari, "/handover Ion Popescu all quiet")).text).toContain("Note: all quiet");
    expect(await taker(ion, ionescu, popescu)).toBe(popescu);
  });

  test("someone who has been forgotten is not offered as a namesake", async () => {
    const { say } = await roomWith();
    await say(popescu, "/notes");
    await say(ionescu, "/forget yes");
    expect((await say(mari, "/handover Ion")).text).toContain("to Ion Popescu");
  });

  test("a surname is no note where someone here writes the first name small", async () => {
    const { say } = await roomWith(account(9, "ion"));
    const { outcome, text } = await say(mari, "/handover Ion Popescu lampa e stinsă");
    expect([outcome, text]).toEqual(["invalid", expect.stringContaining("Ion Popescu, ion")]);
  });

  test("a first name that nobody here has yet still finds its person", async () => {
    const { say, taker } = await roomWith();
    await say(mari, "/handover Ion lampa e stinsă");
    expect(await taker(account(6, "Ionel"), popescu)).toBe(popescu);
  });

  if (opening.length > 0)
    test("a post is assigned to the namesake who is chosen, and the news says which", async () => {
      const { say, press } = await roomWith(ion, otherIon);
      const question = await say(mari, "/assign acar2 Ion");
      expect((await press(mari, question.buttons.flat()[1])).text).toContain("Ion (telegram:5) takes the post");
    });

  test("the log and the report tell namesakes apart", async () => {
    const { say, taker } = await roomWith();
    await say(mari, "/handover @Ion", { mentions: [ion] });
    await taker(ion);
    await say(ion, "/handover @Ion", { mentions: [otherIon] });
    await taker(otherIon);
    const { files } = await say(mari, "/report");
    for (const text of [(await say(mari, "/handovers")).text, new TextDecoder().decode(files[0].data)])
      expect(text).toContain("Ion (@ion4) → Ion (telegram:5)");
  });
});

test.each(["ion", "Ion"])("at the terminal, Ion Popescu is not the %s who is in the drill", async (name) => {
  const chat = await conversation();
  await chat.play(`
    mari: /drill titu manual
    mari: /post acar1
    ${name}: /post acar2
    mari: /handover Ion Popescu => done ~Popescu
    ${name}: /takeover => invalid
    Ion Popescu: /takeover`);
});
