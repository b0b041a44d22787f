import assert from "node:assert/strict";
import { cpSync, rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import type { DrillEvent } from "../../../core/drill/state.js";
import type { TelegramRoom } from "../../frontends/telegram/testing/room.js";
import { telegramStandIn } from "../../frontends/telegram/testing/stand-in.js";
import { openStore } from "../../store/store.js";
import { type Program, startProgram, telegramSettings } from "./program.js";

const WORKERS_AT_ONCE = 6;
const UNANSWERED_EACH = 3;
/** Enough for a drill to write archive files. A new worker then takes over, so that kills also meet `/drill`. */
const COMMANDS_EACH = 100;
const LONGEST_TRAFFIC_MS = 150;
/** One command in so many comes after a slow one, and so waits in the stored inbox. */
const SLOW_EVERY = 10;
const SLOW_MS = 150;

/** A drill whose three alerts fall due about one, two and three seconds later. */
const WATCHED_DRILL = [
  "/drill titu start=10:00",
  "/post impiegat",
  "/train 7 on 3 to pitesti departs 10:03",
  "/speed 60",
];
const ALERTS = { "window-opened": "window is open", "hold-foreseen": "about to be held", "train-held": "is held at" };

/** A worker's command 0 starts a drill at 10:00 and each later one waits a minute, so a reply's time names its command. */
const answersIn = (room: TelegramRoom): number[] =>
  room.shown.flatMap(({ text }) => {
    const [, hours, minutes] = /\b(\d\d):(\d\d)\b/.exec(text) ?? [];
    return hours ? [(Number(hours) - 10) * 60 + Number(minutes)] : [];
  });

const answeredIn = (room: TelegramRoom): number => Math.max(-1, ...answersIn(room)) + 1;

const timesAlerted = (room: TelegramRoom): number[] =>
  Object.values(ALERTS).map((words) => room.shown.filter(({ text }) => text.includes(words)).length);

/** Each room's stored events, and the inbox's length. It opens a copy, so that the next start still meets what the kill left. */
async function storedEvents(directory: string, bot: number, rooms: TelegramRoom[]) {
  const copy = `${directory}-copy`;
  cpSync(directory, copy, { recursive: true });
  const complain = (_details: object, message: string) => assert.fail(message);
  const store = await openStore(copy, { log: { warn: complain, error: complain } });
  const events = new Map<TelegramRoom, DrillEvent[]>();
  for (const room of rooms) {
    const drills = (await store.rooms.get(room.id))?.drills ?? [];
    events.set(room, (await Promise.all(drills.map((drill) => store.drills.history(drill)))).flat());
  }
  const inbox = await store.inbox.get(`telegram:${bot}`);
  await store.close();
  rmSync(copy, { recursive: true });
  return { stored: (room: TelegramRoom) => events.get(room) ?? [], inInbox: inbox?.waiting.length ?? 0 };
}

const alertsIn = (events: DrillEvent[]): string[] =>
  events
    .flatMap((fact) => (fact.type === "railway" ? (fact.event as { type: string }).type : []))
    .filter((type) => type in ALERTS);

const commandsIn = (events: DrillEvent[]): number =>
  events.filter(({ type }) => type === "started" || type === "waited").length;

const sum = (counts: number[]) => counts.reduce((total, count) => total + count, 0);

/**
 * Kills the compiled program at seeded moments, under commands and alerts. It fails if a command that was answered is
 * not on disk after a kill, if anything is applied twice, or if a reply or an alert never comes.
 */
export async function crashUnderTraffic(directory: string, kills: number, seed: number) {
  const telegram = await telegramStandIn();
  telegram.downloadMs = SLOW_MS;
  const start = () => startProgram(directory, [], { ...telegramSettings(telegram), SEMAFOR_RATE_LIMIT: "0" });
  const workers: { name: string; room: TelegramRoom; sent: number }[] = [];
  const watchers: TelegramRoom[] = [];
  const replies = () => sum(workers.map(({ room }) => answersIn(room).length));
  let killsBeforeReply = 0;
  let killsWithInbox = 0;
  let program: Program | undefined;

  function feedWorkers() {
    while (workers.filter(({ sent }) => sent < COMMANDS_EACH).length < WORKERS_AT_ONCE) {
      const name = `worker${workers.length}`;
      workers.push({ name, room: telegram.dm(name), sent: 0 });
    }
    for (const worker of workers.filter(({ sent }) => sent < COMMANDS_EACH)) {
      while (worker.sent < Math.min(COMMANDS_EACH, answeredIn(worker.room) + UNANSWERED_EACH)) {
        if (worker.sent % SLOW_EVERY === 2) {
          worker.room.sendFile(worker.name, { name: "book.csv", data: Buffer.from("a,b") }, "/audit");
        }
        worker.room.tell(worker.name, worker.sent++ === 0 ? "/drill titu manual start=10:00" : "/wait 1");
      }
    }
  }

  function addWatcher() {
    const name = `watcher${watchers.length}`;
    const room = telegram.dm(name);
    watchers.push(room);
    for (const command of WATCHED_DRILL) room.tell(name, command);
  }

  async function stop(running: Program, signal: NodeJS.Signals) {
    assert.doesNotMatch((await running.stop(signal)).err, /"level":"(error|fatal)"/);
    return storedEvents(directory, telegram.me.id, [...workers.map(({ room }) => room), ...watchers]);
  }

  try {
    let startMs = 0;
    for (const [kill, moment] of fc.sample(fc.noBias(fc.nat(999)), { seed, numRuns: kills }).entries()) {
      const [before, began] = [replies(), performance.now()];
      program = start();
      addWatcher();
      const traffic = setInterval(feedWorkers, 2);
      try {
        // Every tenth kill falls in the second half of a start, while the store recovers from the kill before.
        if (kill % 10 === 9) await sleep(startMs * (0.5 + moment / 2000));
        else {
          await program.until(() => replies() > before);
          startMs = performance.now() - began;
          await sleep((LONGEST_TRAFFIC_MS * moment) / 1000);
        }
      } finally {
        clearInterval(traffic);
      }
      const { stored, inInbox } = await stop(program, "SIGKILL");
      if (inInbox > 0) killsWithInbox++;
      const unanswered = workers.map(({ name, room, sent }) => {
        const [kept, answered] = [commandsIn(stored(room)), answeredIn(room)];
        assert(answered <= kept && kept <= sent, `Kill ${kill}: ${name} sent ${sent}, saw ${answered}, has ${kept}`);
        return kept - answered;
      });
      if (sum(unanswered) > 0) killsBeforeReply++;
    }

    program = start();
    await program.until(() => workers.every(({ room, sent }) => new Set(answersIn(room)).size === sent), 30_000);
    await program.until(() => watchers.flatMap(timesAlerted).every((times) => times > 0), 30_000);
    const { stored } = await stop(program, "SIGTERM");
    for (const { room, sent } of workers) assert.equal(commandsIn(stored(room)), sent);
    for (const room of watchers) assert.deepEqual(alertsIn(stored(room)), Object.keys(ALERTS));

    const [commands, alerts] = [sum(workers.map(({ sent }) => sent)), watchers.flatMap(timesAlerted)];
    const repeated = { replies: replies() - commands, alerts: sum(alerts) - alerts.length };
    return { kills, killsBeforeReply, killsWithInbox, commands, alerts: alerts.length, repeated };
  } finally {
    await program?.stop("SIGKILL");
    await telegram.close();
  }
}
