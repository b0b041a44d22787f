import { PassThrough } from "node:stream";
import { scratchFolder } from "../../../store/testing/scratch.js";
import { ownReply } from "../terminal.js";
import { Tray } from "../files.js";

/** A desk whose bot repeats what it is told, with whatever `answer` adds. */
export function echoDesk(answer = (_incoming) => ({})) {
  const directory = scratchFolder();
  const seen = { incoming: [], delivered: [], courier: undefined, printed: "" };
  const chat = {
    async handle(incoming) {
      seen.incoming.push(incoming);
      return { ...ownReply("en", "done", incoming.input.text ?? ""), ...answer(incoming) };
    },
    delivered: (letter) => seen.delivered.push(letter),
    connect(_platform, courier) {
      seen.courier = courier;
    },
    completeLine: async (_asker, typed) => ("/status".startsWith(typed) ? [{ label: "", value: "/status" }] : []),
  };
  const output = new PassThrough({ encoding: "utf8" }).on("data", (text) => {
    seen.printed += text;
  });
  const desk = { chat, tray: new Tray(directory), language: "en" };
  return { desk, directory, seen, output, signal: new AbortController().signal };
}
