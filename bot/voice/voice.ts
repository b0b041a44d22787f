import type { Chat, Incoming, IncomingFile, Reply } from "../conversation/port.js";
import type { Sound } from "../formats/audio/sound.js";
import type { Language } from "../formats/languages.js";
import { type Message, wholeText } from "../formats/message.js";
import { AudioThread } from "./audio-thread.js";
import { type Address, audienceOf } from "./call/address.js";
import { type Accepts, type Answered, Dialogue, type Utterer } from "./dialogue.js";
import { settingFor } from "./grammar/room.js";
import type { VoiceHost } from "./host.js";
import { MAX_BYTES, MAX_SECONDS } from "./limits.js";
import { VoiceProblem } from "./problem.js";
import type { Env } from "./program.js";
import { shortAnswer } from "./short-answer.js";

/** The voice layer for live sound, as in a call. A voice message takes the same way, with a file at each end. */
export interface Voice {
  /** Hears one utterance as this person's message and answers it. It never rejects, and attaches no sound. */
  hear(utterer: Utterer, sound: Sound, accepts?: Accepts): Promise<Answered>;
  /** Whom an utterance opens by addressing, if anyone. */
  spot(utterer: Utterer, opening: Sound): Promise<Address | undefined>;
  /** A short answer as sound. */
  speak(aloud: string, language: Language): Promise<Sound>;
}

async function fetched(audio: IncomingFile): Promise<Uint8Array> {
  if ((audio.seconds ?? 0) > MAX_SECONDS) throw new VoiceProblem("too-long");
  if ((audio.size ?? 0) > MAX_BYTES) throw new VoiceProblem("too-big");
  return audio.read(MAX_BYTES).catch((error: unknown) => {
    throw new VoiceProblem(error instanceof RangeError ? "too-big" : "not-fetched");
  });
}

/** Makes a voice message work like the typed command, and speaks the answers. */
export function withVoice(bot: VoiceHost, env: Env): Chat & Voice & { close(): Promise<void> } {
  const audioThread = new AudioThread(env);
  const dialogue = new Dialogue(bot, audioThread);

  /** The text stands on its own, so a message that cannot be spoken is still sent. */
  async function spoken<M extends Message>(message: M, text: string): Promise<M> {
    const speech =
      text &&
      (await audioThread
        .record(text, message.language)
        .catch((error: unknown) => bot.log.warn({ err: error }, "A message could not be spoken")));
    return speech
      ? { ...message, files: [...message.files, { ...speech, name: "semafor.ogg", kind: "voice" }] }
      : message;
  }

  async function handle(incoming: Incoming): Promise<Reply> {
    const { input } = incoming;
    const { reply, aloud } = await (input.kind === "voice"
      ? dialogue.hear(incoming, () => fetched(input.audio))
      : dialogue.read(incoming));
    const tellsNews = !aloud && reply.notices.some(({ kind }) => kind !== "move");
    const wantsNews = tellsNews && (await bot.context(incoming).catch(() => undefined))?.profile.spoken;
    // A personal reply goes to its asker alone, sound and all.
    const isOwn = input.kind === "voice" && reply.personal;
    return spoken(reply, wantsNews || isOwn ? shortAnswer(reply, Boolean(isOwn)) : aloud);
  }

  return {
    ...bot,
    handle,
    hear: (utterer, sound, accepts) => dialogue.hear(utterer, async () => sound, accepts),
    spot: async (utterer, opening) =>
      audioThread.spot(opening, audienceOf(settingFor(bot, utterer.sender, await bot.context(utterer)))),
    speak: (aloud, language) => audioThread.speak(aloud, language),
    connect: (platform, transport) =>
      bot.connect(platform, {
        send: async (room, message, key) =>
          transport.send(
            room,
            (await bot.wantsSpeech(room)) ? await spoken(message, wholeText(message)) : message,
            key,
          ),
      }),
    close: () => audioThread.close(),
  };
}
