import { execFile } from "node:child_process";
import { VoiceProblem } from "./problem.js";

export type Env = Readonly<Record<string, string | undefined>>;

/** Each program, and the Debian package that has it. */
const PACKAGES = { "espeak-ng": "espeak-ng", pocketsphinx_batch: "pocketsphinx", ffmpeg: "ffmpeg" } as const;

const TIME_LIMIT = 30_000;
const MAX_OUTPUT = 32 * 1024 * 1024;

/** Runs a speech program for its output. Whatever a user wrote goes in `input`, never in `args`. */
export function runProgram(
  program: keyof typeof PACKAGES,
  args: string[],
  env: Env,
  input: string | Uint8Array = "",
): Promise<Buffer> {
  // The bot's tokens are none of its business.
  const settings = { PATH: env.PATH ?? process.env.PATH, HOME: process.env.HOME, LC_ALL: "C.UTF-8" };
  return new Promise((resolve, reject) => {
    const options = { env: settings, encoding: "buffer", timeout: TIME_LIMIT, maxBuffer: MAX_OUTPUT } as const;
    const child = execFile(program, args, options, (error, output, log) => {
      if (!error) return resolve(output);
      if (error.code === "ENOENT") return reject(new VoiceProblem("missing-program", PACKAGES[program]));
      const cause = log.toString().trim().split("\n").at(-1);
      reject(new VoiceProblem("failed", `${program}: ${error.signal ?? cause}`));
    });
    // A program that ends early is reported above.
    child.stdin?.on("error", () => {}).end(input);
  });
}
