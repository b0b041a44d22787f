import assert from "node:assert/strict";
import { HOUR, MINUTE, makeTime } from "../core/time.js";
import type { Inspection, Trainee } from "./rig.js";

export const COMMANDS_A_TRAIN = 8;
const START = 10 * HOUR;

/** The trainee is Titu's impiegat, and the computer works both cabins. */
export async function openDrill(trainee: Trainee): Promise<void> {
  await trainee.say(`/drill titu guided manual start=${makeTime(START)}`);
  await trainee.say("/post impiegat");
}

/** Receives and sends trains, and gives each command's latency. Every command changes the drill. */
export async function workTrains(trainee: Trainee, count: number): Promise<number[]> {
  const latencies = [];
  for (let done = 0; done < count; done++) {
    const train = ++trainee.trains;
    const at = (minutes: number) => makeTime(START + ((train - 1) * 20 + minutes) * MINUTE);
    for (const command of [
      `/train ${train} from bucuresti to pitesti arrives ${at(10)} departs ${at(15)}`,
      "/wait 2",
      "/entry bucuresti 2",
      "/wait 11",
      "/release bucuresti",
      "/exit pitesti 2",
      "/wait 7",
      "/release pitesti",
    ]) {
      latencies.push(await trainee.say(command));
    }
  }
  return latencies;
}

/** A refusal is quicker than the work, so a run counts only if every command was carried out. */
export const checkAllDone =
  (trainees: Trainee[]): Inspection =>
  async (eventsIn) => {
    for (const { room, trains } of trainees) {
      const events = await eventsIn(room);
      const done = events.filter((event) => event.type === "waited" || (event.type === "acted" && event.person));
      assert.equal(done.length, trains * COMMANDS_A_TRAIN, room.shown.at(-1)?.text ?? "No reply came.");
    }
  };

/** Works through `count` jobs, 50 at a time. */
export async function inCrowd(count: number, job: (index: number) => Promise<unknown>): Promise<void> {
  let next = 0;
  await Promise.all(
    Array.from({ length: 50 }, async () => {
      while (next < count) await job(next++);
    }),
  );
}
