// Installs the package outside the checkout, from `npm pack` and from a git URL of the last commit, and uses each.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = join(dirname(fileURLToPath(import.meta.url)), "..");
const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin", "tsc");
const run = (cwd: string, command: string, args: string[], input?: string) =>
  execFileSync(command, args, { cwd, input, encoding: "utf8", stdio: ["pipe", "pipe", "inherit"] });

const DRILL = [
  ["/drill titu guided manual start=10:00", "done"],
  ["/post impiegat", "done"],
  ["/train 21 from bucuresti to pitesti arrives 10:10 departs 10:15", "done"],
  ["/intrare București II", "breach"],
  ["/wait 2", "done"],
  ["/intrare București II", "done"],
  ["/rule titu:33", "done"],
  ["/panel", "done"],
];

const CONSUMER = `
import { makeTime, parseTime, type Railway } from "semafor-bot";

const postsOf = (railway: Railway): readonly string[] => railway.posts;
// @ts-expect-error A time is a number, which shows that the types are real.
const misuse = () => makeTime("10:21");
console.log(makeTime(parseTime("10.21") ?? 0), typeof postsOf, typeof misuse);
`;

function check(folder: string, source: string): void {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  run(folder, "npm", ["install", "--no-audit", "--no-fund", source]);

  const semafor = join(folder, "node_modules", ".bin", "semafor");
  const input = DRILL.map(([said]) => `ana: ${said}\n`).join("");
  const lines = run(folder, semafor, ["chat", "--json", "--data", "data"], input).trim().split("\n");
  const replies = lines.map((line) => JSON.parse(line));
  assert.deepEqual(
    replies.map((reply) => reply.outcome),
    DRILL.map(([, outcome]) => outcome),
  );
  assert.equal(readFileSync(replies.at(-1).files[0]).toString("latin1", 1, 4), "PNG");

  writeFileSync(join(folder, "consumer.ts"), CONSUMER);
  run(folder, process.execPath, [tsc, "--strict", "--module", "nodenext", "--target", "es2023", "consumer.ts"]);
  assert.equal(run(folder, process.execPath, ["consumer.js"]), "10:21 function function\n");
  console.log(`${source}: runs a drill, and imports with its types`);
}

const scratch = mkdtempSync(join(tmpdir(), "semafor-package-"));
try {
  const tarball = run(root, "npm", ["pack", "--silent", "--pack-destination", scratch]).trim();
  check(join(scratch, "packed"), join(scratch, tarball));
  const commit = run(root, "git", ["rev-parse", "HEAD"]).trim();
  check(join(scratch, "cloned"), `git+${pathToFileURL(root).href}#${commit}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
