import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { instantOf } from "../core/drill/clock.js";
import { MINUTE, parseTime } from "../core/time.js";
import { percentile, startRig } from "./rig.js";
import { inCrowd } from "./workload.js";

const DRILLS = 5000;
const OPENED_A_SECOND = 100;
const ENTRY_WINDOW = 8 * MINUTE;

/** Drills on running clocks, each with a train whose entry window opens a minute after the drill does. */
export async function live() {
  const rig = await startRig();
  const began = performance.now();
  const alerts = [];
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

  const delays = [];
  await rig.stop(async (eventsIn) => {
    for (const alert of came) {
      assert.match(alert.text, /\b21\b/);
      const [{ at, instant }] = await eventsIn(alert.room);
      delays.push(alert.came - instantOf({ time: at, since: instant, speed: 1 }, parseTime("10:09") - ENTRY_WINDOW));
    }
  });
  assert.ok(Math.min(...delays) >= 0, "An alert came early.");
  return [
    { name: `Peak memory with ${DRILLS} live drills, MB`, value: megabytes, most: 400 },
    { name: "Their alerts' lateness at p99, ms", value: percentile(delays, 0.99), most: 1000 },
  ];
}
