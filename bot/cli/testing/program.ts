import { spawn } from "node:child_process";
import { once } from "node:events";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { compiled } from "../../paths.js";

/**
 * Starts the compiled program on a data directory. It gets a bare environment and runs in the directory's parent,
 * so that no real token and no `.env` can reach it.
 */
export function startProgram(directory: string, args: string[] = [], env = {}, script = [compiled("bot/main.js")]) {
  const child = spawn(process.execPath, [...script, ...args], {
    cwd: dirname(directory),
    env: { PATH: process.env.PATH, SEMAFOR_DATA: directory, ...env },
  });
  const seen = { out: "", err: "" };
  child.stdin.on("error", () => {});
  child.stdout.setEncoding("utf8").on("data", (text) => {
    seen.out += text;
  });
  child.stderr.setEncoding("utf8").on("data", (text) => {
    seen.err += text;
  });
  const ended = once(child, "close").then(([code]) => ({ code, ...seen }));
  return {
    child,
    seen,
    ended,
    stop(signal: NodeJS.Signals = "SIGTERM") {
      child.kill(signal);
      return ended;
    },
    /** Waits for something that the program should bring about, and fails if it ends first. */
    async until(holds: () => unknown, patience = 90_000) {
      const deadline = Date.now() + patience;
      while (!(await holds())) {
        if (child.exitCode !== null || Date.now() > deadline) throw new Error(`Waited in vain: ${holds}\n${seen.err}`);
        await sleep(5);
      }
    },
  };
}

export type Program = ReturnType<typeof startProgram>;

/** Runs it to its end with the given input. */
export function runToEnd(directory: string, args: string[], input = "", env = {}) {
  const program = startProgram(directory, args, env);
  program.child.stdin.end(input);
  return program.ended;
}

export const telegramSettings = (telegram: { token: string; origin: string }) => ({
  TELEGRAM_TOKEN: telegram.token,
  TELEGRAM_API_URL: telegram.origin,
  TELEGRAM_THROTTLE: "off",
});
