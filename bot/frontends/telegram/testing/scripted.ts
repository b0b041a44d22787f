import { onTestFinished } from "vitest";
import { keptLog, scriptedChat } from "../../shared/testing/scripted-chat.js";
import { startTelegram } from "../start.js";
import { type Settings, telegramStandIn } from "./stand-in.js";

/** A stand-in and a chat, scripted unless given, with `start` to put the front end between them. All ends with the test. */
export async function prepareTelegram(settings: Settings = {}, chat = scriptedChat()) {
  const telegram = await telegramStandIn(settings);
  onTestFinished(() => telegram.close());
  const { log, lines } = keptLog();
  async function start(options = {}) {
    const front = await startTelegram(chat, { ...telegram.options, log, ...options });
    onTestFinished(() => front.stop());
    return front;
  }
  return { telegram, chat, lines, start };
}

export async function runTelegram(...setUp: Parameters<typeof prepareTelegram>) {
  const prepared = await prepareTelegram(...setUp);
  return { ...prepared, front: await prepared.start() };
}
