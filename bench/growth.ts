import { startRig } from "./rig.js";
import { COMMANDS_A_TRAIN, checkAllDone, inCrowd, openDrill, workTrains } from "./workload.js";

const TRAINEES = 8;
const SHORT_HISTORY = 10;
const FEW_DRILLS = 200;
const MEASURED_TRAINS = 2;

async function trainedUp(rig, trains: number) {
  const trainees = Array.from({ length: TRAINEES }, rig.newTrainee);
  await Promise.all(trainees.map((trainee) => openDrill(trainee).then(() => workTrains(trainee, trains))));
  return trainees;
}

/** The mean milliseconds of a command in each group. One is sent at a time, and the groups take turns. */
async function costs(groups): Promise<number[]> {
  const totals = groups.map(() => 0);
  for (let turn = 0; turn < TRAINEES * MEASURED_TRAINS; turn++) {
    for (const [index, group] of groups.entries()) {
      for (const latency of await workTrains(group[turn % TRAINEES], 1)) totals[index] += latency;
    }
  }
  return totals.map((total) => total / (TRAINEES * MEASURED_TRAINS * COMMANDS_A_TRAIN));
}

export async function history() {
  const rig = await startRig();
  const groups = [await trainedUp(rig, SHORT_HISTORY), await trainedUp(rig, 10 * SHORT_HISTORY)];
  const [short, long] = await costs(groups);
  await rig.stop(checkAllDone(groups.flat()));
  return [
    { name: `A command after ${SHORT_HISTORY * COMMANDS_A_TRAIN} others in its drill, ms`, value: short },
    { name: `A command after ${10 * SHORT_HISTORY * COMMANDS_A_TRAIN} others in its drill, ms`, value: long },
    { name: "Cost with ten times the history", value: long / short, most: 1.2 },
  ];
}

export async function drills() {
  const rigs = [await startRig(), await startRig()];
  const groups = [];
  for (const [index, rig] of rigs.entries()) {
    await inCrowd(FEW_DRILLS * 10 ** index - TRAINEES, () => openDrill(rig.newTrainee()));
    groups.push(await trainedUp(rig, SHORT_HISTORY));
  }
  const [few, many] = await costs(groups);
  for (const [index, rig] of rigs.entries()) await rig.stop(checkAllDone(groups[index]));
  return [
    { name: `A command among ${FEW_DRILLS} stored drills, ms`, value: few },
    { name: `A command among ${10 * FEW_DRILLS} stored drills, ms`, value: many },
    { name: "Cost with ten times the drills", value: many / few, most: 1.2 },
  ];
}
