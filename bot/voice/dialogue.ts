import { LRUCache } from "lru-cache";
import { type Phrase, phrase } from "../../core/phrase.js";
import { askerKey, type Incoming, type Outcome, plainReply, type Reply } from "../conversation/port.js";
import type { Language } from "../formats/languages.js";
import { speakerFor } from "../language/speaker.js";
import type { AudioThread } from "./audio-thread.js";
import { settingFor } from "./grammar/room.js";
import type { Heard, Hearing, Recording } from "./hearing.js";
import type { Context, VoiceHost } from "./host.js";
import { MAX_MEGABYTES, MAX_QUEUED_EACH, MAX_SECONDS } from "./limits.js";
import { VoiceProblem } from "./problem.js";
import { shortAnswer } from "./short-answer.js";
import { understandSpeech } from "./understand.js";

/** Who speaks, and where. */
export type Utterer = Omit<Incoming, "input">;

export interface Answered {
  readonly reply: Reply;
  /** The short answer, to be said in the reply's language. Empty where nothing is worth saying. */
  readonly aloud: string;
}

/** Asked between hearing the words and acting on them. A no leaves them unanswered. */
export type Accepts = (heard: readonly Heard[]) => Promise<boolean>;

type Fetch = () => Promise<Recording["audio"]>;

/** A message's commands as `heard` gives them. There /status stands alone, whatever was asked: `understood` has the rest. */
const heardIn = ({ understood }: Reply) =>
  understood?.map((command) => command.replace(/^(\/status) .*/, "$1")).join(" · ") || undefined;

function plain(outcome: Outcome, language: Language, ...lines: Phrase[]): Answered {
  const text = lines.map(speakerFor(language).say).join("\n");
  return { reply: plainReply(language, outcome, text), aloud: "" };
}

/** Takes an utterance from its sound to its answer. */
export class Dialogue {
  readonly #inHand = new Map<string, number>();
  /** What each person said and was then asked to confirm. */
  readonly #readBack = new LRUCache<string, string>({ max: 10_000 });

  constructor(
    private readonly bot: VoiceHost,
    private readonly audioThread: AudioThread,
  ) {}

  async hear(utterer: Utterer, fetch: Fetch, accepts?: Accepts): Promise<Answered> {
    let language: Language = "en";
    try {
      const context = await this.bot.context(utterer);
      language = context.language;
      const { heard, failures } = await this.#listen(utterer, context, fetch);
      for (const cause of failures) this.bot.log.warn({ cause }, "A recogniser failed, so another was used");
      if (heard && accepts && !(await accepts(heard))) return plain("ignored", language);
      return heard ? await this.#answer(utterer, heard) : plain("ignored", language, phrase("voice-silence"));
    } catch (error) {
      const { kind, detail } = error instanceof VoiceProblem ? error : new VoiceProblem("failed");
      if (kind === "failed") this.bot.log.error({ err: error }, "A voice message failed");
      if (utterer.overheard) return plain("ignored", language);
      const values = { detail, seconds: MAX_SECONDS, megabytes: MAX_MEGABYTES };
      return plain("invalid", language, phrase(`voice-${kind}`, values));
    }
  }

  /** A text or a button. Where it confirms a spoken command, it is answered as that command would have been. */
  async read(incoming: Incoming): Promise<Answered> {
    const reply = await this.bot.handle(incoming);
    const heard = this.#readBack.get(askerKey(incoming));
    if (reply.understood) this.#readBack.delete(askerKey(incoming));
    if (!heard || heard !== heardIn(reply)) return { reply, aloud: "" };
    return { reply: { ...reply, heard }, aloud: shortAnswer(reply, incoming.room.private) };
  }

  async #listen({ sender, overheard }: Utterer, context: Context, fetch: Fetch): Promise<Hearing> {
    const own = this.#inHand.get(sender.id) ?? 0;
    if (own >= MAX_QUEUED_EACH) throw new VoiceProblem("busy");
    this.#inHand.set(sender.id, own + 1);
    try {
      const setting = settingFor(this.bot, sender, context);
      return await this.audioThread.hear({ audio: await fetch(), setting, commandsOnly: overheard });
    } finally {
      const left = (this.#inHand.get(sender.id) ?? 1) - 1;
      if (left > 0) this.#inHand.set(sender.id, left);
      else this.#inHand.delete(sender.id);
    }
  }

  async #answer(utterer: Utterer, words: readonly Heard[]): Promise<Answered> {
    let shown: Phrase | undefined;
    const input = { kind: "text", text: words[0]?.text ?? "" } as const;
    const reply = await this.bot.handleAs({ ...utterer, input }, async ({ overheard = false }, open) => {
      const speech = await understandSpeech(words, overheard, open);
      shown = speech.shown;
      return speech.understanding;
    });
    const heard = heardIn(reply);
    this.#readBack.set(askerKey(utterer), reply.outcome === "confirm" ? heard : undefined);
    const text = [shown && speakerFor(reply.language).say(shown), reply.text].filter(Boolean).join("\n");
    const aloud = reply.outcome === "ignored" ? "" : shortAnswer(reply, utterer.room.private);
    return { reply: { ...reply, text, ...(heard && { heard }) }, aloud };
  }
}
