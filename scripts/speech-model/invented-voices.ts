// espeak-ng's own voices are few and mostly male. These are drawn at random, from a deep man's to a small child's.
import { execFileSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Random } from "../../core/random.js";

/** espeak-ng lists no more than 349 voices and languages, so most of the languages are left out. */
const COUNT = 200;
const UNNEEDED = /\/voices\/mb$|\/lang\/(?!roa|urj|gmw)/;

function invent(random: Random): string {
  const around = (middle: number, spread: number) => Math.round(middle + random.between(-spread, spread));
  const size = random.pick([85, 90, 95, 100, 100, 105, 110, 120, 130, 140, 148]);
  const pitch = around(Math.max(85, 85 + (size - 100) * 3), 25) + random.pick([0, 0, 30, 70]);
  const oddness = random.pick([3, 6, 12, 20]);
  const dullness = random.pick([0, 0, 10, 20]);
  const formants = Array.from({ length: 9 }, (_, at) => {
    const frequency = at >= 3 && random.between(1, 12) === 1 ? random.between(20, 80) : around(size, oddness);
    const strength = Math.max(0, around(115 - dullness * at, 45));
    return `formant ${at} ${frequency} ${strength} ${random.between(35, 170)}`;
  });
  return [
    "language variant",
    `pitch ${pitch} ${Math.round((pitch * random.between(120, 180)) / 100)}`,
    ...formants,
    `voicing ${random.between(50, 160)}`,
    `consonants ${random.between(50, 140)} ${random.between(60, 130)}`,
    `flutter ${random.between(0, 5)}`,
    `roughness ${random.between(0, 3)}`,
    `intonation ${random.between(1, 4)}`,
    ...(random.between(1, 5) === 1 ? [`echo ${random.between(30, 140)} ${random.between(5, 18)}`] : []),
    "",
  ].join("\n");
}

/** Copies espeak-ng's data into the folder, adds the voices, and gives their names. */
export function inventVoices(folder: string, random: Random): string[] {
  const installed = /Data at: (.+)/.exec(execFileSync("espeak-ng", ["--version"], { encoding: "utf8" }))?.[1];
  if (!installed) throw new Error("espeak-ng --version does not say where its data is.");
  cpSync(installed, join(folder, "espeak-ng-data"), { recursive: true, filter: (path) => !UNNEEDED.test(path) });
  return Array.from({ length: COUNT }, (_, at) => {
    writeFileSync(join(folder, "espeak-ng-data", "voices", "!v", `invented${at}`), invent(random));
    return `invented${at}`;
  });
}
