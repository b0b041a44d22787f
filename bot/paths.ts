import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const aboveBot = dirname(dirname(fileURLToPath(import.meta.url)));

/** Tests run the sources; everything else runs `dist/`. */
const packageRoot = basename(aboveBot) === "dist" ? dirname(aboveBot) : aboveBot;

/** A file that ships with the package, such as `shipped("data", "stations")`. */
export const shipped = (...path: string[]): string => join(packageRoot, ...path);

/** A compiled module, for a worker thread or a child process: `compiled("bot/main.js")`. */
export const compiled = (path: string): string => shipped("dist", path);
