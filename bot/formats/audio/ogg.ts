// Writes Ogg pages (RFC 3533), and checks their sums.

const HEADER = 27;
const FULL_SEGMENT = 255;
const FIRST_PAGE = 2;
const LAST_PAGE = 4;
const SERIAL = 0x53454d41;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 24;
  for (let bit = 0; bit < 8; bit++) crc = crc < 0 ? (crc << 1) ^ 0x04c11db7 : crc << 1;
  return crc;
});

/** The checksum's own four bytes count as zero. */
const checksum = (page: Buffer): number =>
  page.reduce((crc, byte, at) => (crc << 8) ^ (CRC_TABLE[(crc >>> 24) ^ (at >= 22 && at < 26 ? 0 : byte)] ?? 0), 0);

/** False if a page is cut short or damaged. */
export function isWhole(file: Buffer): boolean {
  for (let start = 0; start < file.length; ) {
    if (start + HEADER > file.length) return false;
    const sizes = file.subarray(start + HEADER, start + HEADER + file.readUInt8(start + 26));
    const end = sizes.reduce((sum, size) => sum + size, start + HEADER + sizes.length);
    if (checksum(file.subarray(start, end)) !== file.readInt32LE(start + 22)) return false;
    if (file.readUInt8(start + 5) & LAST_PAGE) break;
    start = end;
  }
  return true;
}

export interface Page {
  /** Together they take at most 255 segments. */
  readonly packets: readonly Uint8Array[];
  /** The stream's position at the page's end. */
  readonly granule: number;
}

export const writePages = (pages: readonly Page[]): Buffer =>
  Buffer.concat(
    pages.map(({ packets, granule }, index) => {
      const sizes = packets.flatMap(({ length }) => [
        ...Array<number>(Math.floor(length / FULL_SEGMENT)).fill(FULL_SEGMENT),
        length % FULL_SEGMENT,
      ]);
      const page = Buffer.concat([Buffer.alloc(HEADER), Buffer.from(sizes), ...packets]);
      page.write("OggS");
      page.writeUInt8((index === 0 ? FIRST_PAGE : 0) | (index === pages.length - 1 ? LAST_PAGE : 0), 5);
      page.writeBigUInt64LE(BigInt(granule), 6);
      page.writeUInt32LE(SERIAL, 14);
      page.writeUInt32LE(index, 18);
      page.writeUInt8(sizes.length, 26);
      page.writeInt32LE(checksum(page), 22);
      return page;
    }),
  );
