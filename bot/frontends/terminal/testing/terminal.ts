import { PassThrough } from "node:stream";
import { plainReply } from "../../../conversation/port.js";
import { scratchFolder } from "../../../store/testing/scratch.js";
import { AttachmentFolder } from "../files.js";

/** A terminal whose bot repeats what it is told, with whatever `answer` adds. */
export function echoTerminal(answer = (_incoming) => ({})) {
  const directory = scratchFolder();
  const seen = { incoming: [], delivered: [], transport: undefined, printed: "" };
  const chat = {
    async handle(incoming) {
      seen.incoming.push(incoming);
      return { ...plainReply("en", "done", incoming.input.text ?? ""), ...answer(incoming) };
    },
    delivered: (delivery) => seen.delivered.push(delivery),
    connect(_platform, transport) {
      seen.transport = transport;
    },
    completeLine: async (_asker, typed) => ("/status".startsWith(typed) ? [{ label: "", value: "/status" }] : []),
  };
  const output = new PassThrough({ encoding: "utf8" }).on("data", (text) => {
    seen.printed += text;
  });
  const terminal = { chat, attachments: new AttachmentFolder(directory), language: "en" };
  return { terminal, directory, seen, output, signal: new AbortController().signal };
}
