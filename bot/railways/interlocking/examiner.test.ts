import { expect, test } from "vitest";
import { conversation } from "../../cli/testing/conversation.js";
import { practise, TRAIN_21 } from "./testing/practice.js";

const EXAM = "titu exam book=auto";
const RECEIVE = "/barrier N1 close\n/lever 3 reverse\n/crank P1 down\n/signal A clear";
const BOOKED = `${TRAIN_21} on 2`;
const lapses = (text) => [...text.matchAll(/^• .*(Left undone: [^.]+)/gm)].map(([, lapse]) => lapse);

test.each([
  ["titu", "pitesti", "titu:63"],
  ["berheci", "barlad", "judel:crossing"],
  ["tutova", "tecuci", "judel:crossing"],
])("at %s a booked crossing holds whatever the delay, and so does a train at the signal", async (drill, end, rule) => {
  const leaving = `7 on 3 to ${end} departs 10:15`;
  await practise(
    { drill, trains: [leaving, `22 from ${end} arrives 10:14`] },
    `/delay 22 40\n/wait 10:14 => done -exit-window\n/exit ${end} 3 => breach ${rule}`,
  );
  await practise(
    { drill, trains: [leaving, `22 from ${end} arrives 10:25`] },
    `/wait 10:13 => done +exit-window\n/wait 10:26\n/exit ${end} 3 => breach ${rule}`,
  );
});

test("an exit against a train on the line ends in a collision, which fails the impiegat and not the pointsman", async () => {
  const { last } = await practise(
    { drill: EXAM, trains: ["7 on 1 to bucuresti departs 10:05", "21 from bucuresti arrives 10:07"] },
    `ion: /post acar1
    /wait 10:04
    /exit bucuresti 1 => breach titu:63
    ion: /barrier N1 close
    ion: /crank P4 up
    ion: /signal B clear
    /wait 10:06 => done +trains-collided
    /end`,
  );
  expect(last).toMatch(/ana .*90 of 100. Not passed: whoever causes an accident \(10:06\)/);
  expect(last).toMatch(/ion .*100 of 100/);
});

test("the next station keeps its train while ours has an exit", () =>
  practise(
    { posts: ["acar1"], trains: ["7 on 1 to bucuresti departs 10:02", "21 from bucuresti arrives 10:10"] },
    "/wait 10:20 => done +train-held-back\n/leave\n/wait 10:25 => done +train-set-off +train-berthed -trains-collided",
  ));

test("a train with no line to come in on goes back before another is sent its way", () =>
  practise(
    {
      trains: [
        "61 from bucuresti to targoviste arrives 10:02 departs 10:10",
        "62 from targoviste to bucuresti arrives 10:08 departs 10:12",
      ],
    },
    `/entry bucuresti 3
    /wait 10:02
    /release bucuresti
    /wait 10:17
    /exit targoviste 3 => breach titu:63
    /wait 10:18 => done +train-sent-back +exit-window
    /exit targoviste 3`,
  ));

test("no route over line I is made, or kept, with Berheci's siding open", () =>
  practise(
    {
      drill: "berheci",
      posts: ["impiegat", "acar2"],
      trains: ["41 from tecuci on 1 to barlad arrives 10:08 departs 10:15"],
    },
    `/lever 4 reverse
    /entry tecuci 1 => breach judel:derail-shoe
    /lever 4 normal
    /entry tecuci 1
    /lever 4 reverse => breach judel:derail-shoe`,
  ));

test("a barrier, a crank and a lever that stay where they are cost once each, and an exam does not print the command", async () => {
  const { replies, last } = await practise(
    { drill: EXAM, posts: ["acar1"], trains: [BOOKED] },
    `${RECEIVE}\n/wait 10:07\n/signal A stop\n/wait 11:00\n/wait 12:00\n/barrier N1 open\n/crank P1 normal\n/wait 5\n/status\n/end`,
  );
  expect(lapses(last)).toEqual(
    ["opening barrier N1", "putting back crank P1", "putting back lever 3"].map((what) => `Left undone: ${what}`),
  );
  expect(replies[6].notices.map(({ text }) => text).join()).not.toMatch(/\/(barrier|crank)/);
  expect(replies.at(-2).text).toContain("Owed by 12:05 (cabin I pointsman): putting back lever 3.");
});

test.each([
  ["leaves", "/leave\n/wait 10:30\n/end"],
  ["hands over", "/handover ion\nion: /takeover\nion: /wait 10:11\nion: /signal A stop\n/end"],
])("a duty stays with an examinee who %s", async (_, script) => {
  const { last } = await practise(
    { drill: EXAM, posts: ["acar1"], trains: [BOOKED] },
    `${RECEIVE}\n/wait 10:07\n${script}`,
  );
  expect(last).toMatch(/ana .*90 of 100.*\n.*lever of signal A/);
  expect(lapses(last)).toHaveLength(1);
});

test("another's wait costs the pointsman nothing, and the impiegat owes him a call", async () => {
  const { last } = await practise(
    { drill: EXAM, trains: [BOOKED] },
    `ion: /post acar1
    /entry bucuresti 2
    ${RECEIVE.replaceAll("/", "ion: /")}
    /defect phone A => invalid
    /wait 10:12 => done titu:50 titu:52
    /defect phone A
    /defect phone A
    ion: /signal A stop
    /release bucuresti
    /end`,
  );
  expect(last.match(/100 of 100/g)).toHaveLength(2);
});

test("the barrier comes first: a guided drill says so, and an exam charges it once", async () => {
  const script = "/lever 3 reverse\n/crank P1 down\n/barrier N1 close\n/signal A clear\n/end";
  const scores = [];
  for (const drill of ["titu", EXAM])
    scores.push(/(\d+) of 100/.exec((await practise({ drill, posts: ["acar1"], trains: [BOOKED] }, script)).last)[1]);
  expect(scores).toEqual(["100", "90"]);
  await practise({ posts: ["acar1"], trains: [BOOKED] }, "/lever 3 reverse => done ~39");
});

test("a window is told to the impiegat alone, when its command can be given, with a line that is free", async () => {
  const { all } = await practise(
    { trains: ["7 on 2 to pitesti departs 11:00", BOOKED, "23 from bucuresti arrives 10:09"] },
    `/wait 10:30 => done +train-held -exit-window -entry-window
    /entry bucuresti 1 => done +exit-window
    /exit pitesti 1
    /wait 1 => done -entry-window
    /release bucuresti => done +entry-window`,
  );
  expect(all).toContain("Train 23 from București was due at 10:09. The entry window is open: /entry bucuresti 1");
  await practise(
    { posts: ["acar1"], trains: [] },
    "/train 21 from bucuresti arrives 10:10\n/wait 5 => done -entry-window",
  );
});

test("a pass is earned by the drill's own work", async () => {
  const chat = await conversation();
  const play = async (script) => (await chat.play(script.replaceAll(/^\s*\//gm, "ana: /"))).at(-1).notices.at(-1).text;
  const work = "/next\n/entry bucuresti 2\n/next\n/release bucuresti\n/next\n/exit pitesti 2\n/next\n/release pitesti";
  expect(await play(`/drill first-train manual\n${work}`)).toContain("Passed!");
  expect(await play(`/drill first-train manual\n/fault hand 28\n/points 28 normal\n${work}`)).toContain(
    "counts as practice",
  );
  expect(await play(`/drill first-train manual\n${"/entry bucuresti 9 => invalid\n".repeat(10)}${work}`)).toContain(
    "were refused",
  );
  const aided = work.replace("/entry bucuresti 2", "/leave\n/post impiegat");
  expect(await play(`/drill first-train exam manual book=auto\n${aided}`)).toContain("left a step");
  const toAndFro = "/lever 9 reverse\n/lever 9 normal\n/lever 9 normal\n".repeat(12);
  expect(await play(`/drill cabin-one manual\n/barrier N1 close\n${toAndFro}/leave\n/wait 60`)).toContain("not a pass");
});

test("an examinee who leaves the last duty to the computer does not pass", async () => {
  const chat = await conversation();
  const work = ["entry bucuresti 2", "next", "release bucuresti", "next", "exit pitesti 2", "next", "leave"];
  const replies = await chat.play(
    ["drill first-train exam manual book=auto", ...work].map((line) => `ana: /${line}`).join("\n"),
  );
  expect(replies.at(-1).notices.at(-1).text).toContain("90 of 100. It counts as a pass only when");
});

test("an exam's breach is told once", async () => {
  const { replies } = await practise(
    { drill: EXAM, trains: ["21 from bucuresti arrives 10:30"] },
    "/entry bucuresti 2 => breach -breach",
  );
  expect(replies[0].text).toContain("Too early");
});

test("an exam announces the register, and the status says what keeps the drill going", async () => {
  const chat = await conversation();
  const [opening, status] = await chat.play("ana: /drill first-train exam manual\nana: /status");
  expect(opening.text).toMatch(/You keep the register .*\/write/);
  expect(status.text).toContain("trains yet to finish their run (21)");
});
