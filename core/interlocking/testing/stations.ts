import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { layoutSchema, openStation } from "../index.js";

export const STATIONS = ["titu", "berheci", "tutova"];

/** A fresh copy of a shipped file, unchecked, for a test to spoil. */
export const fileOf = (id) =>
  JSON.parse(
    JSON.stringify(parse(readFileSync(new URL(`../../../data/stations/${id}.yaml`, import.meta.url), "utf8"))),
  );

export const railwayOf = (id) => openStation(layoutSchema.parse(fileOf(id)));
