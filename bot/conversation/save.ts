import { dueAt } from "../../core/drill/timekeeping.js";
import type { Delivery } from "../store/port.js";
import type { Change, Services } from "./context.js";
import { newsOf, type Report, reportOn } from "./replies/compose.js";

/** Writes a change and the messages that tell of it as one. Resolves with the deliveries' ids. */
export async function save(
  services: Services,
  { id, run, live, ending }: Report,
  deliveries: readonly Delivery[],
  messageId?: string,
): Promise<string[]> {
  const ids = await services.store.drills.append(id, {
    events: run.events,
    // An ended drill stays due until its results are filed, so that a crash in between loses none.
    dueAt: ending ? run.instant : dueAt(run),
    deliveries,
    ...(messageId !== undefined && { cause: messageId }),
  });
  services.drills.keep(live);
  if (ending) {
    await services.hooks
      .fileResults(services, ending)
      .catch((error: unknown) =>
        services.log.warn({ err: error, drill: id }, "Results could not be filed; the sweep will try again"),
      );
  }
  return ids;
}

/** Saves a change that answers nobody, as news for the drill's rooms. */
export async function announce(services: Services, change: Change, quietIn?: string): Promise<void> {
  const report = await reportOn(services, change);
  await save(services, report, await newsOf(services, report, quietIn));
}
