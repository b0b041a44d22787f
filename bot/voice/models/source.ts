// Where a model's files come from: a folder, or a server.
import { createReadStream } from "node:fs";
import { join } from "node:path";

export const isAddress = (source: string): boolean => /^https?:\/\//i.test(source);

export interface Transfer {
  /** The byte that it starts at: the one asked for, or 0 from a server that cannot resume. */
  readonly start: number;
  readonly chunks: AsyncIterable<Uint8Array>;
}

const PARTIAL_CONTENT = 206;

export async function openFile(source: string, name: string, start: number): Promise<Transfer> {
  if (!isAddress(source)) return { start, chunks: createReadStream(join(source, name), { start }) };
  // A range counts the bytes as they are sent, so they must not be compressed.
  const headers = { "accept-encoding": "identity", ...(start > 0 && { range: `bytes=${start}-` }) };
  const response = await fetch(`${source.replace(/\/+$/, "")}/${name}`, { headers });
  if (!response.ok || !response.body) {
    await response.body?.cancel();
    throw new Error(`HTTP ${response.status}`);
  }
  return { start: response.status === PARTIAL_CONTENT ? start : 0, chunks: response.body };
}
