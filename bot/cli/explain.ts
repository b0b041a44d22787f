import { type Phrase, phrase } from "../../core/phrase.js";
import { DataInUse } from "../store/lock.js";
import { StoreError } from "../store/port.js";
import { Refusal } from "./context.js";

/** The cause and the remedy, for an error that is no bug. */
export function explain(error: unknown, directory: string): Phrase | undefined {
  if (error instanceof Refusal) return error.says;
  if (error instanceof DataInUse) return phrase("cli-data-in-use", { directory });
  if (error instanceof StoreError) return phrase(`cli-data-${error.reason}`, { directory, detail: error.message });
  return undefined;
}
