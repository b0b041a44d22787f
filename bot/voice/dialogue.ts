import { type Phrase, phrase } from "../../core/phrase.js";
import type { Incoming, Outcome, Reply } from "../conversation/port.js";
import type { Language } from "../formats/languages.js";
import { speakerFor } from "../language/speaker.js";
import type { AudioThread } from "./audio-thread.js";
import { settingFor } from "./grammar/room.js";
import type { Heard, Hearing, Recording } from "./hearing.js";
import type { Context, VoiceHost } from "./host.js";
import { intentOf } from "./intent.js";
import { MAX_MEGABYTES, MAX_QUEUED_EACH, MAX_SECONDS } from "./limits.js";
import { VoiceProblem } from "./problem.js";
import { isReadBackButton, ReadBacks, type Spoken } from "./read-back.js";
import { shortAnswer } from "./short-answer.js";

/** Who speaks, and where. */
export type Utterer = Omit<Incoming, "input">;

export interface Answered {
  readonly reply: Reply;
  /** The short answer, to be said in the reply's language. Empty where nothing is worth saying. */
  readonly aloud: string;
}

type Fetch = () => Promise<Recording["audio"]>;

const MAX_QUOTED = 300;

function plain(outcome: Outcome, language: Language, ...lines: Phrase[]): Answered {
  const text = lines.map(speakerFor(language).say).join("\n");
  return { reply: { outcome, rules: [], language, text, notices: [], files: [], buttons: [] }, aloud: "" };
}

/** Carries out what is heard for sure, and reads back what would change something and is in doubt. */
export class Dialogue {
  readonly #readBacks: ReadBacks;
  readonly #inHand = new Map<string, number>();

  constructor(
    private readonly bot: VoiceHost,
    private readonly audioThread: AudioThread,
  ) {
    this.#readBacks = new ReadBacks(bot.now);
  }

  async hear(utterer: Utterer, fetch: Fetch): Promise<Answered> {
    let language: Language = "en";
    try {
      const context = await this.bot.context(utterer);
      language = context.language;
      const { heard, failures } = await this.#listen(utterer, context, fetch);
      for (const cause of failures) this.bot.log.warn({ cause }, "A recogniser failed, so another was used");
      return heard ? await this.#answer(utterer, context, heard) : plain("ignored", language, phrase("voice-silence"));
    } catch (error) {
      const { kind, detail } = error instanceof VoiceProblem ? error : new VoiceProblem("failed");
      if (kind === "failed") this.bot.log.error({ err: error }, "A voice message failed");
      if (utterer.overheard) return plain("ignored", language);
      const values = { detail, seconds: MAX_SECONDS, megabytes: MAX_MEGABYTES };
      return plain("invalid", language, phrase(`voice-${kind}`, values));
    }
  }

  /** A text or a button, which may answer a read-back. */
  async read(incoming: Incoming): Promise<Answered> {
    const [pending, yes] = [this.#readBacks.waiting(incoming), this.#readBacks.answerIn(incoming, incoming.input)];
    if (pending && yes !== undefined) return this.#settle(incoming, pending, yes);
    const reply = await this.bot.handle(incoming);
    // Another command moves things on, so a later yes must not bring the old one back.
    if (pending && reply.outcome !== "ignored" && !isReadBackButton(incoming.input)) this.#readBacks.drop(incoming);
    return { reply, aloud: "" };
  }

  async #listen({ sender }: Utterer, context: Context, fetch: Fetch): Promise<Hearing> {
    const own = this.#inHand.get(sender.id) ?? 0;
    if (own >= MAX_QUEUED_EACH) throw new VoiceProblem("busy");
    this.#inHand.set(sender.id, own + 1);
    try {
      return await this.audioThread.hear({ audio: await fetch(), setting: settingFor(this.bot, sender, context) });
    } finally {
      const left = (this.#inHand.get(sender.id) ?? 1) - 1;
      if (left > 0) this.#inHand.set(sender.id, left);
      else this.#inHand.delete(sender.id);
    }
  }

  async #answer(utterer: Utterer, context: Context, heard: readonly Heard[]): Promise<Answered> {
    const intent = await intentOf(this.bot, utterer, context, heard);
    const pending = this.#readBacks.waiting(utterer);
    if (pending && intent.kind === "answer") {
      // A doubtful yes would carry out a doubtful command, while a doubtful no does no harm.
      return intent.yes && !intent.sure ? this.#readBack(utterer, pending) : this.#settle(utterer, pending, intent.yes);
    }
    // "Anulează" is a command in some drills, but to a read-back it means no.
    const saysNo = ({ text }: Heard) => this.#readBacks.answerIn(utterer, { kind: "text", text }) === false;
    if (pending && heard.some(saysNo)) return this.#settle(utterer, pending, false);
    if (intent.kind !== "command") {
      const words = heard.find(({ free, text }) => free && text)?.text.slice(0, MAX_QUOTED);
      const quoted = words ? [phrase("voice-heard", { heard: words })] : [];
      return plain("ignored", context.language, ...quoted, phrase("voice-no-command"));
    }
    const language = context.isLanguageChosen ? context.language : intent.language;
    const write = (into: Language) => this.bot.write(intent.action, into, context.view?.railway.working);
    const command = { typed: write(language), heard: write("en"), language, id: utterer.id };
    this.#readBacks.drop(utterer);
    if (intent.sure || intent.harmless) return this.#carryOut(utterer, command);
    // Talk that was only overheard is not worth interrupting for.
    return utterer.overheard ? plain("ignored", language) : this.#readBack(utterer, command);
  }

  async #carryOut(utterer: Utterer, { typed, heard, id }: Spoken): Promise<Answered> {
    const reply = await this.bot.handle({ ...utterer, id, overheard: false, input: { kind: "text", text: typed } });
    if (reply.outcome === "ignored") return { reply, aloud: "" };
    const shown = speakerFor(reply.language).text("voice-heard", { heard: typed });
    const text = [shown, reply.text].filter(Boolean).join("\n");
    return { reply: { ...reply, heard, text }, aloud: shortAnswer(reply, utterer.room.private) };
  }

  #readBack(utterer: Utterer, command: Spoken): Answered {
    const lines = [phrase("voice-heard", { heard: command.typed }), phrase("voice-confirm")];
    const { reply } = plain("confirm", command.language, ...lines);
    const buttons = [this.#readBacks.ask(utterer, command)];
    return { reply: { ...reply, heard: command.heard, buttons }, aloud: reply.text };
  }

  #settle(utterer: Utterer, pending: Spoken, yes: boolean): Promise<Answered> | Answered {
    this.#readBacks.drop(utterer);
    if (yes) return this.#carryOut(utterer, pending);
    const { reply } = plain("done", pending.language, phrase("voice-cancelled"));
    return { reply, aloud: reply.text };
  }
}
