import { expect, test } from "vitest";
import { askerOf, conversation } from "../../cli/testing/conversation.js";
import { readTable } from "../../formats/tables/read.js";

async function underWay(mode = "guided") {
  const chat = await conversation();
  await chat.play(`
    mari: /drill liiva-saku ${mode} manual start=10:15 control=21 book=auto
    mari: /train 41 from liiva to saku departs 10:21 arrives 10:50
    mari: /wait 10:30
    mari: /post liiva`);
  return chat;
}

test("the summary names the train under way, and only the outgoing operator sees the control number", async () => {
  const chat = await underWay();
  const [offer] = await chat.play("mari: /handover luik the lamp is out => done ~41 ~lamp");
  expect(offer.secret.text).toContain("22");
  expect(offer.publicText).not.toMatch(/\b22\b/);
});

test("the incoming operator reads the box, and a wrong number stops the takeover", async () => {
  const chat = await underWay();
  await chat.play(`
    mari: /handover luik
    jaan: /apparatus => invalid
    jaan: /takeover => invalid ~luik
    jaan: /dispute no => invalid
    mari: /takeover => invalid
    luik: /apparatus => done ~22
    luik: /takeover 21 => breach
    mari: /note the spare key is with the stationmaster
    restart
    luik: /takeover 22 => done ~spare
    mari: /apparatus => invalid
    luik: /register => done ~mari ~luik`);
});

test("an exam lets a takeover with the wrong number stand", async () => {
  await (await underWay("exam")).play(
    "mari: /handover luik\nluik: /takeover 21 => breach\nmari: /apparatus => invalid",
  );
});

test("a disputed handover leaves the post where it was", async () => {
  await (await underWay()).play(`
    mari: /handover mari => invalid
    mari: /handover luik
    luik: /dispute row 1 is incomplete => done ~incomplete
    luik: /takeover => invalid
    luik: /apparatus => invalid
    mari: /apparatus`);
});

test("someone who was mentioned cannot be impersonated by name", async () => {
  const chat = await underWay();
  const meant = { id: "terminal:7", name: "Luik Teine" };
  await chat.say("mari: /handover @Luik Teine see row 1", { mentions: [meant] });
  const takeover = { kind: "text", text: "/takeover" };
  expect((await chat.send(askerOf("Luik Teine"), takeover)).outcome).toBe("invalid");
  expect((await chat.send({ ...askerOf("x"), sender: meant }, takeover)).text).toContain("Note: see row 1");
});

test("a room's handovers are listed by date and person, and exported, after their drills have ended", async () => {
  const chat = await underWay();
  await chat.play("mari: /handover luik =1+1\nluik: /takeover\nmari: /end");
  await chat.pass(86_400);
  await chat.play(`
    ana: /drill titu manual
    ana: /post impiegat
    ana: /handover ion
    ion: /dispute late
    ana: /end
    restart`);
  const listed = async (filter) => (await chat.say(`ion: /handovers ${filter}`)).text.match(/\w+ → \w+/g);
  expect(await listed("")).toEqual(["ana → ion", "mari → luik"]);
  expect(await listed("17.12.2026")).toEqual(["mari → luik"]);
  expect(await listed("today")).toEqual(["ana → ion"]);
  expect(await listed("@Luik")).toEqual(["mari → luik"]);
  expect(await listed("2026-12-18 luik")).toBeNull();
  await chat.play("ion: /handovers 31.02.2026 => invalid\n#other ion: /handovers => done ~no");

  const [file] = (await chat.say("ion: /handovers luik csv")).files;
  const [, row, ...others] = readTable(file.data).map(({ cells }) => cells);
  expect(row.slice(0, 9)).toEqual([
    "2026-12-17",
    "10:30",
    "Liiva–Saku",
    "Liiva",
    "mari",
    "luik",
    "accepted",
    "",
    "=1+1",
  ]);
  expect(row[9]).toContain("22");
  expect(others).toEqual([]);
  expect(new TextDecoder().decode(file.data)).not.toMatch(/[,;]"?=1/);
});
