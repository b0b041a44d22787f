import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{bot,core}/**/*.test.ts"],
    // Worker threads and the command-line tests run the compiled program.
    globalSetup: "scripts/build.js",
    // A guard against hangs, wide enough for a busy two-core machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
