import { expect, test } from "vitest";
import { practise, TRAIN_21 } from "./testing/practice.js";

test("trailed points carry nothing until repaired, and go into the books", async () => {
  const { last } = await practise(
    { posts: ["impiegat", "acar1"] },
    `/fault trailed 2 => done +fault-struck
    /entry bucuresti 1
    /lever 3 reverse => locked titu:71
    /barrier N1 close
    /crank P1 up
    /signal A clear => breach titu:71
    /defect phone 2 => invalid
    /defect repair 2
    /signal A clear
    /defect record 2
    /wait 1
    /defect report 2
    /defect record 2 => invalid
    /register report => done titu:80`,
  );
  expect(last).toContain("points 2 trailed · Entered by ana · Reported 10:01 · Repaired 10:00");
  expect(last).toContain("in working order");
});

test("in an exam, a train signalled over trailed points is derailed", () =>
  practise(
    { drill: "titu exam", posts: ["impiegat", "acar1"] },
    `/fault trailed 2
    /entry bucuresti 1
    /crank P1 up
    /signal A clear => breach titu:71
    /wait 10:08 => done +train-derailed`,
  ));

test("a broken wire puts its signal to stop until it is reported and mended", () =>
  practise(
    {},
    `/entry bucuresti 2
    /fault wire A
    /wait 10:11 => done +train-held titu:78
    /defect report A
    /wait 4 => done -signal-passed
    /wait 2 => done +train-berthed`,
  ));

test("a forced barrier rings, and is closed again and recorded", () =>
  practise(
    { posts: ["acar1"] },
    `/fault forced N1 => done -fault-struck
    /crank P1 up
    /barrier N1 close => done +fault-struck
    /signal A clear => breach titu:39
    /barrier N1 close
    /signal A clear
    /defect record N1
    /register defects => done titu:73 ~N1`,
  ));

test("the impiegat phones a pointsman who forgets his signal lever", () =>
  practise(
    {},
    `/fault forgotten A
    /entry bucuresti 2
    /wait 10:08
    /release bucuresti => locked titu:48
    /defect phone A => done +signal-replaced
    /release bucuresti`,
  ));

test("a fault needs a part that it can strike", () =>
  practise(
    {},
    `/fault wire 2 => invalid
    /fault wagons => invalid
    /fault stiff 4
    /fault wire B
    /fault wire B => invalid`,
  ));

test("shunting keeps to the limits of art. 65–70", () =>
  practise(
    { posts: ["impiegat", "acar2"], trains: [TRAIN_21, "22 from pitesti to bucuresti arrives 10:08 departs 10:15"] },
    `/entry bucuresti 2
    /shunt pitesti 1 => breach titu:66
    /shunt pitesti 5 => done -shunt-started
    /lever 9 reverse => done +shunt-started
    /lever 9 normal => breach titu:70
    /entry pitesti 4 => breach titu:67
    /wait 3 => done +shunt-finished
    /lever 9 normal
    /entry pitesti 4
    /shunt pitesti 6 => breach titu:67`,
  ));

test.each([
  ["titu", "pitesti", "bucuresti", "titu:10"],
  ["berheci", "barlad", "tecuci", "judel:line-indicator"],
])("a train is set back at %s to free its line", async (drill, ahead, behind, barred) => {
  const trains = [`7 on 3 to ${ahead} departs 10:30`, `9 from ${behind} arrives 10:08`];
  const { last } = await practise(
    { drill, trains },
    `/entry ${behind} 3 => locked ${barred}
    /setback 7 3 => invalid
    /setback 9 1 => invalid
    /setback 7 1
    /leave
    /wait 2 => done +train-drawn-out +push-started +train-berthed
    /status`,
  );
  expect(last).toMatch(/Train 7.*Stands on line I\./);
});
