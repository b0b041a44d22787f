import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import { createSocket, type RemoteInfo } from "node:dgram";
import { once } from "node:events";
import { uint } from "./mls.js";

const [KEEP_ALIVE_BYTES, DISCOVERY_BYTES, HEADER_BYTES, TAG_BYTES, NONCE_BYTES] = [8, 74, 12, 16, 4];
const OPUS = 120;

const padded = (nonce: Buffer) => Buffer.concat([nonce], 12);

/** A voice server's UDP side: IP discovery, and RTP under AES-256-GCM. */
export class Media {
  key = randomBytes(32);
  readonly #socket = createSocket("udp4");
  #bot: RemoteInfo | undefined;
  #sent = 0;

  constructor(onFrame: (frame: Buffer) => void) {
    this.#socket.on("message", (packet, from) => {
      if (packet.length === DISCOVERY_BYTES && packet.readUInt16BE(0) === 1) return this.#discover(packet, from);
      if (packet.length > KEEP_ALIVE_BYTES && from.port === this.#bot?.port) onFrame(this.#open(packet));
    });
  }

  get port(): number {
    return this.#socket.address().port;
  }

  async listen(): Promise<void> {
    await once(this.#socket.bind(0, "127.0.0.1"), "listening");
  }

  /** With a header extension, as Discord's packets have. */
  send(ssrc: number, frame: Buffer): void {
    const count = ++this.#sent;
    const fixed = [uint(1, 0x90), uint(1, OPUS), uint(2, count % 0x10000), uint(4, count * 960), uint(4, ssrc)];
    const header = Buffer.concat([...fixed, uint(2, 0xbede), uint(2, 1)]);
    const nonce = uint(NONCE_BYTES, count);
    const cipher = createCipheriv("aes-256-gcm", this.key, padded(nonce)).setAAD(header);
    const body = [cipher.update(Buffer.concat([uint(4, 0), frame])), cipher.final(), cipher.getAuthTag()];
    this.sendRaw(Buffer.concat([header, ...body, nonce]));
  }

  sendRaw(packet: Buffer): void {
    if (this.#bot) this.#socket.send(packet, this.#bot.port, this.#bot.address);
  }

  close(): void {
    this.#bot = undefined;
    this.#socket.close();
  }

  #discover(request: Buffer, from: RemoteInfo): void {
    this.#bot = from;
    this.key = randomBytes(32);
    const address = Buffer.concat([Buffer.from(from.address)], 64);
    this.sendRaw(Buffer.concat([uint(2, 2), request.subarray(2, 8), address, uint(2, from.port)]));
  }

  #open(packet: Buffer): Buffer {
    const tagAt = packet.length - NONCE_BYTES - TAG_BYTES;
    const decipher = createDecipheriv("aes-256-gcm", this.key, padded(packet.subarray(-NONCE_BYTES)));
    decipher.setAAD(packet.subarray(0, HEADER_BYTES)).setAuthTag(packet.subarray(tagAt, -NONCE_BYTES));
    return Buffer.concat([decipher.update(packet.subarray(HEADER_BYTES, tagAt)), decipher.final()]);
  }
}
