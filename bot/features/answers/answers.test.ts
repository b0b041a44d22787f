import { expect, it } from "vitest";
import { conversation } from "../../cli/testing/conversation.js";
import { drillIn } from "../../cli/testing/presser.js";

async function after(...lines) {
  const chat = await conversation();
  for (const line of lines) await chat.say(`ana: ${line}`);
  return chat;
}

it.each([
  ["what time is it?", "It is 10:02 on the drill's clock."],
  ["cât e ceasul", "Pe ceasul exercițiului este ora 10:02."],
  ["millised teed on vabad?", "Vabad teed: I, III, IV, V, VI."],
  ["where is train 21?", /^Train 21: /],
  ["where is train 99?", "This drill has no train 99."],
  ["what's my score?", /^Your score so far is 100 of 100/],
  ["which levers for an entry from Pitesti on line 4?", /Pitești on line IV/],
])("answers “%s” in its first line", async (question, answer) => {
  const chat = await after("/drill first-train manual", "/entry bucuresti 2", "/wait 10:02");
  expect((await chat.say(`ana: ${question}`)).text.split("\n")[0]).toMatch(answer);
});

it("tells a score in a group to the asker alone", async () => {
  const reply = await (await after("/drill first-train manual", "/entry bucuresti 2")).say("ana: what's my score?");
  expect([reply.publicText, reply.secret.text]).toEqual(["", expect.stringContaining("100")]);
});

it("takes a rule question and a word's meaning with no command, in a drill or not", async () => {
  const chat = await conversation();
  await chat.play("ana: ce fac dacă se pierde un jeton? => done phylax:5");
  expect((await chat.say("ana: mis on kontrollarv?")).understood).toEqual(["/glossary kontrollarv"]);
});

it("explains the last refusal, with the steps that free it", async () => {
  const chat = await after("/drill cabin-one manual", "/signal A clear");
  const [reply] = await chat.play("ana: why is it locked? => done titu:29");
  expect(reply.understood).toEqual(["/why"]);
  expect(reply.text).toMatch(/1\..*\/barrier N1 close\n2\..*\/lever 3 reverse\n3\..*\/crank P1 down$/);
  expect((await chat.say("ion: /why")).text).toContain("no refusal of yours");
});

it("gives away no more than the refusal in an exam, and no control number in any drill", async () => {
  const exam = await after("/drill cabin-one exam manual", "/signal A clear");
  expect((await exam.say("ana: /why")).text).not.toContain("/lever 3");
  const token = await after("/drill first-token manual", "/withdraw");
  expect((await token.say("ana: /why")).text).toMatch(/\/ask 41$/m);
});

it("tries “may I” on a copy, and charges a hint for it in an exam unless the apparatus forbids it", async () => {
  const hints = async (chat) => (await drillIn(chat)).history.filter(({ type }) => type === "hinted").length;
  const guided = await after("/drill cabin-one manual");
  expect((await guided.say("ana: may I close the barrier?")).text).toMatch(/^Yes/);
  expect((await guided.say("ana: can I clear signal A?")).text).toMatch(/^No\./);
  expect((await drillIn(guided)).drill.railway.apparatus.closedBarriers).toEqual([]);

  const exam = await after("/drill cabin-one exam manual", "can I clear signal A?");
  expect(await hints(exam)).toBe(0);
  await exam.say("ana: may I close the barrier?");
  expect(await hints(exam)).toBe(1);
});
