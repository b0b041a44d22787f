import { describe, expect, test } from "vitest";
import { playPerfectly, sit } from "../../../core/drill/testing/players.js";
import { conversation } from "../../cli/testing/conversation.js";
import { speakerFor } from "../../language/speaker.js";
import { coursePapers } from "../course/testing/papers.js";
import { trainGraph } from "./graph.js";

async function debriefOf(lines) {
  const chat = await conversation();
  await chat.play(lines);
  return (await chat.say("ana: /debrief")).text;
}

describe.each(["ana", "ion"])("a refusal without cause is the refuser's delay when %s moves the clock", (mover) => {
  test("on a token section", async () => {
    const text = await debriefOf(`
      ana: /drill tallinn-liiva exam manual start=10:00 control=62 book=auto
      ana: /post tallinn
      ion: /post liiva
      ana: /train 41 departs 10:05 arrives 10:25
      ana: /ask 41 62
      ion: /refuse 41 busy
      ${mover}: /wait 10:25
      ana: /ask 41 62
      ion: /grant 41 62
      ana: /end`);
    expect(text).toMatch(/^ana .*100 of 100/m);
    expect(text).toMatch(/^ion .*81 of 100/m);
  });

  test("on the block line", async () => {
    const text = await debriefOf(`
      ana: /drill block exam manual start=10:00
      ana: /post a
      ion: /post b
      ana: /train 21 from a to d departs 10:02
      ana: /wait 10:02
      ana: /ask 21
      ion: /refuse 21
      ${mover}: /wait 10:22
      ana: /ask 21
      ion: /grant 21
      ana: /end`);
    expect(text).toMatch(/^ana .*100 of 100/m);
    expect(text).toMatch(/^ion .*81 of 100/m);
  });
});

test.each([
  ["ana: /status", /80 of 100\. The register is part of the job/],
  ["ana: /write 21 7=fine => done|invalid", /80 of 100\. The register is part of the job/],
  ["ana: /write 21 3=II 4=10:08", /90 of 100\. Passed/],
])("a register that is never written is no pass, and one forgotten entry is (%s)", async (writing, verdict) => {
  const text = await debriefOf(`
    ana: /drill first-train exam manual
    ana: /entry bucuresti 2
    ana: /wait 10:09
    ${writing}
    ana: /release bucuresti
    ana: /exit pitesti 2
    ana: /wait 10:12
    ana: /release pitesti
    ana: /wait 30`);
  expect(text).toMatch(verdict);
});

test("a lever thrown and put back is no work", async () => {
  const text = await debriefOf(`
    ana: /drill cabin-one exam manual
    ana: /lever 5 reverse
    ana: /lever 5 normal
    ana: /end`);
  expect(text).toContain("no work was done");
});

test("line clear granted before the request is written down is work", async () => {
  const text = await debriefOf(`
    ana: /drill liiva-saku exam manual start=10:15 control=21 book=self
    ana: /post saku
    ana: /train 41 departs 10:21 arrives 10:50
    ana: /grant 41 21
    ana: /end`);
  expect(text).toMatch(/^ana .*\d+ of 100/m);
});

test.each(["titu-day", "token-annex-day"])("the graph of %s names every train, and no number hides another", (name) => {
  const paper = coursePapers("exam").find(({ setup }) => setup.name === name);
  const run = sit(paper);
  playPerfectly(run);
  const runs = paper.railway.runs(run.drill.railway).filter(({ calls }) => calls.length > 0);
  const { source: text } = trainGraph(speakerFor("en"), name, runs);
  const boxes = [...text.matchAll(/<rect x="(\S+)" y="(\S+)" width="(\S+)" height="28"/g)].map((found) =>
    found.slice(1).map(Number),
  );
  const hidden = boxes.filter(([x, y, width], at) =>
    boxes.slice(0, at).some(([left, top, span]) => x < left + span && left < x + width && Math.abs(y - top) < 28),
  );
  expect(boxes.length).toBeGreaterThanOrEqual(runs.length);
  expect(hidden).toEqual([]);
  for (const { train } of runs) expect(text).toContain(`>${train}<`);
});
