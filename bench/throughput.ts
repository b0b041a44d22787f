import { type Figure, median, percentile } from "./figures.js";
import { startRig } from "./rig.js";
import { COMMANDS_A_TRAIN, checkAllDone, openDrill, workTrains } from "./workload.js";

const CHATS = 50;
const TRAINS = 1;
/** Both bots get faster for some thousands of commands, as their code is compiled. */
const WARM_UP_ROUNDS = 8;
const ROUNDS = 15;
const TELEGRAM_SENDS = 30;
const DISCORD_REQUESTS = 50;

async function prepare(bot: "baseline" | "semafor") {
  const rig = await startRig(bot);
  const trainees = Array.from({ length: CHATS }, rig.newTrainee);
  await Promise.all(trainees.map(openDrill));
  async function round() {
    const began = performance.now();
    const latencies = (await Promise.all(trainees.map((trainee) => workTrains(trainee, TRAINS)))).flat();
    return { rate: (1000 * latencies.length) / (performance.now() - began), p99: percentile(latencies, 0.99) };
  }
  for (let done = 0; done < WARM_UP_ROUNDS; done++) await round();
  const rounds: { rate: number; p99: number }[] = [];
  const warm = rig.cpuMs();
  const figures = () => ({
    rate: median(rounds.map(({ rate }) => rate)),
    p99: median(rounds.map(({ p99 }) => p99)),
    cpu: (rig.cpuMs() - warm) / (rounds.length * CHATS * TRAINS * COMMANDS_A_TRAIN),
  });
  return { round, rounds, figures, stop: () => rig.stop(checkAllDone(trainees)) };
}

export async function throughput(): Promise<Figure[]> {
  const bots = [await prepare("baseline"), await prepare("semafor")] as const;
  // In turn, so that whatever else the machine does falls on both.
  for (let round = 0; round < ROUNDS; round++) for (const bot of bots) bot.rounds.push(await bot.round());
  const [baseline, semafor] = [bots[0].figures(), bots[1].figures()];
  for (const bot of bots) await bot.stop();
  return [
    { name: "Baseline, commands a second", value: baseline.rate },
    { name: "Semafor, commands a second", value: semafor.rate },
    { name: "Semafor's rate over the baseline's", value: semafor.rate / baseline.rate, least: 0.8 },
    { name: "Baseline, processor time a command, ms", value: baseline.cpu },
    { name: "Semafor, processor time a command, ms", value: semafor.cpu },
    { name: "Baseline p99, ms", value: baseline.p99 },
    { name: "Semafor p99, ms", value: semafor.p99 },
    { name: "Semafor's p99 over the baseline's", value: semafor.p99 / baseline.p99, most: 1.5 },
    { name: `Semafor's rate over Telegram's ${TELEGRAM_SENDS} sends a second`, value: semafor.rate / TELEGRAM_SENDS },
    {
      name: `Semafor's rate over Discord's ${DISCORD_REQUESTS} requests a second`,
      value: semafor.rate / DISCORD_REQUESTS,
    },
  ];
}
