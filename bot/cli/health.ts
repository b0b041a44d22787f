import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { phrase } from "../../core/phrase.js";
import { codeOf } from "../store/disk.js";
import { type Env, Refusal } from "./context.js";

export interface Health {
  readonly sweep: boolean;
  readonly platforms: Readonly<Record<string, boolean>>;
}

/** `degraded` still answers 200: a restart for one platform's sake would interrupt the other. */
function statusOf({ sweep, platforms }: Health): "ok" | "degraded" | "down" {
  const states = Object.values(platforms);
  if (!sweep || !states.includes(true)) return "down";
  return states.includes(false) ? "degraded" : "ok";
}

/** Serves `GET /health` if a port is set. */
export async function serveHealth(env: Env, look: () => Health): Promise<Server | undefined> {
  const { SEMAFOR_HEALTH_PORT: port, SEMAFOR_HEALTH_HOST: host = "127.0.0.1" } = env;
  if (port === undefined) return undefined;
  if (!/^\d+$/.test(port) || Number(port) > 65_535) {
    throw new Refusal(phrase("cli-bad-setting", { name: "SEMAFOR_HEALTH_PORT", value: port, allowed: "1–65535" }));
  }
  const server = createServer((request, response) => {
    if (request.url?.split("?")[0] !== "/health") return response.writeHead(404).end();
    const health = look();
    const status = statusOf(health);
    response.writeHead(status === "down" ? 503 : 200, { "content-type": "application/json" });
    return response.end(`${JSON.stringify({ status, ...health })}\n`);
  });
  try {
    await once(server.listen(Number(port), host), "listening");
  } catch (error) {
    throw new Refusal(phrase("cli-health-port", { address: `${host}:${port}`, code: String(codeOf(error)) }));
  }
  return server;
}
