import { describe, expect, it } from "vitest";
import { conversation } from "../../cli/testing/conversation.js";
import { drillIn } from "../../cli/testing/presser.js";
import { wholeText } from "../../formats/message.js";

async function inDrill(drill, ...setup) {
  const chat = await conversation();
  for (const line of [`/drill ${drill} manual`, ...setup]) await chat.say(`ana: ${line}`);
  return chat;
}

const eventCount = async (chat) => (await drillIn(chat)).history.length;

describe("whole drills in one's own words", () => {
  it("works a train at Titu in Romanian", async () => {
    const chat = await inDrill("first-train");
    const replies = await chat.play(`
      ana: ce fac acum?
      ana: Primesc trenul 21, vă rog => invalid
      ana: pe a doua
      ana: sari până îmi vine rândul
      ana: Trenul 21 a garat, despiedic parcursul
      ana: derulează până am ceva de făcut
      ana: dă-i drumul lui 21 și sari până îmi vine rândul
      ana: eliberează parcursul de ieșire`);
    expect(replies.flatMap(({ understood }) => understood)).toEqual([
      ...["/hint", "/entry bucuresti", "/entry bucuresti 2", "/next", "/release bucuresti", "/next"],
      ...["/exit pitesti 2", "/next", "/release pitesti"],
    ]);
    expect(replies.map(({ language }) => language)).toEqual(replies.map(() => "ro"));
    expect(wholeText(replies.at(-1))).toContain("100");
    expect((await drillIn(chat)).drill.ended).toBe("finished");
  });

  it("works cabin I in Romanian", async () => {
    const chat = await inDrill("cabin-one");
    const next = "ana: sari până îmi vine rândul";
    const replies = await chat.play(`
      ana: închide bariera
      ana: răstorn pârghia a treia, apoi manivela P1 în jos
      ana: pune semnalul A pe liber
      ${next}
      ana: trenul a trecut, inchid semnalul
      ${next}
      ana: ridic bariera, pun manivela la loc și readuc pârghia 3
      ${next}
      ana: am coborât bariera
      ana: trag pârghiile 3 și 4
      ana: ridic manivela P5
      ana: dau liber la semnalul de ieșire
      ${next}
      ana: B pe oprire
      ${next}
      ana: bariera sus, P5 pe normal, pârghiile 3 și 4 înapoi`);
    expect(wholeText(replies.at(-1))).toContain("100");
    expect((await drillIn(chat)).drill.ended).toBe("finished");
  });

  it("works a token train with a handover in Estonian", async () => {
    const chat = await inDrill("first-token");
    const replies = await chat.play(`
      ana: vaatan aparaati => done ~21
      ana: Halloo Saku, Liiva siin. Küsin rongile 41 teeluba => invalid
      ana: kakskümmend üks
      ana: võtan saua ja annan vedurijuhile
      ana: annan vahetuse üle Jaanile
      jaan: mis mu kontrollarv on? => done ~22
      jaan: võtan korra vastu, kontrollarv 22
      jaan: ootan kella 10.21-ni
      jaan: rong 41 läks ära sauaga 6 => invalid
      jaan: 10.21 => confirm
      jaan: jah
      jaan: kus rong 41 on? => done ~41
      jaan: oota, kuni tuleb minu kord`);
    expect(replies[10].understood).toEqual(["/telegram Rong nr. 41 läks Saku jaama plaatsauaga nr. 6 kell 10.21"]);
    const { drill, history } = await drillIn(chat);
    expect(drill.ended).toBe("finished");
    expect(history.filter(({ type }) => type === "breached")).toEqual([]);
  });
});

describe("what is not an order", () => {
  it.each([
    "nu închide bariera",
    "ära tõkkepuud sulge",
    "tõkkepuud ära sulge",
    "don't close the barrier",
    "close the barrier?",
    "barrier N1 close?",
    "may I close the barrier",
    "kas ma võin tõkkepuu sulgeda",
    "dacă vine trenul, închid bariera",
    "I'll close the barrier later",
    "yesterday I pulled lever 3",
    "close the window",
    "the barrier is down",
    "close the barrier ❌",
  ])("%s changes nothing", async (text) => {
    const chat = await inDrill("cabin-one");
    const before = await eventCount(chat);
    await chat.say(`ana: ${text}`);
    expect(await eventCount(chat)).toBe(before);
  });

  it("leaves overheard talk alone, but takes the answer to its own question", async () => {
    const chat = await inDrill("cabin-one");
    expect((await chat.say("ana: close the barrier", { overheard: true })).outcome).toBe("ignored");
    await chat.play("ana: pull the lever => invalid");
    expect((await chat.say("ion: 4", { overheard: true })).outcome).toBe("ignored");
    expect((await chat.say("ana: 3", { overheard: true })).understood).toEqual(["/lever 3 reverse"]);
  });
});

describe("what is trained is never supplied", () => {
  it.each([
    ["first-train", "bring 21 in", "/entry bucuresti", "invalid"],
    ["first-train", "bring 21 in on line 5", "/entry bucuresti 5", "breach"],
    ["cabin-one", "pull the lever", "/lever reverse", "invalid"],
    ["first-token", "ask line clear", "/ask 41", "invalid"],
    ["first-token", "ask line clear, my number is 22", "/ask 41 22", "breach"],
  ])("in %s, “%s” is %s", async (drill, text, understood, outcome) => {
    expect(await (await inDrill(drill)).say(`ana: ${text}`)).toMatchObject({ understood: [understood], outcome });
  });

  const left = ["/ask 41 21", "/withdraw", "/give 41", "/wait 10:21"];

  it("shows a paraphrase in the prescribed form with the sender's own wrong values, and sends nothing", async () => {
    const chat = await inDrill("first-token", ...left);
    const before = await eventCount(chat);
    const [reply] = await chat.play("ana: trenul 41 a plecat la 10:25 cu jetonul 7 => confirm");
    expect(reply.text).toContain("Rong nr. 41 läks Saku jaama plaatsauaga nr. 7 kell 10.25");
    expect(reply.text).toContain("trenul 41 a plecat spre Saku cu jetonul 7");
    expect(await eventCount(chat)).toBe(before);
    await chat.play("ana: da => breach");
  });

  it("has an exam's telegram typed", async () => {
    const chat = await inDrill("first-token exam book=auto", ...left);
    await chat.play("ana: 41 left at 10:21 with token 6 => invalid\nana: yes => ignored");
  });
});

describe("several orders, offers and near misses", () => {
  it("stops at the first refusal, and keeps one reply for the whole message", async () => {
    const chat = await inDrill("cabin-one");
    const text = "close the barrier, clear signal A and pull lever 3";
    const reply = await chat.bot.handle({
      room: { id: "terminal:main", private: false },
      sender: { id: "terminal:ana", name: "ana" },
      input: { kind: "text", text },
      id: "m1",
    });
    expect(reply).toMatchObject({
      outcome: "locked",
      understood: ["/barrier N1 close", "/signal A clear", "/lever 3 reverse"],
    });
    expect(reply.text).toMatch(/N1 is closed.*Not carried out: \/lever 3 reverse/s);
    expect((await drillIn(chat)).drill.railway.apparatus).toMatchObject({ closedBarriers: ["N1"], reversed: [] });
    expect((await chat.say(`ana: ${text}`, { id: "m1" })).outcome).toBe("ignored");
  });

  it("offers a doubtful sentence to its sender alone, once", async () => {
    const chat = await inDrill("cabin-one");
    const [offer] = await chat.play("ana: close the blessed barrier and pull lever 3 => confirm");
    const [yes] = offer.buttons.flat();
    expect((await chat.press("ion", yes)).outcome).toBe("invalid");
    expect((await chat.press("ana", yes)).understood).toEqual(["/barrier N1 close", "/lever 3 reverse"]);
    expect((await chat.press("ana", yes)).outcome).toBe("invalid");
  });

  it("drops an offer on no, on another command and after five minutes", async () => {
    const chat = await inDrill("cabin-one");
    const doubtful = "ana: close the blessed barrier => confirm";
    await chat.play(
      `${doubtful}\nana: no\nana: yes => ignored\n${doubtful}\nana: /lever 3 reverse\nana: yes => ignored\n${doubtful}`,
    );
    await chat.pass(301);
    await chat.play("ana: yes => ignored");
  });

  it("suggests by the whole message", async () => {
    const reply = await (await inDrill("cabin-one")).say("ana: /închide bariera N1");
    expect(reply).toMatchObject({ outcome: "invalid", understood: ["/barrier N1 close"] });
    expect(wholeText(reply)).not.toContain("/incheie");
  });

  it.each(["/incheiee", "/edn", "/forgte", "/dril 2", "/drill frist-train", "/lopetta", "end the dril", "/leav"])(
    "%s is never answered with a way to end, erase or replace",
    async (text) => {
      const chat = await inDrill("cabin-one");
      const reply = await chat.say(`ana: ${text}`);
      const offered = reply.buttons.flat().map(({ command }) => command);
      expect(offered.filter((command) => /^\/(end|incheie|lopeta|forget|leave|drill \S)/.test(command))).toEqual([]);
      await chat.say("ana: yes");
      const { drill } = await drillIn(chat);
      expect([drill.ended, drill.setup.name, drill.holders.length]).toEqual([undefined, "cabin-one", 1]);
    },
  );
});
