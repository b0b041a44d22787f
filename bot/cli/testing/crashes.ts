import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { HOUR, MINUTE, makeTime } from "../../../core/time.js";
import { openStore } from "../../store/store.js";
import { telegramStandIn } from "../../telegram/testing/stand-in.js";
import { startProgram, telegramSettings } from "./program.js";

const TRAINEES = 8;
const LONGEST_LIFE = 150;

/**
 * Kills the program at seeded moments while trainees move their drills on a minute at a time. Each waits for the reply
 * that names the next minute, so a command lost or applied twice, or a reply never sent, fails the run.
 */
export async function crashUnderTraffic(directory: string, kills: number, seed: number) {
  const telegram = await telegramStandIn();
  const start = () => startProgram(directory, [], { ...telegramSettings(telegram), SEMAFOR_RATE_LIMIT: "0" });
  let program = start();
  let going = true;
  let unconfirmed = 0;

  async function work(trainee) {
    const { name, room } = trainee;
    while (going) {
      room.tell(name, "/wait 1");
      const time = makeTime(10 * HOUR + ++trainee.sent * MINUTE);
      while (!(await room.next()).text.includes(time)) trainee.repeats++;
      trainee.answered++;
    }
  }

  try {
    const trainees = Array.from({ length: TRAINEES }, (_, index) => `trainee${index}`).map((name) => ({
      name,
      room: telegram.dm(name),
      sent: 0,
      answered: 0,
      repeats: 0,
    }));
    for (const { name, room } of trainees) room.tell(name, "/drill titu manual start=10:00");
    await program.until(() => trainees.every(({ room }) => room.unread().length > 0 || room.shown.length > 0));
    for (const trainee of trainees) void work(trainee);

    for (const share of fc.sample(fc.noBias(fc.nat(LONGEST_LIFE)), { seed, numRuns: kills })) {
      await sleep(share);
      await program.stop("SIGKILL");
      unconfirmed += telegram.unconfirmed.length;
      const menus = telegram.calls.setMyCommands;
      program = start();
      await program.until(() => telegram.calls.setMyCommands > menus);
    }
    going = false;
    await program.until(() => trainees.every(({ sent, answered }) => sent === answered), 20_000);
    await program.stop();

    const store = await openStore(directory);
    try {
      for (const { room, answered } of trainees) {
        const events = await store.drills.history((await store.rooms.get(room.id)).drills[0]);
        assert.equal(events.filter(({ type }) => type === "waited").length, answered);
      }
    } finally {
      await store.close();
    }
    const total = (key) => trainees.reduce((sum, trainee) => sum + trainee[key], 0);
    return { kills, answered: total("answered"), unconfirmed, repeatedReplies: total("repeats") };
  } finally {
    await program.stop("SIGKILL");
    await telegram.close();
  }
}
