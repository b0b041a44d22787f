import type { VoiceHost } from "../app/host.js";
import type { Chat } from "../chat/port.js";

export function withVoice(bot: VoiceHost, _env: NodeJS.ProcessEnv): Chat & { close(): Promise<void> } {
  return { ...bot, close: async () => {} };
}
