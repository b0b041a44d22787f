import { onTestFinished } from "vitest";
import { keptLog, scriptedChat } from "../../shared/testing/scripted-chat.js";
import { startDiscord } from "../start.js";
import { discordStandIn, type Settings } from "./stand-in.js";

/** A stand-in and a chat, scripted unless given, with `start` to put the front end between them. All ends with the test. */
export async function prepareDiscord(settings: Settings = {}, chat = scriptedChat()) {
  // A busy machine may miss the three seconds; tests of lateness make the interaction older instead.
  const discord = await discordStandIn({ deadlineMs: 60_000, ...settings });
  onTestFinished(() => discord.close());
  const { log, lines } = keptLog();
  async function start(options = {}) {
    const front = await startDiscord(chat, { ...discord.options, log, ...options });
    onTestFinished(() => front.stop());
    return front;
  }
  return { discord, chat, lines, start };
}

export async function runDiscord(...setUp: Parameters<typeof prepareDiscord>) {
  const prepared = await prepareDiscord(...setUp);
  return { ...prepared, front: await prepared.start() };
}
