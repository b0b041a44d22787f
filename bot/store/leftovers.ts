import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Instant } from "../../core/drill/state.js";
import { asStoreError } from "./disk.js";
import type { Profile, RoomRecord } from "./documents.js";
import { Folder } from "./folder.js";
import { DAMAGED, REPLACED, type StoreSettings } from "./layout.js";
import type { Leftovers } from "./port.js";

const replacedAt = (name: string): number =>
  /^\d{4}-.*Z$/.test(name) ? Date.parse(name.replace(/T(\d\d)-(\d\d)-/, "T$1:$2:")) : Number.NaN;

/** What restores and recoveries have set aside. */
export function leftoversIn(settings: StoreSettings): Leftovers {
  const within = (folder: string) => {
    const path = join(settings.directory, folder);
    return (existsSync(path) ? readdirSync(path) : []).map((name) => ({ name, path: join(path, name) }));
  };
  return {
    replaced: () =>
      within(REPLACED).map(({ path }) => {
        const copy = { ...settings, directory: path };
        return {
          people: new Folder<Profile>(copy, "people", 1),
          rooms: new Folder<RoomRecord>(copy, "rooms", 1),
          ledgers: new Folder<{ readonly state?: unknown }>(copy, "ledgers", 1),
        };
      }),
    expire(before: Instant) {
      // Each one's name tells when it was set aside. Anything else there is the operator's own.
      const old = [
        ...within(REPLACED).filter(({ name }) => replacedAt(name) < before),
        ...within(DAMAGED).filter(({ name }) => Number(/\.json\.(\d+)/.exec(name)?.[1]) < before),
      ];
      for (const { path } of old) {
        try {
          rmSync(path, { recursive: true });
        } catch (error) {
          throw asStoreError(error, path);
        }
      }
    },
  };
}
