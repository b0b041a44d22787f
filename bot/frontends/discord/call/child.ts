// The process that holds one voice connection, and the only one to load the library. The library throws from its
// socket handlers and has native code, so here a fault costs a reconnection and never the bot.
import { Readable } from "node:stream";
import {
  AudioPlayerStatus,
  createAudioPlayer,
  createAudioResource,
  type DiscordGatewayAdapterLibraryMethods,
  joinVoiceChannel,
  NetworkingStatusCode,
  StreamType,
  VoiceConnectionStatus,
} from "@discordjs/voice";
import { opusPackets } from "../../../formats/audio/opus.js";
import type { Sound } from "../../../formats/audio/sound.js";
import { Microphone } from "./receiving.js";
import type { Order, Report } from "./signals.js";

const TICK_MS = 50;
/** The library rejoins without a pause, for ever. */
const MOST_REJOINS = 3;

const report = (message: Report) => process.send?.(message) ?? false;
const [guildId = "", channelId = ""] = process.argv.slice(2);

let gateway: DiscordGatewayAdapterLibraryMethods | undefined;
const connection = joinVoiceChannel({
  guildId,
  channelId,
  selfDeaf: false,
  adapterCreator(methods) {
    gateway = methods;
    const sendPayload = (payload: unknown) => {
      report({ kind: "payload", payload });
      return true;
    };
    return { sendPayload, destroy() {} };
  },
});
const player = createAudioPlayer();
connection.subscribe(player);

let closeCode: number | undefined;
connection.on("stateChange", (before, now) => {
  if ("networking" in now && !("networking" in before && before.networking === now.networking)) {
    now.networking.prependOnceListener("close", (code) => {
      closeCode = code;
    });
  }
  if (connection.rejoinAttempts > MOST_REJOINS) throw new Error(`The voice gateway keeps closing, with ${closeCode}.`);
});

/** The library calls itself ready before the keys are agreed, and what it sent meanwhile nobody would hear. */
function isUp(): boolean {
  const { state } = connection;
  if (state.status !== VoiceConnectionStatus.Ready) return false;
  const network = state.networking.state;
  if (network.code !== NetworkingStatusCode.Ready) return false;
  return !network.dave?.protocolVersion || network.dave.session?.ready === true;
}

const microphones = new Map<string, Microphone>();
let wanted: readonly string[] = [];
let wasUp = false;

function listen(): void {
  for (const [user, microphone] of microphones) {
    if (wasUp && wanted.includes(user)) continue;
    microphone.close();
    microphones.delete(user);
  }
  for (const user of wasUp ? wanted : []) {
    if (microphones.has(user)) continue;
    microphones.set(user, new Microphone(connection.receiver, user, (cut) => report({ kind: "cut", user, cut })));
  }
}

setInterval(() => {
  if (isUp() !== wasUp) {
    wasUp = !wasUp;
    listen();
    report({ kind: wasUp ? "up" : "down" });
  }
  for (const microphone of microphones.values()) microphone.tick(TICK_MS);
}, TICK_MS);

function play(id: number, sound: Sound): void {
  const packets = Readable.from(opusPackets(sound));
  player.play(createAudioResource(packets, { inputType: StreamType.Opus, metadata: id }));
}

player.on(AudioPlayerStatus.Idle, (before) => {
  if ("resource" in before) report({ kind: "played", id: before.resource.metadata as number });
});

process.on("message", (order: Order) => {
  if (order.kind === "server") gateway?.onVoiceServerUpdate(order.data);
  else if (order.kind === "state") gateway?.onVoiceStateUpdate(order.data);
  else if (order.kind === "play") play(order.id, order.sound);
  else if (order.kind === "hush") player.stop();
  else {
    wanted = order.users;
    listen();
  }
});
process.on("disconnect", () => process.exit());
