import { expect, test } from "vitest";
import { conversation } from "../../cli/testing/conversation.js";
import { practise } from "./testing/practice.js";

test.each([
  ["/route entry bucuresti 2", "titu:39", "Levers to reverse: 3 (points 2)."],
  ["/route which levers from Pitești on line IV?", "titu:40", "10 (points 24), 13 (points 27a/b)"],
  ["/route exit bucuresti 5", "titu:42", "reconstructed"],
  ["/parcurs ieșire spre Pitești de pe linia a III-a", "titu:42", "manivela P5 în sus"],
  ["/matk Tutova sissesõit Tecuci 3", "judel:route-cranks", "vänt P3 üles"],
  ["/route București 4, Târgoviște 3", "titu:12", "No, at Titu"],
  ["/route exits bucuresti 1, pitesti 2 and targoviste 3", "titu:18", "Yes, at Titu"],
  ["/route from bucuresti 2 to pitesti 2", "titu:19", "Yes, at Titu"],
  ["/route can I take Tecuci 1 and Bârlad 2?", "judel:simultaneous-entries", "Yes, at Berheci"],
  ["/route targoviste 2", "titu:58", "III, IV, V, VI"],
  ["/aspect A", "cfr:B6", "red to the train and white to the station"],
  ["/aspect what does a signal F show", "cfr:B4", "nothing to the open line"],
  ["/aspect B Berheci", "cfr:B3", "entry from Bârlad"],
  ["/lumini discul de manevră", "cfr:B5", "albastru"],
  ["/tuled", "cfr:B6", "Sissesõidusemafor"],
])("with no drill, %s cites %s", async (question, rule, answer) => {
  const [reply] = await (await conversation()).play(`ana: ${question} => done ${rule}`);
  expect(reply.text).toContain(answer);
});

test("a question that cannot be read gets the names that would work", async () => {
  const chat = await conversation();
  await chat.play(`ana: /route bucuresti => invalid ~Târgoviște
    ana: /aspect Z => invalid ~F
    ana: /locking Saku => invalid ~Tutova`);
});

test("the panel and the locking table come as pictures, with their text", async () => {
  const { replies } = await practise({}, "/entry bucuresti 2\n/aspect A\n/panel\n/locking\n/locking tutova");
  const [, aspect, panel, table, tutova] = replies;
  expect(aspect.text).toContain("It shows clear now.");
  expect(panel.text).toContain("Locked, signal A clear: entry from București on line II.");
  expect(table.text).toContain("IV: P2 down; reversed: 10, 13 *");
  expect(tutova.text).toContain("From Bârlad, signal B");
  for (const { files } of [panel, table, tutova])
    expect(Buffer.from(files[0].data).toString("latin1", 1, 4)).toBe("PNG");
});
