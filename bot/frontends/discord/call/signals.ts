// What passes between the bot and the process that holds a voice connection. People go by their Discord ids.
import type { GatewayVoiceServerUpdateDispatchData, GatewayVoiceStateUpdateDispatchData } from "discord.js";
import type { Sound } from "../../../formats/audio/sound.js";
import type { Cut } from "../../../voice/call/cutter.js";

export type Order =
  | { readonly kind: "server"; readonly data: GatewayVoiceServerUpdateDispatchData }
  | { readonly kind: "state"; readonly data: GatewayVoiceStateUpdateDispatchData }
  | { readonly kind: "listen"; readonly users: readonly string[] }
  | { readonly kind: "play"; readonly id: number; readonly sound: Sound }
  | { readonly kind: "hush" };

export type Report =
  /** To be sent on the bot's main gateway. */
  | { readonly kind: "payload"; readonly payload: unknown }
  | { readonly kind: "up" | "down" }
  | { readonly kind: "cut"; readonly user: string; readonly cut: Cut }
  | { readonly kind: "played"; readonly id: number };
