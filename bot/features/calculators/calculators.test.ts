import { describe, expect, test } from "vitest";
import { LANGUAGES } from "../../formats/languages.js";
import { message } from "../../language/messages.js";
import { speakerFor } from "../../language/speaker.js";
import { calculate } from "./calculator.js";
import { CALCULATORS } from "./kinds.js";

async function calc(kind, values, language = "en") {
  const speaker = speakerFor(language);
  const answer = await calculate("calc", CALCULATORS, { kind, values }, speaker);
  for (const other of LANGUAGES) speakerFor(other).say(answer.lines);
  return { outcome: "done", ...answer, text: answer.lines.map(speaker.say).join("\n") };
}

describe.each(Object.keys(CALCULATORS))("%s", (kind) => {
  test("gives one answer to its example in every language", async () => {
    const answers = await Promise.all(
      LANGUAGES.map((language) => calc(kind, message(language, `calc-kind-${kind}.example`))),
    );
    expect(answers.map(({ outcome }) => outcome)).toEqual(["done", "done", "done"]);
    expect(new Set(answers.map(({ text }) => text)).size).toBe(1);
    expect(answers[0].rules[0]).toMatch(/^block:/);
  });

  test("alone, tells what it takes", async () => expect((await calc(kind)).text).toContain("For example"));
});

test("alone, the command lists every kind", async () => expect((await calc()).suggestions).toHaveLength(5));

test.each([
  ["interval", "fog", "at least 15 min"],
  ["interval", "first=passenger second=goods speed1=60 speed2=30", "at least 5 min"],
  ["interval", "marfă marfă, greu, rampă 2,2%", "at least 15 min"],
  ["interval", "heavy climb 1,5 km", "at least 15 min"],
  ["interval", "not heavy, climb 1 in 40", "at least 10 min"],
  ["interval", "kaubarong 30 kaubarong 30 ühine 0,9 km", "at least 2 min"],
  ["interval", "călători marfă fără oprire", "at least 5 min"],
  ["interval", "VISCOL", "waits until the first has arrived"],
  ["interval", "descent 30‰", "“runaway”"],
  ["held", "goods passenger lead 15 min", "5 min too little"],
  ["held", "goods goods run1 20 run2 18 due 12", "Yes"],
  ["held", "goods 30 km/h passenger 60 km/h 10 km late 0,5 h", "= 20 min"],
  ["block", "7 km", "3 sections of 2333 m"],
  ["block", "5,9km 5 trenuri pe oră", "3 sections of 1967 m"],
  ["block", "5.900 m", "2 sections of 2950 m"],
  ["block", "5 900 m departures 7.00 7.08", "2 sections will not do"],
  ["block", "2500 m", "no intermediate post"],
  ["block", "5900 m 7:00–7:20, 7:05–7:12", "does not fit"],
  [
    "runaway",
    "P=300 P′=50 l=3000 i=26 x=4 ρ=500 V₀=20",
    "V = 115.1 km/h. Its mean speed is U = 67.6 km/h, and it is down in 2.66 min",
  ],
  ["runaway", "300 de tone 50000 kg 3 km 26 mm/m 4 osii 0,5 km 20 km/h", "9 − 2.66 = 6.34 min"],
  ["runaway", "300 50 3000 26 4 500 20 normal 8", "= 5.34 min"],
  ["runaway", "P=300 P'=50 l=3km i=1 x=4 V0=20", "does not run away"],
  ["protection", "trecere de nivel nepăzită", "barrier worked from afar"],
  ["protection", "level crossing, cabin, no night service", "Do not interlock"],
  ["protection", "tramm", "150–200 m"],
  ["protection", "pod învârtitor", "swing bridge needs"],
  ["protection", "tunel în curbă", "stop signal at each end. Two"],
])("%s %s", async (kind, values, words) => {
  const answer = await calc(kind, values);
  expect(answer.text).toContain(words);
  expect(answer.outcome).toBe("done");
});

test.each([
  ["runaway", "P=-300", "“train weight” cannot be -300"],
  ["runaway", "radius 0 m", "“radius” cannot be 0 m"],
  ["runaway", "x=2,5", "whole number"],
  ["runaway", "i=1/0", "“gradient” cannot be 1/0"],
  ["runaway", "l=3 t", "wrong unit for “length”"],
  ["runaway", "P=300 P=400", "given twice"],
  ["runaway", "P=300 l=3km", "engine weight, gradient, coupled axles, speed at the top"],
  ["runaway", "P=300 radius", "no figure after it"],
  ["interval", "goods 900 km/h", "“first speed” cannot be 900 km/h"],
  ["interval", "goods 30 km/h", "second speed"],
  ["interval", "blizard", "Did you mean “blizzard”"],
  ["interval", "2 km", "Put its name before it"],
  ["held", "goods passenger", "I still need"],
  ["block", "500 m", "“distance” cannot be 500 m"],
  ["block", "7 km 25:00", "not a time of day"],
  ["block", "7 km 7:10-7:00", "Check the two times"],
  ["protection", "tunnel", "length"],
  [undefined, "7 km", "Name the kind first"],
])("refuses %s %s", async (kind, values, words) => {
  const answer = await calc(kind, values);
  expect(answer.text).toContain(words);
  expect(answer.outcome).toBe("invalid");
});

test("the runaway is marked as reconstructed, and written with decimal commas in Romanian", async () =>
  expect((await calc("runaway", "300 50 3000 26 4 500 20", "ro")).text).toMatch(/115,1 km\/h.*reconstituite/s));

test("block posts come with the train graph", async () => {
  const [graph] = (await calc("block", "7 km")).files;
  expect(Buffer.from(graph.data.subarray(1, 4)).toString()).toBe("PNG");
});
