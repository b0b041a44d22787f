import { expect, test } from "vitest";
import { practise, TRAIN_21 } from "./testing/practice.js";

const FROM_PITESTI = "22 from pitesti to bucuresti arrives 10:08 departs 10:15";
const LOCAL = "52 from targoviste to targoviste arrives 10:08 departs 10:20";
const STANDING = "7 on 3 to pitesti departs 10:02";

test.each([
  ["39", "acar1", TRAIN_21, "entry bucuresti 2", "N1", [3], "P1 down", "A", "10:08"],
  ["40", "acar2", FROM_PITESTI, "entry pitesti 4", "N2", [10, 13], "P2 down", "E", "10:08"],
  ["41", "acar2", LOCAL, "entry targoviste 3", "N3", [2, 3, 4, 5, 6], "P1' up", "C", "10:08"],
  ["42", "acar2", STANDING, "exit pitesti 3", "N2", [11, 13], "P5 up", "F", "10:03"],
])("art. %s, step by step", async (article, post, train, order, barrier, levers, turn, signal, clear) => {
  const [crank] = turn.split(" ");
  const each = (line) => levers.map(line).join("\n");
  const { last } = await practise(
    { posts: ["impiegat", post], trains: [train] },
    `/crank ${turn} => locked titu:28
    /signal ${signal} clear => locked titu:29 cfr:A1
    /${order}
    ${each((lever) => `/crank ${turn} => locked titu:33\n/lever ${lever} reverse`)}
    /signal ${signal} clear => locked titu:29 cfr:A8
    /crank ${turn}
    /signal ${signal} clear => breach titu:${article}
    /barrier ${barrier} close
    /signal ${signal} clear
    /barrier ${barrier} open => breach titu:${article}
    /wait ${clear} => done +signal-passed -train-held
    /signal ${signal} stop
    /signal ${signal} clear => locked titu:30 cfr:B9
    /barrier ${barrier} open
    ${each((lever) => `/lever ${lever} normal => locked titu:33 cfr:A10`)}
    /crank ${crank} normal => locked titu:28
    /release ${order.split(" ")[1]}
    /lever ${levers[0]} normal => locked titu:33
    /crank ${crank} normal
    ${each((lever) => `/lever ${lever} normal`)}
    /status`,
  );
  expect(last).toContain("No route is set");
  expect(last).not.toMatch(/reversed|closed/);
});

test("an occupied line is barred until its exit signal has been cleared and put back", () =>
  practise(
    { posts: ["impiegat", "acar2"], trains: ["7 on 1 to pitesti departs 10:02", TRAIN_21] },
    `/entry bucuresti 1 => locked titu:10 cfr:A4
    /exit pitesti 2 => locked cfr:A5
    /exit pitesti 1
    /barrier N2 close
    /crank P4 up
    /signal F clear
    /signal E clear => locked cfr:B10
    /wait 10:03 => done +train-cleared
    /entry bucuresti 1 => locked titu:10
    /signal F stop
    /entry bucuresti 1`,
  ));

test("a signal lever left reversed holds the block", () =>
  practise(
    { posts: ["impiegat", "acar2"], trains: [FROM_PITESTI, LOCAL] },
    `/entry pitesti 1
    /barrier N2 close
    /crank P1 up
    /signal E clear
    /wait 10:08
    /release pitesti => locked titu:48
    /entry targoviste 5 => locked cfr:A7
    /wait 10:11 => done titu:50 titu:51
    /signal E stop
    /release pitesti
    /entry targoviste 5`,
  ));

test("hand points must lie normal for lines I and II, and are then bolted", () =>
  practise(
    { trains: [TRAIN_21, FROM_PITESTI] },
    `/points 14 reverse
    /entry bucuresti 2 => locked titu:49
    /entry pitesti 4
    /ac 14a/b normal
    /entry bucuresti 2
    /points 28 reverse => locked titu:49`,
  ));

test("three trains are received at once, and berthed on time", async () => {
  const { last } = await practise(
    { trains: [TRAIN_21, FROM_PITESTI, LOCAL] },
    `/entry bucuresti 4
    /entry pitesti 4 => locked titu:9 cfr:A3
    /entry pitesti 1
    /entry targoviste 3 => locked titu:14
    /entry targoviste 5
    /wait 10:08
    /register`,
  );
  expect(last.match(/Arrived 10:08/g)).toHaveLength(3);
});

test("each train keeps to the lines that art. 57–60 give it", () =>
  practise(
    { trains: ["61 from bucuresti to targoviste arrives 10:08 departs 10:12", `${FROM_PITESTI} on 1`, LOCAL] },
    `/entry targoviste 2 => locked titu:58
    /entry bucuresti 7 => invalid
    /entry bucuresti 4 => breach titu:59
    /entry pitesti 2 => breach titu:60
    /entry bucuresti 3
    /entry pitesti 1
    /train 63 from pitesti to targoviste arrives 11:00 on 5 => invalid titu:59`,
  ));

test("a crossing train is in and finished with before the exit", () =>
  practise(
    { posts: ["impiegat", "acar2"], trains: ["7 on 3 to pitesti departs 10:09", FROM_PITESTI] },
    `/wait 10:07
    /exit pitesti 3 => breach titu:63
    /entry pitesti 1
    /exit pitesti 3 => locked cfr:B10 titu:63
    /barrier N2 close
    /crank P1 up
    /signal E clear
    /wait 10:08
    /signal E stop
    /release pitesti
    /exit pitesti 3 => breach titu:63
    /crank P1 normal
    /exit pitesti 3`,
  ));

test("an overtaken train leaves second", () =>
  practise(
    { trains: [TRAIN_21, "1 from bucuresti to pitesti arrives 10:14"] },
    `/entry bucuresti 4
    /wait 10:08
    /release bucuresti
    /entry bucuresti 4 => locked titu:10
    /entry bucuresti 2
    /wait 10:13
    /exit pitesti 4 => breach titu:64
    /exit bucuresti 4 => locked cfr:B10
    /exit pitesti 2
    /exit pitesti 4 => locked cfr:A6
    /wait 10:14
    /release pitesti => breach titu:56
    /wait 10:15
    /release pitesti
    /exit pitesti 4`,
  ));

test("in an exam, points moved after a premature release derail the train", async () => {
  const { last } = await practise(
    { drill: "titu exam book=auto", posts: ["impiegat", "acar1"] },
    `/entry bucuresti 2
    /barrier N1 close
    /lever 3 reverse
    /crank P1 down
    /signal A clear
    /wait 10:07
    /signal A stop
    /release bucuresti => breach titu:53
    /crank P1 normal
    /lever 3 normal => breach titu:54 titu:55 ~derailed
    /wait 20 => done +wreck-cleared -train-berthed
    /register`,
  );
  expect(last).toContain("accident");
});

test("a command with no train due is a breach, once the drill has trains", () =>
  practise(
    { trains: [] },
    `/entry pitesti 5
    /release pitesti
    /release pitesti => invalid
    /train ${TRAIN_21}
    /entry pitesti 1 => breach titu:39
    // Line V is empty but barred, and an exit command frees it.
    /entry bucuresti 5 => locked titu:10
    /exit pitesti 5 => done +signal-replaced
    /entry bucuresti 5`,
  ));

test("the computer finds a train another way in after a wasted signal", async () => {
  const { last } = await practise(
    { posts: ["acar1"] },
    `/barrier N1 close
    /lever 9 reverse
    /crank P1 up => locked titu:33 ~9
    /lever 9 normal
    /crank P1 down => locked titu:28
    /crank P1 up
    /signal A clear
    /signal A stop
    /wait 10:08 => done +train-held +route-released +route-commanded
    /leave
    /wait 10:20
    /register`,
  );
  expect(last).toContain("Line II · Arrived 10:09 · Left 10:15");
});

test("one person in both cabins is understood by the work in hand", async () => {
  const { all } = await practise(
    { posts: ["impiegat", "acar1", "acar2"], trains: [TRAIN_21, LOCAL] },
    `/entry bucuresti 2
    /lever 3 reverse => done ~I
    /crank P1 down => done ~București
    /lever 3 normal => locked
    /lever 3 reverse cabin 2 => done ~II
    /entry targoviste 6
    /lever 5 reverse => done ~20a
    /pârghie 6 răstoarnă
    /manivela P2 prim jos
    /crank P2′ normal => locked
    /lever 1 reverse => invalid
    ion: /lever 13 reverse => invalid`,
  );
  expect(all).toContain("Manivela P2' asigură parcursul pentru intrarea de la Târgoviște pe linia VI");
});
