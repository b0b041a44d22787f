import { expect, test } from "vitest";
import { liivaSaku } from "../../../core/phylax/testing/sections.js";
import { sectionSchema } from "./schema.js";

test.for([
  [{ type: "A" }, "type"],
  [{ firstToken: 10 }, "firstToken"],
  [{ control: 32 }, "control"],
  [{ halt: { name: "Männiku", km: 11 } }, "halt.km"],
  [{ even: liivaSaku.odd, control: 31 }, "even"],
  [{ tokens: 1000 }, "tokens"],
])("a section with %j is refused", ([change, path]) => {
  expect(sectionSchema.safeParse({ ...liivaSaku, ...change }).error.issues[0].path.join(".")).toBe(path);
});
