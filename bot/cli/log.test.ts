import { expect, it } from "vitest";
import { Refusal } from "./context.js";
import { createLog } from "./log.js";

it("hides a token wherever an error carries it", () => {
  const lines = [];
  const log = createLog({ TELEGRAM_TOKEN: "123:very-secret" }, "info", { write: (line) => lines.push(line) });
  const cause = new Error("request to /bot123:very-secret/getMe failed");
  log.error({ err: new Error("Network", { cause }), url: "/bot123%3Avery-secret" }, "123:very-secret");
  expect(lines.join()).not.toContain("very-secret");
  expect(JSON.parse(lines[0])).toMatchObject({ level: "error", msg: "[hidden]" });
});

it("refuses a level that does not exist", () => {
  expect(() => createLog({ SEMAFOR_LOG_LEVEL: "loud" }, "info")).toThrow(Refusal);
});
