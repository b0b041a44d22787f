// npm run bench [-- PART ...]: prints a Markdown table. docs/speed.md has the method.
import { cpus, loadavg, totalmem } from "node:os";
import { classTable } from "./class.js";
import type { Figure } from "./figures.js";
import { drills, history } from "./growth.js";
import { pictures, prompt } from "./latency.js";
import { live } from "./live.js";
import { slow } from "./slow.js";
import { throughput } from "./throughput.js";

const PARTS: Record<string, () => Promise<Figure[]>> = {
  prompt,
  throughput,
  slow,
  pictures,
  history,
  drills,
  live,
  class: classTable,
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!asked.every((name) => name in PARTS)) {
  console.error(`The parts are: ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}

const load = () => loadavg()[0]?.toFixed(1);
const machine = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(`Node ${process.version}; ${machine}; load average ${load()} at the start\n`);
console.log("| Figure | Measured | Aim | Load average |\n|---|---|---|---|");
for (const part of asked) {
  for (const { name, value, least, most } of (await PARTS[part]?.()) ?? []) {
    const aim = least ? `at least ${least}` : most ? `at most ${most}` : "";
    const verdict = value < (least ?? value) || value > (most ?? value) ? " (missed)" : "";
    console.log(`| ${name} | ${value.toFixed(value < 10 ? 2 : 0)} | ${aim}${verdict} | ${load()} |`);
  }
}
console.log(`\nTook ${process.uptime().toFixed(0)} s.`);
