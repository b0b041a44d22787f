// The yardstick: a bare grammY bot that saves one small synced lowdb file per chat, and echoes.
import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { open, rename } from "node:fs/promises";
import { join } from "node:path";
import { run, sequentialize } from "@grammyjs/runner";
import { Bot } from "grammy";
import { Low } from "lowdb";

const { SEMAFOR_DATA: directory, TELEGRAM_TOKEN: token, TELEGRAM_API_URL: apiRoot } = process.env;
assert(directory && token, "Set SEMAFOR_DATA and TELEGRAM_TOKEN.");
mkdirSync(directory, { recursive: true });
const folder = await open(directory, "r");

interface Echoed {
  count: number;
  last?: string;
}

const syncedFile = (path: string) => ({
  read: async () => null,
  async write(data: Echoed) {
    const file = await open(`${path}.tmp`, "w");
    await file.writeFile(JSON.stringify(data));
    await file.datasync();
    await file.close();
    await rename(`${path}.tmp`, path);
    await folder.sync();
  },
});

const chats = new Map<number, Low<Echoed>>();
const bot = new Bot(token, { client: { apiRoot } });
bot.use(sequentialize((context) => String(context.chat?.id)));
bot.on("message:text", async (context) => {
  const { id } = context.chat;
  if (!chats.has(id)) chats.set(id, new Low<Echoed>(syncedFile(join(directory, `${id}.json`)), { count: 0 }));
  await chats.get(id)?.update((data) => Object.assign(data, { count: data.count + 1, last: context.message.text }));
  await context.reply(context.message.text);
});
run(bot);
