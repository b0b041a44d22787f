#!/usr/bin/env node
import { runProgram } from "./cli/program.js";

const exitCode = await runProgram(process.argv);
// A library's stray timer must not keep a stopped bot alive, but what is printed must get out first.
process.stdout.write("", () => process.exit(exitCode));
