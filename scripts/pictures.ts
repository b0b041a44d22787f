// Draws the README's pictures by talking to the real bot: `npm run docs`.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createBot } from "../bot/cli/bot.js";
import type { Reply } from "../bot/conversation/port.js";
import { openStore } from "../bot/store/store.js";

const PICTURES = {
  "titu-panel": ["/demo crossing-three", "/skip", "/skip", "/panel"],
  "token-section": [
    "/drill liiva-saku manual start=10:15 control=21",
    "/train 41 from liiva to saku departs 10:21 arrives 10:50",
    "/train 42 from saku to liiva departs 11:00 arrives 11:30",
    "/wait 11:12",
    "/post liiva",
    "/panel",
  ],
  register: ["/wait 11:40", "/register"],
  "train-graph": ["/demo busy-hour", "/wait 120"],
};

const directory = mkdtempSync(join(tmpdir(), "semafor-"));
const store = await openStore(directory);
const bot = await createBot({ store, log: console });
const asker = { room: { id: "terminal:main", private: true }, sender: { id: "terminal:mari", name: "mari" } };
const folder = new URL("../docs/pictures/", import.meta.url);
mkdirSync(folder, { recursive: true });

for (const [name, lines] of Object.entries(PICTURES)) {
  let reply: Reply | undefined;
  for (const text of lines) reply = await bot.handle({ ...asker, input: { kind: "text", text } });
  const picture = reply?.files.find(({ kind }) => kind === "picture");
  if (!picture) throw new Error(`No picture came for ${name}: ${reply?.text}`);
  writeFileSync(new URL(`${name}.png`, folder), picture.data);
}
await bot.close();
await store.close();
rmSync(directory, { recursive: true });
