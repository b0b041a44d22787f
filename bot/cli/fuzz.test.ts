import fc from "fast-check";
import { expect, test } from "vitest";
import { LANGUAGES } from "../formats/languages.js";
import { phrasesOf, termsOf } from "../language/commands/vocabulary.js";
import { catalogue, table } from "./features.js";
import { conversation } from "./testing/conversation.js";
import { drillIn } from "./testing/presser.js";

const OUTCOMES = ["done", "confirm", "locked", "breach", "invalid", "ignored"];

function expectSendable(reply) {
  expect(OUTCOMES).toContain(reply.outcome);
  expect(reply.buttons.length).toBeLessThanOrEqual(5);
  for (const row of reply.buttons) expect(row.length).toBeLessThanOrEqual(5);
  for (const { data, label } of reply.buttons.flat()) {
    expect(Buffer.byteLength(data)).toBeLessThanOrEqual(64);
    expect(label.length).toBeLessThanOrEqual(80);
  }
}

test.each(catalogue.railwayIds())("no message breaks the bot at %s", async (id) => {
  const railway = catalogue.railway(id);
  const rows = table.rows.filter(
    ({ name, working }) => (working ?? railway.working) === railway.working && !["end", "drill", "demo"].includes(name),
  );
  const params = rows.flatMap((row) => Object.values(row.params));
  const word = fc.oneof(
    fc.constantFrom(
      ...params.flatMap((param) => param.values ?? termsOf(railway, param.domain).map((term) => term.id)),
    ),
    fc.constantFrom(
      ...phrasesOf("fillers", true).flat(),
      "10:05",
      "24:00",
      "arrives",
      "departs",
      "=",
      "__proto__",
      "constructor",
    ),
    fc.integer({ min: -2, max: 45 }).map(String),
    fc.string({ unit: "binary", maxLength: 12 }),
  );
  const line = fc.tuple(
    fc.constantFrom(...rows.map(({ name }) => `/${name}`), "", "Rong nr."),
    fc.array(word, { maxLength: 5 }),
  );
  const chat = await conversation();
  await chat.play(`ana: /drill ${id} exam manual seed=3\nana: /post ${railway.posts[0]}`);
  for (const [opening, words] of fc.sample(line, { seed: 1932, numRuns: 250 })) {
    expectSendable(await chat.say(`ana: ${[opening, ...words].join(" ")}`));
  }
});

test.each(catalogue.railwayIds().flatMap((id) => ["guided", "exam"].map((mode) => [id, mode])))(
  "no sequence of buttons breaks the bot at %s (%s), and the record replays",
  async (id, mode) => {
    const chat = await conversation();
    await chat.say(`ana: /language ${LANGUAGES[(id.length + mode.length) % 3]}`);
    await chat.say(`ana: /drill ${id} ${mode} manual seed=5`);
    let reply = await chat.say(`ana: /post ${catalogue.railway(id).posts[0]}`);
    for (const choice of fc.sample(fc.noBias(fc.nat()), { seed: id.length, numRuns: 250 })) {
      const buttons = reply.buttons.flat().filter(({ data }) => !/"(drill|panel|rule)"/.test(data));
      reply = await (buttons.length > 0
        ? chat.press("ana", buttons[choice % buttons.length])
        : chat.say("ana: /status"));
      expectSendable(reply);
    }
    const status = (await chat.say("ana: /status")).text;
    await chat.restart();
    expect((await chat.say("ana: /status")).text).toBe(status);
    if (!(await drillIn(chat)).drill.ended) await chat.play("ana: /end");
    await chat.play("ana: /replay csv");
  },
);
