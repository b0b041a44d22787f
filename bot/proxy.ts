import type { ClientRequest, RequestOptions } from "node:http";

type Env = Readonly<Record<string, string | undefined>>;

const SETTINGS = { secure: ["https_proxy", "HTTPS_PROXY"], plain: ["http_proxy", "HTTP_PROXY"] };

/** People leave the scheme out, and other programs let them. */
const withScheme = (proxy: string): string => (proxy.includes("://") ? proxy : `http://${proxy}`);

const isUsable = (proxy: string): boolean => /^https?:/i.test(proxy) && URL.canParse(proxy);

/** The proxy settings that are set, each with its address unless that is not an HTTP proxy's. */
export const proxySettings = (env: Env): { name: string; address: URL | undefined }[] =>
  [...SETTINGS.secure, ...SETTINGS.plain].flatMap((name) => {
    const proxy = env[name] && withScheme(env[name]);
    return proxy ? [{ name, address: isUsable(proxy) ? new URL(proxy) : undefined }] : [];
  });

/** An entry of `NO_PROXY` is `*`, or a host with its subdomains, on any port or on the one that it names. */
function isExempt({ hostname, port }: URL, usualPort: string, list: string): boolean {
  const host = hostname.replace(/^\[|\]$/g, "");
  return list
    .toLowerCase()
    .split(/[\s,]+/)
    .some((entry) => {
      const [, named = entry, itsPort] = /^\[(.+)\](?::(\d+))?$/.exec(entry) ?? /^([^:]+):(\d+)$/.exec(entry) ?? [];
      const domain = named.replace(/^\*?\./, "");
      const isHost = domain === "*" || (domain !== "" && (host === domain || host.endsWith(`.${domain}`)));
      return isHost && (itsPort === undefined || itsPort === (port || usualPort));
    });
}

/** The proxy through which an address is reached, if any. */
export function proxyFor(address: string | URL, env: Env): string | undefined {
  const target = new URL(address);
  const isSecure = ["https:", "wss:"].includes(target.protocol);
  const names = isSecure ? [...SETTINGS.secure, ...SETTINGS.plain] : SETTINGS.plain;
  const proxy = names.map((name) => env[name]).find(Boolean);
  if (!proxy || isExempt(target, isSecure ? "443" : "80", env.no_proxy ?? env.NO_PROXY ?? "")) return undefined;
  return withScheme(proxy);
}

/**
 * From now on this thread's `fetch`, undici and WebSocket connections follow `HTTPS_PROXY`, `HTTP_PROXY` and
 * `NO_PROXY`. A worker thread must call it for itself. With no proxy set it loads nothing.
 */
export async function useProxy(env: Env): Promise<void> {
  if (proxySettings(env).length === 0) return;
  const { Agent, Pool, ProxyAgent, setGlobalDispatcher } = await import("undici");
  const factory = (origin: string | URL, options: object) => {
    const proxy = proxyFor(origin, env);
    return proxy ? new ProxyAgent(proxy) : new Pool(origin, options);
  };
  setGlobalDispatcher(new Agent({ factory }));
  await proxyWebSockets(env);
}

/** discord.js takes no agent for its gateway, so one is given to the upgrade request that `ws` makes for it. */
async function proxyWebSockets(env: Env): Promise<void> {
  const { HttpsProxyAgent } = await import("https-proxy-agent");
  for (const [scheme, client] of [
    ["ws", (await import("node:http")).default],
    ["wss", (await import("node:https")).default],
  ] as const) {
    const direct = client.request as (options: RequestOptions, ...rest: unknown[]) => ClientRequest;
    const request: typeof direct = (options, ...rest) => {
      const { headers = {}, host, port, agent } = options;
      const isHandshake = "Upgrade" in headers && !agent;
      const proxy = isHandshake && proxyFor(`${scheme}://${host?.includes(":") ? `[${host}]` : host}:${port}`, env);
      return direct(proxy ? { ...options, agent: new HttpsProxyAgent(proxy) } : options, ...rest);
    };
    Object.assign(client, { request });
  }
}
