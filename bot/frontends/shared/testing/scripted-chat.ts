import { pino } from "pino";
import type { Incoming, MenuEntry, Reply } from "../../../conversation/port.js";
import { languageOfLocale } from "../../../formats/languages.js";
import type { Message } from "../../../formats/message.js";

export const words = (en: string, ro = en, et = en) => ({ en, ro, et });

export const menuEntry = (names, options = [], everyday = true): MenuEntry => ({
  names,
  about: words(`About ${names.en}`, `Despre ${names.ro}`, `Käsk ${names.et}`),
  options,
  everyday,
});

export const menuOption = (names, more = {}) => ({ id: names.en, names, about: names, kind: "text", ...more });

const MENU = [
  menuEntry(words("signal", "semnal", "signaal"), [
    menuOption(words("signal", "semnal", "signaal")),
    menuOption(words("aspect", "indicație", "näit"), {
      choices: [
        { value: "clear", names: words("clear", "liber", "vaba") },
        { value: "stop", names: words("stop", "oprire", "stopp") },
      ],
    }),
  ]),
  menuEntry(words("apparatus", "aparat", "aparaat")),
  menuEntry(words("handover", "predare", "uleandmine"), [
    menuOption(words("person", "persoană", "isik"), { kind: "person" }),
  ]),
  menuEntry(
    words("upload", "incarca", "laadi"),
    [menuOption(words("file", "fișier", "fail"), { kind: "file" })],
    false,
  ),
];

export const note = (text: string, more: Partial<Message> = {}): Message => ({
  language: "en",
  text,
  notices: [],
  files: [],
  buttons: [],
  ...more,
});

export const button = (label: string) => ({ label, data: `do:${label}`, command: `/${label}` });

export const SECRET = { text: "Control number 21", button: button("Show") };

/** The start of a PNG, as far as its size. */
export function picture(width = 800, height = 600) {
  const data = Buffer.from(`89504e470d0a1a0a0000000d49484452${"0".repeat(16)}`, "hex");
  data.writeUInt32BE(width, 16);
  data.writeUInt32BE(height, 20);
  return { name: "panel.png", kind: "picture", data, description: "The panel" } as const;
}

/** The start of an Ogg Opus stream. */
export const RECORDING = Buffer.from(`OggS${"\0".repeat(24)}OpusHead${"\0".repeat(200)}`, "latin1");

const echo = ({ input }: Incoming) => ({ text: input.kind === "text" ? input.text : input.kind });

function memoryInbox() {
  const documents = new Map();
  return {
    documents,
    get: async (id) => documents.get(id),
    update: async (id, change) => documents.set(id, structuredClone(change(documents.get(id)))).get(id),
  };
}

/** A `Chat` that answers as `script` says, echoes unless told otherwise, and keeps all that a front end tells it. */
export function scriptedChat(menu = MENU) {
  const chat = {
    script: echo as (incoming: Incoming) => Partial<Reply> | Promise<Partial<Reply>>,
    heard: [] as Incoming[],
    deliveries: { delivered: [], undelivered: [] },
    moves: [],
    transport: undefined,
    async handle(incoming) {
      chat.heard.push(incoming);
      return { ...note(""), outcome: "done", rules: [], ...(await chat.script(incoming)) };
    },
    delivered: (delivery) => chat.deliveries.delivered.push(delivery),
    undelivered: (delivery) => chat.deliveries.undelivered.push(delivery),
    connect(_platform, transport) {
      chat.transport = transport;
    },
    inbox: memoryInbox(),
    languageOf: async ({ sender }) => languageOfLocale(sender.locale) ?? "en",
    hasPanel: async () => false,
    formFor: async () => undefined,
    menu: () => menu,
    isSecret: (input) => input.name === "apparatus",
    completeOption: async (_asker, command, option, typed) => [{ label: `${command} ${option}`, value: `${typed}1` }],
    completeLine: async (_asker, typed) => [{ label: typed, value: `${typed} A` }],
    lookUp: async (_sender, query) => [
      { id: "titu:62", title: "Titu, art. 62", text: `Titu, art. 62\nAbout ${query}` },
    ],
    moveRoom: async (from, to) => void chat.moves.push([from, to]),
  };
  return chat;
}

/** A logger, and the lines that it has written. */
export function keptLog() {
  const lines: string[] = [];
  return { lines, log: pino({ level: "debug" }, { write: (line) => lines.push(line) }) };
}

/** A promise that the test resolves. */
export function gate() {
  let open: () => void;
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}
