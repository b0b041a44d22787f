import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { playOut } from "../../../core/drill/testing/play.js";
import { layoutSchema, openStation, verifyStation } from "../../../core/interlocking/index.js";
import { seeded } from "../../../core/random.js";
import { conversation } from "../../cli/testing/conversation.js";
import { shipped } from "../../paths.js";

test.each([
  ["first-train", "Arrived 10:08 · Left 10:11"],
  ["cabin-one", "Arrived 10:14 · Left 10:17"],
  ["cabin-two", "Arrived 11:23"],
  ["crossing-two", "Arrived 12:09 · Left 12:13"],
  ["crossing-three", "Arrived 13:11 · Left 13:17"],
  ["overtaking", "Arrived 14:17 · Left 14:17"],
  ["movement-book", "Arrived 00:02 · Left 00:04"],
  ["trailed-point", "forced barrier N1 open"],
  ["broken-wire", "phones the cabin"],
  ["shunting-gaps", "Shunting is ordered on line I,"],
  ["setting-back", "pushed slowly back"],
  ["berheci-platform", "Arrived 10:12 · Left 10:17"],
  ["berheci-far-cabin", "Shunting is ordered on line III"],
  ["tutova-through", "Arrived 18:18 · Left 18:18"],
  ["busy-hour", "Arrived 17:29 · Left 17:29"],
])("worked rightly, %s holds no train and shows “%s”", async (id, sight) => {
  const chat = await conversation();
  await chat.play(`ana: /drill ${id} manual\nana: /leave`);
  const replies = [];
  for (let reply = await chat.say("ana: /wait 5"); reply.outcome === "done"; reply = await chat.say("ana: /wait 5")) {
    replies.push(reply);
    if (replies.length > 20) throw new Error("The drill does not end.");
  }
  const [book] = await chat.play("ana: /register");
  const told = [...replies.flatMap((reply) => reply.notices), book].map(({ text }) => text).join("\n");
  expect(told).not.toMatch(/is held|min late/);
  expect(told).toContain(sight);
});

test("the station in the manual is safe, and the computer works it with no code of its own", () => {
  const [, file] = /```yaml\n(.*?)```/s.exec(readFileSync(shipped("docs", "station-files.md"), "utf8"));
  const layout = layoutSchema.parse(parse(file));
  const railway = openStation(layout);
  const options = { mode: "exam", book: "auto", start: 36_000 };
  expect(verifyStation(layout).safe).toBe(true);
  expect(playOut(railway, options, railway.generate(seeded(1), options))).toMatchObject({
    finished: true,
    breaches: [],
    refused: [],
  });
});
