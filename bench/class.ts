import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createBot } from "../bot/cli/bot.js";
import { catalogue } from "../bot/cli/features.js";
import { type Program, startProgram, telegramSettings } from "../bot/cli/testing/program.js";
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

/** Linux only: the time that all of a process's threads have spent running, which a busy machine changes little. */
function processorMs(pid: number | undefined): number {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1]?.split(" ").slice(11, 13) ?? [];
  return (Number(user) + Number(system)) * 10;
}

interface Timing {
  readonly clock: number;
  readonly processor: number;
}

const figuresOf = (name: string, timings: readonly Timing[]): Figure[] => [
  { name: `${name}, ms`, value: median(timings.map(({ clock }) => clock)), most: 1000 },
  { name: `${name}, processor ms`, value: median(timings.map(({ processor }) => processor)) },
];

/** From the instructor's message to the last part of the reply. After a start, every trainee is read from disk. */
export async function classTable(): Promise<Figure[]> {
  const telegram = await telegramStandIn();
  const room = telegram.dm("ana");
  const directory = await fullClass(room.id);
  async function timed(text: string, { child }: Program): Promise<Timing> {
    const [began, used] = [performance.now(), processorMs(child.pid)];
    room.tell("ana", text);
    const files = [];
    for (let isLast = false; !isLast; ) {
      const shown = await room.next();
      files.push(...shown.files);
      isLast = shown.text !== "";
    }
    assert(files.some(({ data }) => data.includes(`Trainee ${CLASS_LIMITS.trainees}`)));
    assert.equal(files[0]?.kind, text === "/class" ? "picture" : "document");
    return { clock: performance.now() - began, processor: processorMs(child.pid) - used };
  }

  const [first, later, csv]: [Timing[], Timing[], Timing[]] = [[], [], []];
  for (let start = 0; start < STARTS; start++) {
    const program = startProgram(directory, [], telegramSettings(telegram));
    try {
      // A rule is found only once the search index, which a start builds, is ready.
      room.tell("ana", "/rule when is a barrier closed");
      await room.next();
      first.push(await timed("/class", program));
      for (let again = 0; again < 3; again++) later.push(await timed("/class", program));
      csv.push(await timed("/class csv", program));
    } finally {
      await program.stop();
    }
  }
  await telegram.close();
  return [
    ...figuresOf("A full class's table", later),
    ...figuresOf("Its first table after a start", first),
    ...figuresOf("Its table as CSV", csv),
  ];
}
