import { describe, expect, test } from "vitest";
import { askerOf, conversation } from "../../cli/testing/conversation.js";
import { RULE_IDS } from "../../language/citation.js";
import { findCard } from "./cards.js";
import { lookUp } from "./look-up.js";
import { glossaryTerms, headword } from "./terms.js";

const labelled = (reply, label) => reply.buttons.flat().find((button) => button.label.includes(label));

describe("/rule", () => {
  test("shows a card in the reader's language, with related cards and a drill one tap away", async () => {
    const chat = await conversation();
    const reply = await chat.say("ana: /regula art. 62");
    expect(reply).toMatchObject({ outcome: "done", rules: ["titu:62"] });
    expect(reply.text).toContain(`Titu art. 62 · ${findCard("titu:62").title.ro}\n${findCard("titu:62").text.ro}`);
    expect((await chat.press("ana", labelled(reply, "art. 42"))).text).toContain("Reconstituit: ");
    expect((await chat.press("ana", labelled(reply, "Exersează"))).outcome).toBe("done");
    expect((await chat.say("ana: /stare")).outcome).toBe("done");
  });

  test("answers a question asked in another language than the reader's", async () => {
    const chat = await conversation();
    expect((await chat.say("ana: /rule millega aparaate määritakse")).rules.slice(0, 3)).toContain("titu:75");
    const reply = await chat.say("ana: /rule mis ainega määritakse");
    expect(reply.rules[0]).toBe("titu:75");
    expect(reply.text).toContain("kerosene");
  });

  test("leads with the line that answers, and still shows the whole card", async () => {
    const chat = await conversation();
    const reply = await chat.say("ana: /regula cu câte minute înainte se dă comanda de intrare?");
    expect(reply.rules[0]).toBe("titu:39");
    expect(reply.text.split("\n")[0]).toBe("Impiegatul dă comanda de intrare cu 8 minute înainte să sosească trenul.");
    expect(reply.text).toContain(findCard("titu:39").text.ro);
  });

  test("gives a short card as the answer, once, with its heading after it", async () => {
    const chat = await conversation();
    const { text } = await chat.say("ana: /regula ce fac dacă se pierde un jeton?");
    const answer = findCard("phylax:5.1").text.ro;
    expect(text.split(answer)).toEqual(["", expect.stringMatching(/^\nPhylax §5/)]);
  });

  test("reads the room's book first", async () => {
    const chat = await conversation();
    await chat.say("ana: /drill berheci manual");
    expect((await chat.say("ana: /rule when do I give the exit command")).rules[0]).toBe("judel:exit-window");
  });

  test("says when nothing fits, and when a rule does not exist", async () => {
    const chat = await conversation();
    const nothing = await chat.say("ana: /rule best pizza recipe");
    expect(nothing).toMatchObject({ rules: [], text: expect.stringContaining("No rule in the books fits") });
    const missing = await chat.say("ana: /rule §4 p 9");
    expect(missing).toMatchObject({ outcome: "invalid", rules: [], text: expect.stringContaining("4.1–4.8") });
    expect((await chat.press("ana", labelled(missing, "§4"))).rules).toEqual(["phylax:4"]);
    expect((await chat.say(`ana: /rule ${"signal ".repeat(100)}`)).outcome).toBe("invalid");
  });

  test("lets every card be reached by buttons, each in one Discord message", async () => {
    const chat = await conversation();
    const reached: string[] = [];
    for (const book of (await chat.say("ana: /reegel")).buttons.flat()) {
      for (let turn = book; turn; ) {
        const page = await chat.press("ana", turn);
        for (const button of page.buttons.flat().filter(({ label }) => !label.includes("lehekülg"))) {
          const card = await chat.press("ana", button);
          expect(card.text.length).toBeLessThan(2000);
          reached.push(card.rules[0]);
        }
        turn = labelled(page, "Järgmine lehekülg");
      }
    }
    expect(reached.toSorted()).toEqual(RULE_IDS.toSorted());
  });

  test("completes as people type", async () => {
    const { bot } = await conversation();
    const complete = (typed) => bot.completeOption(askerOf("ana"), "rule", "query", typed);
    expect((await complete("swing bri"))[0]).toEqual({
      label: "Teodoru: swing bridges · Protecting a swing bridge",
      value: "block:swing-bridges",
    });
    expect((await complete("A7"))[0].value).toBe("cfr:A7");
    expect(await complete("")).toHaveLength(6);
  });

  test("gives whole cards to an inline query", async () => {
    const [hit] = await lookUp("§4 p 7", "et");
    expect(hit).toMatchObject({ id: "phylax:4.7", title: "Phylax §4 p. 7 · Rongi või dresiini kannul saatmine" });
    expect(hit.text).toContain(`${findCard("phylax:4.7").text.et}\nRekonstrueeritud: `);
    expect(await lookUp("pizza recipe", "en")).toEqual([]);
  });
});

describe("/glossary", () => {
  test.each(["macaz", "macazurile", "poorang", "switch", "schimbtor"])("finds the points from %s", async (word) => {
    const chat = await conversation();
    const { text } = await chat.say(`ana: /glossary ${word}`);
    expect(text).toMatch(/^English: points.*\nRomanian: ac, macaz.*\nEstonian: pööre/);
  });

  test("lists every term in pages, each with a button to its meaning", async () => {
    const chat = await conversation();
    const shown: string[] = [];
    for (let page = await chat.say("ana: /glosar"); page; ) {
      for (const button of page.buttons.flat().filter(({ label }) => !label.includes("Pagina"))) {
        const term = glossaryTerms().find((each) => headword(each, "ro") === button.label);
        expect((await chat.press("ana", button)).text).toContain(term.meaning.ro);
        shown.push(term.id);
      }
      const next = labelled(page, "Pagina următoare");
      page = next && (await chat.press("ana", next));
    }
    expect(shown).toHaveLength(glossaryTerms().length);
  });

  test("says when a word is not there", async () => {
    const chat = await conversation();
    expect((await chat.say("ana: /glossary pizza")).text).toContain("“pizza” is not in the glossary");
  });
});
