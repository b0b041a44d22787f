import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Program, startProgram, telegramSettings } from "../bot/cli/testing/program.js";
import type { TelegramRoom } from "../bot/frontends/telegram/testing/room.js";
import { telegramStandIn } from "../bot/frontends/telegram/testing/stand-in.js";
import { shipped } from "../bot/paths.js";
import { openStore } from "../bot/store/store.js";
import type { DrillEvent } from "../core/drill/state.js";

export interface Trainee {
  readonly name: string;
  readonly room: TelegramRoom;
  /** Resolves with the milliseconds until the reply. */
  say(text: string): Promise<number>;
  trains: number;
}

/** Looks at the stored events of each room's latest drill. */
export type Inspection = (eventsIn: (room: TelegramRoom) => Promise<DrillEvent[]>) => Promise<void>;

export type Rig = Awaited<ReturnType<typeof startRig>>;

const BASELINE = ["--import", import.meta.resolve("tsx"), shipped("bench", "baseline.ts")];

const scratch = mkdtempSync(join(process.env.BENCH_DIR ?? tmpdir(), "semafor-bench-"));
const programs: Program[] = [];
process.on("exit", () => {
  for (const program of programs) program.child.kill("SIGKILL");
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
});

export const newDirectory = (): string => join(mkdtempSync(join(scratch, "bot-")), "data");

/** Semafor or the baseline as a process of its own, polling a Telegram stand-in in this one. */
export async function startRig(bot: "semafor" | "baseline" = "semafor") {
  const telegram = await telegramStandIn();
  const directory = newDirectory();
  const script = bot === "baseline" ? BASELINE : undefined;
  const program = startProgram(directory, [], { ...telegramSettings(telegram), SEMAFOR_RATE_LIMIT: "0" }, script);
  programs.push(program);
  await program.until(() => telegram.calls.getUpdates);
  let people = 0;

  return {
    telegram,
    /** A person in a private chat of their own. */
    newTrainee(): Trainee {
      const name = `trainee${++people}`;
      const room = telegram.dm(name);
      async function say(text: string): Promise<number> {
        const began = performance.now();
        room.tell(name, text);
        await room.next();
        return performance.now() - began;
      }
      return { name, room, say, trains: 0 };
    },
    /** Linux only. */
    peakMegabytes: () =>
      Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${program.child.pid}/status`, "utf8"))?.[1]) / 1024,
    /** The processor time of all its threads so far. Linux only, which counts it in hundredths of a second. */
    cpuMs() {
      const fields = readFileSync(`/proc/${program.child.pid}/stat`, "utf8").split(") ")[1]?.split(" ") ?? [];
      return 10 * (Number(fields[11]) + Number(fields[12]));
    },
    /** Stops the bot, and lets `read` look at the events of its rooms' drills. */
    async stop(read: Inspection) {
      // Checked first, since the bot's last confirmation may cut off the poll that it has just given up.
      if (telegram.refusals.length > 0) throw new Error(telegram.refusals.join("\n"));
      await program.stop();
      await telegram.close();
      if (bot === "baseline") return;
      const store = await openStore(directory);
      await read(async (room) => store.drills.history((await store.rooms.get(room.id))?.drills?.at(-1) ?? ""));
      await store.close();
    },
  };
}
