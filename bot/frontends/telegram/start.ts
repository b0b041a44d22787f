import { autoRetry } from "@grammyjs/auto-retry";
import type { Api } from "grammy";
import type { Chat } from "../../conversation/port.js";
import type { FrontEnd, FrontEndOptions } from "../shared/front-end.js";
import { Relay } from "../shared/relay.js";
import { persist } from "../shared/waiting.js";
import { forGrammy, identify, isNetworkFault, openApi, type TelegramAccess } from "./api.js";
import { Inbox } from "./inbox.js";
import { deepLink } from "./personal.js";
import { POLL_SECONDS, Poller } from "./poller.js";
import { publishDescriptions, publishMenus } from "./profile.js";
import { parseRoomId } from "./rooms.js";
import { throttle } from "./throttle.js";
import { Updates } from "./updates.js";

export interface TelegramOptions extends FrontEndOptions, TelegramAccess {
  /** Keeps within Telegram's limits on sending. On unless `false`. */
  readonly throttle?: boolean | undefined;
}

/** The rest between a live panel's updates. In a group they then take 5 of the 20 messages a minute. */
const panelRestMs = (room: string): number => (parseRoomId(room).chat_id < 0 ? 12_000 : 4000);

/** The API for everything but polling. What these few retries do not cure is left to the outbox. */
function sendingApi(options: TelegramOptions, closed: AbortSignal): Api {
  const api = openApi(options, 30);
  // The first listed is the nearest to the network.
  if (options.throttle !== false) api.config.use(throttle(closed));
  api.config.use(autoRetry({ maxRetryAttempts: 2, maxDelaySeconds: 60, rethrowHttpErrors: true }));
  api.config.use(async (call, method, payload) => {
    const attempt = () => call(method, payload, forGrammy(closed));
    // A kept-alive connection that has died shows only when it is used.
    return attempt().catch((error) => (isNetworkFault(error) && !closed.aborted ? attempt() : Promise.reject(error)));
  });
  return api;
}

/** Connects the bot to Telegram by long polling. It keeps trying an unreachable service, and rejects a bad token. */
export async function startTelegram(chat: Chat, options: TelegramOptions): Promise<FrontEnd> {
  const { log, signal } = options;
  const relay = new Relay(chat, options);
  const polling = openApi(options, POLL_SECONDS + 15);
  const me = await persist(
    async () => {
      const account = await identify(polling, signal);
      // A webhook left by an earlier program would make every poll fail.
      await polling.deleteWebhook({}, signal && forGrammy(signal));
      return account;
    },
    (error) => relay.warn("Telegram cannot be reached; trying again", error),
    signal,
  );

  const api = sendingApi(options, relay.closed);
  await publishMenus(api, chat.menu()).catch((error) => relay.warn("Telegram's command menus were not set", error));
  const described = publishDescriptions(api).catch((error) => relay.warn("The bot's description was not set", error));
  const updates = new Updates(chat, relay, { api, me, access: options });
  chat.connect("telegram", updates.transport());
  chat.offerLinks?.((start) => deepLink(me.username, start));
  relay.keepPanels(updates.board(), options.throttle === false ? () => 0 : panelRestMs);
  const inbox = new Inbox(
    chat.inbox,
    `telegram:${me.id}`,
    (update) => updates.handle(update),
    (error) => relay.warn("The inbox cannot be used, so a slow command holds up other rooms", error),
  );
  const poller = new Poller(polling, inbox, options);
  log.info(`Connected to Telegram as @${me.username}`);

  return {
    isHealthy: () => poller.isHealthy(),
    async stop() {
      await poller.stop();
      await relay.close();
      await described;
    },
  };
}
