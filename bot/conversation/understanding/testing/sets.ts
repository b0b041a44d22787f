import { readFileSync } from "node:fs";
import { catalogue, hooks, table } from "../../../cli/features.js";
import { operatorOf } from "../../../features/operator/settings.js";
import type { Language } from "../../../formats/languages.js";
import { shipped } from "../../../paths.js";
import type { Store } from "../../../store/port.js";
import { Buttons } from "../../buttons/buttons.js";
import { Drills } from "../../drills.js";
import { contextOf } from "../../pipeline.js";
import type { Asker } from "../../port.js";
import { receive } from "../../received.js";
import { Memory } from "../memory.js";
import type { Understanding } from "../order.js";
import { understandText } from "../text.js";

export interface Labelled {
  readonly situation: string;
  /** The commands that lead up to it. */
  readonly setup: readonly string[];
  readonly text: string;
  /** Empty where nothing may change. */
  readonly intended: readonly string[];
}

const rowsOf = (name: string) =>
  readFileSync(shipped("bench", "sentences", `${name}.tsv`), "utf8")
    .split("\n")
    .filter((line) => line && !line.startsWith("#"))
    .map((line) => line.split("\t"));

export function labelledSentences(set: string, language: Language): Labelled[] {
  const setups = new Map(rowsOf("situations").map(([id, setup = ""]) => [id, setup.split(" + ")]));
  return rowsOf(`${set}.${language}`).map(([situation = "", text = "", label = "-"]) => ({
    situation,
    setup: setups.get(situation) ?? [],
    text,
    intended: label === "-" ? [] : label.split(" + "),
  }));
}

/** Reads messages in a room as it stands in the store, each as if it were the first. */
export function readersOn(store: Store) {
  const log = { warn() {}, error() {} };
  const parts = { store, catalogue, table, hooks, log, buttons: new Buttons(), memory: new Memory(Date.now) };
  const services = {
    ...parts,
    drills: new Drills(store, catalogue),
    operator: operatorOf({}),
    links: {},
    now: Date.now,
  };
  return async (asker: Asker, language: Language) => {
    const received = { ...(await receive(services, asker)), profile: { language } };
    return (text: string): Promise<Understanding> => {
      services.memory.expect(contextOf(services, received), undefined);
      return understandText(text, false, (hinted) => contextOf(services, received, hinted));
    };
  };
}
