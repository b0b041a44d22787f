// One of Discord's voice channels on loopback: the voice gateway (version 8) over TLS, with DAVE required.
import { execFileSync } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type Server } from "node:https";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { type WebSocket, WebSocketServer } from "ws";
import { Group, type Remote } from "./group.js";
import { Media } from "./media.js";
import { uint } from "./mls.js";
import { SILENCE, Talker } from "./talker.js";

const MODE = "aead_aes256_gcm_rtpsize";
const TOKEN = "voice-token";

export class VoiceServer {
  /** For NODE_EXTRA_CA_CERTS: the library insists on TLS. */
  readonly certificate: string;
  readonly group: Group;
  readonly media = new Media((frame) => this.#forward(frame));
  readonly talkers = new Set<Talker>();
  /** How often the bot has been let into the group, and has resumed. */
  joins = 0;
  resumes = 0;
  /** Frames of the bot's without DAVE's closing marker. */
  plainFrames = 0;
  /** Every identify is answered with this close code. */
  refusesWith: number | undefined;
  readonly #server: Server;
  readonly #answers = new EventEmitter();
  #socket: WebSocket | undefined;
  #sequence = 0;
  #lastSsrc = 1;
  readonly bot: Remote = {
    send: (op, d) => this.#socket?.send(JSON.stringify({ op, d, seq: ++this.#sequence })),
    ask: (op, payload, answer) =>
      new Promise((resolve) => {
        const socket = this.#socket;
        if (!socket || socket.readyState !== socket.OPEN) return resolve(undefined);
        const settle = () => {
          socket.off("close", settle);
          resolve(this.#answers.off(String(answer), settle));
        };
        socket.on("close", settle);
        this.#answers.on(String(answer), settle);
        this.sendBinary(op, payload);
      }),
  };

  /** The certificate is made in `folder`. */
  constructor(
    readonly ids: { readonly guild: string; readonly channel: string; readonly bot: string },
    folder: string,
  ) {
    const key = join(folder, "key.pem");
    this.certificate = join(folder, "certificate.pem");
    const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -subj /CN=loopback";
    const rest = ["-addext", "subjectAltName=IP:127.0.0.1", "-keyout", key, "-out", this.certificate];
    execFileSync("openssl", [...request.split(" "), ...rest], { stdio: "pipe" });
    this.group = new Group(ids.channel);
    this.#server = createServer({ key: readFileSync(key), cert: readFileSync(this.certificate) });
    new WebSocketServer({ server: this.#server }).on("connection", (socket) => this.#accept(socket));
  }

  /** The main gateway's VOICE_SERVER_UPDATE. */
  get invitation() {
    const { port } = this.#server.address() as AddressInfo;
    return { guild_id: this.ids.guild, token: TOKEN, endpoint: `127.0.0.1:${port}` };
  }

  async listen(): Promise<this> {
    await Promise.all([once(this.#server.listen(0, "127.0.0.1"), "listening"), this.media.listen()]);
    return this;
  }

  async enter(userId: string): Promise<Talker> {
    const ssrc = ++this.#lastSsrc;
    this.#introduce({ userId, ssrc });
    const talker = new Talker(userId, ssrc, await this.group.addPerson(userId), this.media);
    this.talkers.add(talker);
    return talker;
  }

  async leave(talker: Talker): Promise<void> {
    this.talkers.delete(talker);
    this.bot.send(13, { user_id: talker.userId });
    await this.group.remove(talker.session);
  }

  /** Cuts the bot's connection, or closes it with a code. */
  drop(code?: number): void {
    if (code) this.#socket?.close(code);
    else this.#socket?.terminate();
  }

  sendBinary(op: number, payload: Buffer): void {
    this.#socket?.send(Buffer.concat([uint(2, ++this.#sequence), uint(1, op), payload]));
  }

  close(): void {
    this.drop();
    this.media.close();
    this.#server.close();
  }

  #introduce({ userId, ssrc }: Pick<Talker, "userId" | "ssrc">): void {
    this.bot.send(11, { user_ids: [userId] });
    this.bot.send(5, { user_id: userId, ssrc, speaking: 1 });
  }

  #accept(socket: WebSocket): void {
    this.drop();
    this.#socket = socket;
    socket.on("error", () => {});
    socket.on("message", (data: Buffer, isBinary) => {
      const { op, d } = isBinary ? { op: data[0], d: data.subarray(1) } : JSON.parse(String(data));
      this.#answers.emit(String(op));
      if (op === 0 || op === 7) this.#identify(socket, op === 7, d);
      else if (op === 1) this.#describe();
      else if (op === 3) this.bot.send(6, { t: d.t });
      else if (op === 26) void this.group.add(this.bot, d).then(() => this.joins++);
    });
    this.bot.send(8, { heartbeat_interval: 13_750 });
  }

  #identify(socket: WebSocket, resumes: boolean, d: Record<string, unknown>): void {
    const isKnown = d.token === TOKEN && d.server_id === this.ids.guild;
    const refusal = this.refusesWith ?? (!isKnown ? 4004 : !resumes && !d.max_dave_protocol_version ? 4017 : 0);
    if (refusal) socket.close(refusal);
    else if (resumes) this.bot.send(9, { count: ++this.resumes });
    else {
      const ready = { ssrc: 1, ip: "127.0.0.1", port: this.media.port, modes: [MODE] };
      // The group is changed without a word to the bot, whose new session was never in it.
      void this.group.remove(this.bot).then(() => this.bot.send(2, ready));
    }
  }

  #describe(): void {
    for (const talker of this.talkers) this.#introduce(talker);
    this.bot.send(4, { mode: MODE, secret_key: [...this.media.key], dave_protocol_version: 1 });
    this.sendBinary(25, this.group.sender.package);
  }

  #forward(frame: Buffer): void {
    if (frame.equals(SILENCE)) return;
    if (frame.readUInt16BE(frame.length - 2) !== 0xfafa) this.plainFrames++;
    for (const talker of this.talkers) talker.receive(this.ids.bot, frame);
  }
}
