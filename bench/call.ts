// The time from the end of an order of about 3 s to the first sound of its answer, through the voice library and DAVE.
//   npx tsx bench/call.ts [orders]
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { GatewayVoiceStateUpdateDispatchData, InternalDiscordGatewayAdapterCreator } from "discord.js";
import { createBot } from "../bot/cli/bot.js";
import type { Reply } from "../bot/conversation/port.js";
import { secondsOf } from "../bot/formats/audio/sound.js";
import { DiscordLine } from "../bot/frontends/discord/call/line.js";
import { VoiceServer } from "../bot/frontends/discord/call/testing/voice-server.js";
import { openStore } from "../bot/store/store.js";
import { say } from "../bot/voice/testing/synthetic-voices.js";
import { median, percentile } from "./figures.js";

const ORDERS = [
  "Semafor, închide bariera N1, te rog",
  "Semafor, răstoarnă pârghia trei, te rog",
  "Semafor, deschide bariera N1, te rog",
  "Semafor, pârghia trei normal, te rog",
];
const ids = { guild: "1", channel: "2", bot: "3", person: "4" };
const count = Number(process.argv[2] ?? 20);

const folder = mkdtempSync(join(tmpdir(), "semafor-bench-"));
const server = await new VoiceServer(ids, folder).listen();
process.env.NODE_EXTRA_CA_CERTS = server.certificate;
const store = await openStore(join(folder, "data"));
const bot = await createBot({ store, log: console, env: { ...process.env, SEMAFOR_RATE_LIMIT: "0" } });

const mainGateway: InternalDiscordGatewayAdapterCreator = (library) => ({
  sendPayload({ d }) {
    const state = { ...d, user_id: ids.bot, session_id: "bench" } as GatewayVoiceStateUpdateDispatchData;
    library.onVoiceStateUpdate(state);
    if (state.channel_id) library.onVoiceServerUpdate(server.invitation);
    return true;
  },
  destroy() {},
});
const asker = { room: { id: "discord:5", private: false }, sender: { id: `discord:${ids.person}`, name: "Ana" } };
const replies: Reply[] = [];
const hangUp = bot.connectCalls("discord", {
  post: async (_, reply) => replies.push(reply),
  channelOf: () => ({
    name: "bench",
    server: ids.guild,
    dial(events) {
      queueMicrotask(() => events.present([asker.sender.id]));
      const route = { guildId: ids.guild, channelId: ids.channel, adapter: () => mainGateway, warn: console.error };
      return new DiscordLine(route, events);
    },
  }),
});

async function type(text: string): Promise<number> {
  const began = performance.now();
  await bot.handle({ ...asker, input: { kind: "text", text } });
  return performance.now() - began;
}

const person = await server.enter(ids.person);
let [firstHeard, lastHeard] = [0, 0];
person.onHeard = () => {
  lastHeard = performance.now();
  firstHeard ||= lastHeard;
};

/** Types /status over and over, until the bot has spoken and fallen silent. */
async function typeUntilAnswered(times: number[]): Promise<void> {
  const began = performance.now();
  while (!firstHeard || performance.now() - lastHeard < 1500) {
    if (!firstHeard && performance.now() - began > 60_000) throw new Error("The bot did not answer.");
    times.push(await type("/status"));
    await sleep(200);
  }
}

for (const line of ["/limba ro", "/drill titu manual", "/post acar1"]) await type(line);
const [alone, beside, waits, lengths]: [number[], number[], number[], number[]] = [[], [], [], []];
for (; alone.length < 50; await sleep(200)) alone.push(await type("/status"));
for (const line of ["/call", "/call agree"]) await type(line);
await typeUntilAnswered([]);

for (let at = 0; at < count; at++) {
  const whole = await say(ORDERS[at % ORDERS.length] ?? "", "ro", { variant: "m6", speed: 150, pitch: 50 });
  // The clock starts with the last sound, not after the synthesiser's closing silence.
  const order = whole.subarray(
    0,
    whole.findLastIndex((sample) => Math.abs(sample) > 0.01),
  );
  firstHeard = 0;
  const [ended] = await Promise.all([person.sayInRealTime(order), typeUntilAnswered(beside)]);
  waits.push(firstHeard - ended);
  lengths.push(secondsOf(order));
}

console.table({
  "orders understood": `${replies.filter(({ heard }) => heard).length} of ${count}`,
  "order, median s": median(lengths).toFixed(1),
  "to the answer, median ms (aim: under 1500)": Math.round(median(waits)),
  "to the answer, 90th percentile ms": Math.round(percentile(waits, 0.9)),
  "to the first answer, ms": Math.round(waits[0] ?? 0),
  "/status with no call, median ms": median(alone).toFixed(1),
  "/status during the call, median ms": median(beside).toFixed(1),
});
hangUp();
server.close();
await bot.close();
await store.close();
rmSync(folder, { recursive: true });
