import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { type Figure, median } from "./figures.js";
import { startRig } from "./rig.js";
import { checkAllDone, openDrill, workTrains } from "./workload.js";

const SLOW_MS = 6000;
const ROUNDS = 3;

/** One chat works its trains while another's command takes six seconds, as a long transcription does. */
export async function slow(): Promise<Figure[]> {
  const rig = await startRig();
  rig.telegram.downloadMs = SLOW_MS;
  const [worker, dawdler] = [rig.newTrainee(), rig.newTrainee()];
  await openDrill(worker);
  await workTrains(worker, 3);

  const [own, beside]: [number[], number[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    const began = performance.now();
    dawdler.room.sendFile(dawdler.name, { name: "register.csv", data: Buffer.from("a,b") }, "/audit");
    const answered = dawdler.room.next().then(() => own.push(performance.now() - began));
    // The first round's next command comes with the slow one, and the others' just after it.
    if (round > 0) await sleep(5 * round);
    while (performance.now() - began < SLOW_MS - 500) {
      beside.push(...(await workTrains(worker, 1)));
      await sleep(400);
    }
    await answered;
  }
  await rig.stop(checkAllDone([worker]));
  assert(Math.min(...own) >= SLOW_MS, "The slow command did not wait for its file.");
  return [
    { name: "A slow command, ms", value: median(own) },
    { name: "Another chat's command meanwhile, median, ms", value: median(beside) },
    { name: "Another chat's command meanwhile, worst, ms", value: Math.max(...beside), most: 300 },
  ];
}
