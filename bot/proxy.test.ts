import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { runToEnd, startProgram, telegramSettings } from "./cli/testing/program.js";
import { loopbackProxy } from "./cli/testing/proxy.js";
import { discordStandIn } from "./frontends/discord/testing/stand-in.js";
import { telegramStandIn } from "./frontends/telegram/testing/stand-in.js";
import { proxyFor } from "./proxy.js";
import { scratchFolder } from "./store/testing/scratch.js";

const PROXY = "http://proxy.test:3128";
const dataFolder = () => join(scratchFolder(), "data");

async function standIn(start) {
  const service = await start();
  onTestFinished(() => service.close());
  return service;
}

test.each([
  ["https://chat.test/api", { HTTPS_PROXY: PROXY }, true],
  ["wss://gateway.chat.test", { https_proxy: "proxy.test:3128" }, true],
  ["https://chat.test", { HTTP_PROXY: PROXY }, true],
  ["http://chat.test", { HTTPS_PROXY: PROXY }, false],
  ["https://api.chat.test", { HTTPS_PROXY: PROXY, NO_PROXY: "localhost, Chat.test" }, false],
  ["https://api.chat.test", { HTTPS_PROXY: PROXY, no_proxy: "*.chat.test:443" }, false],
  ["https://api.chat.test", { HTTPS_PROXY: PROXY, NO_PROXY: ".chat.test:8443" }, true],
  ["https://otherchat.test", { HTTPS_PROXY: PROXY, NO_PROXY: "chat.test," }, true],
  ["https://[::1]:8081", { HTTPS_PROXY: PROXY, NO_PROXY: "::1" }, false],
  ["https://chat.test", { HTTPS_PROXY: PROXY, NO_PROXY: "*" }, false],
])("%s with %j is proxied: %s", (address, env, isProxied) => {
  expect(proxyFor(address, env)).toBe(isProxied ? PROXY : undefined);
});

test("Discord's API, gateway and files go through the proxy, and a host in NO_PROXY does not", async () => {
  const [discord, telegram] = [await standIn(discordStandIn), await standIn(telegramStandIn)];
  const proxy = await loopbackProxy("bot:p@ssword");
  const program = startProgram(dataFolder(), [], {
    ...telegramSettings(telegram),
    DISCORD_TOKEN: discord.token,
    DISCORD_API_URL: discord.options.apiUrl,
    HTTP_PROXY: `http://bot:p%40ssword@${proxy.host}`,
    NO_PROXY: new URL(telegram.origin).host,
  });
  onTestFinished(() => program.stop("SIGKILL"));
  const connections = [];
  discord.server.on("connection", (socket) => connections.push(socket));
  await program.until(() => /Connected to Discord/.test(program.seen.err));
  discord.dm("ana").sendFile("ana", { name: "book.csv", data: Buffer.from("a,b") }, "/audit");
  telegram.dm("ion").tell("ion", "/help");
  await Promise.all([discord.dm("ana").next(), telegram.dm("ion").next()]);

  expect(discord.downloads).toBe(1);
  await program.until(() => proxy.tunnels.length === connections.length, 5000);
  expect(new Set(proxy.tunnels.map(({ to }) => `http://${to}`))).toEqual(new Set([discord.origin]));
  expect(proxy.tunnels.filter(({ opening }) => /upgrade: websocket/i.test(opening))).toHaveLength(1);
  const { code, err } = await program.stop();
  expect(code).toBe(0);
  for (const line of err.trim().split("\n")) expect(JSON.parse(line).level).toBe("info");
});

test("HTTPS_PROXY carries TLS, and the doctor names a proxy that refuses, but never its password", async () => {
  const telegram = await standIn(telegramStandIn);
  const proxy = await loopbackProxy("bot:right-word");
  const settings = { ...telegramSettings(telegram), TELEGRAM_API_URL: telegram.origin.replace("http", "https") };
  const doctor = (word) =>
    runToEnd(dataFolder(), ["doctor"], "", { ...settings, HTTPS_PROXY: `http://bot:${word}@${proxy.host}` });
  await doctor("right-word");
  expect(proxy.tunnels[0].opening).toMatch(new RegExp(`^${String.fromCharCode(0x16, 0x03)}`));
  const { code, out } = await doctor("wrong-word");
  expect(code).toBe(1);
  expect(out).toContain(`through the proxy ${proxy.host} (HTTPS_PROXY)`);
  expect(out).toMatch(/Telegram cannot be reached.*407/);
  expect(out).not.toContain("wrong-word");
});

test("a proxy of another kind stops the start with the remedy", async () => {
  const telegram = await standIn(telegramStandIn);
  const env = { ...telegramSettings(telegram), HTTPS_PROXY: "socks5://127.0.0.1:1" };
  expect(await runToEnd(dataFolder(), [], "", env)).toMatchObject({
    code: 2,
    err: expect.stringMatching(/^HTTPS_PROXY is not the address of an HTTP proxy/),
  });
});
