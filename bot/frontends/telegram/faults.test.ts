import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { forTheLog } from "../shared/front-end.js";
import { eventually } from "../shared/testing/eventually.js";
import { button, gate, note, RECORDING } from "../shared/testing/scripted-chat.js";
import { checkTelegram } from "./check.js";
import { prepareTelegram, runTelegram } from "./testing/scripted.js";
import { SendLimits } from "./throttle.js";

/** Makes the command `/slow` wait for the gate, and every reply a delivery. */
function withSlowCommand(chat) {
  const slow = gate();
  chat.script = async ({ input: { text } }) => {
    if (text === "/slow") await slow.opened;
    return { text, delivery: text };
  };
  return slow;
}

describe("starting", () => {
  test.each(["1:wrong", "not a token/at all"])("the token %s gives one line with the remedy", async (token) => {
    const { start } = await prepareTelegram();
    await expect(start({ token })).rejects.toThrow(/^Telegram refused TELEGRAM_TOKEN: ask @BotFather[^\n]+$/);
  });

  test("an address that is none is named", async () => {
    const { start } = await prepareTelegram();
    await expect(start({ apiRoot: "127.0.0.1" })).rejects.toThrow("TELEGRAM_API_URL is not an http");
  });

  test("an unreachable service is tried again, a webhook removed, and what was said meanwhile answered", async () => {
    const { telegram, start, lines } = await prepareTelegram();
    telegram.webhook = "set by another program";
    telegram.dm("ana").type("ana", "/status");
    telegram.goDown();
    const starting = start();
    await eventually(() => expect(lines.join()).toContain("cannot be reached"));
    telegram.comeBack();
    await starting;
    expect((await telegram.dm("ana").next()).text).toBe("/status");
  });

  test("a start that is still waiting can be given up", async () => {
    const { telegram, start } = await prepareTelegram();
    telegram.goDown();
    await expect(start({ signal: AbortSignal.timeout(50) })).rejects.toThrow();
  });
});

describe("confirming updates", () => {
  test("a slow command does not shut out other rooms once they are a hundred updates ahead", async () => {
    const { telegram, chat } = await runTelegram();
    const slow = withSlowCommand(chat);
    const [first, second] = [telegram.dm("ana"), telegram.dm("ion")];
    first.type("ana", "/slow");
    for (let sent = 0; sent < 120; sent++) second.type("ion", `/other ${sent}`);
    for (let sent = 0; sent < 120; sent++) expect((await second.next()).text).toBe(`/other ${sent}`);
    slow.open();
    expect((await first.next()).text).toBe("/slow");
    expect(chat.heard).toHaveLength(121);
  });

  test("a redelivered message keeps its id", async () => {
    const { telegram, chat } = await runTelegram();
    const room = telegram.dm("ana");
    telegram.push({ message: room.type("ana", "/wait 1") });
    room.type("ana", "/wait 1");
    await eventually(() => expect(chat.heard).toHaveLength(3));
    const [first, again, other] = chat.heard.map(({ id }) => id);
    expect([again === first, other === first]).toEqual([true, false]);
  });

  test("update ids may start afresh, even at one that was used", async () => {
    const { telegram, chat } = await runTelegram();
    const room = telegram.dm("ana");
    room.type("ana", "/one");
    const [{ update_id: used }] = telegram.unconfirmed;
    await room.next();
    await telegram.restartUpdateIds(used);
    room.type("ana", "/two");
    expect((await room.next()).text).toBe("/two");
    expect(chat.heard[1].id).not.toBe(chat.heard[0].id);
  });

  test("stopping finishes, answers and confirms the command in hand, and leaves later ones", async () => {
    const { telegram, chat, front } = await runTelegram();
    const slow = withSlowCommand(chat);
    const room = telegram.dm("ana");
    room.type("ana", "/slow");
    await eventually(() => expect(chat.heard).toHaveLength(1));
    const stopped = front.stop();
    room.type("ana", "/late");
    slow.open();
    await stopped;
    expect(chat.deliveries.delivered).toEqual(["/slow"]);
    expect(telegram.unconfirmed.map(({ message }) => message.text)).toEqual(["/late"]);
    expect(front.isHealthy()).toBe(false);
  });

  test("an update that cannot be read does not block the rest", async () => {
    const { telegram } = await runTelegram();
    telegram.push({ message: { from: telegram.user("ion"), text: "/status" } });
    telegram.dm("ana").type("ana", "/status");
    await telegram.dm("ana").next();
    await eventually(() => expect(telegram.unconfirmed).toEqual([]));
  });
});

describe("failures", () => {
  test.each([429, 502, "drop"])("a reply that meets %s is sent again, once", async (fault) => {
    const { telegram, chat } = await runTelegram();
    withSlowCommand(chat);
    telegram.fail(/sendMessage/, { with: fault });
    telegram.dm("ana").type("ana", "/status");
    await eventually(() => expect(chat.deliveries.delivered).toEqual(["/status"]));
    expect(telegram.dm("ana").shown).toHaveLength(1);
  });

  test.each([409, 429, 502, "drop", "lose"])("polling survives %s, and loses or repeats nothing", async (fault) => {
    const { telegram, chat, lines, start } = await prepareTelegram();
    telegram.fail(/getUpdates/, { with: fault });
    telegram.dm("ana").type("ana", "/status");
    const front = await start();
    await eventually(() => expect(telegram.unconfirmed).toEqual([]));
    expect(chat.heard).toHaveLength(1);
    expect(front.isHealthy()).toBe(true);
    expect(lines.join()).toContain(fault === 409 ? "Another program is taking" : "gave no updates");
  });

  test("in an outage the bot is unhealthy, replies go to the outbox, and no log or error holds the token", async () => {
    const { telegram, chat, lines, front } = await runTelegram();
    const slow = withSlowCommand(chat);
    const room = telegram.dm("ana");
    room.sendVoice("ana", RECORDING);
    room.type("ana", "/slow");
    await eventually(() => expect(chat.heard).toHaveLength(2));
    const { audio } = chat.heard[0].input;
    telegram.fail(/download/, { with: "drop" });
    const errors = [await audio.read(1000).catch((error) => error)];
    telegram.goDown();
    slow.open();
    await eventually(() => expect([chat.deliveries.undelivered, front.isHealthy()]).toEqual([["/slow"], false]));
    errors.push(await chat.transport.send(room.id, note("Alert"), "k").catch((error) => error));
    errors.push(await audio.read(1000).catch((error) => error));
    expect(errors.every((error) => error instanceof Error)).toBe(true);
    expect(inspect([errors, lines], { depth: 9 })).not.toContain(telegram.token);
    telegram.comeBack();
    await eventually(() => expect(front.isHealthy()).toBe(true));
  });

  test("a room told to wait holds up no other, and stopping leaves its reply to the outbox", async () => {
    const { telegram, chat, front } = await runTelegram();
    withSlowCommand(chat);
    const [limited, free] = [telegram.group(), telegram.group()];
    telegram.fail(/sendMessage/, { with: 429, retryAfter: 59, room: limited });
    limited.type("ana", "/one");
    free.type("ion", "/two");
    await free.next();
    await front.stop();
    expect(chat.deliveries).toEqual({ delivered: ["/two"], undelivered: ["/one"] });
  });

  test("a room that removed the bot, a deleted topic and a stranger are gone", async () => {
    const { telegram, chat } = await runTelegram();
    const [removed, forum] = [telegram.group(), telegram.group()];
    removed.removeBot();
    for (const room of [removed.id, `${forum.id}/9`, "telegram:42"]) {
      expect(await chat.transport.send(room, note("Alert"), "k")).toBe("gone");
    }
  });

  test("a press that is too old to acknowledge still gets its reply", async () => {
    const { telegram, chat } = await runTelegram();
    const room = telegram.group();
    await chat.transport.send(room.id, note("Which?", { buttons: [[button("A")]] }), "k");
    room.press("ana", await room.next(), "A");
    telegram.expireQueries();
    expect((await room.next()).text).toBe("button");
  });

  test.each([true, false])("a group that becomes a supergroup is moved once (announced: %s)", async (announced) => {
    const { telegram, chat } = await runTelegram();
    const group = telegram.group("group");
    const supergroup = group.migrate({ announced });
    expect(await chat.transport.send(group.id, note("Alert"), "k")).toBe("sent");
    chat.script = () => ({ text: `${chat.moves.length} move` });
    supergroup.type("ana", "/status");
    expect([(await supergroup.next()).text, (await supergroup.next()).text]).toEqual(["Alert", "1 move"]);
    expect(chat.moves).toEqual([[group.id, supergroup.id]]);
  });
});

describe("limits on sending", () => {
  /** When each message of a burst may leave. */
  function schedule(chats) {
    const limits = new SendLimits();
    let now = 0;
    return chats.map((chat) => {
      for (let wait = limits.admit(chat, now); wait > 0; wait = limits.admit(chat, now)) now += wait;
      return now;
    });
  }

  test("one a second in a chat, twenty a minute in a group, thirty a second overall", () => {
    expect(schedule([1, 1, 1])).toEqual([0, 1050, 2100]);
    expect(schedule(Array(21).fill(1)).at(-1)).toBe(21_000);
    expect(schedule(Array(21).fill(-1)).slice(-2)).toEqual([19_950, 60_050]);
    expect(schedule(Array.from({ length: 31 }, (_, n) => n + 1)).slice(-2)).toEqual([0, 1050]);
  });

  test.each([true, false])(
    "a burst is refused by Telegram only with throttling off (throttle: %s)",
    async (throttle) => {
      const { telegram, chat, start } = await prepareTelegram({ rateLimits: true });
      await start({ throttle });
      const room = telegram.group();
      await Promise.all(["1", "2"].map((text) => chat.transport.send(room.id, note(text), text)));
      expect(room.shown.map(({ text }) => text)).toEqual(["1", "2"]);
      expect(telegram.refusals.length === 0).toBe(throttle);
    },
  );
});

describe("checkTelegram", () => {
  const check = async (options) =>
    (await checkTelegram(options)).map(({ ok, says }) => ({ ok, text: forTheLog.say(says) }));

  test("reports the account, privacy mode and inline mode, and takes no updates", async () => {
    const { telegram } = await prepareTelegram({ inline: false });
    expect(await check(telegram.options)).toEqual([
      { ok: true, text: expect.stringContaining("t.me/SemaforBot") },
      { ok: true, text: expect.stringContaining("?startgroup") },
      { ok: true, text: expect.stringContaining("privacy mode is on") },
      { ok: false, text: expect.stringContaining("/setinline") },
    ]);
    expect(telegram.calls.getUpdates).toBeUndefined();
  });

  test("tells a bad token from an unreachable service", async () => {
    const { telegram } = await prepareTelegram();
    expect(await check({ ...telegram.options, token: "1:x" })).toEqual([
      { ok: false, text: expect.stringContaining("@BotFather") },
    ]);
    telegram.goDown();
    expect(await check(telegram.options)).toEqual([{ ok: false, text: expect.stringContaining("cannot be reached") }]);
  });
});
