import { LANGUAGES, type Language } from "../../formats/languages.js";
import type { Message } from "../../formats/message.js";
import { commandWord } from "../../language/commands/table.js";
import { message } from "../../language/messages.js";
import { plain } from "./messages.js";

/** For a group that has just added the bot. Its language is a guess, so each other one gets a line. */
export function greeting(language: Language, howToTalk: string): Message {
  const say = (into: Language, key: string) => message(into, key, { command: `/${commandWord("start", into)}` });
  const others = LANGUAGES.filter((other) => other !== language).map((other) => say(other, "platform-greeting-brief"));
  return plain(language, [say(language, "platform-greeting"), say(language, howToTalk), "", ...others].join("\n"));
}
