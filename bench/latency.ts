import assert from "node:assert/strict";
import { startProgram } from "../bot/cli/testing/program.js";
import { type Figure, median, percentile } from "./figures.js";
import { newDirectory, startRig } from "./rig.js";
import { checkAllDone, openDrill, workTrains } from "./workload.js";

/** From starting the process on new data to the prompt after the greeting. */
export async function prompt(): Promise<Figure[]> {
  const times: number[] = [];
  const bare: number[] = [];
  for (let run = 0; run < 11; run++) {
    const spawned = performance.now();
    await startProgram(newDirectory(), [], {}, ["--eval", ""]).ended;
    bare.push(performance.now() - spawned);
    const began = performance.now();
    const program = startProgram(newDirectory(), ["chat", "--name", "ana"]);
    await program.until(() => program.seen.out.includes("ana> "));
    times.push(performance.now() - began);
    await program.stop();
  }
  return [
    { name: "Node with nothing to run, ms", value: median(bare) },
    { name: "Terminal prompt, ms", value: median(times), most: 500 },
  ];
}

/** If pictures were drawn on the thread that answers, a command would often wait as long as a picture takes. */
export async function pictures(): Promise<Figure[]> {
  const rig = await startRig();
  const [worker, viewer] = [rig.newTrainee(), rig.newTrainee()];
  for (const trainee of [worker, viewer]) await openDrill(trainee);
  await workTrains(worker, 13);
  await viewer.say("/panel");
  const alone = await workTrains(worker, 13);

  const drawings = [];
  let beside: number[] | undefined;
  const working = workTrains(worker, 13).then((latencies) => {
    beside = latencies;
  });
  while (!beside) {
    // Each panel differs from the last, so that none comes from a cache.
    await viewer.say("/wait 1");
    drawings.push(await viewer.say("/panel"));
    assert.equal(viewer.room.shown.at(-1)?.files[0]?.kind, "picture");
  }
  await working;
  await rig.stop(checkAllDone([worker]));
  return [
    { name: "A panel picture, ms", value: median(drawings) },
    { name: "A command alone, p99, ms", value: percentile(alone, 0.99) },
    { name: "A command while another chat draws panels, p99, ms", value: percentile(beside, 0.99) },
  ];
}
