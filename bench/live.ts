import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { instantOf } from "../core/drill/clock.js";
import { HOUR, MINUTE } from "../core/time.js";
import { type Figure, percentile } from "./figures.js";
import { startRig, type Trainee } from "./rig.js";
import { inCrowd } from "./workload.js";

const DRILLS = 5000;
const OPENED_A_SECOND = 100;
/** Eight minutes before the train arrives. */
const WINDOW_OPENS = 10 * HOUR + MINUTE;

/** Drills on running clocks, each with a train whose entry window opens a minute after the drill does. */
export async function live(): Promise<Figure[]> {
  const rig = await startRig();
  const began = performance.now();
  const alerts: Promise<{ room: Trainee["room"]; text: string; came: number }>[] = [];
  await inCrowd(DRILLS, async (index) => {
    await sleep(Math.max(0, began + (1000 * index) / OPENED_A_SECOND - performance.now()));
    const { room, say } = rig.newTrainee();
    await say("/drill titu guided start=10:00");
    await say("/post impiegat");
    await say("/train 21 from bucuresti to pitesti arrives 10:09 departs 10:15");
    alerts.push(room.next().then(({ text }) => ({ room, text, came: Date.now() })));
  });
  const came = await Promise.all(alerts);
  const megabytes = rig.peakMegabytes();

  const delays: number[] = [];
  await rig.stop(async (eventsIn) => {
    for (const alert of came) {
      assert.match(alert.text, /\b21\b/);
      const [first] = await eventsIn(alert.room);
      assert(first?.type === "started");
      delays.push(
        alert.came - instantOf({ time: first.at, since: first.instant, speed: 1, manual: false }, WINDOW_OPENS),
      );
    }
  });
  assert.ok(Math.min(...delays) >= 0, "An alert came early.");
  return [
    { name: `Peak memory with ${DRILLS} live drills, MB`, value: megabytes, most: 400 },
    { name: "Their alerts' lateness at p99, ms", value: percentile(delays, 0.99), most: 1000 },
  ];
}
