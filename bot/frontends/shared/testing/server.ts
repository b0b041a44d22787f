import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import busboy from "busboy";

export interface Upload {
  name: string;
  type: string;
  data: Buffer;
}

/** A request's JSON or form fields, and its files by field name. */
export async function readBody(request: IncomingMessage) {
  const uploads = new Map<string, Upload>();
  if (!request.headers["content-type"]?.startsWith("multipart/")) {
    const chunks: Buffer[] = [];
    await new Promise((resolve, reject) =>
      request
        .on("data", (chunk) => chunks.push(chunk))
        .on("end", resolve)
        .on("error", reject),
    );
    return { fields: chunks.length > 0 ? JSON.parse(Buffer.concat(chunks).toString()) : {}, uploads };
  }
  const fields: Record<string, string> = {};
  const reads: Promise<unknown>[] = [];
  const form = busboy({ headers: request.headers, defParamCharset: "utf8" });
  form.on("field", (name, value) => {
    fields[name] = value;
  });
  form.on("file", (field, stream, { filename, mimeType }) =>
    reads.push(buffer(stream).then((data) => uploads.set(field, { name: filename ?? "", type: mimeType, data }))),
  );
  await new Promise((resolve, reject) => request.pipe(form).on("close", resolve).on("error", reject));
  await Promise.all(reads);
  return { fields, uploads };
}

export function sendJson(response: ServerResponse, status: number, body: unknown, headers = {}): void {
  response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(body));
}

export interface Fault {
  /** An HTTP status, or `drop`: the connection is cut before the request takes effect, or `lose`: after it has. */
  with: number | "drop" | "lose";
  times?: number;
  /** In seconds, for a 429. */
  retryAfter?: number;
  /** Only requests to this room. */
  room?: { id: string };
}

/** What both stand-ins are built on: a loopback server that can be told to fail. */
export abstract class StandIn {
  /** Every request that the service would have refused, with the reason. Injected faults are not listed. */
  readonly refusals: string[] = [];
  readonly server: Server = createServer({ keepAliveTimeout: 120_000 }, (request, response) => {
    if (this.isDown) return void request.socket.destroy();
    this.serve(request, response).catch((error) => {
      if (request.socket.destroyed) return;
      this.refusals.push(`The stand-in failed: ${error.stack}`);
      sendJson(response, 500, {});
    });
  });
  origin = "";
  protected isDown = false;
  #faults: (Fault & { request: RegExp; times: number })[] = [];

  protected abstract serve(request: IncomingMessage, response: ServerResponse): Promise<void>;

  async listen(): Promise<this> {
    await new Promise<void>((resolve) => this.server.listen(0, "127.0.0.1", resolve));
    this.origin = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    return this;
  }

  /** Spoils the next requests whose name matches: a Bot API method, or a Discord verb and path. */
  fail(request: RegExp, fault: Fault): void {
    this.#faults.push({ times: 1, ...fault, request });
  }

  /** Cuts every connection, and each new one until `comeBack`. */
  goDown(): void {
    this.isDown = true;
    this.server.closeAllConnections();
  }

  /** Ends the outage and all faults. */
  comeBack(): void {
    this.isDown = false;
    this.#faults = [];
  }

  protected takeFault(request: string, room: string): Fault | undefined {
    const fault = this.#faults.find(
      (one) => one.times > 0 && one.request.test(request) && (one.room?.id ?? room) === room,
    );
    if (fault) fault.times--;
    return fault;
  }

  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.server.close(resolve));
    this.goDown();
    await closed;
  }
}
