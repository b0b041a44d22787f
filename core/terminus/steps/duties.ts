import { COVER_WITHIN } from "../../block/steps/duties.js";
import { dutyOf } from "../../drill/duties.js";
import type { Duty, Step } from "../../drill/railway.js";
import { phrase } from "../../phrase.js";
import { nameOf, type Station } from "../judge/decide.js";
import type { TerminusAction } from "../state/state.js";

/** A semaphore left clear keeps its whole region from every other movement. */
export const duties = (station: Station, steps: readonly Step<TerminusAction>[]): Duty<never>[] =>
  steps.flatMap((step) =>
    step.action.verb === "signal" && step.action.aspect === "stop"
      ? [
          dutyOf(
            step,
            "cover",
            COVER_WITHIN,
            phrase("block-owed-cover", { signal: nameOf(station, step.action.signal) }),
          ),
        ]
      : [],
  );
