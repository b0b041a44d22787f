import { phrase } from "../../../core/phrase.js";
import type { Working } from "../../conversation/catalogue/catalogue.js";
import { Catalogue } from "../../conversation/catalogue/catalogue.js";
import { atLine, checked, type Source, UploadError } from "./fault.js";
import { readYaml } from "./yaml.js";

export function checkedRailway(source: Source, workings: readonly Working[]): { working: Working; layout: unknown } {
  const working = new Catalogue(workings).workingOf(source.content);
  if (working) return { working, layout: checked(working.schema, source) };
  const cause = phrase("upload-among", { field: "working", values: workings.map(({ name }) => name) });
  throw new UploadError(atLine(source.lineOf(["working"]), cause));
}

/** Reads a station, section or other railway from YAML. Throws an `UploadError`. */
export const readRailwayFile = (bytes: Uint8Array, workings: readonly Working[]) =>
  checkedRailway(readYaml(bytes), workings);
