// npm run build && npx tsx bench/crash.ts [KILLS [SEED]]. docs/stored-data.md has the method.
import { crashUnderTraffic } from "../bot/cli/testing/crashes.js";
import { newDirectory } from "./rig.js";

const [kills = 200, seed = 1932] = process.argv.slice(2).map(Number);
console.log(await crashUnderTraffic(newDirectory(), kills, seed));
