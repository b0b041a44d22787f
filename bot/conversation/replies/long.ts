import { phrase } from "../../../core/phrase.js";
import type { Speaker } from "../../language/speaker.js";
import type { Answer } from "../command.js";

/** Leaves room for rule citations within Discord's 2000 characters. */
const CHAT_CHARACTERS = 1600;

/** Cuts an answer that is too long for one message, and attaches the whole of it as a text file. */
export function withinChat(answer: Answer, name: string, speaker: Speaker): Answer {
  const texts = answer.lines.map((line) => speaker.say(line));
  let length = 0;
  const fitting = texts.findIndex((text) => {
    length += text.length + 1;
    return length > CHAT_CHARACTERS;
  });
  if (fitting < 0) return answer;
  const data = new TextEncoder().encode(`\uFEFF${texts.join("\r\n")}\r\n`);
  return {
    ...answer,
    lines: [...answer.lines.slice(0, fitting), phrase("table-rest-in-file", { count: texts.length - fitting })],
    files: [...(answer.files ?? []), { name: `${name}.txt`, kind: "document", data }],
  };
}
