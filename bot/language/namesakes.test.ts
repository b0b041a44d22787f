import { expect, test } from "vitest";
import { tellApart } from "./namesakes.js";

const labels = (...people) => people.map(tellApart(people));

test("namesakes are told apart by handle, or else by account, and nobody else is marked", () => {
  const ion = { id: "telegram:1", name: "Ion", handle: "ionp" };
  expect(labels(ion, ion, { id: "telegram:3", name: "Ana" })).toEqual(["Ion", "Ion", "Ana"]);
  expect(labels(ion, { id: "telegram:2", name: "ION" })).toEqual(["Ion (@ionp)", "ION (telegram:2)"]);
  expect(labels(ion, { ...ion, id: "discord:1" })).toEqual(["Ion (telegram:1)", "Ion (discord:1)"]);
});

test("a name chosen to look like another's label does not pass for it", () => {
  const people = [
    { id: "t:1", name: "Ion", handle: "ionp" },
    { id: "t:2", name: "Ion" },
    { id: "t:3", name: "Ion (@ionp)" },
  ];
  expect(labels(...people)).toEqual(["Ion (t:1)", "Ion (t:2)", "Ion (@ionp) (t:3)"]);
});
