import { readdirSync, readFileSync } from "node:fs";
import { parse } from "yaml";
import { z } from "zod";
import type { Numbering } from "../../../core/audit/index.js";
import { shipped } from "../../paths.js";

/** The part of a section's file that an audit needs. */
const numbering = z
  .object({ name: z.string(), type: z.string(), firstToken: z.int(), even: z.object({ emptyShows: z.int() }) })
  .transform(({ name, type, firstToken, even }) => ({
    name,
    firstToken,
    firstControl: even.emptyShows,
    hasPlates: type === "B",
  }));

let sections: Numbering[] | undefined;

export function knownSections(): readonly Numbering[] {
  sections ??= readdirSync(shipped("data", "sections"))
    .filter((file) => file.endsWith(".yaml"))
    .map((file) => numbering.parse(parse(readFileSync(shipped("data", "sections", file), "utf8"))));
  return sections;
}
