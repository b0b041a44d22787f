// Whom a mention means, through the real libraries against the stand-ins.
import { expect, test } from "vitest";
import { startBot } from "../../cli/testing/conversation.js";
import { runDiscord } from "../discord/testing/scripted.js";
import { runTelegram } from "../telegram/testing/scripted.js";

const talkIn = (room) => async (name, text, manner) => {
  room.type(name, text, manner);
  return (await room.next()).text;
};

test("on Telegram, a first name does not pass for a username, nor one Ion for another", async () => {
  const { telegram } = await runTelegram({}, await startBot());
  const say = talkIn(telegram.group());
  Object.assign(telegram.user("impostor"), { first_name: "luik_1" });
  Object.assign(telegram.user("luik_1"), { first_name: "Jaan" });
  Object.assign(telegram.user("popescu"), { first_name: "Ion", last_name: "Popescu" });
  Object.assign(telegram.user("ionescu"), { first_name: "Ion", last_name: "Ionescu" });
  await say("mari", "/handover @luik_1");
  expect(await say("impostor", "/takeover")).toMatch(/nobody else/);
  expect(await say("luik_1", "/takeover")).toMatch(/Jaan has taken over/);
  await say("luik_1", "/handover Ion Popescu");
  expect(await say("ionescu", "/takeover")).toMatch(/nobody else/);
  expect(await say("popescu", "/takeover")).toMatch(/Ion Popescu has taken over/);
  await say("popescu", "/handover ionescu", { mentions: ["ionescu"] });
  Object.assign(telegram.user("impostor"), { first_name: "Ion", last_name: "Ionescu" });
  expect(await say("impostor", "/takeover")).toMatch(/nobody else/);
  expect(await say("ionescu", "/takeover")).toMatch(/has taken over/);
});

test("on Discord, a picked person is their account, and the bot itself is the computer", async () => {
  const { discord } = await runDiscord({}, await startBot());
  const room = discord.channel();
  const slash = async (...sent) => {
    room.slash(...sent);
    return (await room.next()).text;
  };
  discord.person("impostor").user.global_name = "luik";
  await slash("mari", "drill", { name: "first-train" });
  await slash("mari", "handover", { person: "luik" });
  expect(await slash("impostor", "takeover")).toMatch(/nobody else/);
  expect(await slash("luik", "takeover")).toMatch(/has taken over/);
  discord.person("Semafor").user.id = discord.me.id;
  expect(await slash("luik", "handover", { person: "Semafor" })).toMatch(/the computer has taken over/);
});
