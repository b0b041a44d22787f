import { type Phrase, phrase } from "../../core/phrase.js";
import type { Chat, Incoming, IncomingFile, Outcome, Reply } from "../conversation/port.js";
import type { Language } from "../formats/languages.js";
import { type Message, wholeText } from "../formats/message.js";
import { speakerFor } from "../language/speaker.js";
import { AudioThread } from "./audio-thread.js";
import { settingOf } from "./grammar/room.js";
import type { Hearing } from "./hearing.js";
import type { Context, VoiceHost } from "./host.js";
import { intentOf } from "./intent.js";
import { MAX_BYTES, MAX_MEGABYTES, MAX_QUEUED_EACH, MAX_SECONDS } from "./limits.js";
import { VoiceProblem } from "./problem.js";
import type { Env } from "./program.js";
import { isReadBackButton, ReadBacks, type Spoken } from "./read-back.js";

const MAX_QUOTED = 300;

function plain(outcome: Outcome, language: Language, ...lines: Phrase[]): Reply {
  const text = lines.map(speakerFor(language).say).join("\n");
  return { outcome, rules: [], language, text, notices: [], files: [], buttons: [] };
}

/** Makes a voice message work like the typed command, and speaks the answers. */
export function withVoice(bot: VoiceHost, env: Env): Chat & { close(): Promise<void> } {
  const audioThread = new AudioThread(env);
  const readBacks = new ReadBacks(bot.now);
  const inHand = new Map<string, number>();

  /** The text stands on its own, so a message that cannot be spoken is still sent. */
  async function spoken<M extends Message>(message: M, text = wholeText(message)): Promise<M> {
    const speech =
      text &&
      (await audioThread
        .speak(text, message.language)
        .catch((error: unknown) => bot.log.warn({ err: error }, "A message could not be spoken")));
    return speech
      ? { ...message, files: [...message.files, { ...speech, name: "semafor.ogg", kind: "voice" }] }
      : message;
  }

  async function listen(
    { sender }: Incoming,
    audio: IncomingFile,
    { view, language, isLanguageChosen }: Context,
  ): Promise<Hearing> {
    if ((audio.seconds ?? 0) > MAX_SECONDS) throw new VoiceProblem("too-long");
    if ((audio.size ?? 0) > MAX_BYTES) throw new VoiceProblem("too-big");
    const own = inHand.get(sender.id) ?? 0;
    if (own >= MAX_QUEUED_EACH) throw new VoiceProblem("busy");
    inHand.set(sender.id, own + 1);
    try {
      const data = await audio.read(MAX_BYTES).catch((error: unknown) => {
        throw new VoiceProblem(error instanceof RangeError ? "too-big" : "not-fetched");
      });
      const people = [
        ...new Set([sender.name, ...(view?.drill.members.map(({ member }) => member.name) ?? [])]),
      ].sort();
      const setting = settingOf(bot.table, view?.railway, people, bot.railwayIds());
      return await audioThread.hear({
        data,
        setting,
        language: isLanguageChosen || language !== "en" ? language : undefined,
      });
    } finally {
      const left = (inHand.get(sender.id) ?? 1) - 1;
      if (left > 0) inHand.set(sender.id, left);
      else inHand.delete(sender.id);
    }
  }

  async function carryOut(incoming: Incoming, { typed, heard, id }: Spoken): Promise<Reply> {
    const reply = await bot.handle({ ...incoming, id, overheard: false, input: { kind: "text", text: typed } });
    if (reply.outcome === "ignored") return reply;
    // A secret is said aloud only where nobody else listens.
    const aloud = [wholeText(reply), incoming.room.private ? reply.secret?.text : ""].filter(Boolean).join("\n");
    const shown = speakerFor(reply.language).text("voice-heard", { heard: typed });
    return spoken({ ...reply, heard, text: [shown, reply.text].filter(Boolean).join("\n") }, aloud);
  }

  function settle(incoming: Incoming, pending: Spoken, yes: boolean): Promise<Reply> | Reply {
    readBacks.drop(incoming);
    return yes ? carryOut(incoming, pending) : plain("done", pending.language, phrase("voice-cancelled"));
  }

  async function answerVoice(incoming: Incoming, audio: IncomingFile, context: Context): Promise<Reply> {
    const hearing = await listen(incoming, audio, context);
    if (hearing.fellBack)
      bot.log.warn({ cause: hearing.fellBack }, "The transcription server failed, so the offline recogniser was used");
    const intent = await intentOf(bot, incoming, context, hearing);
    const pending = readBacks.waiting(incoming);
    if (intent.kind === "answer" && pending) {
      // A doubtful yes would carry out a doubtful command, while a doubtful no does no harm.
      return intent.yes && !intent.sure ? readBack(incoming, pending) : settle(incoming, pending, intent.yes);
    }
    // "Anulează" is a command in some drills, but to a read-back it means no.
    const said = { kind: "text", text: hearing.transcript?.text ?? "" } as const;
    if (pending && readBacks.answerIn(incoming, said) === false) return settle(incoming, pending, false);
    if (intent.kind !== "command") {
      const words = hearing.transcript?.free
        ? [phrase("voice-heard", { heard: hearing.transcript.text.slice(0, MAX_QUOTED) })]
        : [];
      return plain(
        "ignored",
        context.language,
        ...words,
        phrase(intent.kind === "silence" ? "voice-silence" : "voice-no-command"),
      );
    }
    const language = context.isLanguageChosen ? context.language : intent.language;
    const write = (into: Language) => bot.write(intent.action, into, context.view?.railway.working);
    const command = { typed: write(language), heard: write("en"), language, id: incoming.id };
    readBacks.drop(incoming);
    if (!intent.needsReadBack) return carryOut(incoming, command);
    // Talk that was only overheard is not worth interrupting for.
    return incoming.overheard ? plain("ignored", language) : readBack(incoming, command);
  }

  function readBack(incoming: Incoming, command: Spoken): Promise<Reply> {
    const question = plain(
      "confirm",
      command.language,
      phrase("voice-heard", { heard: command.typed }),
      phrase("voice-confirm"),
    );
    return spoken({ ...question, heard: command.heard, buttons: [readBacks.ask(incoming, command)] });
  }

  async function handleVoice(incoming: Incoming, audio: IncomingFile): Promise<Reply> {
    let language: Language = "en";
    try {
      const context = await bot.context(incoming);
      language = context.language;
      return await answerVoice(incoming, audio, context);
    } catch (error) {
      const { kind, detail } = error instanceof VoiceProblem ? error : new VoiceProblem("failed");
      if (kind === "failed") bot.log.error({ err: error }, "A voice message failed");
      if (incoming.overheard) return plain("ignored", language);
      return plain(
        "invalid",
        language,
        phrase(`voice-${kind}`, { detail, seconds: MAX_SECONDS, megabytes: MAX_MEGABYTES }),
      );
    }
  }

  return {
    ...bot,
    async handle(incoming) {
      const { input } = incoming;
      if (input.kind === "voice") return handleVoice(incoming, input.audio);
      const [pending, yes] = [readBacks.waiting(incoming), readBacks.answerIn(incoming, input)];
      if (pending && yes !== undefined) return settle(incoming, pending, yes);
      const reply = await bot.handle(incoming);
      // Another command moves things on, so a later yes must not bring the old one back.
      if (pending && reply.outcome !== "ignored" && !isReadBackButton(input)) readBacks.drop(incoming);
      const tellsNews = reply.notices.some(({ kind }) => kind !== "move");
      return tellsNews && (await bot.context(incoming).catch(() => undefined))?.profile.spoken ? spoken(reply) : reply;
    },
    connect: (platform, transport) =>
      bot.connect(platform, {
        send: async (room, message, key) =>
          transport.send(room, (await bot.wantsSpeech(room)) ? await spoken(message) : message, key),
      }),
    close: () => audioThread.close(),
  };
}
