import type { Logger } from "pino";
import type { Chat } from "../conversation/port.js";
import { type DiskStore, openStore } from "../store/store.js";
import { createBot } from "./bot.js";
import type { Context } from "./context.js";
import { type Sweeper, startSweeper } from "./sweeper.js";

export interface Session {
  readonly chat: Chat;
  readonly store: DiskStore;
  readonly sweeper: Sweeper;
}

/** Runs the bot on its data for as long as `use` lasts. */
export async function withSession<T>(
  { directory, env }: Context,
  log: Logger,
  use: (session: Session) => Promise<T>,
): Promise<T> {
  const store = await openStore(directory, { log });
  try {
    const bot = await createBot({ store, log, env });
    const sweeper = startSweeper(() => bot.tick(), store.drills, log);
    try {
      return await use({ chat: bot, store, sweeper });
    } finally {
      sweeper.stop();
      await bot.close();
    }
  } finally {
    await store.close();
  }
}
