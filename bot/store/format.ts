import crypto from "node:crypto";
import { StoreError } from "./port.js";

/** Format 2 only adds to format 1, so a document of either is read as it stands. */
export const FORMAT = 2;
const READABLE: readonly unknown[] = [1, FORMAT];

export interface Envelope<Data> {
  readonly id: string;
  readonly data: Data;
}

/** The one-call form, from Node 20.12 on, leaves no native object for the collector. A command takes several digests. */
const sha256 = (text: string | Uint8Array): string =>
  crypto.hash?.("sha256", text) ?? crypto.createHash("sha256").update(text).digest("hex");

export const digest = (text: string | Uint8Array, length: number): string => sha256(text).slice(0, length);

/** A name that is safe on every file system, whatever the id holds. Its first part is only there to be read. */
export function fileNameOf(id: string): string {
  const readable = id.slice(0, 40).replace(/[^A-Za-z0-9]+/g, "_");
  return `${readable}-${digest(JSON.stringify(id), 24)}.json`;
}

/** The data is encoded once, for both its checksum and the file. */
export function encodeDocument({ id, data }: Envelope<unknown>): Buffer {
  const body = Buffer.from(JSON.stringify(data));
  const head = `{"format":${FORMAT},"id":${JSON.stringify(id)},"sum":"${digest(body, 16)}","data":`;
  return Buffer.concat([Buffer.from(head), body, Buffer.from("}\n")]);
}

export const makeDocument = (document: Envelope<unknown>): string => encodeDocument(document).toString();

export function checkFormat(format: unknown, path: string): void {
  if (typeof format === "number" && format > FORMAT) {
    throw new StoreError("newer-format", `${path} has format ${format}, and this release reads ${FORMAT}. Upgrade.`);
  }
}

/** Gives nothing for a damaged text, and throws for one that a later release wrote. */
export function parseDocument<Data>(text: string, path: string): Envelope<Data> | undefined {
  let found: { format?: unknown; id?: unknown; sum?: unknown; data?: Data } | null;
  try {
    found = JSON.parse(text);
  } catch {
    return undefined;
  }
  const { format, id, sum, data } = found ?? {};
  checkFormat(format, path);
  if (!READABLE.includes(format) || typeof id !== "string" || data === undefined) return undefined;
  return sum === digest(JSON.stringify(data), 16) ? { id, data } : undefined;
}
