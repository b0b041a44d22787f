import { expect, test } from "vitest";
import { practise } from "./testing/practice.js";

test("each window is told once, with one warning, across midnight and a restart", async () => {
  const { all, replies } = await practise(
    { drill: "titu start=23:50", trains: ["21 from bucuresti to pitesti arrives 00:05 departs 00:12"] },
    `/wait 23:56 => done -entry-window
    /entry bucuresti 2 => breach titu:39
    /wait 1 => done +entry-window
    restart
    /wait 00:03 => done -about-to-be-held
    /wait 00:05 => done +about-to-be-held +train-held
    /entry bucuresti 2
    /wait 00:09 => done +train-berthed -exit-window
    /exit pitesti 2 => breach titu:62
    /wait 1 => done +exit-window
    /wait 10 => done +about-to-be-held`,
  );
  const kinds = replies.flatMap((reply) => reply.notices.map(({ kind }) => kind));
  expect(kinds.filter((kind) => /window|about/.test(kind))).toEqual([
    "entry-window",
    "about-to-be-held",
    "exit-window",
    "about-to-be-held",
  ]);
  expect(all).toContain("Train 21 from București arrives at 00:05");
  expect(all).toContain("Train 21 to Pitești leaves at 00:12");
});

test("a delay moves the window, which is told again", () =>
  practise(
    {},
    `/delay 21 10
    /entry bucuresti 2 => breach titu:39
    /wait 10:09 => done -entry-window
    /wait 10:10 => done +entry-window
    /entry bucuresti 2
    /delay 99 5 => invalid`,
  ));

test("trains start, end, turn back and run through, each on time", async () => {
  const trains = [
    "7 on 3 to pitesti departs 10:02",
    "52 from targoviste to targoviste arrives 10:10 departs 10:20",
    "1 from bucuresti to pitesti arrives 10:12",
    "24 from pitesti arrives 10:25 on 4",
  ];
  const { last } = await practise(
    { posts: [], trains },
    "/wait 10:30\n/train 25 on 4 to pitesti departs 10:35\n/wait 10\n/register",
  );
  expect(last.split("\n").slice(1, 6)).toEqual([
    "Train 7 · Line III · Left 10:02 · To Pitești",
    "Train 52 · From Târgoviște · Line VI · Arrived 10:10 · Left 10:20 · To Târgoviște",
    "Train 1 · From București · Line I · Arrived 10:12 · Left 10:12 · To Pitești",
    "Train 24 · From Pitești · Line IV · Arrived 10:25",
    "Train 25 · Line IV · Left 10:35 · To Pitești",
  ]);
});

test("a train that makes no sense is refused with the cause", () =>
  practise(
    { trains: ["7 on 3 to pitesti departs 10:30"] },
    `/train 7 from pitesti arrives 10:30 => invalid ~already
    /train 8 on 3 to bucuresti departs 10:30 => invalid ~III
    /train 8 on 1 to targoviste departs 10:30 => invalid titu:58
    /train 8 from pitesti arrives 09:30 => invalid ~passed
    /train 8 from pitesti to bucuresti arrives 10:30 departs 10:20 => invalid ~before
    /train 8 to bucuresti departs 10:30 => invalid ~needs`,
  ));

test("the movement book is kept by hand, corrected, signed and exported", async () => {
  const { last, replies } = await practise(
    { drill: "titu exam" },
    `/entry bucuresti 2
    /write 21 4=10:08 => breach
    /wait 10:08
    /write 21 3=3 => breach
    /write 21 3=II 4=10.08
    /write 21 9=1 => invalid
    /handover <b>ion
    <b>ion: /takeover
    /register csv`,
  );
  expect(last).toContain("Line II (struck out: III) · Arrived 10:08");
  const [csv, html] = replies.at(-1).files.map(({ data }) => new TextDecoder().decode(data));
  expect(csv.trim().split("\r\n")).toEqual([
    "Train,From,Line,Arrived,Left,To,Remarks",
    "21,București,II (struck out: III),10:08,,Pitești,",
    ',,,,,,"10:08: impiegat handed over by ana, taken over by <b>ion"',
  ]);
  expect(html).toContain("<s>III</s> II");
  expect(html).not.toContain("<b>");
});

test("a cell left empty for over 10 minutes is a breach", async () => {
  const { replies } = await practise({ drill: "titu book=self" }, "/entry bucuresti 2\n/wait 10:18\n/wait 1");
  const late = replies.map(({ notices }) => notices.some(({ text }) => text.includes("/write 21 3=II 4=10:08")));
  expect(late).toEqual([false, false, true]);
});
