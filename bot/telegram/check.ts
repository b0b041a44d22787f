import { type Check, reasonOf, SetupError } from "../platforms/front-end.js";
import { identify, openApi, type TelegramAccess } from "./api.js";

/** Checks the token and the bot's settings. It takes no updates, so it is safe beside a running bot. */
export async function checkTelegram(access: TelegramAccess): Promise<Check[]> {
  try {
    const api = openApi(access, 10);
    const me = await identify(api);
    const webhook = await api.getWebhookInfo();
    return [
      { ok: true, text: `Telegram accepts the token: the bot is https://t.me/${me.username}` },
      me.can_join_groups
        ? { ok: true, text: `Add it to a Telegram group: https://t.me/${me.username}?startgroup` }
        : { ok: false, text: "The bot cannot join Telegram groups: send /setjoingroups to @BotFather." },
      {
        ok: true,
        text: me.can_read_all_group_messages
          ? "Telegram privacy mode is off: in groups the bot also hears plain telegrams and voice messages."
          : "Telegram privacy mode is on: in groups, plain text and voice must be replies to the bot (/setprivacy at @BotFather).",
      },
      me.supports_inline_queries
        ? { ok: true, text: `Telegram inline mode is on: type @${me.username} and a question in any chat.` }
        : {
            ok: false,
            text: "Telegram inline mode is off, so rules cannot be looked up from other chats: send /setinline to @BotFather.",
          },
      ...(webhook.url
        ? [
            {
              ok: false,
              text: "This Telegram bot has a webhook, which Semafor removes at start: if another program needs it, make a new bot.",
            },
          ]
        : []),
    ];
  } catch (error) {
    const reason = reasonOf(error, access.token);
    const unreachable = `Telegram cannot be reached (${reason}): check the network and TELEGRAM_API_URL.`;
    return [{ ok: false, text: error instanceof SetupError ? reason : unreachable }];
  }
}
