// What Telegram shows of the bot before anyone has written to it.
import type { Api } from "grammy";
import type { MenuEntry } from "../../conversation/port.js";
import { LANGUAGES, type Language } from "../../formats/languages.js";
import { clip } from "../../formats/text.js";
import { message } from "../../language/messages.js";

const MOST_COMMANDS = 100;

/** English is also for everyone whose app is in some fourth language. */
const audienceOf = (language: Language) => (language === "en" ? {} : { language_code: language });

/** A command that the menu has no room for still works, and is a link in the help. */
export function publishMenus(api: Api, menu: readonly MenuEntry[]): Promise<unknown> {
  const spare = menu.filter((entry) => !entry.everyday);
  const leftOut = new Set(spare.slice(Math.max(0, MOST_COMMANDS - (menu.length - spare.length))));
  const listed = menu.filter((entry) => !leftOut.has(entry));
  return Promise.all(
    LANGUAGES.map((language) =>
      api.setMyCommands(
        listed.map((entry) => ({ command: entry.names[language], description: clip(entry.about[language], 256) })),
        audienceOf(language),
      ),
    ),
  );
}

/** Fills in the descriptions that are empty, and so leaves those that the owner gave @BotFather. */
export async function publishDescriptions(api: Api): Promise<void> {
  // English comes last, since it stands in for a language that has none.
  for (const language of LANGUAGES.toReversed()) {
    const audience = audienceOf(language);
    if (!(await api.getMyDescription(audience)).description) {
      await api.setMyDescription(message(language, "platform-description"), audience);
    }
    if (!(await api.getMyShortDescription(audience)).short_description) {
      await api.setMyShortDescription(message(language, "platform-tagline"), audience);
    }
  }
}
