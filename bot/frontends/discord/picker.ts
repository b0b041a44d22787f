import type { Client } from "discord.js";

/** What choosing an account in a picker says. A picker takes no words, so the bot's own account stands for the computer. */
export const picked = (id: string, { user }: Client<true>): string => (id === user.id ? "computer" : `<@${id}>`);
