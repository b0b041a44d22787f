import { describe, expect, test } from "vitest";
import { blockOf } from "../../../core/phylax/telegrams/blocks.js";
import { seeded } from "../../../core/random.js";
import { catalogue } from "../../cli/features.js";
import { conversation } from "../../cli/testing/conversation.js";
import { GUESSERS, guess, operatingButtons } from "../../cli/testing/guessers.js";
import { buttonTowards, drillIn, finishWithButtons, pressThrough, rightActions } from "../../cli/testing/presser.js";
import { ROW_CHARACTERS } from "./grid.js";

const labels = (reply) => reply.buttons.flat().map(({ label }) => label);
const button = (reply, label) => reply.buttons.flat().find((candidate) => candidate.label === label);

async function started(drill, language = "en") {
  const chat = await conversation();
  await chat.say(`ana: /language ${language}`);
  return { chat, opening: await chat.say(`ana: /drill ${drill} manual`) };
}

test.each([
  ["first-train", "ro", 8],
  ["first-token", "et", 9],
  ["cabin-two", "ro", 50],
  ["cabin-two", "et", 50],
  ["nord-arrivals", "en", 30],
])("%s (%s) takes at most %i taps, on rows that fit a phone", async (drill, language, most) => {
  const { chat, opening } = await started(drill, language);
  const shown = [];
  await finishWithButtons(chat, "ana", opening, (reply) => shown.push(reply.buttons));
  expect(shown.length + 1).toBeLessThanOrEqual(most);
  expect(shown.filter((rows) => rows.length > 5 || rows.some((row) => row.length > 5))).toEqual([]);
  expect(shown.flat().filter((row) => row.some(({ label }) => label.length * row.length > ROW_CHARACTERS))).toEqual([]);
});

describe("the buttons give nothing away", () => {
  const drills = ["crossing-two", "first-token", "cabin-one", "block-absolute", "nord-departures", "yard-first"];
  test.each(drills)("pressing the first, the last or a random one does not pass %s", async (drill) => {
    for (const guesser of GUESSERS) {
      const { chat, opening } = await started(drill);
      expect([guesser, await guess(chat, "ana", opening, guesser, 60)]).toEqual([guesser, false]);
    }
  });

  test.each(["first-train", "overtaking", "block-post"])(
    "random presses do not pass the short exam %s",
    async (drill) => {
      const { chat, opening } = await started(`${drill} exam`);
      expect(await guess(chat, "ana", opening, "random", 75)).toBe(false);
    },
  );

  test("a cabin's are the same whichever route is commanded", async () => {
    const under = async (line) => {
      const { chat } = await started("titu start=10:00");
      const replies = await chat.play(`
        ana: /post acar2
        ana: /train 21 from pitesti on ${line} to bucuresti arrives 10:08 departs 10:12
        ana: /next
      `);
      const cranks = await chat.press("ana", button(replies[2], "Crank"));
      return { shown: [labels(replies[2]), labels(cranks)], right: rightActions(await drillIn(chat)) };
    };
    const [second, fifth] = [await under(2), await under(5)];
    expect(second.right).not.toEqual(fifth.right);
    expect(second.shown).toEqual(fifth.shown);
  });

  test("they are the same whatever the box shows", async () => {
    const shownWith = async (control) => {
      const { chat } = await started(`liiva-saku control=${control} start=10:00`);
      const [, keyboard] = await chat.play("ana: /post liiva\nana: /train 41 liiva saku 10:05");
      return [labels(keyboard), labels(await chat.press("ana", button(keyboard, "Ask 41")))];
    };
    const shown = await shownWith(21);
    expect(shown[1]).toEqual(expect.arrayContaining(["19", "21", "27", "31"]));
    expect(await shownWith(27)).toEqual(shown);
  });

  test("a token stands among neighbours that would have brought the same buttons", () => {
    const tokens = [4, 5, 6, 7, 8, 9, 10, 11];
    for (const token of ["4", "6", "11", "9/8", "4–8", "11–5"]) {
      const block = blockOf(token, tokens);
      expect(new Set(block).size).toBe(4);
      expect(block).toContain(token);
      for (const neighbour of block) expect(blockOf(neighbour, tokens)).toEqual(block);
    }
  });

  test("a wrong line, lever, control number or token is one tap away, and is judged", async () => {
    const wrong = async (drill, typed, ...presses) => {
      const { chat, opening } = await started(drill);
      let reply = typed ? (await chat.play(typed)).at(-1) : opening;
      for (const label of presses) reply = await chat.press("ana", button(reply, label));
      return reply.outcome;
    };
    expect(await wrong("first-train", "", "II→Pit")).toBe("locked");
    expect(await wrong("cabin-one", "", "A clear")).toBe("locked");
    expect(await wrong("first-token", "", "Ask 41", "22")).toBe("breach");
    const sent = "ana: /ask 41 21\nana: /withdraw\nana: /give 41\nana: /next";
    expect(await wrong("first-token", sent, "41 left", "7 · 10.21")).toBe("breach");
  });
});

const SEEDS = Number(process.env.KEYPAD_SEEDS ?? 1);

test.each(catalogue.railwayIds())("after any mistakes at %s, buttons still lead to the right step", async (id) => {
  for (let seed = 1; seed <= 2 * SEEDS; seed++) {
    const random = seeded(seed);
    const mode = seed % 2 ? "guided" : "exam";
    const { chat, opening } = await started(`${id} ${mode} seed=${seed}`);
    const { railway } = await drillIn(chat);
    let reply = opening;
    for (const post of random.shuffle(railway.posts).slice(0, random.between(1, 2)))
      reply = await chat.say(`ana: /post ${post}`);
    for (let turn = 0; turn < 30 * Math.min(SEEDS, 4); turn++) {
      const now = await drillIn(chat);
      if (now.drill.ended) break;
      const [action] = rightActions(now);
      if (random.between(1, 3) === 1) {
        for (let tap = 0; tap < 3 && operatingButtons(reply, railway).length > 0; tap++)
          reply = await chat.press("ana", random.pick(operatingButtons(reply, railway)));
        reply = await chat.say("ana: /status");
      } else if (action?.verb === "telegram" && mode === "exam")
        reply = await chat.say(`ana: /telegram ${action.text}`);
      else if (action) reply = await pressThrough(chat, "ana", [reply, action, railway]);
      else reply = await chat.press("ana", buttonTowards(reply, { verb: "next" }, railway));
    }
    expect((await drillIn(chat)).history.length).toBeGreaterThan(10);
  }
});

test("a drill shows only the verbs that it can need", async () => {
  const verbs = async (drill) =>
    labels((await started(drill)).opening).filter((label) => /^(Defect|Shunt|Points|Box|Write)/.test(label));
  expect(await verbs("first-train")).toEqual([]);
  expect(await verbs("shunting-gaps")).toEqual(["Shunt"]);
  expect(await verbs("first-token")).toEqual([]);
  expect(await verbs("token-keys")).toEqual(["Box"]);
});

test("a second press of a whole command does nothing", async () => {
  const { chat, opening } = await started("cabin-one");
  expect((await chat.press("ana", button(opening, "3 rev."))).outcome).toBe("done");
  expect(await chat.press("ana", button(opening, "3 rev."))).toMatchObject({ outcome: "invalid", aside: true });
});

test("people who share a room get verbs, and a menu of their own whole commands", async () => {
  const { chat } = await started("first-train");
  const shared = await chat.say("ion: /post acar1");
  const levers = await chat.press("ion", button(shared, "Lever"));
  await chat.press("ana", button(await chat.press("ana", button(shared, "Entry")), "Buc→II"));
  expect((await chat.press("ion", button(levers, "3 rev."))).outcome).toBe("done");
});

test("a menu of one train or name is passed over, but a typed command is not carried out on it", async () => {
  const { chat } = await started("cabin-one");
  expect((await chat.say("ana: /barrier")).buttons[0].map(({ command }) => command)).toEqual([
    "/barrier N1 close",
    "/barrier N1 open",
  ]);
  await chat.play("ana: /drill first-token manual\nana: /ask => invalid");
});

test("buttons of the released version still work", async () => {
  const { chat } = await started("first-train");
  const press = (data) => chat.press("ana", { data });
  expect(labels(await press('10..:"entry","bucuresti"'))).toHaveLength(7);
  expect((await press('10..:"entry","bucuresti",2')).delivery).toBeDefined();
  expect((await press('00..:"drill","first-token",[],true')).text).toContain("Liiva");
  await chat.play("ana: /ask 41 21\nana: /withdraw\nana: /give 41\nana: /next");
  expect(labels(await press('20..:"telegram","Rong nr. 41 läks Saku jaama plaatsauaga nr."'))).toContain("6 · 10.21");
});

test("the hint's button does the step, except where the box is to be read or a telegram worded", async () => {
  const { chat } = await started("first-token");
  const doIt = async () => button(await chat.say("ana: /hint"), "▶ Do it");
  expect(await doIt()).toBeUndefined();
  await chat.play("ana: /ask 41 21");
  expect((await chat.press("ana", await doIt())).text).toContain("token 6");
  await chat.press("ana", await doIt());
  await chat.play("ana: /next");
  expect(await doIt()).toBeUndefined();
});

test("every refusal has buttons: the keyboard and Hint in a drill, the course outside one", async () => {
  const chat = await conversation();
  for (const line of ["/frob", "/hint", "/drill nowhere", "/wait x"]) {
    expect(labels(await chat.say(`ana: ${line}`))).toContain("The course");
  }
  await chat.play("ana: /drill cabin-two manual");
  for (const line of ["/frob", "/lever 99 reverse", "/signal F clear", "/wait 9:00 5", "/entry bucuresti 2"]) {
    const reply = await chat.say(`ana: ${line}`);
    expect([line, reply.outcome === "done", labels(reply).includes("Hint")]).toEqual([line, false, true]);
    expect(reply.buttons.length).toBeLessThanOrEqual(5);
  }
  const [exam] = await chat.play("ana: /drill cabin-two exam manual");
  expect(labels(exam).join()).not.toContain("Hint");
  expect(labels(await chat.say("ana: /signal F clear"))).toContain("Hint −5");
});

test("the course comes in pages, and each drill is on one of them", async () => {
  const chat = await conversation();
  const numbers = [];
  for (let page = await chat.say("ana: /drill"); page; ) {
    numbers.push(...labels(page).filter(Number).map(Number));
    const on = page.buttons.flat().find(({ label }) => label.endsWith("›"));
    page = on && (await chat.press("ana", on));
  }
  expect(numbers).toEqual(catalogue.course().map((_, index) => index + 1));
  const second = await chat.press("ana", button(await chat.say("ana: /drill page=1"), "2"));
  expect(second.text).toContain(catalogue.course()[1].title.en);
});

test("starting a drill says which one it ended, and only if one was under way", async () => {
  const { chat, opening } = await started("first-train");
  expect(opening.text).not.toContain("now ended");
  expect((await chat.say("ana: /drill titu manual")).text).toContain("now ended (Titu: Your first train)");
  expect((await chat.say("ana: /demo 1")).text).toContain("now ended (Titu: free practice)");
  expect((await chat.play("ana: /end\nana: /drill 1"))[1].text).not.toContain("now ended");
});
