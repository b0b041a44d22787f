import { createServer } from "node:http";
import { type AddressInfo, connect, type Socket } from "node:net";
import { onTestFinished } from "vitest";

/** A tunnelling proxy on loopback that reaches nothing but loopback, and lists the tunnels asked of it. */
export async function loopbackProxy(credentials?: string) {
  const tunnels: { to: string; opening: string }[] = [];
  const sockets: Socket[] = [];
  const server = createServer((_request, response) => response.writeHead(405).end());
  server.on("connect", ({ url: to = "", headers }, near: Socket) => {
    sockets.push(near.on("error", () => {}));
    const isAllowed = !credentials || headers["proxy-authorization"] === `Basic ${btoa(credentials)}`;
    if (!isAllowed) return void near.end("HTTP/1.1 407 Proxy Authentication Required\r\n\r\n");
    const [host, port] = to.split(":");
    if (host !== "127.0.0.1") return void near.end("HTTP/1.1 403 Forbidden\r\n\r\n");
    const far = connect(Number(port), host, () => {
      near.write("HTTP/1.1 200 OK\r\n\r\n");
      near.once("data", (data) => tunnels.push({ to, opening: data.toString("latin1") }));
      near.pipe(far).pipe(near);
    });
    sockets.push(far.on("error", () => near.destroy()));
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return { host: `127.0.0.1:${(server.address() as AddressInfo).port}`, tunnels };
}
