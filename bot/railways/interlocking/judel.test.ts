import { expect, test } from "vitest";
import { practise } from "./testing/practice.js";

const UP = "41 from tecuci to barlad arrives 10:08 departs 10:15";
const DOWN = "42 from barlad to tecuci arrives 10:09 departs 10:15";

test("the impiegat works the platform cabin at Berheci", () =>
  practise(
    { drill: "berheci", trains: [UP, DOWN] },
    `/post acar1 => invalid
    /entry barlad 2 => breach judel:entry-window
    /entry tecuci 1 => done -signal-cleared
    /lever 5 reverse => invalid judel:platform-cabin
    /lever 1 reverse
    /crank P1 left => locked judel:route-cranks
    /crank P1 right
    /signal A clear => breach judel:barrier
    /barrier N1 close
    /signal A clear
    /release tecuci => breach judel:no-cancelling
    /wait 1
    /entry barlad 1 => locked cfr:A3
    /entry barlad 2 => done +signal-cleared
    /wait 10:07 => done +signal-passed
    /signal A stop
    /release tecuci => breach judel:release
    /wait 10:09
    /release tecuci
    /entry tecuci 1 => locked judel:line-indicator
    /exit tecuci 2 => breach judel:exit-window`,
  ));

test("Tutova turns its cranks the other way, and a through train gets its exit past the distant signal", async () => {
  const { last } = await practise(
    { drill: "tutova", trains: ["3 from tecuci to barlad arrives 10:08"] },
    `/entry tecuci 2 => done ~up
    /wait 10:06 => done -exit-window
    /exit barlad 2 => breach judel:through-trains
    /wait 1 => done +exit-window
    /exit barlad 2
    /crank P2 down
    /signal D clear
    /wait 2
    /register`,
  );
  expect(last).toContain("Arrived 10:08 · Left 10:08");
});

test.each([
  ["crossing", "42 from barlad to tecuci arrives 10:14 departs 10:20"],
  ["overtaking", "3 from tecuci to barlad arrives 10:14"],
])("an exit waits for the other train when %s", (rule, train) =>
  practise(
    { drill: "berheci", trains: ["41 on 1 to barlad departs 10:15", train] },
    `/wait 10:13
    /exit barlad 1 => breach judel:${rule}`,
  ),
);

test("the impiegat must look at the line, and an exam lets two trains meet on it", () =>
  practise(
    { drill: "berheci exam", trains: ["7 on 2 to tecuci departs 10:30", "42 from barlad arrives 10:08 on 3"] },
    `/exit tecuci 2 => breach judel:exit-window
    /barrier N1 close
    /crank P2 up
    /signal C clear
    /signal C stop
    /release tecuci => breach judel:no-cancelling
    /entry barlad 2 => breach judel:line-clear judel:timetable
    /wait 10:08 => done +trains-collided`,
  ));

test("the derail shoe moves with point 4, and faults have their Jüdel remedies", async () => {
  const { all } = await practise(
    { drill: "berheci", posts: ["impiegat", "acar2"], trains: [DOWN] },
    `/lever 4 reverse
    /wait 1
    /entry barlad 1
    /shunt tecuci 3 => breach judel:shunting
    /fault trailed 5
    /lever 5 reverse => locked judel:trailed-points
    /defect repair 5 => done ~key
    /lever 5 reverse
    /crank P1 down => locked cfr:A8
    /fault stiff 4
    /lever 4 normal => locked judel:lever-travel
    /defect repair 4
    /lever 4 normal
    /crank P1 down
    /fault overrun A
    /hint => done
    /defect report A`,
  );
  expect(all).toMatch(/opens the dead-end siding.*guards the running line/s);
});
