import { readFileSync } from "node:fs";
import { parse } from "yaml";

const read = (id) => ({
  reconstructed: false,
  ...parse(readFileSync(new URL(`../../../data/sections/${id}.yaml`, import.meta.url), "utf8")),
});

export const liivaSaku = read("liiva-saku");
export const tallinnLiiva = read("tallinn-liiva");
