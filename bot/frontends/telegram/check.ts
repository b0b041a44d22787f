import { type Check, failureOf, forTheLog } from "../shared/front-end.js";
import { identify, openApi, type TelegramAccess } from "./api.js";

/** Checks the token and the bot's settings. It takes no updates, so it is safe beside a running bot. */
export async function checkTelegram(access: TelegramAccess, { say, text } = forTheLog): Promise<Check[]> {
  try {
    const api = openApi(access, 10);
    const me = await identify(api);
    const webhook = await api.getWebhookInfo();
    const about = (setting: string, isOn: boolean) =>
      text(`setup-telegram-${setting}-${isOn ? "on" : "off"}`, { bot: me.username });
    return [
      { ok: true, text: text("setup-accepted", { platform: "Telegram", bot: `https://t.me/${me.username}` }) },
      { ok: me.can_join_groups, text: about("groups", me.can_join_groups) },
      { ok: true, text: about("privacy", !me.can_read_all_group_messages) },
      { ok: me.supports_inline_queries, text: about("inline", me.supports_inline_queries) },
      ...(webhook.url ? [{ ok: false, text: text("setup-telegram-webhook") }] : []),
    ];
  } catch (error) {
    return [{ ok: false, text: say(failureOf(error, "Telegram", access.token)) }];
  }
}
