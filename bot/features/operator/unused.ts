import type { Services } from "../../conversation/context.js";
import { UPLOADED } from "../../conversation/drills.js";
import { parseLedgerId } from "../../conversation/ledgers.js";
import type { Upload } from "../../store/documents.js";
import type { TrainingClass } from "../class/class.js";
import { classLedger } from "../class/ledger.js";
import type { UploadedDrill } from "../course/library.js";

/** Work that yields after each document, so that it can be spread over many ticks. */
export type Steps = AsyncGenerator<void, void>;

/**
 * Erases those of the given uploads that nothing refers to. A reference only ever passes from a room to a class, and
 * from either to a drill file or a drill, so reading in that order misses none that is made meanwhile.
 */
export async function* eraseUnused(services: Services, candidates: ReadonlyMap<string, Upload>): Steps {
  const { store } = services;
  const unused = new Map(candidates);
  for await (const { data } of store.rooms.scan()) {
    for (const id of Object.values(data.uploads ?? {})) unused.delete(id);
    if (unused.size === 0) return;
    yield;
  }
  for await (const { id, data } of store.ledgers.scan()) {
    const uploads = parseLedgerId(services, id).kind === classLedger ? (data as TrainingClass)?.uploads : undefined;
    for (const { upload } of uploads ?? []) unused.delete(upload ?? "");
    yield;
  }
  // A drill copies its drill file's timetable, but reads its station's file whenever it is opened.
  const hasStation = () => [...unused.values()].some(({ kind }) => kind === "railway");
  const spare = (reference: string) =>
    reference.startsWith(UPLOADED) && unused.delete(reference.slice(UPLOADED.length));
  for await (const { id, data } of hasStation() ? store.uploads.scan() : []) {
    if (data.kind === "drill" && !unused.has(id)) spare((data.content as UploadedDrill).reference);
    yield;
  }
  for await (const id of hasStation() ? store.drills.ids() : []) {
    const [first] = await store.drills.history(id);
    if (first?.type === "started") spare(first.setup.railway);
    yield;
  }
  for (const [id, { keptAt }] of unused) {
    await store.uploads.amend(id, (latest) => (latest.keptAt === keptAt ? undefined : latest));
  }
}
