import type { MessageEntity } from "grammy/types";
import type { Message } from "../../formats/message.js";
import { type Line, pagesOf } from "../shared/layout.js";

export const LONGEST_TEXT = 4096;
const MOST_ENTITIES = 100;
const STYLES = { strong: "bold", faint: "italic" } as const;

/** No parse mode is set, so only `@name` would come alive. An invisible word joiner keeps it from pinging. */
export const withoutPings = (text: string): string => text.replace(/@(?=\w)/g, "@\u2060");

/** Styles go beside the text as ranges, so nothing in it needs escaping. */
export interface StyledText {
  readonly text: string;
  readonly entities?: MessageEntity[] | undefined;
}

function styled(lines: readonly Line[]): StyledText {
  const entities: MessageEntity[] = [];
  let quote: MessageEntity | undefined;
  let offset = 0;
  for (const { text, emphasis, quoted } of lines) {
    if (!quoted) quote = undefined;
    else if (quote) quote.length += 1 + text.length;
    else {
      quote = { type: "blockquote", offset, length: text.length };
      entities.push(quote);
    }
    if (emphasis && text) entities.push({ type: STYLES[emphasis], offset, length: text.length });
    offset += text.length + 1;
  }
  const text = lines.map((line) => line.text).join("\n");
  return { text, entities: entities.length > 0 ? entities.slice(0, MOST_ENTITIES) : undefined };
}

/** The message's text, in as many Telegram messages as it needs. */
export const textsOf = (message: Message): StyledText[] => pagesOf(message, LONGEST_TEXT, withoutPings).map(styled);
