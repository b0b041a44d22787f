// `semafor models test`: measures the recognisers on a user's own recordings.
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { phrase } from "../../core/phrase.js";
import type { Chat } from "../conversation/port.js";
import { recognisersInUse } from "../voice/recognisers.js";
import { type Clip, type Fate, readClips, tryClip } from "./clips.js";
import { type Context, Refusal } from "./context.js";
import { createLog } from "./log.js";
import { withSession } from "./session.js";
import { MISUSE } from "./settings.js";

/** Runs a bot on data of its own, so that no one's drills are touched. */
export async function withScratchBot<T>(context: Context, use: (chat: Chat) => Promise<T>): Promise<T> {
  const directory = await mkdtemp(join(tmpdir(), "semafor-clips-"));
  const env = { ...context.env, SEMAFOR_RATE_LIMIT: "0" };
  try {
    return await withSession({ ...context, env, directory }, createLog(env, "warn"), ({ chat }) => use(chat));
  } finally {
    await rm(directory, { recursive: true, force: true });
  }
}

/** Prints each miss, then the counts by language and speaker. */
export async function measureClips(chat: Chat, clips: readonly Clip[], { speaker, print }: Context): Promise<void> {
  const groups = new Map<string, { fate: Fate; ms: number; isCommand: boolean }[]>();
  for (const [at, clip] of clips.entries()) {
    const { fate, heard, ms, problem } = await tryClip(chat, clip, `clip${at}`);
    const group = [clip.language, clip.speaker].filter(Boolean).join(", ");
    groups.set(group, [...(groups.get(group) ?? []), { fate, ms, isCommand: clip.expected !== undefined }]);
    if (["right", "right-read-back", "ignored"].includes(fate)) continue;
    const values = { file: clip.audio.name, heard: heard ?? "", expected: clip.expected ?? "-" };
    print(`  ${problem ? `${values.file}: ${problem}` : speaker.text(`models-test-${fate}`, values)}`);
  }
  for (const [group, results] of groups) {
    const count = (...fates: Fate[]) => results.filter(({ fate }) => fates.includes(fate)).length;
    const commands = results.filter(({ isCommand }) => isCommand).length;
    const median = results.map(({ ms }) => ms).sort((a, b) => a - b)[results.length >> 1] ?? 0;
    const right = { right: count("right", "right-read-back"), commands, readBack: count("right-read-back") };
    const rest = { done: count("done"), ignored: count("ignored"), other: results.length - commands };
    print(speaker.text("models-test-counts", { group, ...right, ...rest, ms: String(Math.round(median)) }));
  }
}

/** Each recogniser alone, then all together as the bot uses them; or only the one named. */
export async function testModels(context: Context, folder: string, only?: string): Promise<number> {
  const { speaker, print } = context;
  const available = recognisersInUse({ ...context.env, SEMAFOR_RECOGNISER: undefined });
  const chosen = available.filter((name) => name === (only ?? name));
  if (chosen.length === 0) throw new Refusal(phrase("models-test-absent", { name: only ?? "", available }), MISUSE);
  const clips = await readClips(folder, speaker.language);
  for (const name of chosen.length > 1 ? [...chosen, undefined] : chosen) {
    const own = clips.filter(({ language }) => name !== "estonian" || language === "et");
    print(speaker.text(name ? "models-test-alone" : "models-test-together", { name: name ?? "", clips: own.length }));
    const env = { ...context.env, SEMAFOR_RECOGNISER: name };
    await withScratchBot({ ...context, env }, (chat) => measureClips(chat, own, context));
  }
  return 0;
}
