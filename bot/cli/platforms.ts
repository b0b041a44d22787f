import type { Logger } from "pino";
import type { Chat } from "../conversation/port.js";
import type { Check, FrontEnd } from "../frontends/shared/front-end.js";
import { mostCalls } from "../voice/call/limit.js";
import type { Env } from "./context.js";

/** A platform's library is loaded only when its token is set. */
export interface Platform {
  readonly name: string;
  /** The setting that switches it on. */
  readonly setting: string;
  start(chat: Chat, env: Env, options: { token: string; log: Logger; signal: AbortSignal }): Promise<FrontEnd>;
  check(env: Env, token: string): Promise<Check[]>;
}

const isOn = (value: string | undefined, usually: boolean): boolean =>
  value === undefined ? usually : /^(1|true|yes|on)$/i.test(value);

const discordAccess = (env: Env) => ({
  apiUrl: env.DISCORD_API_URL,
  messageContent: isOn(env.DISCORD_MESSAGE_CONTENT, false),
});

export const PLATFORMS: readonly Platform[] = [
  {
    name: "Discord",
    setting: "DISCORD_TOKEN",
    start: async (chat, env, options) =>
      (await import("../frontends/discord/start.js")).startDiscord(chat, { ...options, ...discordAccess(env) }),
    check: async (env, token) =>
      (await import("../frontends/discord/check.js")).checkDiscord({ token, ...discordAccess(env) }, mostCalls(env)),
  },
  {
    name: "Telegram",
    setting: "TELEGRAM_TOKEN",
    start: async (chat, env, options) =>
      (await import("../frontends/telegram/start.js")).startTelegram(chat, {
        ...options,
        apiRoot: env.TELEGRAM_API_URL,
        throttle: isOn(env.TELEGRAM_THROTTLE, true),
      }),
    check: async (env, token) =>
      (await import("../frontends/telegram/check.js")).checkTelegram({ token, apiRoot: env.TELEGRAM_API_URL }),
  },
];
