import { setFlagsFromString } from "node:v8";
import type { Logger } from "pino";
import { buildIndexInBackground } from "../features/rules/search/card-index.js";
import { type FrontEnd, forTheLog, reasonOf } from "../frontends/shared/front-end.js";
import { pause } from "../frontends/shared/waiting.js";
import { openPhrasebooks } from "../language/sentences/phrasebook.js";
import { hasStagedRestore } from "../store/restore.js";
import { waitAtMost } from "../waiting.js";
import { type Context, stopSignal } from "./context.js";
import { table } from "./features.js";
import { serveHealth } from "./health.js";
import { createLog } from "./log.js";
import { PLATFORMS } from "./platforms.js";
import { type Session, withSession } from "./session.js";

/** With the store's own wait for sends, this stays inside the 15 s that compose.yaml gives. */
const STOP_PATIENCE = 8000;

type Ending = "stopped" | "no-platform" | "restore";

/** Runs on every platform whose token is set, until it is told to stop or none of them can start. */
export async function serve(context: Context): Promise<number> {
  const log = createLog(context.env, "info");
  for (const warning of context.warnings) log.warn(forTheLog.say(warning));
  const signal = stopSignal();
  // On a machine with memory to spare, V8 would let the heap grow to four times what is in use.
  setFlagsFromString("--heap-growing-percent=100");
  // A promise dropped in one platform's library must not take the other down.
  process.on("unhandledRejection", (error) =>
    log.error({ err: error }, "A promise was rejected and nothing caught it"),
  );
  process.on("uncaughtException", (error) => {
    log.fatal({ err: error }, "Semafor has crashed");
    process.exit(1);
  });
  void openPhrasebooks(table).then(buildIndexInBackground);
  for (;;) {
    const ending = await withSession(context, log, (session) => runPlatforms(context, session, log, signal));
    log.info({ ending }, "Semafor has stopped");
    if (ending !== "restore") return ending === "stopped" ? 0 : 1;
  }
}

async function runPlatforms(context: Context, session: Session, log: Logger, stop: AbortSignal): Promise<Ending> {
  const { env, directory } = context;
  const wanted = PLATFORMS.flatMap((platform) => {
    const token = env[platform.setting];
    return token ? [{ ...platform, token, id: platform.name.toLowerCase() }] : [];
  });
  const running = new Map<string, FrontEnd>();
  const health = await serveHealth(env, () => ({
    sweep: session.sweeper.isHealthy(),
    platforms: Object.fromEntries(wanted.map(({ id }) => [id, running.get(id)?.isHealthy() ?? false])),
  }));
  log.info({ directory, health: health?.address() }, "Semafor is starting");

  const over = new AbortController();
  const { signal } = over;
  const end = () => over.abort();
  stop.addEventListener("abort", end);
  let failed = 0;
  const starts = wanted.map(async ({ id, token, start }) => {
    try {
      running.set(id, await start(session.chat, env, { token, log: log.child({ platform: id }), signal }));
    } catch (error) {
      if (!signal.aborted) log.error({ platform: id }, reasonOf(error, token));
      if (++failed === wanted.length) end();
    }
  });
  while (!stop.aborted && !signal.aborted && !hasStagedRestore(directory)) await pause(1000, signal);

  const ending = stop.aborted ? "stopped" : signal.aborted ? "no-platform" : "restore";
  stop.removeEventListener("abort", end);
  end();
  const stops = wanted.map(({ id }, index) => starts[index]?.then(() => running.get(id)?.stop()));
  await waitAtMost(STOP_PATIENCE, Promise.allSettled(stops));
  health?.close().closeAllConnections();
  return ending;
}
