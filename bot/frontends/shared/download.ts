const DOWNLOAD_TIMEOUT_MS = 30_000;

export const tooLarge = (maxBytes: number): RangeError => new RangeError(`The file has more than ${maxBytes} bytes.`);

/** Fetches a user's file, and hangs up as soon as it proves larger than allowed. No error names the address. */
export async function download(url: string, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  let status: number | undefined;
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS) });
    if (!response.ok) {
      status = response.status;
      await response.body?.cancel();
    }
    for await (const chunk of (response.ok && response.body) || []) {
      size += chunk.length;
      if (size > maxBytes) break;
      chunks.push(chunk);
    }
  } catch {
    throw new Error("The file could not be downloaded: the connection failed.");
  }
  if (status) throw new Error(`The file could not be downloaded: HTTP ${status}.`);
  if (size > maxBytes) throw tooLarge(maxBytes);
  return Buffer.concat(chunks);
}
