import { describe, expect, test } from "vitest";
import { askerOf, conversation } from "../../cli/testing/conversation.js";
import { drillIn } from "../../cli/testing/presser.js";

const TRAIN = "ana: /train 21 from bucuresti to pitesti arrives 10:10 departs 10:15";
const titu = async (options = "manual") => {
  const chat = await conversation();
  await chat.play(`ana: /drill titu ${options}\nana: /post impiegat\n${TRAIN}`);
  return chat;
};
const kinds = (chat) => chat.mail.splice(0).flatMap(({ notices }) => notices.map(({ kind }) => kind));
const windows = (chat) => kinds(chat).filter((kind) => kind.endsWith("-window"));

describe("posts", () => {
  test("a held post is not taken, and one that is left goes to the computer", async () => {
    const chat = await titu();
    await chat.play(`
      ion: /post impiegat => invalid ~ana
      ion: /post signalman => invalid ~acar1
      ion: /leave => invalid
      ana: /post acar1
      ana: /leave acar2 => invalid
      ana: /leave
      ana: /wait 10:10 => done +train-berthed
      ion: /post impiegat`);
  });

  test("only the instructor or an admin frees a post, causes faults, changes a running clock or ends the drill", async () => {
    const chat = await titu("");
    await chat.play(`
      ion: /post acar1
      ion: /assign impiegat => invalid ~ana
      ion: /delay 21 5 => invalid
      ion: /wait 5 => invalid
      ion: /skip => invalid
      ion: /pause => invalid
      ion: /speed 4 => invalid
      ion: /link => invalid
      ion: /drill berheci => invalid ~ana
      ion: /end => invalid
      ana: /assign acar1 luik => done ~luik
      ion: /barrier N1 close => invalid
      luik: /barrier N1 close
      ana: /assign acar1
      ana: /assign acar1 => invalid
      ana: /delay 21 5`);
    const admin = { ...askerOf("ion"), sender: { ...askerOf("ion").sender, isAdmin: async () => true } };
    expect((await chat.send(admin, { kind: "text", text: "/end" })).outcome).toBe("done");
    await chat.play("ana: /wait 1 => invalid\nion: /drill berheci");
  });

  test("operators move a manual clock, and onlookers do not", async () => {
    const chat = await titu();
    await chat.play("ion: /wait 1 => invalid\nion: /post acar1\nion: /wait 1 => done ~01");
  });

  test("anyone may replace a drill that has been abandoned", async () => {
    const chat = await titu();
    await chat.pass(30 * 60);
    await chat.play("ion: /drill tutova manual => done ~Tutova");
  });

  test("rooms do not share a drill", async () => {
    const chat = await titu();
    await chat.play("#other ana: /status => invalid\n#other ana: /drill berheci\nana: /status => done ~Titu");
  });

  test("two people acting at once are taken in order", async () => {
    const chat = await titu();
    const replies = await Promise.all([chat.say("ion: /post acar1"), chat.say("luik: /post acar1")]);
    expect(replies.map(({ outcome }) => outcome)).toEqual(["done", "invalid"]);
  });
});

describe("the clock", () => {
  test("a wait is refused when it is past, negative or over a day", async () => {
    const chat = await titu();
    await chat.play(`
      ana: /wait 9:59 => invalid
      ana: /wait -5 => invalid
      ana: /wait 1441 => invalid ~1440
      ana: /wait 1.5 => invalid
      ana: /wait 5 10 => invalid
      ana: /wait => invalid
      ana: /pause => invalid
      ana: /skip => done ~02 +entry-window`);
  });

  test("a running clock sends each alert once, at its time, across a restart", async () => {
    const chat = await titu("");
    await chat.pass(119);
    expect(windows(chat)).toEqual([]);
    await chat.restart();
    await chat.pass(1);
    expect(windows(chat)).toEqual(["entry-window"]);
    await chat.restart();
    await chat.pass(30);
    expect(windows(chat)).toEqual([]);
  });

  test("an alert that fell due during a short stop is sent after it", async () => {
    const chat = await titu("");
    chat.bot.clock.now += 180_000;
    await chat.restart();
    await chat.pass(0);
    expect(windows(chat)).toEqual(["entry-window"]);
  });

  test("after a long outage the drill is paused where it stood, and its alert is still to come", async () => {
    const chat = await titu("");
    chat.bot.clock.now += 5 * 3_600_000;
    await chat.restart();
    await chat.pass(0);
    expect(chat.mail[0].notices[0].text).toContain("paused at 10:00");
    expect(windows(chat)).toEqual([]);
    await chat.play("ana: /resume");
    await chat.pass(120);
    expect(windows(chat)).toEqual(["entry-window"]);
  });

  test("alerts follow pause and speed", async () => {
    const chat = await titu("");
    await chat.play("ana: /pause");
    await chat.pass(600);
    await chat.play("ana: /speed 4\nana: /resume");
    await chat.pass(29);
    expect(windows(chat)).toEqual([]);
    await chat.pass(1);
    expect(windows(chat)).toEqual(["entry-window"]);
  });

  test("alerts cross midnight, and come in the operator's language", async () => {
    const chat = await conversation();
    await chat.play(`
      ana: /exercitiu titu start=23:55
      ana: /post impiegat
      ana: /tren 21 de la bucuresti spre pitesti sosește 0:09 pleacă 0:15`);
    await chat.pass(359);
    expect(chat.mail).toEqual([]);
    await chat.pass(1);
    expect(chat.mail).toMatchObject([{ language: "ro" }]);
    expect(chat.mail[0].notices[0].text).toMatch(/^00:01 .*21.*București.*00:09/);
  });

  test.each([
    ["spring", Date.UTC(2027, 2, 28, 0, 59)],
    ["autumn", Date.UTC(2027, 9, 31, 0, 59)],
  ])("the %s clock change in Bucharest and Tallinn moves no deadline", async (_, now) => {
    const zone = process.env.TZ;
    for (const name of ["Europe/Bucharest", "Europe/Tallinn"]) {
      process.env.TZ = name;
      const chat = await conversation({ clock: { now } });
      await chat.play(`ana: /drill titu\nana: /post impiegat\n${TRAIN}`);
      await chat.pass(119);
      expect(windows(chat)).toEqual([]);
      await chat.pass(1);
      expect(windows(chat)).toEqual(["entry-window"]);
    }
    if (zone === undefined) delete process.env.TZ;
    else process.env.TZ = zone;
  });

  test("an idle drill pauses itself, and the next step starts it again", async () => {
    const chat = await titu("");
    await chat.pass(3 * 3600);
    expect(chat.mail.at(-1).notices.find(({ kind }) => kind === "clock").text).toContain("paused at 10:30");
    await chat.play("ana: /entry bucuresti 2 => done ~again");
    await chat.pass(60);
    await chat.play("ana: /status => done ~31");
  });
});

describe("undo", () => {
  test("takes back one step at a time, with the computer's answers to it, and survives a restart", async () => {
    const chat = await titu();
    await chat.play("ana: /wait 2");
    const before = (await drillIn(chat)).drill.railway;
    await chat.play("ana: /entry bucuresti 2\nana: /wait 10:10\nana: /undo => done ~02\nana: /undo\nrestart");
    expect((await drillIn(chat)).drill.railway).toEqual(before);
    await chat.play(`
      ana: /undo => done ~00
      ana: /entry bucuresti 2 => breach
      ana: /wait 2 => done +entry-window
      ana: /entry bucuresti 3`);
  });

  test("is refused in an exam, with nothing to undo, for another's step, and past a handover", async () => {
    await (await titu("exam manual")).play("ana: /wait 2\nana: /undo => invalid");
    await (await titu()).play(`
      ion: /post acar1
      ion: /undo => invalid ~ana
      ana: /undo
      ana: /undo => invalid
      ana: /wait 1
      ana: /handover luik
      luik: /takeover
      ana: /undo => invalid ~handover`);
  });
});

describe("hints", () => {
  test("give the step, its reason and its rule, or say whose move it is", async () => {
    const chat = await titu();
    await chat.play(`
      ion: /hint => invalid
      ion: /post acar1
      ana: /hint => done ~next
      ana: /wait 2
      ana: /hint => done titu:39 ~entry
      ion: /hint => done ~ana`);
  });

  test("never give away a control number", async () => {
    const chat = await conversation();
    const replies = await chat.play(`
      mari: /drill liiva-saku manual start=10:15 control=27
      mari: /post liiva
      mari: /train 41 from liiva to saku departs 10:16 arrives 10:50
      mari: /hint => done ~ask ~41`);
    expect(replies.at(-1).publicText).not.toContain("27");
  });
});

describe("linked rooms", () => {
  async function linked() {
    const chat = await conversation();
    await chat.play("mari: /drill liiva-saku manual start=10:15 control=21\nmari: /post liiva");
    const [join] = /\/join \S+/.exec((await chat.say("mari: /link")).text);
    return { chat, join };
  }

  test("each room hears of the other's steps in its own language", async () => {
    const { chat, join } = await linked();
    await chat.play(`
      #saku jaan: /keel et tuba
      #saku jaan: ${join.toLowerCase()}
      #saku jaan: /post saku
      restart
      mari: /train 41 from liiva to saku departs 10:21 arrives 10:50
      mari: /ask 41 21`);
    expect(chat.mail.at(-1)).toMatchObject({ room: "saku", language: "et" });
    await chat.play("#saku jaan: /luba 41 21");
    expect(chat.mail.at(-1)).toMatchObject({ room: "main", language: "en" });
    const heard = chat.mail.length;
    await chat.play("mari: /withdraw");
    expect(chat.mail).toHaveLength(heard);
    await chat.play(`
      #saku jaan: /end => invalid
      #saku jaan: /drill titu => invalid ~eralda
      mari: /unlink => invalid
      #saku jaan: /unlink
      #saku jaan: /status => invalid
      mari: /status => done ~computer`);
  });

  test("a code works once, in another room, within the hour", async () => {
    const { chat, join } = await linked();
    await chat.play(`
      #b jaan: /join AAAA-BBBB-CCCC-DDDD => invalid
      mari: ${join} => invalid
      #b jaan: ${join}
      #c luik: ${join} => invalid`);
    const [second] = /\/join \S+/.exec((await chat.say("mari: /link")).text);
    await chat.pass(3600);
    await chat.play(`#c luik: ${second} => invalid`);
  });

  test("a room that changes its id keeps its drill and its alerts", async () => {
    const chat = await titu("");
    await chat.bot.moveRoom("terminal:main", "terminal:super");
    await chat.pass(120);
    expect(chat.mail.map(({ room }) => room)).toEqual(["super"]);
    await chat.play("#super ana: /entry bucuresti 2\nana: /status => invalid");
  });
});
