// The part that Discord's voice gateway plays in DAVE: the external sender of an MLS group (RFC 9420).
import { generateKeyPairSync, sign } from "node:crypto";

export function uint(bytes: number, value: number | bigint): Buffer {
  const whole = Buffer.alloc(8);
  whole.writeBigUInt64BE(BigInt(value));
  return whole.subarray(8 - bytes);
}

/** Bytes after their length, which takes the shortest of the variable-size forms. */
function vector(...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  return Buffer.concat([body.length < 64 ? uint(1, body.length) : uint(2, 0x4000 | body.length), body]);
}

const PUBLIC_MESSAGE = Buffer.concat([uint(2, 1), uint(2, 1)]);
const FIRST_EXTERNAL_SENDER = Buffer.concat([uint(1, 2), uint(4, 0)]);
const [BASIC_CREDENTIAL, PROPOSAL, ADD, REMOVE] = [uint(2, 1), uint(1, 2), uint(2, 1), uint(2, 3)];
const POINT_BYTES = 65;

export class ExternalSender {
  readonly #keys = generateKeyPairSync("ec", { namedCurve: "P-256" });

  constructor(private readonly channelId: string) {}

  get package(): Buffer {
    const point = this.#keys.publicKey.export({ type: "spki", format: "der" }).subarray(-POINT_BYTES);
    return Buffer.concat([vector(point), BASIC_CREDENTIAL, vector(uint(1, 0))]);
  }

  add(epoch: number, keyPackage: Buffer): Buffer {
    return this.#propose(epoch, ADD, keyPackage);
  }

  remove(epoch: number, leaf: number): Buffer {
    return this.#propose(epoch, REMOVE, uint(4, leaf));
  }

  #propose(epoch: number, ...proposal: Buffer[]): Buffer {
    const group = vector(uint(8, BigInt(this.channelId)));
    const header = [PUBLIC_MESSAGE, group, uint(8, epoch), FIRST_EXTERNAL_SENDER, vector(), PROPOSAL];
    const content = Buffer.concat([...header, ...proposal]);
    const signed = Buffer.concat([vector(Buffer.from("MLS 1.0 FramedContentTBS")), vector(content)]);
    return vector(content, vector(sign("sha256", signed, this.#keys.privateKey)));
  }
}
