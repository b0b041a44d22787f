import type { Figure } from "./figures.js";
import { type Rig, startRig, type Trainee } from "./rig.js";
import { COMMANDS_A_TRAIN, checkAllDone, inCrowd, openDrill, workTrains } from "./workload.js";

const TRAINEES = 8;
const SHORT_HISTORY = 10;
const FEW_DRILLS = 200;
const MEASURED_TRAINS = 2;

async function trainedUp(rig: Rig, trains: number) {
  const trainees = Array.from({ length: TRAINEES }, rig.newTrainee);
  await Promise.all(trainees.map((trainee) => openDrill(trainee).then(() => workTrains(trainee, trains))));
  return trainees;
}

/** The mean milliseconds of a command in each group. One is sent at a time, and the groups take turns. */
async function costs(first: Trainee[], second: Trainee[]): Promise<[number, number]> {
  const totals: [number, number] = [0, 0];
  for (let turn = 0; turn < TRAINEES * MEASURED_TRAINS; turn++) {
    for (const side of [0, 1] as const) {
      const trainee = (side === 0 ? first : second)[turn % TRAINEES];
      for (const latency of trainee ? await workTrains(trainee, 1) : []) totals[side] += latency;
    }
  }
  const commands = TRAINEES * MEASURED_TRAINS * COMMANDS_A_TRAIN;
  return [totals[0] / commands, totals[1] / commands];
}

async function crowded(drills: number) {
  const rig = await startRig();
  await inCrowd(drills - TRAINEES, () => openDrill(rig.newTrainee()));
  return { rig, trainees: await trainedUp(rig, SHORT_HISTORY) };
}

export async function history(): Promise<Figure[]> {
  const rig = await startRig();
  const groups = [await trainedUp(rig, SHORT_HISTORY), await trainedUp(rig, 10 * SHORT_HISTORY)] as const;
  const [short, long] = await costs(...groups);
  await rig.stop(checkAllDone(groups.flat()));
  return [
    { name: `A command after ${SHORT_HISTORY * COMMANDS_A_TRAIN} others in its drill, ms`, value: short },
    { name: `A command after ${10 * SHORT_HISTORY * COMMANDS_A_TRAIN} others in its drill, ms`, value: long },
    { name: "Cost with ten times the history", value: long / short, most: 1.2 },
  ];
}

export async function drills(): Promise<Figure[]> {
  const [small, large] = [await crowded(FEW_DRILLS), await crowded(10 * FEW_DRILLS)];
  const [few, many] = await costs(small.trainees, large.trainees);
  for (const { rig, trainees } of [small, large]) await rig.stop(checkAllDone(trainees));
  return [
    { name: `A command among ${FEW_DRILLS} stored drills, ms`, value: few },
    { name: `A command among ${10 * FEW_DRILLS} stored drills, ms`, value: many },
    { name: "Cost with ten times the drills", value: many / few, most: 1.2 },
  ];
}
