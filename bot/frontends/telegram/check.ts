import { phrase } from "../../../core/phrase.js";
import { type Check, failureOf } from "../shared/front-end.js";
import { identify, openApi, type TelegramAccess } from "./api.js";

/** Checks the token and the bot's settings. It takes no updates, so it is safe beside a running bot. */
export async function checkTelegram(access: TelegramAccess): Promise<Check[]> {
  try {
    const api = openApi(access, 10);
    const me = await identify(api);
    const webhook = await api.getWebhookInfo();
    const about = (setting: string, isOn: boolean) =>
      phrase(`setup-telegram-${setting}-${isOn ? "on" : "off"}`, { bot: me.username });
    return [
      { ok: true, says: phrase("setup-accepted", { platform: "Telegram", bot: `https://t.me/${me.username}` }) },
      { ok: me.can_join_groups, says: about("groups", me.can_join_groups) },
      { ok: true, says: about("privacy", !me.can_read_all_group_messages) },
      { ok: me.supports_inline_queries, says: about("inline", me.supports_inline_queries) },
      ...(webhook.url ? [{ ok: false, says: phrase("setup-telegram-webhook") }] : []),
    ];
  } catch (error) {
    return [{ ok: false, says: failureOf(error, "Telegram", access.token) }];
  }
}
