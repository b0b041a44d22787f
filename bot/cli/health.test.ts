import { expect, it, onTestFinished } from "vitest";
import { Refusal } from "./context.js";
import { serveHealth } from "./health.js";

async function serve(health) {
  const server = await serveHealth({ SEMAFOR_HEALTH_PORT: "0" }, () => health);
  onTestFinished(() => server.close());
  return server.address();
}

it.each([
  [true, { discord: true, telegram: true }, 200, "ok"],
  [true, { discord: false, telegram: true }, 200, "degraded"],
  [true, { telegram: false }, 503, "down"],
  [false, { telegram: true }, 503, "down"],
])("answers sweep %s and %j with %i %s, on loopback", async (sweep, platforms, code, status) => {
  const { address, port } = await serve({ sweep, platforms });
  expect(address).toBe("127.0.0.1");
  const response = await fetch(`http://${address}:${port}/health`);
  expect([response.status, await response.json()]).toEqual([code, { status, sweep, platforms }]);
});

it("is off without a port, and refuses a bad or a taken one", async () => {
  expect(await serveHealth({})).toBeUndefined();
  for (const port of ["http", "70000", String((await serve()).port)]) {
    await expect(serveHealth({ SEMAFOR_HEALTH_PORT: port })).rejects.toThrow(Refusal);
  }
});
