// Carries out what is heard for sure, and reads back what would change something and is in doubt.
import { type Action, command, type Phrase, phrase } from "../../core/phrase.js";
import type { Context } from "../conversation/context.js";
import { actionIn } from "../conversation/replies/frame.js";
import { yesOrNo } from "../conversation/understanding/answers.js";
import { offer } from "../conversation/understanding/offer.js";
import type { Understanding } from "../conversation/understanding/order.js";
import type { Open } from "../conversation/understanding/parsed.js";
import { understandText } from "../conversation/understanding/text.js";
import { onlyLooks } from "../language/sentences/read.js";
import { type Candidate, candidateOf } from "./candidates.js";
import type { Heard } from "./hearing.js";

export interface SpeechUnderstood {
  readonly understanding: Understanding;
  /** What the reply should open with, to show what was heard. */
  readonly shown?: Phrase | undefined;
}

const MOST_QUOTED = 300;

const quoted = (words: string) => phrase("voice-heard", { heard: words.slice(0, MOST_QUOTED) });

const written = ({ speaker }: Context, actions: readonly Action[]) =>
  phrase("voice-heard", { heard: actions.map((action) => speaker.say(command(action))).join(" · ") });

const readBack = (context: Context, actions: readonly Action[]): SpeechUnderstood => ({
  understanding: { reply: offer(context, actions, [written(context, actions), phrase("voice-confirm")]) },
});

function ignored({ composer }: Context, lines: Phrase[], shown?: Phrase): SpeechUnderstood {
  return { understanding: { reply: composer.reply({ outcome: "ignored", lines }) }, shown };
}

/** Words that no recogniser wrote freely are not worth quoting, so the reply shows their commands. */
async function asTyped(text: string, open: Open, isFree = false): Promise<SpeechUnderstood> {
  const understanding = await understandText(text, false, open);
  if (isFree) return { understanding, shown: quoted(text) };
  if ("reply" in understanding) return { understanding };
  const { context } = understanding;
  const orders = understanding.orders.map((order) => ({ ...order, meant: undefined }));
  return { understanding: { context, orders }, shown: written(context, orders.map(actionIn)) };
}

/** A doubtful yes would carry out a doubtful command, while a doubtful no does no harm. */
function answerIn(heard: readonly Heard[]): "yes" | "no" | "doubtful" | undefined {
  const answers = heard.map(({ text, reading }) => {
    const meaning = reading?.meaning;
    return yesOrNo(text) ?? (meaning?.kind === "answer" ? (meaning.yes ? "doubtful" : "no") : undefined);
  });
  const [first] = heard;
  // A noise that the grammar takes for an answer does not outweigh a sentence that was heard freely.
  if (first?.free && first.text && !answers[0]) return undefined;
  if (answers.includes("no")) return "no";
  if (answers.some((answer, at) => answer === "yes" && (heard[at]?.sure || heard[at]?.free))) return "yes";
  return answers.some(Boolean) ? "doubtful" : undefined;
}

/** A hint gives a step away, so it takes a free transcript to ask for one unconfirmed, and in an exam it costs points. */
function changesNothing({ orders, context }: Candidate, isFree: boolean): boolean {
  const mayAsk = isFree && context.view?.drill.setup.mode !== "exam";
  return orders.every((order) => (mayAsk ? onlyLooks(order) : order.row.harmless));
}

/** `heard` has each recogniser's words, the most trusted first. */
export async function understandSpeech(
  heard: readonly Heard[],
  overheard: boolean,
  open: Open,
): Promise<SpeechUnderstood> {
  const asker = open();
  const awaited = asker.services.memory.awaited(asker.received);
  const answer = awaited && answerIn(heard);
  if (answer === "no" || (answer === "yes" && awaited?.kind === "yes")) return asTyped(answer, open);
  if (answer && awaited.kind === "yes") return readBack(open([awaited.language]), awaited.actions);

  const candidates = await Promise.all(heard.map((one) => candidateOf(asker, one)));
  const at = candidates.findIndex(Boolean);
  const best = candidates[at];
  const words = heard.find(({ free, text }) => free && text)?.text;
  if (!best) return ignored(asker, [phrase("voice-no-command")], words ? quoted(words) : undefined);

  const isAgreed = candidates.some(
    (other) => other && other !== best && `${other.understood}` === `${best.understood}`,
  );
  // A recogniser that heard other words casts doubt, even if they made no sense.
  const isSure = isAgreed || (best.sure && heard.length === 1);
  // Talk that was only overheard is not worth interrupting for, and its sentences are not meant for the bot.
  if (overheard && !(isSure && heard[at]?.reading)) return ignored(asker, []);
  if (!isSure && !changesNothing(best, heard[at]?.free === true)) return readBack(best.context, best.actions);
  return asTyped(best.text, open, best.text === words);
}
