import { once } from "node:events";
import { closeSync, fstatSync, futimes, openSync, readlinkSync, rmSync, statSync, writeSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf, PRIVATE_FILE, readIfPresent } from "./disk.js";
import { LOCK } from "./layout.js";
import { StoreError } from "./port.js";

const HEARTBEAT = 1000;
const DEAD_AFTER = 8000;

export class DataInUse extends StoreError {
  constructor(directory: string) {
    super("failed", `Another Semafor is using ${directory}. Stop it, or choose another data directory.`);
  }
}

/**
 * Takes the directory for this process, and returns how to give it back. No process id is compared, since in
 * containers every bot may have the same one. A name held by the kernel settles it at once among processes that share
 * a network namespace; one from elsewhere is judged by whether it still touches the lock file.
 */
export async function lockDirectory(directory: string): Promise<() => void> {
  const path = join(directory, LOCK);
  const namespace = namespaceId();
  const dropName = namespace ? await holdKernelName(directory) : undefined;
  try {
    const holder = readIfPresent(path);
    const isKnownDead = holder === undefined || holder === "" || holder === namespace;
    if (!isKnownDead && (await isBeating(path))) throw new DataInUse(directory);
    if (holder !== undefined) rmSync(path, { force: true });

    const file = openSync(path, "wx", PRIVATE_FILE);
    try {
      writeSync(file, namespace ?? process.platform);
    } catch {
      // On a full disk the bot still starts, to answer what needs no write.
    }
    const heart = setInterval(() => futimes(file, new Date(), new Date(), () => {}), HEARTBEAT).unref();
    return () => {
      clearInterval(heart);
      closeSync(file);
      try {
        rmSync(path);
      } catch {
        // A lock file left behind is no obstacle.
      }
      dropName?.();
    };
  } catch (error) {
    dropName?.();
    throw codeOf(error) === "EEXIST" ? new DataInUse(directory) : error;
  }
}

function namespaceId(): string | undefined {
  try {
    return `${readIfPresent("/proc/sys/kernel/random/boot_id")?.trim()} ${readlinkSync("/proc/self/ns/net")}`;
  } catch {
    return undefined;
  }
}

/** An abstract socket, which Linux frees when its process dies. Nothing is ever sent through it. */
async function holdKernelName(directory: string): Promise<() => void> {
  // Held open, so that the inode's number cannot pass to another directory.
  const folder = openSync(directory, "r");
  const { dev, ino } = fstatSync(folder, { bigint: true });
  // Node releases pad a shorter name in different ways.
  const server = createServer((socket) => socket.destroy()).listen(`\0semafor-${dev}-${ino}`.padEnd(108, "-"));
  try {
    await once(server.unref(), "listening");
  } catch (error) {
    closeSync(folder);
    throw codeOf(error) === "EADDRINUSE" ? new DataInUse(directory) : error;
  }
  return () => {
    server.close();
    closeSync(folder);
  };
}

async function isBeating(path: string): Promise<boolean> {
  const touchedAt = () => statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  const first = touchedAt();
  if (first === undefined) return false;
  const deadline = Math.min(first, Date.now()) + DEAD_AFTER;
  while (Date.now() < deadline && touchedAt() === first) await sleep(HEARTBEAT / 5);
  return (touchedAt() ?? first) !== first;
}
