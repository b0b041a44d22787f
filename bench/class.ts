import assert from "node:assert/strict";
import { createBot } from "../bot/cli/bot.js";
import { catalogue } from "../bot/cli/features.js";
import { startProgram, telegramSettings } from "../bot/cli/testing/program.js";
import { CLASS_LIMITS } from "../bot/features/class/class.js";
import { telegramStandIn } from "../bot/frontends/telegram/testing/stand-in.js";
import type { Result } from "../bot/store/documents.js";
import { openStore } from "../bot/store/store.js";
import { type Figure, median } from "./figures.js";
import { newDirectory } from "./rig.js";

const STARTS = 5;

/** Every drill of the course, guided and as an exam. */
const resultsOf = (trainee: number): Result[] =>
  catalogue.course().flatMap(({ id, posts, rules }, index) =>
    (["guided", "exam"] as const).map((mode) => {
      const score = 100 - 5 * ((trainee * 7 + index * 3 + mode.length) % 9);
      const breaches = rules.slice(0, (100 - score) / 10);
      const ended = { endedAt: Date.now(), ending: "finished", score, passed: score >= 80 } as const;
      return { drill: `${trainee}/${index}/${mode}`, name: id, room: "terminal:main", mode, posts, breaches, ...ended };
    }),
  );

async function fullClass(instructor: string): Promise<string> {
  const directory = newDirectory();
  const store = await openStore(directory);
  const bot = await createBot({ store, log: console });
  const say = (id: string, name: string, text: string) =>
    bot.handle({ room: { id: "terminal:main", private: false }, sender: { id, name }, input: { kind: "text", text } });
  const [join = ""] = /\/class join \S+/.exec((await say(instructor, "ana", "/class new Titu")).text) ?? [];
  for (const number of [1, 2, 3, 4, 5]) await say(instructor, "ana", `/homework ${number} exam due in 5 days`);
  for (let number = 1; number <= CLASS_LIMITS.trainees; number++) {
    const id = `terminal:${number}`;
    assert.equal((await say(id, `Trainee ${number}`, join)).outcome, "done");
    await store.people.update(id, (profile) => ({ ...profile, results: resultsOf(number) }));
  }
  await bot.close();
  await store.close();
  return directory;
}

/** From the instructor's message to the last part of the reply. After a start, every trainee is read from disk. */
export async function classTable(): Promise<Figure[]> {
  const telegram = await telegramStandIn();
  const room = telegram.dm("ana");
  const directory = await fullClass(room.id);
  async function timed(text: string): Promise<number> {
    const began = performance.now();
    room.tell("ana", text);
    const files = [];
    for (let isLast = false; !isLast; ) {
      const shown = await room.next();
      files.push(...shown.files);
      isLast = shown.text !== "";
    }
    assert(files.some(({ data }) => data.includes(`Trainee ${CLASS_LIMITS.trainees}`)));
    assert.equal(files[0]?.kind, text === "/class" ? "picture" : "document");
    return performance.now() - began;
  }

  const [first, later, csv]: [number[], number[], number[]] = [[], [], []];
  for (let start = 0; start < STARTS; start++) {
    const program = startProgram(directory, [], telegramSettings(telegram));
    try {
      room.tell("ana", "/help");
      await room.next();
      first.push(await timed("/class"));
      for (let again = 0; again < 3; again++) later.push(await timed("/class"));
      csv.push(await timed("/class csv"));
    } finally {
      await program.stop();
    }
  }
  await telegram.close();
  const size = `${CLASS_LIMITS.trainees} trainees with ${resultsOf(0).length} results each`;
  return [
    { name: `The table of ${size}, as text and picture, ms`, value: median(later), most: 1000 },
    { name: "The same, first after a start, ms", value: median(first), most: 1000 },
    { name: "The same as CSV, ms", value: median(csv), most: 1000 },
  ];
}
